// The attachments of vkCmdBeginRendering.

import type { Aspect } from "../../gpu/images/format";
import type { ClearValue } from "../../gpu/resources";
import type { Pointer } from "../../language/library";
import type { VkRenderingAttachmentInfo } from "../../registry/generated/views";
import { enumValue, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { ExplicitRule } from "../core/rule";
import { capitalized, code, count } from "../core/words";
import { RESOLVE_MODES } from "../device/physicalDevice";
import { isInteger, spellFormat } from "../images/formats";
import { checkImageUsage } from "../images/images";
import { spellLayout } from "../sync/layouts";
import { readClearValue } from "./attachmentWork";
import { CLEAR } from "./createRenderPass";
import { isBroken, isLayout, LAYOUTS, type View } from "./pass";

export interface Attachment {
  aspect: Aspect;
  /** "color attachment 0", "the depth attachment". */
  name: string;
  view: View;
  layout: number;
  loadOp: number;
  storeOp: number;
  clear?: ClearValue;
  resolveMode: number;
  resolve?: { view: View; layout: number };
}

type Forbidden = [layouts: string[], rule: ExplicitRule][];

const FORBIDDEN_FOR_ALL: Forbidden = [
  [
    [
      "UNDEFINED",
      "SHADER_READ_ONLY_OPTIMAL",
      "TRANSFER_SRC_OPTIMAL",
      "TRANSFER_DST_OPTIMAL",
      "PREINITIALIZED",
      "ZERO_INITIALIZED_EXT",
    ],
    "VkRenderingAttachmentInfo-imageView-06135",
  ],
  [["PRESENT_SRC_KHR"], "VkRenderingAttachmentInfo-imageView-06145"],
];

const FORBIDDEN_FOR_RESOLVE: Forbidden = [
  [[...FORBIDDEN_FOR_ALL[0][0], "DEPTH_STENCIL_READ_ONLY_OPTIMAL"], "VkRenderingAttachmentInfo-imageView-06136"],
  [["DEPTH_READ_ONLY_OPTIMAL", "STENCIL_READ_ONLY_OPTIMAL"], "VkRenderingAttachmentInfo-imageView-06137"],
  [["READ_ONLY_OPTIMAL"], "VkRenderingAttachmentInfo-imageView-06142"],
  [["PRESENT_SRC_KHR"], "VkRenderingAttachmentInfo-imageView-06146"],
];

/** The rules of one of an attachment's two views. */
interface ViewRules {
  forbidden: Forbidden;
  usage: ExplicitRule;
  swizzle: ExplicitRule;
  /** It is not in the layout that is named. */
  layout: ExplicitRule;
}

interface AspectRules {
  main: ViewRules;
  resolve: ViewRules;
  format?: ExplicitRule;
  layers: ExplicitRule;
  mode?: ExplicitRule;
}

export const ASPECT_RULES: Record<Aspect, AspectRules> = {
  color: {
    main: {
      forbidden: [
        [LAYOUTS.depthStencil, "VkRenderingInfo-colorAttachmentCount-06090"],
        [LAYOUTS.mixed, "VkRenderingInfo-colorAttachmentCount-06096"],
        [LAYOUTS.separate, "VkRenderingInfo-colorAttachmentCount-06100"],
      ],
      usage: "VkRenderingInfo-colorAttachmentCount-06087",
      swizzle: "VkRenderingInfo-colorAttachmentCount-09479",
      layout: "vkCmdBeginRendering-pRenderingInfo-09592",
    },
    resolve: {
      forbidden: [
        [LAYOUTS.depthStencil, "VkRenderingInfo-colorAttachmentCount-06091"],
        [LAYOUTS.mixed, "VkRenderingInfo-colorAttachmentCount-06097"],
        [LAYOUTS.separate, "VkRenderingInfo-colorAttachmentCount-06101"],
      ],
      usage: "VkRenderingInfo-colorAttachmentCount-09476",
      swizzle: "VkRenderingInfo-colorAttachmentCount-09480",
      layout: "vkCmdBeginRendering-pRenderingInfo-09593",
    },
    layers: "VkRenderingInfo-viewMask-10859",
  },
  depth: {
    main: {
      forbidden: [
        [LAYOUTS.color, "VkRenderingInfo-pDepthAttachment-06092"],
        [LAYOUTS.stencil, "VkRenderingInfo-pDepthAttachment-07732"],
      ],
      usage: "VkRenderingInfo-pDepthAttachment-06088",
      swizzle: "VkRenderingInfo-pDepthAttachment-09481",
      layout: "vkCmdBeginRendering-pRenderingInfo-09588",
    },
    resolve: {
      forbidden: [
        [LAYOUTS.color, "VkRenderingInfo-pDepthAttachment-06093"],
        [[LAYOUTS.mixed[0]], "VkRenderingInfo-pDepthAttachment-06098"],
        [LAYOUTS.stencil, "VkRenderingInfo-pDepthAttachment-07733"],
      ],
      usage: "VkRenderingInfo-pDepthAttachment-09477",
      swizzle: "VkRenderingInfo-pDepthAttachment-09482",
      layout: "vkCmdBeginRendering-pRenderingInfo-09589",
    },
    format: "VkRenderingInfo-pDepthAttachment-06547",
    layers: "VkRenderingInfo-viewMask-10860",
    mode: "VkRenderingInfo-pDepthAttachment-06102",
  },
  stencil: {
    main: {
      forbidden: [
        [LAYOUTS.color, "VkRenderingInfo-pStencilAttachment-06094"],
        [LAYOUTS.depth, "VkRenderingInfo-pStencilAttachment-07734"],
      ],
      usage: "VkRenderingInfo-pStencilAttachment-06089",
      swizzle: "VkRenderingInfo-pStencilAttachment-09483",
      layout: "vkCmdBeginRendering-pRenderingInfo-09590",
    },
    resolve: {
      forbidden: [
        [LAYOUTS.color, "VkRenderingInfo-pStencilAttachment-06095"],
        [[LAYOUTS.mixed[1]], "VkRenderingInfo-pStencilAttachment-06099"],
        [LAYOUTS.depth, "VkRenderingInfo-pStencilAttachment-07735"],
      ],
      usage: "VkRenderingInfo-pStencilAttachment-09478",
      swizzle: "VkRenderingInfo-pStencilAttachment-09484",
      layout: "vkCmdBeginRendering-pRenderingInfo-09591",
    },
    format: "VkRenderingInfo-pStencilAttachment-06548",
    layers: "VkRenderingInfo-viewMask-10861",
    mode: "VkRenderingInfo-pStencilAttachment-06103",
  },
};

const kindOf = (aspect: Aspect) => (aspect === "color" ? "COLOR" : "DEPTH_STENCIL");

function checkLayout(call: Call, aspect: Aspect, subject: string, layout: number, forbidden: Forbidden): void {
  const rule = forbidden.find(([layouts]) => isLayout(layout, layouts))?.[1];
  const there = call.device.isGiven ? "which the image is in" : "and move the image into it with a barrier first";
  if (rule)
    call.report(
      rule,
      `${subject} is ${spellLayout(layout)}.`,
      `Use \`VK_IMAGE_LAYOUT_${kindOf(aspect)}_ATTACHMENT_OPTIMAL\`, ${there}.`,
    );
}

function checkView(
  call: Call,
  aspect: Aspect,
  subject: string,
  view: View,
  which: "main" | "resolve",
  layers: number,
): void {
  if (isBroken(view)) return;
  const { format, layers: layersRule, [which]: rules } = ASPECT_RULES[aspect];
  const is = `${subject} is ${nameOf(view)}`;
  const usage = `VK_IMAGE_USAGE_${kindOf(aspect)}_ATTACHMENT_BIT`;
  // The given images cannot be created otherwise.
  const useOther = view.image.givenBy === "playground" && `Use \`${aspect === "color" ? "colorView" : "depthView"}\`.`;
  if (format && which === "main" && !view.image.aspects.includes(aspect))
    call.report(
      format,
      `${is}, and ${spellFormat(view.format)} has no ${aspect}.`,
      useOther || `Leave the ${aspect} attachment null, or use a format with ${aspect}.`,
    );
  if (!useOther) checkImageUsage(call, view, usage, rules.usage);
  else if (!(view.usage & enumValue(usage))) call.report(rules.usage, `${is}.`, useOther);
  if (!view.identitySwizzle)
    call.report(
      rules.swizzle,
      `${is}, which swizzles its components.`,
      "Leave the view's `components` at `VK_COMPONENT_SWIZZLE_IDENTITY`.",
    );
  if (view.levelCount > 1)
    call.report(
      `VkRenderingAttachmentInfo-${which === "main" ? "imageView-12486" : "resolveImageView-12487"}`,
      `${is}, which has ${view.levelCount} mip levels.`,
      "Make a view with a `levelCount` of 1 for it.",
    );
  if (layers > view.layerCount)
    call.report(
      layersRule,
      `\`layerCount\` is ${layers}, and ${nameOf(view)} has ${count(view.layerCount, "layer")}.`,
      `Use ${view.layerCount}.`,
    );
}

function checkResolve(
  call: Call,
  aspect: Aspect,
  subject: string,
  view: View,
  mode: number,
  into: View | undefined,
): void {
  const resolves = `${subject} asks for a resolve`;
  const noResolve = "Use `VK_RESOLVE_MODE_NONE`: only multisampled images are resolved.";
  const rule = (suffix: "06129" | "06130" | "06861" | "06862" | "06864" | "06865") =>
    `VkRenderingAttachmentInfo-imageView-${suffix}` as const;
  const isSingle = view.image.samples === 1;
  if (isSingle) call.report(rule("06861"), `${resolves}, but its image has one sample.`, noResolve);
  if (!into)
    call.report(
      rule("06862"),
      `${resolves}, but has no \`resolveImageView\`.`,
      isSingle ? noResolve : "Name the view with one sample that gets the result.",
    );
  if (into && into.image.samples > 1)
    call.report(
      rule("06864"),
      `${resolves} into ${nameOf(into)}, which has ${into.image.samples} samples.`,
      "Resolve into an image with one sample.",
    );
  if (into && into.format !== view.format)
    call.report(
      rule("06865"),
      `${resolves} from ${spellFormat(view.format)} into ${spellFormat(into.format)}.`,
      "Give both the same format.",
    );
  const averages = aspect === "color" && !isInteger(view.format);
  const allowed =
    aspect === "color"
      ? enumValue(`VK_RESOLVE_MODE_${averages ? "AVERAGE" : "SAMPLE_ZERO"}_BIT`)
      : RESOLVE_MODES[aspect];
  if (mode & ~allowed)
    call.report(
      ASPECT_RULES[aspect].mode ?? rule(averages ? "06129" : "06130"),
      `${resolves} of ${spellFormat(view.format)} with ${code(spellValue("VkResolveModeFlags", mode))}.`,
      isSingle ? noResolve : `Use \`VK_RESOLVE_MODE_${averages ? "AVERAGE" : "SAMPLE_ZERO"}_BIT\`.`,
    );
}

/** Undefined where there is no image view, and so no attachment. */
export function readAttachment(
  call: Call,
  aspect: Aspect,
  pointer: Pointer<VkRenderingAttachmentInfo> | null,
  index: number,
  layerCount: number,
): Attachment | undefined {
  const info = pointer && index < pointer.available ? pointer.at(index) : undefined;
  const view = info && call.find("VkImageView", info.imageView);
  if (!view) return undefined;
  const rules = ASPECT_RULES[aspect];
  const name = index ? `color attachment ${index}` : `the ${aspect} attachment`;
  const subject = capitalized(name);
  const { imageLayout: layout, loadOp, storeOp, resolveMode } = info;
  const into = call.find("VkImageView", info.resolveImageView);
  checkView(call, aspect, subject, view, "main", layerCount);
  checkLayout(call, aspect, `${subject}'s \`imageLayout\``, layout, [...FORBIDDEN_FOR_ALL, ...rules.main.forbidden]);
  if (resolveMode && !isBroken(view) && !(into && isBroken(into)))
    checkResolve(call, aspect, subject, view, resolveMode, into);
  if (into) {
    const forbidden = [...FORBIDDEN_FOR_RESOLVE, ...(resolveMode ? rules.resolve.forbidden : [])];
    checkLayout(call, aspect, `${subject}'s \`resolveImageLayout\``, info.resolveImageLayout, forbidden);
    if (resolveMode) checkView(call, aspect, `${subject}'s \`resolveImageView\``, into, "resolve", layerCount);
  }
  const clear = loadOp === CLEAR ? readClearValue(call, info.clearValue, [aspect], view.gpu.format) : undefined;
  const resolve = into && resolveMode ? { view: into, layout: info.resolveImageLayout } : undefined;
  return { aspect, name, view, layout, loadOp, storeOp, clear, resolveMode, resolve };
}
