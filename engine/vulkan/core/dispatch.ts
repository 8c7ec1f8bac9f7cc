// The way of every Vulkan command: implicit rules from the registry, then the subjects' handlers.

import type { HostResult, Pointer, View } from "../../language/library";
import type { FieldFacts } from "../../registry/facts";
import type { Arguments } from "../../registry/generated/views";
import type { Call } from "./call";
import { planOf } from "./commands";
import type { Demand } from "./demands";
import { remarkOnForeignConstants } from "./foreignConstants";
import { checkArguments } from "./parameters";
import { elements } from "./pointers";
import type { Effect, Recording } from "./recording";
import { checkRecording, checkScopes } from "./scopes";
import type { Command } from "./subject";
import { code } from "./words";

const NO_EFFECTS: readonly Effect[] = [];

/** Returns what a handler answered, if one did. */
export function dispatch(call: Call, values: View): HostResult {
  const { budget, subjects } = call.model;
  const handlers = subjects.handlers.get(call.name) ?? call.notModelled(code(call.site.name));
  const { command, isRecorded, takesCommandBuffer, guarded, takesFlags, made } = planOf(call.name);
  budget.spendCall();
  for (const before of subjects.befores) before(call, values, command);
  if (takesFlags && !call.viaHelper) remarkOnForeignConstants(call, command, values);
  if (takesCommandBuffer && isRepeatOfBadHandle(call, values)) return undefined;
  for (const parameter of guarded) noteAccesses(call, parameter, values);
  checkArguments(call, values);
  if (!isRecorded) {
    let result: HostResult;
    for (const handler of handlers) result = (handler(call, values) as HostResult) ?? result;
    if (made && !call.viaHelper) noteHomes(call, made, values);
    return result;
  }

  const buffer = call.find("VkCommandBuffer", values.commandBuffer as number);
  const recording = buffer && checkRecording(call, buffer, command);
  if (!recording) {
    if (call.name.startsWith("vkCmdDraw")) call.model.invalidDraws++;
    return undefined;
  }
  checkScopes(call, recording, command, values);
  for (const handler of handlers) {
    const effect = handler(call, values, recording) as Effect | undefined;
    if (effect) recording.effects.push(effect);
  }
  record(call, recording);
  return undefined;
}

/** Calls a command for the program, as a helper does. */
export const invoke = <K extends Command>(caller: Call, name: K, values: Arguments[K]): HostResult =>
  dispatch(caller.inner(name), values as View);

export function record(call: Call, recording: Recording): void {
  const effects = recording.effects.length ? recording.effects.splice(0) : NO_EFFECTS;
  recording.commands.push({ step: call.model.steps.of(call, recording), call, effects });
}

/** Remembers where the program has put the objects that this call made, to name them by that. */
function noteHomes(call: Call, { field, type }: Demand, values: View): void {
  const pointer = values[field.name] as Pointer<number> | null;
  const made = call.made.filter(({ kind }) => kind === type);
  if (pointer) for (const [index, object] of made.entries()) object.home = { pointer, index };
}

/** One bad command buffer handle is one mistake, however many calls it is passed to. */
function isRepeatOfBadHandle(call: Call, values: View): boolean {
  const handle = values.commandBuffer as number;
  if (call.find("VkCommandBuffer", handle)) return false;
  const first = call.model.badHandles.get(handle) ?? call;
  call.model.badHandles.set(handle, first);
  const isRepeat = first.site !== call.site || first.name !== call.name;
  if (isRepeat && call.name.startsWith("vkCmdDraw")) call.model.invalidDraws++;
  return isRepeat;
}

function noteAccesses(call: Call, { name, length }: FieldFacts, values: View): void {
  const { objects, threads } = call.model;
  for (const handle of length ? elements(values[name] as never, values[length] as number) : [values[name]]) {
    const object = objects.identify(handle as number);
    if (object) threads.write(call, object);
  }
}
