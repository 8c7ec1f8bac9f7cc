// What to do about an image in the wrong layout.
import { enumValue, spellValue } from "../../registry/registry";
import type { Remedy } from "../../remedy";
import type { Call } from "../core/call";
import type { Advice } from "../core/enabled";
import { nameOf } from "../core/names";
import { maskOf } from "../images/formatFeatures";
import type { Expectation } from "./accesses";
import { type Mismatch, spellLayout } from "./layouts";

const PREINITIALIZED = enumValue("VK_IMAGE_LAYOUT_PREINITIALIZED");

/** A barrier that waits for everything, so that it is right wherever it stands. */
function transitionRemedy(call: Call, { range, layout }: Expectation, from: number): Remedy[] {
  const commandBuffer = call.site.arguments[0]?.text;
  const variable = /^`(.+)`$/.exec(nameOf(range.image))?.[1];
  if (!commandBuffer || !variable || range.image.debugName || range.image.givenBy) return [];
  const { image, baseLevel, levelCount, baseLayer, layerCount } = range;
  const aspects = spellValue("VkImageAspectFlags", maskOf(image.aspects));
  const statements = [
    "{",
    "    VkImageMemoryBarrier barrier = {",
    "        VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER, NULL,",
    "        VK_ACCESS_MEMORY_WRITE_BIT, VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT,",
    `        ${spellValue("VkImageLayout", from)}, ${spellValue("VkImageLayout", layout)},`,
    `        VK_QUEUE_FAMILY_IGNORED, VK_QUEUE_FAMILY_IGNORED, ${variable},`,
    `        {${aspects}, ${baseLevel}, ${levelCount}, ${baseLayer}, ${layerCount}}};`,
    `    vkCmdPipelineBarrier(${commandBuffer}, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,`,
    "                         0, 0, NULL, 0, NULL, 1, &barrier);",
    "}",
  ];
  return [{ kind: "insert-before", title: "Add a layout transition", site: call.site, statements }];
}

/** `pass` is the call that began the render pass instance around `call`. */
export function adviseOnLayout(call: Call, expectation: Expectation, mismatch: Mismatch, pass?: Call): Advice {
  const [actual, wanted] = [mismatch.layout, expectation.layout].map(spellLayout);
  if (/^vkCmd(PipelineBarrier|WaitEvents)/.test(call.name))
    return { fix: `Set \`oldLayout\` to ${actual}, or add the transition to ${wanted} that is missing before this.` };
  if (expectation.range.image.givenBy === "playground") return { fix: `Use ${actual}.` };
  if (!expectation.layout || expectation.layout === PREINITIALIZED)
    return { fix: "Name the layout that the image is in when this runs." };
  const where = pass ? `before line ${pass.line}, outside the render pass instance` : "before this";
  const otherwise = call.name.startsWith("vkCmdBeginRenderPass")
    ? " If its contents are not needed, an `initialLayout` of `VK_IMAGE_LAYOUT_UNDEFINED` suits any layout."
    : /RenderPass/.test(mismatch.actual)
      ? ` Or make ${wanted} that render pass's \`finalLayout\` for it.`
      : "";
  return {
    fix: `Add a barrier that changes it from ${actual} to ${wanted}, ${where}.${otherwise}`,
    remedies: transitionRemedy(pass ?? call, expectation, mismatch.layout),
  };
}
