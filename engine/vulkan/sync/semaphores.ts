import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { chainOf } from "../core/chain";
import { destroy } from "../core/destroy";
import { nameOf } from "../core/names";
import { needsFeature } from "../core/phrases";
import { elements, store, target } from "../core/pointers";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { capitalized } from "../core/words";
import { isBeingShown } from "./acquisition";
import {
  type Batch,
  Batches,
  type Operation,
  type Semaphore,
  type Signal,
  signalFor,
  type Wait,
  waitsForever,
} from "./batches";
import { isEndless, TIMEOUT } from "./fences";

declare module "../core/objects" {
  interface Kinds {
    VkSemaphore: {
      timeline: boolean;
      /** A binary semaphore has at most the one that no wait has taken. A timeline's start with its initial value. */
      signals: Signal[];
      /** The latest batch that waits for it or signals it. */
      user?: Batch;
      /** The latest present that waits for it. */
      present?: Batch;
      waitedOn?: number;
    };
  }
}

const TIMELINE_ONLY = "Only a timeline semaphore has a value that the host can use.";

export const SEMAPHORE_WORDING = {
  unsignaled:
    "A binary semaphore has to be unsignaled when it is signaled. One that a present waits for counts as in use until that image has been acquired again.",
  signaled:
    "A wait for a binary semaphore needs a signal that was submitted before it, and that no other wait has taken.",
  rising: "Each signal of a timeline semaphore has to raise its value.",
};

export const SEMAPHORE_RULES = {
  VkSemaphoreTypeCreateInfo: {
    "timelineSemaphore-03252": needsFeature("A semaphore can be a timeline", "timelineSemaphore"),
    "semaphoreType-03279": "A binary semaphore's `initialValue` is 0.",
  },
  vkDestroySemaphore: {
    "semaphore-05149": "Wait until every submission and present that uses the semaphore has finished.",
  },
  vkGetSemaphoreCounterValue: { "semaphore-03255": TIMELINE_ONLY },
  VkSemaphoreWaitInfo: { "pSemaphores-03256": TIMELINE_ONLY },
  VkSemaphoreSignalInfo: {
    "semaphore-03257": TIMELINE_ONLY,
    "value-03258": SEMAPHORE_WORDING.rising,
    "value-03259": "The value has to be less than that of any submitted signal that is still to come.",
  },
} as const;

export function describeUser(semaphore: Semaphore): string | undefined {
  const { user } = semaphore;
  if (!user || user.done) return undefined;
  return `${capitalized(nameOf(semaphore))} is used by \`${user.call.site.name}\` on line ${user.call.line}, and nothing has waited for that since.`;
}

/** Takes the signal of a binary semaphore. */
export function claimWait(call: Call, operation: Operation, signaled: ExplicitRule): Wait {
  const { semaphore } = operation;
  if (semaphore.timeline) return operation;
  const signal = semaphore.signals.pop();
  if (!signal) {
    const taken = semaphore.waitedOn
      ? `the wait on line ${semaphore.waitedOn} has taken its last signal`
      : "nothing has signaled it";
    call.tolerate(
      signaled,
      `This waits for ${nameOf(semaphore)}, and ${taken}. On a real device the queue would stall.`,
      "Wait for the semaphore that the acquire or the submission before this signals, once for each signal.",
    );
  }
  semaphore.waitedOn = call.line;
  return { ...operation, signal };
}

export function describeUnwaited(semaphore: Semaphore): string | undefined {
  const [signal] = semaphore.signals;
  return (
    signal &&
    `${capitalized(nameOf(semaphore))} is still signaled by line ${signal.line}: nothing has waited for that signal.`
  );
}

export const WAIT_ONCE = "Let one submission or present wait for each signal before the semaphore is signaled again.";

function checkBinarySignal(call: Call, semaphore: Semaphore, rule: ExplicitRule): void {
  const unwaited = describeUnwaited(semaphore);
  const { present } = semaphore;
  if (unwaited) call.tolerate(rule, unwaited, WAIT_ONCE);
  else if (present && isBeingShown(call.model, present))
    call.tolerate(
      rule,
      `This signals ${nameOf(semaphore)}, which the present on line ${present.call.line} may still be waiting for: that image has not been acquired again, and no fence tells when a present is done.`,
      "Create one such semaphore for each swapchain image, and choose it by the acquired image's index instead of the frame in flight.",
    );
}

/** Without a rule for a rising value, the program has given none. */
export function claimSignal(batch: Batch, operation: Operation, unsignaled: ExplicitRule, rising?: ExplicitRule): void {
  const { call } = batch;
  const { semaphore, stageMask } = operation;
  let { value } = operation;
  const last = semaphore.signals.at(-1);
  if (!semaphore.timeline) {
    checkBinarySignal(call, semaphore, unsignaled);
    semaphore.signals = [];
  } else if (last && value <= last.value) {
    if (rising)
      call.tolerate(
        rising,
        `This signals ${nameOf(semaphore)} with ${value}, and line ${last.line} has already given it ${last.value}.`,
        `Use a value above ${last.value}: count up for every signal.`,
      );
    // What the program will wait for is unknown, and that wait is not to blame.
    semaphore.broken = true;
    value = last.value;
  }
  semaphore.signals.push({ line: call.line, value, stageMask, batch });
  semaphore.user = batch;
}

function findTimeline(call: Call, handle: number, rule: ExplicitRule): Semaphore | undefined {
  const semaphore = call.find("VkSemaphore", handle);
  if (!semaphore || semaphore.timeline) return semaphore;
  call.report(
    rule,
    `${capitalized(nameOf(semaphore))} is a binary semaphore.`,
    "Create it with a `VkSemaphoreTypeCreateInfo` of `VK_SEMAPHORE_TYPE_TIMELINE` in `pNext`, or use a fence.",
  );
  return undefined;
}

const latestSignal = ({ signals }: Semaphore) => signals.findLast(({ batch }) => !batch || batch.time !== undefined);

function observe(call: Call, signal: Signal | undefined): boolean {
  if (signal?.batch) call.model.of(Batches).retire(signal.batch);
  return signal !== undefined;
}

function neverReached(call: Call, semaphore: Semaphore, value: bigint): never {
  const coming = semaphore.signals.find((signal) => signal.value >= value)?.batch;
  const reason = (coming && call.model.of(Batches).stall(coming)) ?? "No submitted signal takes it that far.";
  waitsForever(
    call,
    `This waits for ${nameOf(semaphore)} to reach ${value}, and it stays at ${latestSignal(semaphore)?.value}. ${reason}`,
    "Wait for a value that a submission before this signals.",
  );
}

export const SEMAPHORE_COMMANDS: Handlers = {
  vkCreateSemaphore(call, { pCreateInfo, pSemaphore }) {
    const info = target(pCreateInfo);
    const type = info && new Map(chainOf("VkSemaphoreCreateInfo", info)).get("VkSemaphoreTypeCreateInfo");
    const timeline = type?.at(0).semaphoreType === enumValue("VK_SEMAPHORE_TYPE_TIMELINE");
    const value = type?.exact(0, "initialValue") ?? 0n;
    if (timeline)
      call.requireFeature(
        "timelineSemaphore",
        "VkSemaphoreTypeCreateInfo-timelineSemaphore-03252",
        "This creates a timeline semaphore",
        "Use a binary semaphore and a fence",
      );
    else if (value)
      call.report("VkSemaphoreTypeCreateInfo-semaphoreType-03279", `\`initialValue\` is ${value}.`, "Use 0.");
    const signals = timeline ? [{ line: call.line, value, stageMask: 0 }] : [];
    const semaphore = call.model.create(call, "VkSemaphore", { timeline, signals });
    semaphore.broken = false;
    store(pSemaphore, 0, semaphore.handle);
  },

  vkDestroySemaphore(call, values) {
    const semaphore = call.find("VkSemaphore", values.semaphore);
    const user = semaphore && describeUser(semaphore);
    if (user) call.report("vkDestroySemaphore-semaphore-05149", user, "Call `vkDeviceWaitIdle` first.");
    destroy(call, "VkSemaphore", values.semaphore);
  },

  vkGetSemaphoreCounterValue(call, { semaphore, pValue }) {
    const found = findTimeline(call, semaphore, "vkGetSemaphoreCounterValue-semaphore-03255");
    const signal = found && latestSignal(found);
    observe(call, signal);
    store(pValue, 0, signal?.value ?? 0);
  },

  vkWaitSemaphores(call, { pWaitInfo, timeout }) {
    const info = target(pWaitInfo);
    if (!info?.pValues || call.invalid) return undefined;
    const { pValues } = info;
    const waits = elements(info.pSemaphores, info.semaphoreCount).flatMap((handle, index) => {
      const semaphore = findTimeline(call, handle, "VkSemaphoreWaitInfo-pSemaphores-03256");
      return semaphore ? [{ semaphore, value: pValues.exact(index) }] : [];
    });
    const unmet = waits.filter(({ semaphore, value }) => !observe(call, signalFor(semaphore, value)));
    const waitsForAny = info.flags & enumValue("VK_SEMAPHORE_WAIT_ANY_BIT");
    if (!unmet.length || (waitsForAny && unmet.length < waits.length)) return undefined;
    return isEndless(timeout) ? neverReached(call, unmet[0].semaphore, unmet[0].value) : TIMEOUT;
  },

  vkSignalSemaphore(call, { pSignalInfo }) {
    const info = target(pSignalInfo);
    const semaphore = info && findTimeline(call, info.semaphore, "VkSemaphoreSignalInfo-semaphore-03257");
    if (!semaphore || !pSignalInfo) return;
    const value = pSignalInfo.exact(0, "value");
    const { signals } = semaphore;
    // What has run but was not waited for may, on a real device, be yet to come.
    const reached = signals.findLastIndex(({ batch }) => !batch || batch.done);
    const next = signals[reached + 1];
    const signalsWith = `This signals ${nameOf(semaphore)} with ${value}`;
    if (value <= signals[reached].value)
      call.report(
        "VkSemaphoreSignalInfo-value-03258",
        `${signalsWith}, and it is at ${signals[reached].value} already.`,
        "Use a greater value.",
      );
    else if (next && value >= next.value)
      call.report(
        "VkSemaphoreSignalInfo-value-03259",
        `${signalsWith}, while the submission on line ${next.line} may be yet to signal ${next.value}.`,
        "Wait for that value first, or use a smaller one.",
      );
    const place = signals.findLastIndex((signal) => signal.value < value) + 1;
    if (value > signals[reached].value) signals.splice(place, 0, { line: call.line, value, stageMask: 0 });
    call.model.of(Batches).advance();
  },
};
