import type { Subject } from "../core/subject";
import { BARRIER_COMMANDS } from "./barriers";
import { Batches } from "./batches";
import { EVENT_COMMANDS } from "./events";
import { FENCE_COMMANDS } from "./fences";
import { waitIdle } from "./presentation";
import { Replay } from "./replay";
import { SUBMISSION_STAGES } from "./semaphoreStages";
import { SEMAPHORE_COMMANDS } from "./semaphores";

export const sync: Subject = {
  commands: {
    ...BARRIER_COMMANDS,
    ...EVENT_COMMANDS,
    ...SUBMISSION_STAGES,
    ...FENCE_COMMANDS,
    ...SEMAPHORE_COMMANDS,
    vkQueueWaitIdle: (call, { queue }) => waitIdle(call, call.find("VkQueue", queue)?.family),
    vkDeviceWaitIdle: (call) => waitIdle(call),
  },
  forgetFrames: (model) => model.of(Batches).forgetFrames(),
  finish(model) {
    // What a command buffer gets wrong by itself is wrong whether or not it is submitted.
    for (const recording of model.recordings)
      if (!recording.replayed && !recording.primaries.size) new Replay(model, false).run(recording);
  },
};
