import type { VkRect2D, VkViewport } from "../../registry/generated/views";
import type { Call } from "../core/call";
import type { Place } from "../core/parameters";
import type { ExplicitRule } from "../core/rule";
import { number } from "../core/words";
import { LIMITS } from "../device/device";

const { maxViewportDimension: MAX_SIZE, viewportBoundsMin: LOW, viewportBoundsMax: HIGH } = LIMITS;
const INT32_MAX = 2 ** 31 - 1;
const WRAPPED = " A negated unsigned number wraps around to such a value: convert it to `float` before you negate it.";

// Each test is written so that a NaN fails it.
export function checkViewport(call: Call, viewport: VkViewport, place: Place): void {
  const { x, y, width, height, minDepth, maxDepth } = viewport;
  const is = (member: keyof VkViewport) => `${place.member(member)} is ${number(viewport[member])}`;
  const size = `Keep it within ${MAX_SIZE}, the device's \`maxViewportDimensions\`.`;
  const bounds = `Keep the viewport within ${LOW} to ${HIGH}, the device's \`viewportBoundsRange\`.`;
  const depth = "Keep both depths within 0 to 1; for a reversed range, swap them.";
  const widthFits = width > 0 && width <= MAX_SIZE;
  const heightFits = Math.abs(height) <= MAX_SIZE;

  if (!(width > 0))
    call.report(
      "VkViewport-width-01770",
      `${is("width")}.`,
      "Give it a positive width. Only the height may be negative.",
    );
  else if (!widthFits) call.report("VkViewport-width-01771", `${is("width")}.`, size);
  if (!heightFits) call.report("VkViewport-height-01773", `${is("height")}.${height > INT32_MAX ? WRAPPED : ""}`, size);

  if (!(x >= LOW)) call.report("VkViewport-x-01774", `${is("x")}.`, bounds);
  else if (widthFits && x + width > HIGH)
    call.report("VkViewport-x-01232", `${is("x")}, so the viewport ends at ${number(x + width)}.`, bounds);

  if (!(y >= LOW)) call.report("VkViewport-y-01775", `${is("y")}.`, bounds);
  else if (y > HIGH) call.report("VkViewport-y-01776", `${is("y")}.`, bounds);
  else if (heightFits && (y + height > HIGH || y + height < LOW))
    call.report(
      height > 0 ? "VkViewport-y-01233" : "VkViewport-y-01777",
      `${is("y")}, so the viewport ends at ${number(y + height)}.`,
      bounds,
    );

  if (!(minDepth >= 0 && minDepth <= 1)) call.report("VkViewport-minDepth-01234", `${is("minDepth")}.`, depth);
  if (!(maxDepth >= 0 && maxDepth <= 1)) call.report("VkViewport-maxDepth-01235", `${is("maxDepth")}.`, depth);
}

/** Every place that takes scissors has these three rules under its own identifiers. */
export interface ScissorRules {
  negative: ExplicitRule;
  overflowX: ExplicitRule;
  overflowY: ExplicitRule;
}

export function checkScissor(call: Call, { offset, extent }: VkRect2D, rules: ScissorRules): void {
  if (offset.x < 0 || offset.y < 0)
    call.report(
      rules.negative,
      `The scissor's offset is (${offset.x}, ${offset.y}).`,
      "Move it to 0 or beyond, and shorten the extent by as much.",
    );
  const fix = "Use the framebuffer's size for a scissor that cuts nothing off.";
  if (offset.x + extent.width > INT32_MAX)
    call.report(
      rules.overflowX,
      `The scissor's x of ${offset.x} plus its width of ${extent.width} does not fit in an \`int32_t\`.`,
      fix,
    );
  if (offset.y + extent.height > INT32_MAX)
    call.report(
      rules.overflowY,
      `The scissor's y of ${offset.y} plus its height of ${extent.height} does not fit in an \`int32_t\`.`,
      fix,
    );
}
