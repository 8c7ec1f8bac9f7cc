// The rules that a value must keep, whether a vkCmdSet command or a pipeline gives it.
import type * as Vk from "../../registry/generated/views";
import { enumValue, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { findChained } from "../core/chain";
import type { ExplicitRule } from "../core/rule";
import { code, number } from "../core/words";

export function checkPolygonMode(call: Call, mode: number, nonSolid: ExplicitRule, rectangle: ExplicitRule): void {
  const name = spellValue("VkPolygonMode", mode);
  const use = `The polygon mode is ${code(name)}`;
  if (name === "VK_POLYGON_MODE_LINE" || name === "VK_POLYGON_MODE_POINT")
    call.requireFeature("fillModeNonSolid", nonSolid, use, "Use `VK_POLYGON_MODE_FILL`");
  if (name.endsWith("_NV"))
    call.report(rectangle, `${use}, and this device has no \`VK_NV_fill_rectangle\`.`, "Use `VK_POLYGON_MODE_FILL`.");
}

export function chainedProvokingMode(view: Vk.VkPipelineRasterizationStateCreateInfo): number {
  type Chained = Vk.VkPipelineRasterizationProvokingVertexStateCreateInfoEXT;
  return (
    findChained<Chained>(view, "VkPipelineRasterizationProvokingVertexStateCreateInfoEXT")?.provokingVertexMode ?? 0
  );
}

export function checkProvokingMode(call: Call, mode: number, rule: ExplicitRule): void {
  if (mode === enumValue("VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT"))
    call.requireFeature(
      "provokingVertexLast",
      rule,
      "The mode is `VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT`",
      "Let the first vertex provoke",
    );
}

/** For a switch that needs a feature to be on. */
export function checkSwitch(call: Call, on: number, subject: string, feature: string, rule: ExplicitRule): void {
  if (on) call.requireFeature(feature, rule, `${code(subject)} is \`VK_TRUE\``, "Use `VK_FALSE`");
}

export function checkLineWidth(call: Call, width: number, rule: ExplicitRule): void {
  const use =
    width === 0 ? "`lineWidth` is 0 (any width but 1 counts as a wide line)" : `\`lineWidth\` is ${number(width)}`;
  if (width === 1 || call.device.features.has("wideLines")) return;
  if (width === 0)
    call.report(
      rule,
      `${use}, and the \`wideLines\` feature is not enabled.`,
      "Set it to `1.0f`, also where no lines are drawn.",
    );
  else call.requireFeature("wideLines", rule, use, "Use `1.0f`");
}

export function checkDepthBiasClamp(call: Call, clamp: number, rule: ExplicitRule): void {
  if (clamp !== 0)
    call.requireFeature(
      "depthBiasClamp",
      rule,
      `\`depthBiasClamp\` is ${number(clamp)}`,
      "Use `0.0f`, which means no clamp",
    );
}
