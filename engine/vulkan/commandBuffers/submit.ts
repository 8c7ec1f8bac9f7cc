// Submitting command buffers, in both generations.
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { elements } from "../core/pointers";
import { describePhase, phaseOf, type Recording, waitFirst } from "../core/recording";
import type { Handlers } from "../core/subject";
import { capitalized, code } from "../core/words";
import { checkSuspensions } from "../passes/suspension";
import { requireSynchronization2 } from "../sync/barriers";
import { type Batch, Batches } from "../sync/batches";
import { claimFence } from "../sync/fences";
import { claimSignal, claimWait } from "../sync/semaphores";
import { journalOf } from "./journal";
import { Queues } from "./queues";
import { GENERATIONS, type SubmitRules } from "./submit.wording";
import { readSubmitInfo, readSubmitInfo2, type Submission } from "./submitInfo";

const SIMULTANEOUS = "`VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT`";

/** One call of vkQueueSubmit or vkQueueSubmit2. */
interface Submit {
  call: Call;
  rules: SubmitRules;
  family?: number;
  /** What it has listed so far, secondaries too. */
  listed: Set<Recording>;
}

function checkNotPending({ call, rules, listed }: Submit, recording: Recording, subject: string): void {
  const rule = recording.buffer.secondary ? rules.secondaryPending : rules.pending;
  // A simultaneous primary still needs simultaneous secondaries.
  if (recording.usage.simultaneous) return;
  const other = recording.usage.oneTime
    ? `begin it with ${SIMULTANEOUS} in place of the one-time flag`
    : `begin it with ${SIMULTANEOUS}`;
  if (listed.has(recording))
    call.report(
      rule,
      `${subject} is in this submission twice, so both would be pending at once.`,
      `List it once, or ${other}.`,
    );
  else if (recording.pendingSince !== undefined)
    call.report(
      rule,
      `${subject} ${describePhase(recording.buffer)}.`,
      recording.usage.oneTime
        ? `${waitFirst(recording)} Then record it anew, since it was begun for one submission.`
        : `${waitFirst(recording)} Or ${other}.`,
    );
}

function checkSubmittable(submit: Submit, buffer: Live<"VkCommandBuffer">, name: string): void {
  const { call, rules, family } = submit;
  const { recording } = buffer;
  const phase = phaseOf(buffer);
  if (buffer.secondary)
    call.report(
      rules.primary,
      `${name} is a secondary command buffer.`,
      "Execute it from a primary with `vkCmdExecuteCommands`, and submit that.",
    );
  const isComplete = phase === "executable" || phase === "pending";
  if (!isComplete && call.model.strays.has(buffer)) {
    call.model.strays.explains(call, buffer);
    call.invalid = true;
  } else if (!isComplete)
    call.report(
      rules.complete,
      `${name} ${describePhase(buffer)}.`,
      phase === "recording" ? "Call `vkEndCommandBuffer` first." : "Record it anew before you submit it.",
    );
  if (family !== undefined && buffer.pool.family !== family) {
    call.invalid = true;
    if (!recording?.firstOffenders.has("queue"))
      call.report(
        rules.family,
        `${name} belongs to queue family ${buffer.pool.family}, and the queue to family ${family}.`,
        "Submit it to a queue of its own family.",
      );
  }
  if (!recording || !isComplete || buffer.secondary) return;
  checkNotPending(submit, recording, name);
  if (recording.usage.simultaneous || (phase === "executable" && !submit.listed.has(recording)))
    for (const secondary of recording.secondaries)
      checkNotPending(submit, secondary, `Its secondary, ${nameOf(secondary.buffer)},`);
}

function recordingsOf(submit: Submit, { buffers }: Submission): Recording[] {
  const { call, listed } = submit;
  return buffers.flatMap(({ handle, variable = call.viaHelper ? call.site.arguments[0]?.text : undefined }) => {
    const buffer = call.find("VkCommandBuffer", handle);
    if (!buffer) return [];
    call.model.threads.read(call, buffer);
    checkSubmittable(submit, buffer, variable ? code(variable) : capitalized(nameOf(buffer)));
    const { recording } = buffer;
    for (const each of recording ? [recording, ...recording.secondaries] : []) listed.add(each);
    return recording ?? [];
  });
}

function submitBatch(submit: Submit, submission: Submission, fence?: Live<"VkFence">): void {
  const { call, rules, family = 0 } = submit;
  const primaries = recordingsOf(submit, submission);
  if (!call.invalid) checkSuspensions(call, primaries, rules);
  const isSound = !call.invalid;
  const { lacksValues } = submission;
  const batch: Batch = {
    call,
    family,
    // A faulty batch still waits and signals, so that what rests on it is not blamed as well.
    waits: submission.waits.map((wait) => claimWait(call, wait, rules.signaled)),
    recordings: isSound ? primaries.flatMap((primary) => [primary, ...primary.secondaries]) : [],
    run() {
      noteRun?.();
      call.model.of(Queues).run(batch, primaries, isSound);
    },
  };
  const noteRun = journalOf(call.model)?.submitted({ batch, primaries, signals: submission.signals, fence });
  for (const { semaphore } of batch.waits) semaphore.user = batch;
  for (const signal of submission.signals)
    claimSignal(
      batch,
      signal,
      rules.unsignaled,
      lacksValues && !signal.semaphore.signals.at(-1)?.value ? undefined : rules.rising,
    );
  if (fence) fence.signal = { line: call.line, batch };
  call.model.of(Batches).add(batch);
}

function submitAll(
  call: Call,
  values: { queue: number; fence: number },
  submissions: Submission[],
  rules: SubmitRules,
) {
  const submit: Submit = { call, rules, family: call.find("VkQueue", values.queue)?.family, listed: new Set() };
  const fence = claimFence(call, values.fence, rules.fenceUnsignaled, rules.fenceIdle);
  const batches = submissions.length ? submissions : [{ buffers: [], waits: [], signals: [] }];
  for (const [index, batch] of batches.entries())
    submitBatch(submit, batch, index === batches.length - 1 ? fence : undefined);
  for (const recording of submit.listed) recording.fence = fence;
}

export const SUBMIT_COMMANDS: Handlers = {
  vkQueueSubmit(call, values) {
    const submissions = elements(values.pSubmits, values.submitCount).map((info) => readSubmitInfo(call, info));
    submitAll(call, values, submissions, GENERATIONS[0]);
  },

  vkQueueSubmit2(call, values) {
    requireSynchronization2(call, "vkQueueSubmit2-synchronization2-03866", "vkQueueSubmit");
    const submissions = elements(values.pSubmits, values.submitCount).map((info) => readSubmitInfo2(call, info));
    submitAll(call, values, submissions, GENERATIONS[1]);
  },
};
