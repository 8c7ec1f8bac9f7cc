import type { Pointer } from "../../language/library";
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { destroy } from "../core/destroy";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { elements, store, target } from "../core/pointers";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { capitalized } from "../core/words";
import type { Acquisition } from "./acquisition";
import { type Batch, Batches, waitsForever } from "./batches";
import { Replay } from "./replay";

export type Fence = Live<"VkFence">;

declare module "../core/objects" {
  interface Kinds {
    VkFence: {
      /** What has signaled it or will. A fence that was created signaled has neither a batch nor an acquire. */
      signal?: { line: number; batch?: Batch; acquisition?: Acquisition };
      resetOn?: number;
    };
  }
}

export const FENCE_WORDING = {
  unsignaled: "The fence has to be unsignaled.",
  idle: "The fence cannot belong to another submission or acquire that may be unfinished.",
};

export const FENCE_RULES = {
  vkResetFences: { "pFences-01123": "A fence cannot be reset while the work that signals it may be unfinished." },
  vkDestroyFence: { "fence-01120": "Wait until the work that signals the fence has finished." },
} as const;

export const TIMEOUT = enumValue("VK_TIMEOUT");
/** A wait of more nanoseconds than an hour has is one that the program does not expect to end by itself. */
export const isEndless = (timeout: number): boolean => timeout > 3600e9;

const isInFlight = ({ signal }: Fence) => (signal?.batch ? !signal.batch.done : signal?.acquisition !== undefined);

const inFlight = (fence: Fence) =>
  `${capitalized(nameOf(fence))} belongs to the ${fence.signal?.batch ? "submission" : "acquire"} on line ${fence.signal?.line}, and nothing has waited for it since.`;

/** The fence that a submission or an acquire is to signal. */
export function claimFence(
  call: Call,
  handle: number,
  unsignaled: ExplicitRule,
  idle: ExplicitRule,
): Fence | undefined {
  const fence = call.find("VkFence", handle);
  const signal = fence?.signal;
  if (!signal) return fence;
  if (isInFlight(fence)) call.tolerate(idle, inFlight(fence), "Wait for it with `vkWaitForFences` and reset it first.");
  else {
    const how = signal.line === fence.creation?.span.line ? "as it was created on" : "by";
    call.tolerate(
      unsignaled,
      `${capitalized(nameOf(fence))} is still signaled, ${how} line ${signal.line}.`,
      "Call `vkResetFences` before this. Waiting for a fence does not reset it.",
    );
  }
  return fence;
}

/** Whether the fence is signaled. If so, the program now knows that its work is done. */
function observe(call: Call, { signal }: Fence): boolean {
  const batches = call.model.of(Batches);
  if (!signal || (signal.batch && batches.stall(signal.batch))) return false;
  const { batch, acquisition } = signal;
  if (batch) batches.retire(batch);
  if (acquisition) {
    if (acquisition.after?.time !== undefined) batches.retire(acquisition.after);
    if (!acquisition.awaited) call.model.of(Replay).hazards.forgetImage(acquisition.image);
    acquisition.awaited = true;
    signal.acquisition = undefined;
  }
  return true;
}

function neverSignaled(call: Call, fence: Fence): never {
  const name = capitalized(nameOf(fence));
  const stall = fence.signal?.batch && call.model.of(Batches).stall(fence.signal.batch);
  if (stall) waitsForever(call, `${name} is never signaled. ${stall}`, "Signal the semaphore before this wait.");
  if (fence.resetOn !== undefined)
    waitsForever(
      call,
      `${name} was reset on line ${fence.resetOn}, and no submission has been given it since, so this wait never ends.`,
      "Wait first, and reset the fence only once it is certain that a submission follows. Pass it as the last argument of `vkQueueSubmit`.",
    );
  waitsForever(
    call,
    `${name} was created unsignaled, and no submission has been given it, so this wait never ends.`,
    "For the first frame's wait, create it with `VK_FENCE_CREATE_SIGNALED_BIT`. Otherwise pass it to `vkQueueSubmit` before this.",
  );
}

const fencesOf = (call: Call, { pFences, fenceCount }: { pFences: Pointer<number> | null; fenceCount: number }) =>
  elements(pFences, fenceCount).flatMap((handle) => call.find("VkFence", handle) ?? []);

export const FENCE_COMMANDS: Handlers = {
  vkCreateFence(call, { pCreateInfo, pFence }) {
    const isSignaled = (target(pCreateInfo)?.flags ?? 0) & enumValue("VK_FENCE_CREATE_SIGNALED_BIT");
    store(
      pFence,
      0,
      call.model.create(call, "VkFence", { signal: isSignaled ? { line: call.line } : undefined }).handle,
    );
  },

  vkDestroyFence(call, values) {
    const fence = call.find("VkFence", values.fence);
    if (fence && isInFlight(fence))
      call.report("vkDestroyFence-fence-01120", inFlight(fence), "Wait for it first, or call `vkDeviceWaitIdle`.");
    destroy(call, "VkFence", values.fence);
  },

  vkResetFences(call, values) {
    for (const fence of fencesOf(call, values)) {
      if (isInFlight(fence))
        call.report("vkResetFences-pFences-01123", inFlight(fence), "Call `vkWaitForFences` before this.");
      fence.signal = undefined;
      fence.resetOn = call.line;
    }
  },

  vkGetFenceStatus(call, values) {
    const fence = call.find("VkFence", values.fence);
    return fence && !observe(call, fence) ? enumValue("VK_NOT_READY") : undefined;
  },

  vkWaitForFences(call, values) {
    const fences = fencesOf(call, values);
    const unsignaled = fences.filter((fence) => !observe(call, fence));
    const isMet = values.waitAll ? !unsignaled.length : unsignaled.length < fences.length;
    if (isMet || call.invalid) return undefined;
    return isEndless(values.timeout) ? neverSignaled(call, unsignaled[0]) : TIMEOUT;
  },
};
