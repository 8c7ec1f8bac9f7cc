import type { Model } from "../core/model";
import type { Live } from "../core/objects";
import { store } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { QUEUE_FAMILIES } from "./device";

declare module "../core/objects" {
  interface Kinds {
    VkDevice: object;
    VkQueue: { family: number };
  }
}

export const TWO_FAMILIES = "Use family 0 for graphics, or family 1 for video decode.";

export class DeviceQueues {
  readonly byFamily: Live<"VkQueue">[];

  constructor({ objects }: Model) {
    this.byFamily = QUEUE_FAMILIES.map((_, family) => objects.add("VkQueue", { family }, {}));
  }
}

export const QUEUE_COMMANDS: Handlers = {
  vkGetDeviceQueue(call, { queueFamilyIndex: family, queueIndex, pQueue }) {
    if (family >= QUEUE_FAMILIES.length)
      call.report(
        "vkGetDeviceQueue-queueFamilyIndex-00384",
        `\`queueFamilyIndex\` is ${family}, and the device has ${QUEUE_FAMILIES.length} queue families.`,
        TWO_FAMILIES,
      );
    else if (queueIndex > 0)
      call.report(
        "vkGetDeviceQueue-queueIndex-00385",
        `\`queueIndex\` is ${queueIndex}, and each family has one queue.`,
        "Use 0.",
      );
    const { byFamily } = call.model.of(DeviceQueues);
    store(pQueue, 0, (byFamily[family] ?? byFamily[0]).handle);
  },

  vkDeviceWaitIdle(call) {
    for (const queue of call.model.of(DeviceQueues).byFamily) call.model.threads.write(call, queue);
  },
};
