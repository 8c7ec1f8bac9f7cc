// The way of every Vulkan command: implicit rules from the registry, then its own handler.
import type { View } from "../../language/library";
import type { CommandFacts } from "../../registry/facts";
import type { Arguments } from "../../registry/generated/views";
import { facts } from "../../registry/registry";
import type { Call } from "./call";
import { vkCmdBindIndexBuffer, vkCmdBindVertexBuffers, vkCmdPushConstants } from "../draws/bindData";
import { vkCmdBindPipeline, vkCmdBindShadersEXT } from "../pipelines/bindShaders";
import { CONDITIONAL_COMMANDS } from "../draws/conditional";
import { DESTROY_COMMANDS } from "./destroy";
import { vkCmdExecuteCommands } from "../commandBuffers/executeCommands";
import type { Handlers } from "./subject";
import { LIFE_CYCLE_COMMANDS } from "../commandBuffers/lifeCycle";
import { POOL_COMMANDS } from "../commandBuffers/pools";
import { RENDERING_COMMANDS, RESUMING } from "../passes/rendering";
import { checkGate, SET_STATE_RULES, setState } from "../state/setState";
import { QUEUE_COMMANDS } from "../commandBuffers/submit";
import { vkCmdDraw, vkCmdDrawIndexed } from "../draws/draw";
import { elements, target } from "./pointers";
import { vkCreateGraphicsPipelines } from "../pipelines/create";
import { vkCreatePipelineLayout } from "../pipelines/layout";
import type { Effect, Recording } from "./recording";
import { remarkOnForeignConstants } from "./foreignConstants";
import { checkAvailable } from "../device/availability";
import { checkArguments } from "./parameters";
import { checkRecording, checkScopes } from "./scopes";
import { STATES } from "../state/table";

const HANDLERS: Handlers = {
  ...POOL_COMMANDS,
  ...LIFE_CYCLE_COMMANDS,
  ...QUEUE_COMMANDS,
  ...DESTROY_COMMANDS,
  ...RENDERING_COMMANDS,
  ...CONDITIONAL_COMMANDS,
  ...SET_STATE_RULES,
  vkCreatePipelineLayout,
  vkCreateGraphicsPipelines,
  vkCmdBindPipeline,
  vkCmdBindShadersEXT,
  vkCmdBindVertexBuffers,
  vkCmdBindIndexBuffer,
  vkCmdPushConstants,
  vkCmdDraw,
  vkCmdDrawIndexed,
  vkCmdExecuteCommands,
};

type Handler = (call: Call, values: View, recording?: Recording) => Effect | undefined;

const STATE_BY_COMMAND = new Map(STATES.map((state) => [state.command as string, state]));

export function dispatch(call: Call, values: View): void {
  const command = facts.commands[call.name];
  const handler = HANDLERS[call.name as keyof Handlers] as Handler | undefined;
  const state = STATE_BY_COMMAND.get(call.name);
  call.model.budget.spendCall();
  if (!call.viaHelper) {
    checkAvailable(call, command);
    remarkOnForeignConstants(call, command, values);
  }
  if (isRepeatOfBadHandle(call, command, values)) return;
  noteAccesses(call, command, values);
  checkArguments(call, values);
  if (!command.queues) {
    handler?.(call, values);
    return;
  }

  if (state) checkGate(call, state);
  const buffer = call.find("VkCommandBuffer", values.commandBuffer as number);
  const recording = buffer && checkRecording(call, buffer, command);
  if (!recording) {
    if (call.name.startsWith("vkCmdDraw")) call.model.invalidDraws++;
    return;
  }
  checkScopes(call, recording, command, resumesRendering(call, values));
  const effect = handler?.(call, values, recording);
  if (state) setState(call, state, values, recording);
  record(call, recording, effect);
}

export function record(call: Call, recording: Recording, effect?: Effect): void {
  recording.commands.push({ step: call.model.steps.of(call, recording), site: call.site, effect });
}

function resumesRendering(call: Call, values: View): boolean {
  if (call.name !== "vkCmdBeginRendering") return false;
  return ((target((values as Arguments["vkCmdBeginRendering"]).pRenderingInfo)?.flags ?? 0) & RESUMING) !== 0;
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
  const { objects, threads, givenQueues } = call.model;
  for (const { name, base, externSync, length } of command.parameters) {
    // The registry marks a queue "maybe": it is internally synchronized only when created so, and ours are not.
    if (!externSync && (base !== "VkQueue" || name !== "queue")) continue;
    const handles = length ? elements(values[name] as never, values[length] as number) : [values[name]];
    for (const handle of handles) {
      const object = objects.identify(handle as number);
      if (object) threads.write(call, object);
    }
  }
  if (call.name === "vkDeviceWaitIdle") for (const queue of givenQueues) threads.write(call, queue);
}
