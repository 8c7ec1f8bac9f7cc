/** A state of VK_EXT_extended_dynamic_state3, as its feature, its command and its VkDynamicState name it. */
const STATES_3 = [
  "PolygonMode",
  "ProvokingVertexMode",
  "DepthClampEnable",
  "ColorBlendEnable",
  "ColorBlendEquation",
  "ColorWriteMask",
];

const shout = (name: string) => name.replace(/\B[A-Z]/g, "_$&").toUpperCase();

const TRUE = "(true|1U?)[,;})]";
const NOT_ZERO = String.raw`-?0*\.?0*[1-9]`;
const NOT_ONE = String.raw`(?!1(\.0*)?f?[,;})])[\d.]+f?[,;})]`;

/** What in a program's code, without its spaces, shows that it uses a feature. */
const SIGNS: Record<string, string> = {
  fillModeNonSolid: "VK_POLYGON_MODE_(LINE|POINT)",
  wideLines: String.raw`(\.lineWidth=|vkCmdSetLineWidth\(\w+,)${NOT_ONE}`,
  depthClamp: String.raw`(\.depthClampEnable=|vkCmdSetDepthClampEnableEXT\(\w+,)${TRUE}`,
  depthBiasClamp: String.raw`(\.depthBiasClamp=|vkCmdSetDepthBias\(\w+,[^,()]+,)${NOT_ZERO}`,
  provokingVertexLast: "VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT",
  shaderObject: "pgCreateShaderObject|vkCmdBindShadersEXT",
  conditionalRendering: "vkCmdBeginConditionalRenderingEXT|VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT",
  vertexInputDynamicState: "VK_DYNAMIC_STATE_VERTEX_INPUT_EXT",
  ...Object.fromEntries(
    STATES_3.map((state) => [`extendedDynamicState3${state}`, `VK_DYNAMIC_STATE_${shout(state)}_EXT`]),
  ),
};

/**
 * The features of the default device that a program plainly uses, given its words with macros expanded. Where the text
 * does not tell, as with a computed line width, the feature is still enabled on every driver that has it.
 */
export function neededFeatures(words: string[]): string[] {
  if (words.includes("pgUseDevice")) return [];
  const code = words.join("");
  return Object.keys(SIGNS).filter((feature) => new RegExp(SIGNS[feature]).test(code));
}
