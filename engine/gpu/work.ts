// What a queue executes: the Vulkan model's output and the GPU's input. Only work that broke no rule comes here.
import type { Span } from "../problem";
import type { Shader } from "../shaders/reflection";
import type { DrawState, Rect } from "./drawState";
import type { Aspect, Format, TexelLayout } from "./images/format";
import type { Bindings, BufferRange, ClearValue, Filter, Image, ImageView, Subresources } from "./resources";

export interface Command {
  /** Index into the timeline. */
  step: number;
  span: Span;
}

/** What one subpass, or one dynamic rendering, draws into. The same object for all of its draws. */
export interface RenderTarget {
  area: Rect;
  /** By location. Without an attachment, nothing is written there and its test passes. */
  colors: readonly (ImageView | undefined)[];
  depth?: ImageView;
  stencil?: ImageView;
  /** The line that began it. */
  line: number;
}

export interface Attribute {
  location: number;
  /** From the binding's offset on. */
  buffer: BufferRange;
  offset: number;
  stride: number;
  perInstance: boolean;
  /** `formatNamed(…).color`. */
  layout: TexelLayout;
}

export interface DrawRange {
  /** Of vertices or, with an index buffer, of indices. */
  count: number;
  /** firstVertex or, with an index buffer, vertexOffset. */
  vertexOffset: number;
  firstIndex: number;
  instanceCount: number;
  firstInstance: number;
}

/** Parameters that are read when the draw executes. */
export interface IndirectRange {
  commands: BufferRange;
  drawCount: number;
  stride: number;
  /** Holds the number of draws, of which `drawCount` is then the most. */
  countBuffer?: BufferRange;
}

export type Blend = Pick<DrawState, "blendEnable" | "blendEquation" | "colorWriteMask">;

/** Conditional rendering, whose value is read when the command executes. */
export interface Condition {
  /** Its `line` is that of the vkCmdBeginConditionalRenderingEXT. */
  value: BufferRange;
  inverted: boolean;
}

export interface Draw extends Command {
  kind: "draw";
  target: RenderTarget;
  /** Its blend state is color attachment 0's. */
  state: DrawState;
  /** For color attachments 1 and up. */
  furtherBlends?: readonly Blend[];
  /** Only with `sampleShadingEnable`. */
  minSampleShading?: number;
  /** The line that gave each state its value: a vkCmdSet call, or the creation of the pipeline. */
  stateLines: Partial<Record<keyof DrawState, number>>;
  vertex: Shader;
  fragment?: Shader;
  bindings: Bindings;
  attributes: readonly Attribute[];
  indices?: { buffer: BufferRange; size: 1 | 2 | 4 };
  range: DrawRange | IndirectRange;
  condition?: Condition;
}

export interface Dispatch extends Command {
  kind: "dispatch";
  shader: Shader;
  bindings: Bindings;
  /** The numbers of workgroups, or the buffer that holds them. */
  groups: readonly [number, number, number] | BufferRange;
  condition?: Condition;
}

/** A load op, vkCmdClearAttachments, or a clear of an image. */
export interface Clear extends Command {
  kind: "clear";
  /** An ImageView will do. Of `value`, what these aspects do not name is ignored. */
  target: Subresources & { format?: Format };
  /** Without one, all of each level. */
  area?: Rect;
  value: ClearValue;
  by: "loadOp" | "command";
  condition?: Condition;
}

/** Makes texels undefined. They stay as they are, as on most devices. */
export interface Discard extends Command {
  kind: "discard";
  target: Subresources;
  /** Without one, all of each level. */
  area?: Rect;
  by: "transition" | "loadOp" | "storeOp";
  /** The line that called the function which it stands in. */
  caller?: number;
}

/** A rectangle in some layers of one level. */
export interface ImageRegion {
  image: Image;
  aspects: readonly Aspect[];
  level: number;
  baseLayer: number;
  layerCount: number;
  /** In a blit, a negative width or height mirrors. */
  area: Rect;
}

/**
 * One region from an image to an image. A resolve, also that of a pass's attachment, averages colors and takes
 * sample 0 of integers, depth and stencil. Only a blit's areas differ in size.
 */
export interface ImageTransfer extends Command {
  kind: "copyImage" | "blit" | "resolve";
  from: ImageRegion;
  to: ImageRegion;
  /** For a blit. */
  filter?: Filter;
}

export interface BufferImageCopy extends Command {
  kind: "bufferToImage" | "imageToBuffer";
  /** From `bufferOffset` on. */
  buffer: BufferRange;
  /** In texels, and never 0. */
  rowLength: number;
  imageHeight: number;
  region: ImageRegion;
}

/** vkCmdCopyBuffer, vkCmdUpdateBuffer and vkCmdFillBuffer. */
export interface BufferWrite extends Command {
  kind: "writeBuffer";
  to: BufferRange;
  /** The bytes as they are when it executes, or a word to repeat. */
  from: Uint8Array | number;
}

export type Work = Draw | Dispatch | Clear | Discard | ImageTransfer | BufferImageCopy | BufferWrite;

type Without<T, Key extends PropertyKey> = T extends unknown ? Omit<T, Key> : never;

/** Work as a command buffer holds it. Its step, and a draw's target, are known only when it executes. */
export type RecordedWork = Without<Exclude<Work, Draw>, "step"> | Omit<Draw, "step" | "target">;
