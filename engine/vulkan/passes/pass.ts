// A render pass instance, and the attachment formats that pipelines and secondary command buffers must match.
import type { RenderTarget } from "../../gpu/operations";
import { COLOR_FORMAT, DEPTH_FORMAT } from "../../libraries/playground/declarations";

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

export interface Pass {
  /** Begun by vkCmdBeginRendering, not by vkCmdBeginRenderPass. */
  dynamic: boolean;
  formats: AttachmentFormats;
  /** VkRenderingFlags. */
  flags: number;
  /** Its contents come from secondary command buffers. */
  secondaries: boolean;
  /** The aspects whose attachment pointer was null. Unlike a null image view, that suits a pipeline with any format. */
  omitted?: { depth: boolean; stencil: boolean };
  /** The layout of each aspect that was declared read-only. */
  readOnly?: { depth?: string; stencil?: string };
  samples: number;
  line: number;
  /** Absent in a secondary command buffer that continues the primary's instance. */
  target?: RenderTarget;
  /** Beginning it broke a rule. */
  broken: boolean;
  /** The pipeline that was last bound in this instance, or before it. */
  provoking?: { mode: string; name: string; line: number };
}
