import { lacksFeature, notInUse } from "../core/phrases";
import { bindWording } from "./binding";
import { SHARING_WORDING } from "./creation";

const bound = bindWording("the buffer");
const BIND = {
  "buffer-07459": bound.again,
  "memoryOffset-01031": bound.offset,
  "memory-01035": bound.type,
  "None-10739": bound.alignment,
  "None-10741": bound.size,
  "memory-01508": bound.dedicated,
  "memory-10925": "Memory that is dedicated to an image takes no buffer.",
};

export const BUFFER_RULES = {
  vkDestroyBuffer: { "buffer-00922": notInUse("buffer") },
  VkBufferCreateInfo: {
    "None-09499":
      "The usage may hold only bits of `VkBufferUsageFlagBits` that the device's version and extensions provide.",
    "None-09500": "The usage cannot be 0.",
    "usage-04813":
      "A buffer for video decoding has to be created with a list of video profiles, which `pgCreateBuffer` does not give.",
    "size-00912": "A buffer needs at least one byte.",
    "size-06409": "A buffer cannot be larger than `maxBufferSize`.",
    "flags-00915": lacksFeature("Leave out `VK_BUFFER_CREATE_SPARSE_BINDING_BIT`.", "sparseBinding"),
    "sharingMode-00913": SHARING_WORDING.pointer,
    "sharingMode-00914": SHARING_WORDING.several,
    "sharingMode-01419": SHARING_WORDING.distinct,
  },
  vkBindBufferMemory: BIND,
  VkBindBufferMemoryInfo: BIND,
} as const;
