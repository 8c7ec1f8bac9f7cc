// A render pass instance, and the attachment formats that pipelines and secondary command buffers must match.
import type { Clear, RenderTarget } from "../../gpu/operations";
import { enumValue } from "../../registry/registry";

export const COLOR_FORMAT = enumValue("VK_FORMAT_R8G8B8A8_UNORM");

export const DEPTH_FORMAT = enumValue("VK_FORMAT_D32_SFLOAT_S8_UINT");

/** VK_FORMAT_UNDEFINED stands for an attachment that is not there. */
export interface AttachmentFormats {
  colors: number[];
  depth: number;
  stencil: number;
}

export const GIVEN_RENDER_PASS_FORMATS: AttachmentFormats = {
  colors: [COLOR_FORMAT],
  depth: DEPTH_FORMAT,
  stencil: DEPTH_FORMAT,
};

export interface LayoutMismatch {
  rule: `pRenderingInfo-${"09588" | "09590" | "09592"}`;
  message: string;
  fix: string;
}

export type { Pass } from "../core/recording";

declare module "../core/objects" {
  interface Kinds {
    VkRenderPass: object;
    VkFramebuffer: object;
  }
}

declare module "../core/recording" {
  interface Effects {
    begin: { target?: RenderTarget; clear?: Omit<Clear, "step">; resumes: boolean; mismatches: LayoutMismatch[] };
    end: { suspends: boolean };
  }

  interface Pass {
    formats: AttachmentFormats;
    /** VkRenderingFlags. */
    flags: number;
    /** The aspects whose attachment pointer was null. Unlike a null image view, that suits a pipeline with any format. */
    omitted?: { depth: boolean; stencil: boolean };
    /** The layout of each aspect that was declared read-only. */
    readOnly?: { depth?: string; stencil?: string };
    samples: number;
    /** Absent in a secondary command buffer that continues the primary's instance. */
    target?: RenderTarget;
    /** The pipeline that was last bound in this instance, or before it. */
    provoking?: { mode: string; name: string; line: number };
  }
}
