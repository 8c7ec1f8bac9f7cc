import type { Subject } from "../core/subject";
import { checkAvailable, PROC_ADDRESS_COMMANDS } from "./availability";
import { checkQueueCreateInfo, DEVICE_COMMANDS } from "./createDevice";
import { DEBUG_NAME_COMMANDS } from "./debugNames";
import { INSTANCE_COMMANDS } from "./instance";
import { MESSENGER_COMMANDS } from "./messengers";
import { PHYSICAL_DEVICE_COMMANDS } from "./physicalDevice";
import { QUEUE_COMMANDS } from "./queues";

export const device: Subject = {
  commands: {
    ...INSTANCE_COMMANDS,
    ...MESSENGER_COMMANDS,
    ...PHYSICAL_DEVICE_COMMANDS,
    ...DEVICE_COMMANDS,
    ...QUEUE_COMMANDS,
    ...DEBUG_NAME_COMMANDS,
    ...PROC_ADDRESS_COMMANDS,
  },
  structs: { VkDeviceQueueCreateInfo: checkQueueCreateInfo },
  before(call, values, command) {
    if (!call.viaHelper) checkAvailable(call, values, command);
  },
};
