import type { Pointer } from "../../language/library";
import type { Call } from "../core/call";
import type { Model } from "../core/model";
import type { Identity, Live } from "../core/objects";
import { store, target } from "../core/pointers";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { count } from "../core/words";

declare module "../core/objects" {
  interface Kinds {
    VkDevice: object;
    VkQueue: { family: number };
  }
}

export const QUEUE_RULES = {
  vkGetDeviceQueue: {
    "queueFamilyIndex-00384": "`queueFamilyIndex` has to name a family that the device was created with: here 0 or 1.",
    "queueIndex-00385": "`queueIndex` has to name a queue that was created in that family: here 0.",
  },
  VkDeviceQueueInfo2: {
    "queueFamilyIndex-01842": "`queueFamilyIndex` has to name a family that the device was created with.",
    "queueIndex-01843": "`queueIndex` has to name a queue that was created in that family.",
    "flags-06225": "`flags` has to be what the family's queues were created with.",
  },
} as const;

const TWO_FAMILIES = "Use family 0 for graphics, or family 1 for video decode.";

export const adviseFamily = (call: Call): string =>
  call.device.isGiven ? TWO_FAMILIES : "Use the index of a family that the device was created with, here 0.";

/** Each family has one queue. */
export class DeviceQueues {
  byFamily: Live<"VkQueue">[] = [];

  constructor(private readonly model: Model) {}

  createFor(owner: Identity): void {
    const { device, objects } = this.model;
    this.byFamily = device.families.map((_, family) => objects.add("VkQueue", { family }, { owner }));
  }
}

function getQueue(
  call: Call,
  family: number,
  index: number,
  pQueue: Pointer<number> | null,
  rules: [family: ExplicitRule, index: ExplicitRule],
): void {
  const { byFamily } = call.model.of(DeviceQueues);
  if (!byFamily.length) return;
  if (family >= byFamily.length)
    call.report(
      rules[0],
      `\`queueFamilyIndex\` is ${family}, and the device has ${count(byFamily.length, "queue family", "queue families")}.`,
      adviseFamily(call),
    );
  else if (index > 0) call.report(rules[1], `\`queueIndex\` is ${index}, and each family has one queue.`, "Use 0.");
  store(pQueue, 0, (byFamily[family] ?? byFamily[0]).handle);
}

export const QUEUE_COMMANDS: Handlers = {
  vkGetDeviceQueue: (call, { queueFamilyIndex, queueIndex, pQueue }) =>
    getQueue(call, queueFamilyIndex, queueIndex, pQueue, [
      "vkGetDeviceQueue-queueFamilyIndex-00384",
      "vkGetDeviceQueue-queueIndex-00385",
    ]),

  vkGetDeviceQueue2(call, { pQueueInfo, pQueue }) {
    const { queueFamilyIndex = 0, queueIndex = 0, flags = 0 } = target(pQueueInfo) ?? {};
    if (flags)
      call.report(
        "VkDeviceQueueInfo2-flags-06225",
        `\`flags\` is ${flags}, and the queues were created with 0.`,
        "Use 0.",
      );
    getQueue(call, queueFamilyIndex, queueIndex, pQueue, [
      "VkDeviceQueueInfo2-queueFamilyIndex-01842",
      "VkDeviceQueueInfo2-queueIndex-01843",
    ]);
  },

  vkDeviceWaitIdle(call) {
    for (const queue of call.model.of(DeviceQueues).byFamily) call.model.threads.write(call, queue);
  },
};
