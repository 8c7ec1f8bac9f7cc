// The stages at which a submission waits and signals have to be its queue's.
import { elements } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { checkQueueStages } from "./queueFamilies";

export const SUBMISSION_STAGES: Handlers = {
  vkQueueSubmit(call, { queue, pSubmits, submitCount }) {
    const family = call.find("VkQueue", queue)?.family;
    if (!family) return;
    for (const info of elements(pSubmits, submitCount))
      for (const mask of elements(info.pWaitDstStageMask, info.waitSemaphoreCount))
        checkQueueStages(call, family, mask, "vkQueueSubmit-pWaitDstStageMask-00066");
  },

  vkQueueSubmit2(call, { queue, pSubmits, submitCount }) {
    const family = call.find("VkQueue", queue)?.family;
    if (!family) return;
    for (const info of elements(pSubmits, submitCount)) {
      for (const { stageMask } of elements(info.pWaitSemaphoreInfos, info.waitSemaphoreInfoCount))
        checkQueueStages(call, family, stageMask, "vkQueueSubmit2-stageMask-03870");
      for (const { stageMask } of elements(info.pSignalSemaphoreInfos, info.signalSemaphoreInfoCount))
        checkQueueStages(call, family, stageMask, "vkQueueSubmit2-stageMask-03869");
    }
  },
};
