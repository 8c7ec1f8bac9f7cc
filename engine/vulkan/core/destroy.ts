import type { Call } from "./call";
import type { Kind } from "./objects";
import { WAIT_FIRST } from "./recording";
import type { ExplicitRule } from "./rule";
import { code } from "./words";

/** `inUse` is the rule against destroying it under a pending command buffer, for the kinds that commands keep using. */
export function destroy(call: Call, kind: Kind, handle: number, inUse?: ExplicitRule): void {
  const object = call.find(kind, handle);
  if (!object) return;
  object.destroyedOn = call.line;
  const name = code(call.argumentText(1) ?? kind);
  for (const user of object.users ?? []) {
    if (inUse && user.pendingSince !== undefined)
      call.report(
        inUse,
        `${code(user.name)} uses ${name} and may still be running: it was submitted on line ${user.pendingSince}, and nothing has waited for it since.`,
        WAIT_FIRST,
      );
    user.invalidate(`line ${call.line} destroyed ${name}, which it uses`);
  }
}
