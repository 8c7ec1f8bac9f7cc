// The static and the dynamic vertex input have the same rules under other numbers, so they share their edits.
import { after, all, type Edit, pass, set, swap } from "./edits";
import { alongWith, type RecipeBook } from "./recipe";

function vertexInputEdits(
  suffix: string,
  takeBindings: (count: number) => Edit,
  takeAttributes: (count: number) => Edit,
) {
  const [Binding, Attribute] = [
    `VkVertexInputBindingDescription${suffix}`,
    `VkVertexInputAttributeDescription${suffix}`,
  ];
  const bindings = (count: number, ...lines: string[]) =>
    all(
      after(`${Binding} binding`, `std::vector<${Binding}> bindings(${count}, binding);`, ...lines),
      takeBindings(count),
    );
  const attributes = (count: number, ...lines: string[]) =>
    all(
      after(
        `${Attribute} attributes`,
        `std::vector<${Attribute}> more(${count}, attributes[1]);`,
        "more[0] = attributes[0];",
        ...lines,
      ),
      takeAttributes(count),
    );
  return {
    manyBindings: bindings(17, "for (uint32_t i = 0; i < 17; i++) bindings[i].binding = i;"),
    manyAttributes: attributes(17, "for (uint32_t i = 0; i < 17; i++) more[i].location = i;"),
    undescribed: attributes(3, "more[2].location = 2;", "more[2].binding = 1;"),
    sameBinding: bindings(2),
    sameLocation: attributes(3),
    highBinding: bindings(2, "bindings[1].binding = 16;"),
    highStride: set("binding.stride", 4096),
    highLocation: attributes(3, "more[2].location = 16;"),
    highAttributeBinding: attributes(3, "more[2].location = 2;", "more[2].binding = 16;"),
    highOffset: set("attributes[1].offset", 4096),
    unreadable: set("attributes[1].format", "VK_FORMAT_D32_SFLOAT"),
  };
}

const fixed = vertexInputEdits(
  "",
  (count) =>
    all(
      set("vertexInput.vertexBindingDescriptionCount", count),
      set("vertexInput.pVertexBindingDescriptions", "bindings.data()"),
    ),
  (count) =>
    all(
      set("vertexInput.vertexAttributeDescriptionCount", count),
      set("vertexInput.pVertexAttributeDescriptions", "more.data()"),
    ),
);

const dynamic = vertexInputEdits(
  "2EXT",
  (count) =>
    pass("vkCmdSetVertexInputEXT", {
      vertexBindingDescriptionCount: count,
      pVertexBindingDescriptions: "bindings.data()",
    }),
  (count) =>
    pass("vkCmdSetVertexInputEXT", {
      vertexAttributeDescriptionCount: count,
      pVertexAttributeDescriptions: "more.data()",
    }),
);

const perInstance = swap("RATE_VERTEX", "RATE_INSTANCE");

export const VERTEX_INPUT: RecipeBook = {
  VkPipelineVertexInputStateCreateInfo: {
    "vertexBindingDescriptionCount-00613": alongWith(
      fixed.manyBindings,
      "VkVertexInputBindingDescription-binding-00618",
    ),
    "vertexAttributeDescriptionCount-00614": alongWith(
      fixed.manyAttributes,
      "VkVertexInputAttributeDescription-location-00620",
    ),
    "binding-00615": fixed.undescribed,
    "pVertexBindingDescriptions-00616": fixed.sameBinding,
    "pVertexAttributeDescriptions-00617": fixed.sameLocation,
  },
  VkVertexInputBindingDescription: { "binding-00618": fixed.highBinding, "stride-00619": fixed.highStride },
  VkVertexInputAttributeDescription: {
    "location-00620": fixed.highLocation,
    "binding-00621": alongWith(fixed.highAttributeBinding, "VkPipelineVertexInputStateCreateInfo-binding-00615"),
    "offset-00622": fixed.highOffset,
    "format-00623": fixed.unreadable,
  },
  vkCmdSetVertexInputEXT: {
    "vertexBindingDescriptionCount-04791": alongWith(
      dynamic.manyBindings,
      "VkVertexInputBindingDescription2EXT-binding-04796",
    ),
    "vertexAttributeDescriptionCount-04792": alongWith(
      dynamic.manyAttributes,
      "VkVertexInputAttributeDescription2EXT-location-06228",
    ),
    "binding-04793": dynamic.undescribed,
    "pVertexBindingDescriptions-04794": dynamic.sameBinding,
    "pVertexAttributeDescriptions-04795": dynamic.sameLocation,
  },
  VkVertexInputBindingDescription2EXT: {
    "binding-04796": dynamic.highBinding,
    "stride-04797": dynamic.highStride,
    "divisor-04798": alongWith(all(perInstance, set("binding.divisor", 0)), "divisor-04799"),
    "divisor-04799": all(perInstance, set("binding.divisor", 2)),
    "divisor-06227": alongWith(set("binding.divisor", 2), "divisor-04799"),
  },
  VkVertexInputAttributeDescription2EXT: {
    "location-06228": dynamic.highLocation,
    "binding-06229": alongWith(dynamic.highAttributeBinding, "vkCmdSetVertexInputEXT-binding-04793"),
    "offset-06230": dynamic.highOffset,
    "format-04805": dynamic.unreadable,
  },
};
