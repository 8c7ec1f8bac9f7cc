import { needsSynchronization2, stageWording, stageWording2 } from "../sync/barriers.wording";
import { FENCE_WORDING } from "../sync/fences";
import { SEMAPHORE_WORDING } from "../sync/semaphores";
import { UNLESS_SIMULTANEOUS } from "./lifeCycle.wording";

const TEXT = {
  complete: "Each command buffer has to be fully recorded and still valid: executable or pending.",
  pending: `${UNLESS_SIMULTANEOUS}, a command buffer cannot be submitted again while it is pending.`,
  secondaryPending: `${UNLESS_SIMULTANEOUS}, a secondary that a submitted command buffer executes cannot be pending already.`,
  family: "Each command buffer has to come from a pool of the queue's own family.",
  primary: "Only primary command buffers can be submitted.",
  resumes: "A render pass instance that resumes needs one that was suspended earlier in the same batch.",
  suspended: "A render pass instance that is suspended has to be resumed later in the same batch.",
  commandBetween:
    "No command that does work or synchronizes may run between a suspended render pass instance and its resumption, whichever command buffer it is in.",
  passBetween: "No other render pass instance may come between a suspended one and its resumption.",
};

export const SUBMIT_RULES = {
  vkQueueSubmit: {
    "pCommandBuffers-00070": TEXT.complete,
    "pCommandBuffers-00071": TEXT.pending,
    "pCommandBuffers-00073": TEXT.secondaryPending,
    "pCommandBuffers-00074": TEXT.family,
    "fence-00063": FENCE_WORDING.unsignaled,
    "fence-00064": FENCE_WORDING.idle,
    "pSignalSemaphores-00067": SEMAPHORE_WORDING.unsignaled,
    "pWaitSemaphores-03238": SEMAPHORE_WORDING.signaled,
  },
  VkSubmitInfo: {
    ...stageWording("pWaitDstStageMask"),
    "pWaitDstStageMask-00078": "A batch cannot wait at the host's stage.",
    "pWaitSemaphores-03239": "With a timeline semaphore, `pNext` has to lead to a `VkTimelineSemaphoreSubmitInfo`.",
    "pNext-03240": "With a timeline semaphore to wait for, there has to be a value for each wait.",
    "pNext-03241": "With a timeline semaphore to signal, there has to be a value for each signal.",
    "pSignalSemaphores-03242": SEMAPHORE_WORDING.rising,
    "pCommandBuffers-00075": TEXT.primary,
    "pCommandBuffers-06193": TEXT.resumes,
    "pCommandBuffers-06014": TEXT.suspended,
    "pCommandBuffers-06015": TEXT.commandBetween,
    "pCommandBuffers-06016": TEXT.passBetween,
  },
  vkQueueSubmit2: {
    "synchronization2-03866": needsSynchronization2,
    "commandBuffer-03874": TEXT.complete,
    "commandBuffer-03875": TEXT.pending,
    "commandBuffer-03877": TEXT.secondaryPending,
    "commandBuffer-03878": TEXT.family,
    "fence-04894": FENCE_WORDING.unsignaled,
    "fence-04895": FENCE_WORDING.idle,
    "semaphore-03868": SEMAPHORE_WORDING.unsignaled,
    "semaphore-03873": SEMAPHORE_WORDING.signaled,
  },
  VkSubmitInfo2: {
    "semaphore-03881": "A batch that waits for a timeline semaphore and signals it has to signal a greater value.",
    "semaphore-03882": SEMAPHORE_WORDING.rising,
    "commandBuffer-06192": TEXT.resumes,
    "commandBuffer-06010": TEXT.suspended,
    "commandBuffer-06011": TEXT.commandBetween,
    "commandBuffer-06012": TEXT.passBetween,
  },
  VkCommandBufferSubmitInfo: {
    "commandBuffer-03890": TEXT.primary,
    "deviceMask-03891": "`deviceMask` is 0, or names only the one physical device.",
  },
  VkSemaphoreSubmitInfo: {
    ...stageWording2("stageMask"),
    "device-03888": "With one physical device, `deviceIndex` has to be 0.",
  },
} as const;

/** The rules that the two generations of submitting have under different names. */
export const GENERATIONS = [
  {
    complete: "vkQueueSubmit-pCommandBuffers-00070",
    pending: "vkQueueSubmit-pCommandBuffers-00071",
    secondaryPending: "vkQueueSubmit-pCommandBuffers-00073",
    family: "vkQueueSubmit-pCommandBuffers-00074",
    primary: "VkSubmitInfo-pCommandBuffers-00075",
    fenceUnsignaled: "vkQueueSubmit-fence-00063",
    fenceIdle: "vkQueueSubmit-fence-00064",
    unsignaled: "vkQueueSubmit-pSignalSemaphores-00067",
    signaled: "vkQueueSubmit-pWaitSemaphores-03238",
    rising: "VkSubmitInfo-pSignalSemaphores-03242",
    resumes: "VkSubmitInfo-pCommandBuffers-06193",
    suspended: "VkSubmitInfo-pCommandBuffers-06014",
    commandBetween: "VkSubmitInfo-pCommandBuffers-06015",
    passBetween: "VkSubmitInfo-pCommandBuffers-06016",
  },
  {
    complete: "vkQueueSubmit2-commandBuffer-03874",
    pending: "vkQueueSubmit2-commandBuffer-03875",
    secondaryPending: "vkQueueSubmit2-commandBuffer-03877",
    family: "vkQueueSubmit2-commandBuffer-03878",
    primary: "VkCommandBufferSubmitInfo-commandBuffer-03890",
    fenceUnsignaled: "vkQueueSubmit2-fence-04894",
    fenceIdle: "vkQueueSubmit2-fence-04895",
    unsignaled: "vkQueueSubmit2-semaphore-03868",
    signaled: "vkQueueSubmit2-semaphore-03873",
    rising: "VkSubmitInfo2-semaphore-03882",
    resumes: "VkSubmitInfo2-commandBuffer-06192",
    suspended: "VkSubmitInfo2-commandBuffer-06010",
    commandBetween: "VkSubmitInfo2-commandBuffer-06011",
    passBetween: "VkSubmitInfo2-commandBuffer-06012",
  },
] as const;

export type SubmitRules = (typeof GENERATIONS)[number];
