// The way of every Vulkan command: implicit rules from the registry, then the subjects' handlers.

import type { HostResult, Pointer, View } from "../../language/library";
import type { CommandFacts } from "../../registry/facts";
import type { Arguments } from "../../registry/generated/views";
import { facts } from "../../registry/registry";
import type { Call } from "./call";
import { demandsOf } from "./demands";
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
  const command = facts.commands[call.name];
  const handlers = subjects.handlers.get(call.name) ?? call.notModelled(code(call.site.name));
  budget.spendCall();
  for (const subject of subjects.all) subject.before?.(call, values, command);
  if (!call.viaHelper) remarkOnForeignConstants(call, command, values);
  if (isRepeatOfBadHandle(call, command, values)) return undefined;
  noteAccesses(call, command, values);
  checkArguments(call, values);
  if (!call.name.startsWith("vkCmd")) {
    let result: HostResult;
    for (const handler of handlers) result = (handler(call, values) as HostResult) ?? result;
    if (!call.viaHelper) noteHomes(call, values);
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
function noteHomes(call: Call, values: View): void {
  const last = demandsOf(call.name).at(-1);
  const pointer = last?.output && last.kind === "handle" ? (values[last.field.name] as Pointer<number> | null) : null;
  const made = call.made.filter(({ kind }) => kind === last?.type);
  if (pointer) for (const [index, object] of made.entries()) object.home = { pointer, index };
}

/** One bad command buffer handle is one mistake, however many calls it is passed to. */
function isRepeatOfBadHandle(call: Call, command: CommandFacts, values: View): boolean {
  const handle = values.commandBuffer as number;
  if (command.parameters[0].base !== "VkCommandBuffer" || call.find("VkCommandBuffer", handle)) return false;
  const first = call.model.badHandles.get(handle) ?? call;
  call.model.badHandles.set(handle, first);
  const isRepeat = first.site !== call.site || first.name !== call.name;
  if (isRepeat && call.name.startsWith("vkCmdDraw")) call.model.invalidDraws++;
  return isRepeat;
}

function noteAccesses(call: Call, command: CommandFacts, values: View): void {
  const { objects, threads } = call.model;
  for (const { name, base, externSync, length } of command.parameters) {
    // The registry marks a queue "maybe": it is internally synchronized only when created so, and ours are not.
    if (!externSync && (base !== "VkQueue" || name !== "queue")) continue;
    const handles = length ? elements(values[name] as never, values[length] as number) : [values[name]];
    for (const handle of handles) {
      const object = objects.identify(handle as number);
      if (object) threads.write(call, object);
    }
  }
}
