// What render passes and dynamic rendering both do to their attachments: render areas, clears and resolves.

import type { Rect } from "../../gpu/drawState";
import type { Aspect, Format } from "../../gpu/images/format";
import type { ClearValue } from "../../gpu/resources";
import type { VkClearValue } from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import { type Call, ifGiven } from "../core/call";
import type { Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import { number } from "../core/words";
import { readClearColor } from "../images/clearColor";
import { discard, perform } from "../sync/work";
import type { View } from "./pass";

export interface Size {
  width: number;
  height: number;
}

/** For each fault, the rule about x and the rule about y. */
export type AreaRules = Record<"empty" | "negative" | "beyond", [ExplicitRule, ExplicitRule]>;

export const describeArea = (area: Rect) =>
  `The render area is ${area.width} × ${area.height} at (${area.x}, ${area.y})`;

export const axesOf = (area: Rect) =>
  [
    [area.x, area.width],
    [area.y, area.height],
  ].entries();

/** Each of `bounds` is something that the area has to stay inside, with its name. */
export function checkArea(call: Call, area: Rect, rules: AreaRules, bounds: [string, Size][]): void {
  const whole = ifGiven(call, ": `{{0, 0}, extent}` is the whole framebuffer");
  for (const [axis, [start, size]] of axesOf(area)) {
    if (size === 0)
      call.report(rules.empty[axis], `${describeArea(area)}.`, `Give \`renderArea.extent\` a size${whole}.`);
    if (start < 0) call.report(rules.negative[axis], `${describeArea(area)}.`, `Start at 0 or beyond${whole}.`);
    for (const [name, { width, height }] of bounds)
      if (start + size > (axis ? height : width))
        call.report(
          rules.beyond[axis],
          `${describeArea(area)}, and ${name} is ${width} × ${height}.`,
          `Keep it inside${whole}.`,
        );
  }
}

/** Reads only the parts of the union that these aspects of the format use. */
export function readClearValue(
  call: Call,
  value: VkClearValue,
  aspects: readonly Aspect[],
  format?: Format,
): ClearValue {
  if (aspects.includes("color")) return { color: format && readClearColor(value.color, format) };
  const depth = aspects.includes("depth") ? value.depthStencil.depth : undefined;
  if (depth !== undefined && !(depth >= 0 && depth <= 1))
    call.report(
      "VkClearDepthStencilValue-depth-00022",
      `The depth is cleared to ${number(depth)}.`,
      "Use a value within 0 to 1; 1 is the far plane.",
    );
  return { depth, stencil: aspects.includes("stencil") ? value.depthStencil.stencil & 0xff : undefined };
}

export interface Extent {
  area: Rect;
  layers: number;
}

export function clearOnLoad(
  call: Call,
  recording: Recording,
  view: View,
  value: ClearValue,
  { area, layers }: Extent,
): void {
  const aspects = (["color", "depth", "stencil"] as const).filter((aspect) => value[aspect] !== undefined);
  const target = { ...view.gpu, aspects, layerCount: layers };
  perform(recording, { kind: "clear", span: call.site.span, target, area, value, by: "loadOp" });
}

export interface Resolve {
  from: View;
  to: View;
  aspects: Aspect[];
}

export function resolve(
  call: Call,
  recording: Recording,
  { from, to, aspects }: Resolve,
  { area, layers }: Extent,
): void {
  const region = ({ gpu }: View) => ({
    image: gpu.image,
    aspects,
    level: gpu.baseLevel,
    baseLayer: gpu.baseLayer,
    layerCount: layers,
    area,
  });
  perform(recording, { kind: "resolve", span: call.site.span, from: region(from), to: region(to) });
}

/** Whether two views show any of the same texels. */
export function overlap(a: View, b: View): boolean {
  const meet = (start: number, length: number, other: number, otherLength: number) =>
    start < other + otherLength && other < start + length;
  return (
    a.image === b.image && a.baseLevel === b.baseLevel && meet(a.baseLayer, a.layerCount, b.baseLayer, b.layerCount)
  );
}

const DONT_CARE = {
  loadOp: enumValue("VK_ATTACHMENT_LOAD_OP_DONT_CARE"),
  storeOp: enumValue("VK_ATTACHMENT_STORE_OP_DONT_CARE"),
};

/** What a load or store op of DONT_CARE does to one aspect. */
export function discardBy(
  call: Call,
  recording: Recording,
  by: keyof typeof DONT_CARE,
  attachment: { view: View; aspect: Aspect; loadOp: number; storeOp: number },
  { area, layers }: Extent,
): void {
  const { view, aspect } = attachment;
  if (attachment[by] === DONT_CARE[by])
    discard(call, recording, { ...view, aspects: [aspect], layerCount: layers }, by, area);
}
