import { notInUse } from "../core/phrases";

export const BUFFER_RULES = {
  vkDestroyBuffer: { "buffer-00922": notInUse("buffer") },
  VkBufferCreateInfo: {
    "None-09499":
      "The usage may hold only bits of `VkBufferUsageFlagBits` that the device's version and extensions provide.",
    "None-09500": "The usage cannot be 0.",
    "usage-04813":
      "A buffer for video decoding has to be created with a list of video profiles, which `pgCreateBuffer` does not give.",
    "size-00912": "A buffer needs at least one byte.",
  },
} as const;
