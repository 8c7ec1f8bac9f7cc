import { UNLESS_SIMULTANEOUS } from "./lifeCycle.wording";

export const SUBMIT_RULES = {
  vkQueueSubmit: {
    "pCommandBuffers-00070": "Each command buffer has to be fully recorded and still valid: executable or pending.",
    "pCommandBuffers-00071": `${UNLESS_SIMULTANEOUS}, a command buffer cannot be submitted again while it is pending.`,
    "pCommandBuffers-00073": `${UNLESS_SIMULTANEOUS}, a secondary that a submitted command buffer executes cannot be pending already.`,
    "pCommandBuffers-00074": "Each command buffer has to come from a pool of the queue's own family.",
  },
  VkSubmitInfo: {
    "pCommandBuffers-00075": "Only primary command buffers can be submitted.",
    "pCommandBuffers-06193":
      "A render pass instance that resumes needs one that was suspended earlier in the same batch.",
    "pCommandBuffers-06014": "A render pass instance that is suspended has to be resumed later in the same batch.",
    "pCommandBuffers-06015":
      "No command that does work or synchronizes may run between a suspended render pass instance and its resumption, whichever command buffer it is in.",
    "pCommandBuffers-06016": "No other render pass instance may come between a suspended one and its resumption.",
  },
} as const;
