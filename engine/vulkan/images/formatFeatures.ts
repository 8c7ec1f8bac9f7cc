// What the device can do with a format.
import { type Aspect, type Format, formatNamed } from "../../gpu/images/format";
import { enumName, enumValue } from "../../registry/registry";
import type { Live } from "../core/objects";
import { formatFeatures } from "../device/formatSupport";

export type Tiling = "optimal" | "linear" | "buffer";

/** `feature` is as in VK_FORMAT_FEATURE_…_BIT. */
export const hasFeature = (format: number, tiling: Tiling, feature: string): boolean =>
  (formatFeatures(format)[tiling] & enumValue(`VK_FORMAT_FEATURE_${feature}_BIT`)) !== 0;

export const tilingOf = (image: Live<"VkImage">): Tiling => (image.linear ? "linear" : "optimal");

export const viewHasFeature = (view: Live<"VkImageView">, feature: string): boolean =>
  hasFeature(view.format, tilingOf(view.image), feature);

/** Undefined for what is not modelled. */
export const gpuFormat = (format: number): Format | undefined => formatNamed(enumName("VkFormat", format) ?? "");

const ASPECT_BITS: Record<Aspect, number> = { color: 1, depth: 2, stencil: 4 };
export const ASPECTS = Object.keys(ASPECT_BITS) as Aspect[];

export const aspectsIn = (mask: number): Aspect[] => ASPECTS.filter((aspect) => mask & ASPECT_BITS[aspect]);
export const aspectsOf = (format: Format): Aspect[] => ASPECTS.filter((aspect) => format[aspect]);
export const maskOf = (aspects: readonly Aspect[]): number =>
  aspects.reduce((mask, each) => mask | ASPECT_BITS[each], 0);

export const texelBytes = (format: Format): number =>
  aspectsOf(format).reduce((sum, aspect) => sum + (format[aspect]?.bytes ?? 0), 0);
