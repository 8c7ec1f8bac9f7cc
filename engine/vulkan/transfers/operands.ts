// The buffers and images that transfers read and write.
import type { Rect } from "../../gpu/drawState";
import type { BufferRange } from "../../gpu/resources";
import type { ImageRegion } from "../../gpu/work";
import type { VkImageSubresourceLayers } from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { canRun } from "../core/enabled";
import { nameOf } from "../core/names";
import type { Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import { capitalized, code, count } from "../core/words";
import { hasFeature, tilingOf } from "../images/formatFeatures";
import { spellFormat } from "../images/formats";
import { checkImageUsage, type Image, sizeAt } from "../images/images";
import { aspectsMeant, hasAspects, type ImageRange, REMAINING, spellAspects, wrongAspects } from "../images/ranges";
import { checkBound } from "../memory/binding";
import { type Buffer, checkUsage } from "../memory/buffers";
import { bindingFault } from "../memory/deviceMemory";
import { accessBuffer, accessImage, expectLayout, LAYOUT_AT_SUBMISSION } from "../sync/accesses";
import { spellLayout } from "../sync/layouts";

export type Role = "src" | "dst";
export type TransferStage = "COPY" | "BLIT" | "RESOLVE" | "CLEAR";

const GENERAL = enumValue("VK_IMAGE_LAYOUT_GENERAL");
const METADATA = enumValue("VK_IMAGE_ASPECT_METADATA_BIT");
const ROLES = {
  src: { name: "TRANSFER_SRC", access: "TRANSFER_READ", noun: "the source" },
  dst: { name: "TRANSFER_DST", access: "TRANSFER_WRITE", noun: "the destination" },
} as const;

export const LAYERS_RULES = {
  VkImageSubresourceLayers: {
    "aspectMask-00167": "Color cannot be named together with depth or stencil.",
    "aspectMask-00168": "A transfer cannot name the metadata aspect.",
    "layerCount-01700": "`layerCount` cannot be 0.",
    "layerCount-09243": "`layerCount` can be `VK_REMAINING_ARRAY_LAYERS` only with the `maintenance5` feature enabled.",
  },
} as const;

/** Undefined where it has no bytes to work with. */
export function takeBuffer(
  call: Call,
  recording: Recording,
  handle: number,
  role: Role,
  rules: Record<"usage" | "bound", ExplicitRule>,
) {
  const buffer = call.find("VkBuffer", handle);
  if (!buffer) return undefined;
  recording.uses(buffer);
  checkUsage(call, buffer, `VK_BUFFER_USAGE_${ROLES[role].name}_BIT`, rules.usage);
  checkBound(call, buffer, rules.bound);
  return buffer.broken || bindingFault(buffer) ? undefined : buffer;
}

/** Declares the access, and gives the range for the work. */
export function touchBuffer(
  call: Call,
  recording: Recording,
  stage: TransferStage,
  role: Role,
  part: { buffer: Buffer; offset: number; size: number },
): BufferRange {
  accessBuffer(recording, `${stage}:${ROLES[role].access}`, part, ROLES[role].noun);
  return { bytes: part.buffer.bytes, offset: part.offset, size: part.size, line: call.line };
}

export interface ImageRules {
  usage: ExplicitRule;
  bound: ExplicitRule;
  /** As in VK_FORMAT_FEATURE_…_BIT. */
  features: readonly (readonly [feature: string, rule: ExplicitRule])[];
  /** The layout is one for transfers. */
  suitable: ExplicitRule;
  /** The image is in that layout. */
  current: ExplicitRule;
}

/** One image of a transfer, with the layout that the command names. */
export class Operand {
  private constructor(
    private readonly call: Call,
    private readonly recording: Recording,
    readonly image: Image,
    readonly role: Role,
    readonly layout: number,
    private readonly current: ExplicitRule,
  ) {}

  /** Undefined where the image is missing or was wrong from the start. */
  static of(call: Call, recording: Recording, handle: number, role: Role, layout: number, rules: ImageRules) {
    const image = call.find("VkImage", handle);
    if (image) recording.uses(image);
    if (!image || image.broken) return undefined;
    const { name, noun } = ROLES[role];
    const optimal = `VK_IMAGE_LAYOUT_${name}_OPTIMAL`;
    checkImageUsage(call, image, `VK_IMAGE_USAGE_${name}_BIT`, rules.usage);
    checkBound(call, image, rules.bound);
    for (const [feature, rule] of rules.features)
      if (!hasFeature(image.format, tilingOf(image), feature))
        call.report(
          rule,
          `${capitalized(nameOf(image))} has the format ${spellFormat(image.format)}, which lacks \`VK_FORMAT_FEATURE_${feature}_BIT\`.`,
          "Choose a format for which `vkGetPhysicalDeviceFormatProperties` lists that.",
        );
    if (layout !== enumValue(optimal) && layout !== GENERAL)
      call.report(
        rules.suitable,
        `The layout given for ${noun} is ${spellLayout(layout)}.`,
        `Use ${code(optimal)}, and have a barrier put the image in that layout first.`,
      );
    return new Operand(call, recording, image, role, layout, rules.current);
  }

  /** Undefined unless the image has all of it. */
  readLayers(layers: VkImageSubresourceLayers, rules: Record<"level" | "layers" | "aspects" | "x", ExplicitRule>) {
    const { call, image } = this;
    const { aspectMask, mipLevel, baseArrayLayer } = layers;
    const remains = layers.layerCount === REMAINING;
    const layerCount = remains ? image.layers - baseArrayLayer : layers.layerCount;
    const name = nameOf(image);
    if (aspectMask & 1 && aspectMask & 6)
      call.report("VkImageSubresourceLayers-aspectMask-00167", ...wrongAspects(image, aspectMask));
    if (aspectMask & METADATA)
      call.report("VkImageSubresourceLayers-aspectMask-00168", ...wrongAspects(image, aspectMask));
    if (!hasAspects(image, aspectMask))
      call.report(rules.aspects, ...wrongAspects(image, aspectMask, image.aspects.slice(0, 1)));
    if (!layers.layerCount) call.report("VkImageSubresourceLayers-layerCount-01700", "`layerCount` is 0.", "Use 1.");
    if (remains)
      call.requireFeature(
        "maintenance5",
        "VkImageSubresourceLayers-layerCount-09243",
        "`layerCount` is `VK_REMAINING_ARRAY_LAYERS`",
        "Give the number of layers",
      );
    if (mipLevel >= image.levels) {
      const fix = "The first level is 0. Create the image with enough `mipLevels`.";
      call.report(rules.level, `\`mipLevel\` is ${mipLevel}, and ${name} has ${count(image.levels, "level")}.`, fix);
      call.report(rules.x, `No region fits into level ${mipLevel}, which does not exist.`, fix);
    }
    const hasLayers = baseArrayLayer < image.layers && baseArrayLayer + layerCount <= image.layers;
    if (!hasLayers)
      call.report(
        rules.layers,
        `\`baseArrayLayer\` is ${baseArrayLayer} and \`layerCount\` is ${layers.layerCount}, and ${name} has ${count(image.layers, "layer")}.`,
        "The first layer is 0. Create the image with enough `arrayLayers`.",
      );
    if (mipLevel >= image.levels || !hasLayers || !layerCount) return undefined;
    const aspects = aspectsMeant(image, aspectMask);
    const range: ImageRange = {
      image,
      aspects,
      baseLevel: mipLevel,
      levelCount: 1,
      baseLayer: baseArrayLayer,
      layerCount,
    };
    return range;
  }

  /** Whether the area, which may be mirrored, lies in the range's level. */
  checkArea({ baseLevel }: ImageRange, area: Rect, rules: Record<"x" | "y", ExplicitRule>): boolean {
    const size = sizeAt(this.image, baseLevel);
    const level = this.image.levels > 1 ? `level ${baseLevel} of ` : "";
    const fits = (axis: "x" | "y", side: "width" | "height") => {
      const ends = [area[axis], area[axis] + area[side]];
      if (ends.every((end) => end >= 0 && end <= size[side])) return true;
      this.call.report(
        rules[axis],
        `In ${ROLES[this.role].noun} the region runs from ${axis} = ${ends[0]} to ${ends[1]}, and ${level}${nameOf(this.image)} is ${size.width} × ${size.height}.`,
        baseLevel ? "Halve the size for each level, but keep it at least 1." : "Keep the region inside the image.",
      );
      return false;
    };
    return [fits("x", "width"), fits("y", "height")].every(Boolean);
  }

  expect(range: ImageRange): void {
    const what = `As ${ROLES[this.role].noun}, ${code(this.call.site.name)}`;
    expectLayout(this.recording, range, this.layout, what, this.current, LAYOUT_AT_SUBMISSION);
  }

  access(stage: TransferStage, range: ImageRange, area?: Rect): void {
    const { access, noun } = ROLES[this.role];
    accessImage(this.recording, `${stage}:${access}`, range, noun, area && upright(area));
  }

  /** Declares the access, and gives the region for the work. */
  touch(stage: TransferStage, range: ImageRange, area: Rect): ImageRegion {
    const { aspects, baseLevel: level, baseLayer, layerCount } = range;
    this.access(stage, range, area);
    return { image: this.image.gpu, aspects, level, baseLayer, layerCount, area };
  }
}

const upright = ({ x, y, width, height }: Rect): Rect => ({
  x: Math.min(x, x + width),
  y: Math.min(y, y + height),
  width: Math.abs(width),
  height: Math.abs(height),
});

export const runsOverlap = (start: number, length: number, otherStart: number, otherLength: number): boolean =>
  start < otherStart + otherLength && otherStart < start + length;

export const shareSubresources = (a: ImageRange, b: ImageRange): boolean =>
  a.image === b.image &&
  a.baseLevel === b.baseLevel &&
  a.aspects.some((aspect) => b.aspects.includes(aspect)) &&
  runsOverlap(a.baseLayer, a.layerCount, b.baseLayer, b.layerCount);

function areasOverlap(first: Rect, second: Rect): boolean {
  const [a, b] = [upright(first), upright(second)];
  return runsOverlap(a.x, a.width, b.x, b.width) && runsOverlap(a.y, a.height, b.y, b.height);
}

export type Piece = { range: ImageRange; area: Rect };

export const shareTexels = (a: Piece, b: Piece): boolean =>
  shareSubresources(a.range, b.range) && areasOverlap(a.area, b.area);

export const MAX_COMPARED_REGIONS = 256;

export const anyShareTexels = (pieces: Piece[]): boolean =>
  pieces
    .slice(0, MAX_COMPARED_REGIONS)
    .some((first, index) => pieces.slice(0, index).some((second) => shareTexels(first, second)));

export const warnOfDoubleWrite = (call: Call, rule: ExplicitRule): void =>
  call.warn(
    rule,
    "Two regions write the same place, and which of them wins is undefined. The validation layer does not report this.",
    "Give each region a destination of its own.",
  );

/** The start of a message, if the command buffer is for a queue without graphics. */
export function lacksGraphics(call: Call, { buffer, name }: Recording): string | undefined {
  const { family } = buffer.pool;
  if (canRun(call.device.families[family], ["VK_QUEUE_GRAPHICS_BIT"])) return undefined;
  return `${code(name)} is for queue family ${family}, which does only ${call.device.families[family].does}`;
}

export const USE_GRAPHICS_FAMILY = "Record the copy in a command buffer of family 0.";

export const differentAspects = (src: number, dst: number) =>
  [
    `The source's aspects are ${spellAspects(src)}, and the destination's ${spellAspects(dst)}.`,
    "Name the same ones.",
  ] as const;
