import { lacksFeature } from "../core/phrases";
import { LIMITS } from "../device/device";

const PUSH_LIMIT = `\`maxPushConstantsSize\`, here ${LIMITS.maxPushConstantsSize}`;

export const BIND_DATA_RULES = {
  vkCmdBindVertexBuffers: {
    "firstBinding-00624": `\`firstBinding\` has to be below \`maxVertexInputBindings\`, here ${LIMITS.maxVertexInputBindings}.`,
    "firstBinding-00625": `The last binding that the call sets has to be below \`maxVertexInputBindings\`, here ${LIMITS.maxVertexInputBindings}.`,
    "pOffsets-00626": "Each offset has to lie inside its buffer.",
    "pBuffers-00627": "Each buffer has to be one that was created with `VK_BUFFER_USAGE_VERTEX_BUFFER_BIT`.",
    "pBuffers-04001": lacksFeature("Bind real buffers, not `VK_NULL_HANDLE`.", "nullDescriptor"),
  },
  vkCmdBindIndexBuffer: {
    "offset-08782": "`offset` has to lie inside the buffer.",
    "offset-08783": "The indices have to be aligned in memory: here, `offset` is a multiple of the size of one index.",
    "buffer-08784": "The buffer has to be one that was created with `VK_BUFFER_USAGE_INDEX_BUFFER_BIT`.",
    "indexType-08786": "`VK_INDEX_TYPE_NONE_KHR` is not for draws.",
    "indexType-08787": "`VK_INDEX_TYPE_UINT8` needs the `indexTypeUint8` feature, which this device does not have.",
    "None-09493": lacksFeature("Bind a real buffer, not `VK_NULL_HANDLE`.", "maintenance6"),
  },
  vkCmdPushConstants: {
    "offset-01795": "For every stage in `stageFlags`, the layout needs a range that covers all the pushed bytes.",
    "offset-01796": "`stageFlags` has to name every stage of each range that the pushed bytes touch.",
    "offset-00368": "Align `offset` to 4 bytes.",
    "size-00369": "`size` counts bytes, and has to come to whole 4-byte words.",
    "offset-00370": `\`offset\` has to be below ${PUSH_LIMIT}.`,
    "size-00371": `\`offset\` plus \`size\` cannot exceed ${PUSH_LIMIT}.`,
  },
} as const;
