import { needsFeature } from "../core/phrases";
import { LIMITS } from "../device/device";

const BINDINGS = `\`maxVertexInputBindings\`, here ${LIMITS.maxVertexInputBindings}`;
const first = `\`firstBinding\` has to be below ${BINDINGS}.`;
const last = `The last binding that the call sets has to be below ${BINDINGS}.`;
const offsets = "Each offset has to lie inside its buffer.";
const usage = "Each buffer has to be one that was created with `VK_BUFFER_USAGE_VERTEX_BUFFER_BIT`.";
const memory = "Each buffer has to be bound to memory.";
const notNull = needsFeature("Bind `VK_NULL_HANDLE` in place of a buffer", "nullDescriptor");

const INDEX_RULES = {
  "offset-08782": "`offset` has to lie inside the buffer.",
  "offset-08783": "The indices have to be aligned in memory: here, `offset` is a multiple of the size of one index.",
  "buffer-08784": "The buffer has to be one that was created with `VK_BUFFER_USAGE_INDEX_BUFFER_BIT`.",
  "buffer-08785": "The buffer has to be bound to memory.",
  "indexType-08786": "`VK_INDEX_TYPE_NONE_KHR` is not for draws.",
  "indexType-08787": needsFeature("Use `VK_INDEX_TYPE_UINT8`", "indexTypeUint8"),
  "None-09493": needsFeature("Bind `VK_NULL_HANDLE` in place of a buffer", "maintenance6"),
} as const;

export const BIND_BUFFER_RULES = {
  vkCmdBindVertexBuffers: {
    "firstBinding-00624": first,
    "firstBinding-00625": last,
    "pOffsets-00626": offsets,
    "pBuffers-00627": usage,
    "pBuffers-00628": memory,
    "pBuffers-04001": notNull,
  },
  vkCmdBindVertexBuffers2: {
    "firstBinding-03355": first,
    "firstBinding-03356": last,
    "pOffsets-03357": offsets,
    "pSizes-03358": "Unless it is `VK_WHOLE_SIZE`, each size has to end inside its buffer.",
    "pBuffers-03359": usage,
    "pBuffers-03360": memory,
    "pBuffers-04111": notNull,
    "pStrides-03362": `No stride can exceed \`maxVertexInputBindingStride\`, here ${LIMITS.maxVertexInputBindingStride}.`,
    "pStrides-06209": "Each stride is 0, or large enough for all the attributes that are read from its binding.",
  },
  vkCmdBindIndexBuffer: INDEX_RULES,
  vkCmdBindIndexBuffer2: {
    ...INDEX_RULES,
    "size-08767": "Unless it is `VK_WHOLE_SIZE`, `size` has to come to whole indices.",
    "size-08768": "Unless it is `VK_WHOLE_SIZE`, `size` has to end inside the buffer.",
  },
} as const;
