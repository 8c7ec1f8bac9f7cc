// What to do about an image in the wrong layout.
import { enumValue, spellValue } from "../../registry/registry";
import type { Remedy } from "../../remedy";
import type { Call } from "../core/call";
import type { Advice } from "../core/enabled";
import { holderOf } from "../core/names";
import { code } from "../core/words";
import { maskOf } from "../images/formatFeatures";
import type { Expectation } from "./accesses";
import { type Mismatch, spellLayout } from "./layouts";

const PREINITIALIZED = enumValue("VK_IMAGE_LAYOUT_PREINITIALIZED");

/** These wait for everything, so that they are right wherever they stand. */
function transitionRemedies(before: Call, { range, layout }: Expectation, mismatch: Mismatch): Remedy[] {
  const { image, baseLevel, levelCount, baseLayer, layerCount } = range;
  const stage = "VK_PIPELINE_STAGE_ALL_COMMANDS_BIT";
  const barrier = {
    kind: "add-barrier" as const,
    from: { stage, access: "VK_ACCESS_MEMORY_WRITE_BIT" },
    to: { stage, access: "VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT" },
    image: {
      creation: image.creation,
      caller: image.createdBy?.callers[0],
      name: image.home && holderOf(image.handle, image.home.pointer, image.home.index),
      oldLayout: spellValue("VkImageLayout", mismatch.layout),
      newLayout: spellValue("VkImageLayout", layout),
      aspects: spellValue("VkImageAspectFlags", maskOf(image.aspects)),
      baseLevel,
      levelCount,
      baseLayer,
      layerCount,
    },
  };
  const { lastTransfer } = mismatch;
  // An upload happens once, and a transition before the use would run in every frame.
  const after = lastTransfer ? [{ ...barrier, place: "after" as const, site: lastTransfer.site }] : [];
  return [...after, { ...barrier, place: "before", site: before.site }];
}

/** `pass` is the call that began the render pass instance around `call`. */
export function adviseOnLayout(call: Call, expectation: Expectation, mismatch: Mismatch, pass?: Call): Advice {
  const [actual, wanted] = [mismatch.layout, expectation.layout].map(spellLayout);
  if (/^vkCmd(PipelineBarrier|WaitEvents)/.test(call.name))
    return { fix: `Set \`oldLayout\` to ${actual}, or add the transition to ${wanted} that is missing before this.` };
  if (expectation.range.image.givenBy === "playground") return { fix: `Use ${actual}.` };
  if (!expectation.layout || expectation.layout === PREINITIALIZED)
    return { fix: "Name the layout that the image is in when this runs." };
  const { lastTransfer } = mismatch;
  const before = pass ? `before line ${pass.line}, outside the render pass instance` : "before this";
  const where = lastTransfer ? `after ${code(lastTransfer.site.name)} on line ${lastTransfer.line}` : before;
  const otherwise = call.name.startsWith("vkCmdBeginRenderPass")
    ? " If its contents are not needed, an `initialLayout` of `VK_IMAGE_LAYOUT_UNDEFINED` suits any layout."
    : /RenderPass/.test(mismatch.actual)
      ? ` Or make ${wanted} that render pass's \`finalLayout\` for it.`
      : "";
  return {
    fix: `Add a barrier that changes it from ${actual} to ${wanted}, ${where}.${otherwise}`,
    remedies: transitionRemedies(pass ?? call, expectation, mismatch),
  };
}
