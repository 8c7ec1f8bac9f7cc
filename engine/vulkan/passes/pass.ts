// A render pass instance, and the attachment formats that pipelines and secondary command buffers must match.
import type { RenderTarget } from "../../gpu/work";
import { enumValue, spellValue } from "../../registry/registry";
import type { Live } from "../core/objects";

export const COLOR_FORMAT = enumValue("VK_FORMAT_R8G8B8A8_UNORM");
export const DEPTH_FORMAT = enumValue("VK_FORMAT_D32_SFLOAT_S8_UINT");

export type View = Live<"VkImageView">;

/** VK_FORMAT_UNDEFINED stands for an attachment that is not there. */
export interface AttachmentFormats {
  colors: number[];
  depth: number;
  stencil: number;
}

export const NO_ATTACHMENTS: AttachmentFormats = { colors: [], depth: 0, stencil: 0 };

/** The layout of each aspect that was declared read-only. */
export interface ReadOnly {
  depth?: string;
  stencil?: string;
}

export type { Pass } from "../core/recording";

declare module "../core/recording" {
  /** Each subpass is an object of its own. */
  interface Pass {
    formats: AttachmentFormats;
    /** VkRenderingFlags. */
    flags: number;
    /** The aspects whose attachment pointer was null. Unlike a null image view, that suits a pipeline with any format. */
    omitted?: { depth: boolean; stencil: boolean };
    readOnly?: ReadOnly;
    /** 0 without attachments. */
    samples: number;
    renderPass?: Live<"VkRenderPass">;
    framebuffer?: Live<"VkFramebuffer">;
    subpass: number;
    /** Absent in a secondary command buffer that continues the primary's instance, as are the two below. */
    target?: RenderTarget;
    layers?: number;
    /** By input attachment index. */
    inputs?: (View | undefined)[];
    /** Of the latest pipeline that was bound in it. */
    provoking?: { mode: string; name: string; line: number };
    /** Of the first, in a subpass without attachments. */
    rasterized?: { samples: number; name: string; line: number };
  }
}

/** Without VK_IMAGE_LAYOUT_. */
export const layoutName = (layout: number): string =>
  spellValue("VkImageLayout", layout).replace("VK_IMAGE_LAYOUT_", "");

/** The layout's full name, if it allows no writes to this aspect. */
export function readOnlyLayout(aspect: "depth" | "stencil", layout: number): string | undefined {
  const pattern = aspect === "depth" ? /^(DEPTH_(STENCIL_)?)?READ_ONLY/ : /(^|STENCIL_)READ_ONLY_OPTIMAL$/;
  return pattern.test(layoutName(layout)) ? spellValue("VkImageLayout", layout) : undefined;
}

/** Groups of layouts that the rules name together. */
export const LAYOUTS = {
  undefined: ["UNDEFINED", "PREINITIALIZED", "ZERO_INITIALIZED_EXT"],
  color: ["COLOR_ATTACHMENT_OPTIMAL"],
  depthStencil: ["DEPTH_STENCIL_ATTACHMENT_OPTIMAL", "DEPTH_STENCIL_READ_ONLY_OPTIMAL"],
  mixed: ["DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL", "DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL"],
  depth: ["DEPTH_ATTACHMENT_OPTIMAL", "DEPTH_READ_ONLY_OPTIMAL"],
  stencil: ["STENCIL_ATTACHMENT_OPTIMAL", "STENCIL_READ_ONLY_OPTIMAL"],
  separate: [
    "DEPTH_ATTACHMENT_OPTIMAL",
    "DEPTH_READ_ONLY_OPTIMAL",
    "STENCIL_ATTACHMENT_OPTIMAL",
    "STENCIL_READ_ONLY_OPTIMAL",
  ],
  generic: ["ATTACHMENT_OPTIMAL", "READ_ONLY_OPTIMAL"],
};

export const isLayout = (layout: number, ...names: (string | string[])[]): boolean =>
  names.flat().includes(layoutName(layout));

/** Creating it or its image broke a rule, so nothing can be said of it. */
export const isBroken = (view: View): boolean => Boolean(view.broken || view.image.broken);
