import { DEVICE_RULES } from "./createDevice.wording";
import { DEBUG_NAME_RULES } from "./debugNames";
import { INSTANCE_RULES } from "./instance";
import { MESSENGER_RULES } from "./messengers";
import { PHYSICAL_DEVICE_RULES } from "./physicalDevice";
import { QUEUE_RULES } from "./queues";

export const WORDING = [
  INSTANCE_RULES,
  DEVICE_RULES,
  QUEUE_RULES,
  DEBUG_NAME_RULES,
  MESSENGER_RULES,
  PHYSICAL_DEVICE_RULES,
] as const;

declare module "../core/rule" {
  interface Wordings {
    device: typeof WORDING;
  }
}
