// What copies, blits and resolves from one image to another have in common.
import type { Rect } from "../../gpu/drawState";
import type { Filter } from "../../gpu/resources";
import type { Pointer } from "../../language/library";
import type { VkImageCopy, VkImageSubresourceLayers } from "../../registry/generated/views";
import type { Call } from "../core/call";
import { elements } from "../core/pointers";
import type { Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import { count } from "../core/words";
import type { Image } from "../images/images";
import { REMAINING } from "../images/ranges";
import { perform } from "../sync/work";
import {
  anyShareTexels,
  differentAspects,
  type ImageRules,
  MAX_COMPARED_REGIONS,
  Operand,
  type Piece,
  type Role,
  shareSubresources,
  shareTexels,
  warnOfDoubleWrite,
} from "./operands";

export interface Transfer<Region> {
  srcImage: number;
  srcImageLayout: number;
  dstImage: number;
  dstImageLayout: number;
  regionCount: number;
  pRegions: Pointer<Region> | null;
}

export type Subresourced = Record<`${Role}Subresource`, VkImageSubresourceLayers>;
export type SideRules = ImageRules & Record<"level" | "layers" | "aspects" | "x" | "y", ExplicitRule>;

export interface TransferKind<Region> {
  work: "copyImage" | "blit" | "resolve";
  filter?: Filter;
  src: SideRules;
  dst: SideRules;
  sameAspects: ExplicitRule;
  sameLayerCount: ExplicitRule;
  /** The same, where a side says VK_REMAINING_ARRAY_LAYERS. */
  sameRemainingLayers: ExplicitRule;
  overlap: ExplicitRule;
  /** No two regions write one texel. */
  writtenOnce?: ExplicitRule;
  /** One subresource on both sides is in the general layout. */
  general?: ExplicitRule;
  /** Whether the two suit each other. */
  checkImages(src: Image, dst: Image): boolean;
  /** Undefined where the region is wrong by itself. */
  areasOf(region: Region, images: Record<Role, Image>): Record<Role, Rect> | undefined;
}

const STAGES = { copyImage: "COPY", blit: "BLIT", resolve: "RESOLVE" } as const;

export function areasByExtent({ srcOffset, dstOffset, extent: { width, height } }: VkImageCopy): Record<Role, Rect> {
  return {
    src: { x: srcOffset.x, y: srcOffset.y, width, height },
    dst: { x: dstOffset.x, y: dstOffset.y, width, height },
  };
}

/** Reports each fault that holds, and says whether none does. */
export function reportFaults(
  call: Call,
  faults: readonly (readonly [boolean, ExplicitRule, string, string])[],
): boolean {
  for (const [holds, rule, message, fix] of faults) if (holds) call.report(rule, message, fix);
  return !faults.some(([holds]) => holds);
}

/** The fault of a region that is not the one row of a 1D image. */
export const leavesRow = (image: Image, role: Role, from: number, to: number, rule: ExplicitRule) =>
  [
    image.type === 0 && (from !== 0 || to !== 1),
    rule,
    `The region runs from y = ${from} to ${to}, and the ${role === "src" ? "source" : "destination"} is 1D.`,
    "Let it run from 0 to 1.",
  ] as const;

function checkApart<Region>(
  call: Call,
  kind: TransferKind<Region>,
  pieces: Record<Role, Piece>[],
  layoutsDiffer: boolean,
): void {
  const compared = pieces.slice(0, MAX_COMPARED_REGIONS);
  if (compared.some(({ src }) => compared.some(({ dst }) => shareTexels(src, dst))))
    call.report(
      kind.overlap,
      "The command writes texels that it also reads.",
      "Use two levels, two layers or two images.",
    );
  if (kind.general && layoutsDiffer && pieces.some(({ src, dst }) => shareSubresources(src.range, dst.range)))
    call.report(
      kind.general,
      "One subresource is both the source and the destination, and it can be in only one layout.",
      "Use another `mipLevel` or layer for one side, or `VK_IMAGE_LAYOUT_GENERAL` for both.",
    );
}

export function transfer<Region extends Subresourced>(
  call: Call,
  recording: Recording,
  values: Transfer<Region>,
  kind: TransferKind<Region>,
): void {
  const src = Operand.of(call, recording, values.srcImage, "src", values.srcImageLayout, kind.src);
  const dst = Operand.of(call, recording, values.dstImage, "dst", values.dstImageLayout, kind.dst);
  if (!src || !dst) return;
  const suit = kind.checkImages(src.image, dst.image);
  const pieces = elements(values.pRegions, values.regionCount).flatMap((region) => {
    const from = src.readLayers(region.srcSubresource, kind.src);
    const to = dst.readLayers(region.dstSubresource, kind.dst);
    const areas = kind.areasOf(region, { src: src.image, dst: dst.image });
    const masks = [region.srcSubresource.aspectMask, region.dstSubresource.aspectMask] as const;
    if (masks[0] !== masks[1]) call.report(kind.sameAspects, ...differentAspects(...masks));
    const layers = [
      from?.layerCount ?? region.srcSubresource.layerCount,
      to?.layerCount ?? region.dstSubresource.layerCount,
    ];
    const remains = [region.srcSubresource, region.dstSubresource].some(({ layerCount }) => layerCount === REMAINING);
    if (layers[0] !== layers[1])
      call.report(
        remains ? kind.sameRemainingLayers : kind.sameLayerCount,
        `The source has ${count(layers[0], "layer")}, and the destination ${layers[1]}.`,
        "Name as many on each side.",
      );
    if (from) src.expect(from);
    if (to) dst.expect(to);
    const canRead = from && areas && src.checkArea(from, areas.src, kind.src);
    const canWrite = to && areas && dst.checkArea(to, areas.dst, kind.dst);
    if (!canRead || !canWrite || layers[0] !== layers[1] || from.aspects.join() !== to.aspects.join()) return [];
    return [{ src: { range: from, area: areas.src }, dst: { range: to, area: areas.dst } }];
  });
  if (src.image === dst.image) checkApart(call, kind, pieces, src.layout !== dst.layout);
  if (kind.writtenOnce && anyShareTexels(pieces.map(({ dst }) => dst))) warnOfDoubleWrite(call, kind.writtenOnce);
  const stage = STAGES[kind.work];
  for (const piece of suit ? pieces : []) {
    if ([piece.src.area, piece.dst.area].some(({ width, height }) => !width || !height)) continue;
    const from = src.touch(stage, piece.src.range, piece.src.area);
    const to = dst.touch(stage, piece.dst.range, piece.dst.area);
    perform(recording, { kind: kind.work, span: call.site.span, from, to, filter: kind.filter });
  }
}
