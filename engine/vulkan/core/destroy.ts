import type { Call } from "./call";
import { nameOf } from "./names";
import type { Identity, Kind } from "./objects";
import { waitFirst } from "./recording";
import type { ExplicitRule } from "./rule";
import { capitalized, code } from "./words";

/** A submitted recording that uses the object, and that nothing has waited for. */
export const pendingUser = (object: Identity) =>
  [...(object.users ?? [])].find((user) => user.pendingSince !== undefined);

export function checkNotInUse(call: Call, object: Identity, rule: ExplicitRule, name = nameOf(object)): void {
  const user = pendingUser(object);
  if (!user) return;
  // A whole program's clean-up destroys dozens of objects, and all that lacks is one wait.
  user.disturbedOn ??= call.line;
  if (user.disturbedOn === call.line || call.device.isGiven)
    call.report(
      rule,
      `${capitalized(nameOf(user.buffer))} uses ${name} and may still be running: it was submitted on line ${user.pendingSince}, and nothing has waited for it since.`,
      waitFirst(user),
    );
}

/** `because` follows "it is in the invalid state, because". */
export function invalidateUsers(object: Identity, because: string): void {
  for (const user of object.users ?? []) user.invalidate(because);
}

/** `inUse` is the rule against destroying it under a pending command buffer, for the kinds that commands keep using. */
export function destroy(call: Call, kind: Kind, handle: number, inUse?: ExplicitRule): void {
  const object = call.find(kind, handle);
  if (!object) return;
  if (object.users?.size) {
    const written = object.debugName ? undefined : call.argumentText(1);
    const name = written ? code(written) : nameOf(object);
    if (inUse) checkNotInUse(call, object, inUse, name);
    invalidateUsers(object, `line ${call.line} destroyed ${name}, which it uses`);
  }
  object.destroyedOn = call.line;
}
