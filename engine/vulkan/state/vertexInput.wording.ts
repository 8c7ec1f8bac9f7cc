import { lacksFeature } from "../core/phrases";
import { LIMITS } from "../device/device";

const limit = (name: keyof typeof LIMITS) => `\`${name}\`, here ${LIMITS[name]}`;

const binding = `\`binding\` has to be below ${limit("maxVertexInputBindings")}.`;
const stride = `\`stride\` cannot exceed ${limit("maxVertexInputBindingStride")}.`;
const location = `\`location\` has to be below ${limit("maxVertexInputAttributes")}.`;
const offset = `\`offset\` cannot exceed ${limit("maxVertexInputAttributeOffset")}.`;
const format = "The format has to be one that the device can read from a vertex buffer.";
const bindingCount = `There can be no more binding descriptions than ${limit("maxVertexInputBindings")}.`;
const attributeCount = `There can be no more attribute descriptions than ${limit("maxVertexInputAttributes")}.`;
const described = "Every binding that an attribute reads needs a binding description.";
const distinctBindings = "No two binding descriptions may have the same `binding`.";
const distinctLocations = "No two attribute descriptions may have the same `location`.";

export const VERTEX_INPUT_RULES = {
  VkPipelineVertexInputStateCreateInfo: {
    "vertexBindingDescriptionCount-00613": bindingCount,
    "vertexAttributeDescriptionCount-00614": attributeCount,
    "binding-00615": described,
    "pVertexBindingDescriptions-00616": distinctBindings,
    "pVertexAttributeDescriptions-00617": distinctLocations,
  },
  VkVertexInputBindingDescription: { "binding-00618": binding, "stride-00619": stride },
  VkVertexInputAttributeDescription: {
    "location-00620": location,
    "binding-00621": binding,
    "offset-00622": offset,
    "format-00623": format,
  },
  vkCmdSetVertexInputEXT: {
    "vertexBindingDescriptionCount-04791": bindingCount,
    "vertexAttributeDescriptionCount-04792": attributeCount,
    "binding-04793": described,
    "pVertexBindingDescriptions-04794": distinctBindings,
    "pVertexAttributeDescriptions-04795": distinctLocations,
  },
  VkVertexInputBindingDescription2EXT: {
    "binding-04796": binding,
    "stride-04797": stride,
    "divisor-04798":
      "A `divisor` of 0 needs the `vertexAttributeInstanceRateZeroDivisor` feature, which this device does not have.",
    "divisor-04799": lacksFeature("Set `divisor` to 1.", "vertexAttributeInstanceRateDivisor"),
    "divisor-06227": "A binding that advances per vertex needs a `divisor` of 1.",
  },
  VkVertexInputAttributeDescription2EXT: {
    "location-06228": location,
    "binding-06229": binding,
    "offset-06230": offset,
    "format-04805": format,
  },
} as const;
