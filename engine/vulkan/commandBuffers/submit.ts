// The queues: submitting command buffers and waiting for them.
import type { VkSubmitInfo } from "../../registry/generated/views";
import { canonicalName, facts } from "../../registry/registry";
import type { Call } from "../core/call";
import { interruptsSuspension } from "../core/demands";
import type { Live } from "../core/objects";
import { elements } from "../core/pointers";
import { describePhase, phaseOf, type Recorded, type Recording, WAIT_FIRST } from "../core/recording";
import type { Handlers } from "../core/subject";
import { code } from "../core/words";
import { Queues } from "./queues";

const SIMULTANEOUS = "Or begin it with `VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT`.";

function checkSubmittable(call: Call, buffer: Live<"VkCommandBuffer">, family: number | undefined): void {
  const { recording } = buffer;
  const name = code(recording?.name ?? (call.viaHelper ? call.site.arguments[0].text : "pCommandBuffers"));
  const phase = phaseOf(buffer);
  if (buffer.secondary)
    call.report(
      "VkSubmitInfo-pCommandBuffers-00075",
      `${name} is a secondary command buffer.`,
      "Execute it from a primary with `vkCmdExecuteCommands`, and submit that.",
    );
  const isComplete = phase === "executable" || phase === "pending";
  if (!isComplete && call.model.strays.has(buffer)) {
    call.model.strays.explains(call, buffer);
    call.invalid = true;
  } else if (!isComplete)
    call.report(
      "vkQueueSubmit-pCommandBuffers-00070",
      `${name} ${describePhase(buffer)}.`,
      phase === "recording" ? "Call `vkEndCommandBuffer` first." : "Record it anew before you submit it.",
    );
  if (phase === "pending" && !recording?.usage.simultaneous)
    call.report(
      "vkQueueSubmit-pCommandBuffers-00071",
      `${name} ${describePhase(buffer)}.`,
      `${WAIT_FIRST} ${SIMULTANEOUS}`,
    );
  if (family !== undefined && buffer.pool.family !== family) {
    call.invalid = true;
    if (!recording?.firstOffenders.has("queue"))
      call.report(
        "vkQueueSubmit-pCommandBuffers-00074",
        `${name} belongs to queue family ${buffer.pool.family}, and the queue to family ${family}.`,
        "Submit it to a queue of its own family.",
      );
  }
  if (phase !== "executable" && !(phase === "pending" && recording?.usage.simultaneous)) return;
  for (const secondary of recording?.secondaries ?? [])
    if (secondary.pendingSince !== undefined && !secondary.usage.simultaneous)
      call.report(
        "vkQueueSubmit-pCommandBuffers-00073",
        `Its secondary command buffer ${code(secondary.name)} ${describePhase(secondary.buffer)}.`,
        `${WAIT_FIRST} ${SIMULTANEOUS}`,
      );
}

function* inExecutionOrder(recordings: Recording[]): Generator<Recorded> {
  for (const recording of recordings)
    for (const command of recording.commands) {
      yield command;
      for (const effect of command.effects) if (effect.kind === "execute") yield* inExecutionOrder(effect.secondaries);
    }
}

/** The rules that hold only once the commands of a batch are put in a row. */
function checkBatch(call: Call, recordings: Recording[]): void {
  let suspendedOn: number | undefined;
  let isBlamed = false;
  for (const {
    effects: [effect],
    step,
  } of inExecutionOrder(recordings)) {
    call.model.budget.spendExecution(1);
    if (effect?.kind === "end") suspendedOn = effect.suspends ? step.line : undefined;
    if (suspendedOn && !effect && !step.invalid && interruptsSuspension(facts.commands[canonicalName(step.command)]))
      call.report(
        "VkSubmitInfo-pCommandBuffers-06015",
        `${code(step.command)} on line ${step.line} would run while the render pass instance that ended on line ${suspendedOn} is suspended.`,
        "Resume the instance first.",
      );
    if (effect?.kind !== "begin") continue;
    for (const { rule, message, fix } of effect.mismatches) call.report(`vkCmdBeginRendering-${rule}`, message, fix);
    isBlamed ||= step.invalid;
    if (step.invalid) continue;
    if (effect.resumes && !suspendedOn)
      call.report(
        "VkSubmitInfo-pCommandBuffers-06193",
        `Line ${step.line} resumes a render pass instance, and none is suspended before it in this batch.`,
        "Begin the earlier part with `VK_RENDERING_SUSPENDING_BIT`, or take out `VK_RENDERING_RESUMING_BIT`.",
      );
    if (!effect.resumes && suspendedOn)
      call.report(
        "VkSubmitInfo-pCommandBuffers-06016",
        `Line ${step.line} begins a new render pass instance while the one that ended on line ${suspendedOn} is suspended.`,
        "Resume the suspended one first.",
      );
    suspendedOn = undefined;
  }
  if (suspendedOn && !isBlamed)
    call.report(
      "VkSubmitInfo-pCommandBuffers-06014",
      `The render pass instance that ended on line ${suspendedOn} is suspended, and nothing in this batch resumes it.`,
      "Resume it with `VK_RENDERING_RESUMING_BIT`, or take out `VK_RENDERING_SUSPENDING_BIT`.",
    );
}

function submitBatch(call: Call, info: VkSubmitInfo, family: number | undefined): void {
  const recordings: Recording[] = [];
  for (const handle of elements(info.pCommandBuffers, info.commandBufferCount)) {
    const buffer = call.find("VkCommandBuffer", handle);
    if (!buffer) continue;
    call.model.threads.read(call, buffer);
    checkSubmittable(call, buffer, family);
    if (!buffer.recording) continue;
    recordings.push(buffer.recording);
    if (!call.invalid) call.model.of(Queues).markPending(buffer.recording, family ?? 0, call.line);
  }
  if (!call.invalid) checkBatch(call, recordings);
  for (const recording of recordings) {
    if (call.invalid) call.model.of(Queues).leaveOut(recording);
    else call.model.of(Queues).execute(recording);
  }
}

export const SUBMIT_COMMANDS: Handlers = {
  vkQueueSubmit(call, { queue, submitCount, pSubmits }) {
    const family = call.find("VkQueue", queue)?.family;
    for (const info of elements(pSubmits, submitCount)) submitBatch(call, info, family);
  },

  vkQueueWaitIdle: (call, { queue }) => call.model.of(Queues).wait(call.find("VkQueue", queue)?.family),
  vkDeviceWaitIdle: (call) => call.model.of(Queues).wait(),
};
