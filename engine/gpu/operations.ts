// What the queue executed, in order: the Vulkan model's output and the geometry stage's input.
import type { Span } from "../problem";
import type * as Vk from "../registry/generated/enums";

export const FRAMEBUFFER_SIZE = 512;

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Viewport extends Rect {
  minDepth: number;
  maxDepth: number;
}

export type Color = readonly [number, number, number, number];

export interface Faces<T> {
  front: T;
  back: T;
}

export interface StencilOps {
  failOp: Vk.VkStencilOp;
  passOp: Vk.VkStencilOp;
  depthFailOp: Vk.VkStencilOp;
  compareOp: Vk.VkCompareOp;
}

export interface BlendEquation {
  srcColorBlendFactor: Vk.VkBlendFactor;
  dstColorBlendFactor: Vk.VkBlendFactor;
  colorBlendOp: Vk.VkBlendOp;
  srcAlphaBlendFactor: Vk.VkBlendFactor;
  dstAlphaBlendFactor: Vk.VkBlendFactor;
  alphaBlendOp: Vk.VkBlendOp;
}

export type CullMode =
  "VK_CULL_MODE_NONE" | "VK_CULL_MODE_FRONT_BIT" | "VK_CULL_MODE_BACK_BIT" | "VK_CULL_MODE_FRONT_AND_BACK";

/** The state in effect at a draw. What the draw does not need, and nothing defined, has a neutral value. */
export interface DrawState {
  /** One of the six without adjacency or patches. */
  topology: Vk.VkPrimitiveTopology;
  primitiveRestartEnable: boolean;
  viewport: Viewport;
  scissor: Rect;
  rasterizerDiscardEnable: boolean;
  depthClampEnable: boolean;
  polygonMode: Vk.VkPolygonMode;
  cullMode: CullMode;
  frontFace: Vk.VkFrontFace;
  provokingVertexMode: Vk.VkProvokingVertexModeEXT;
  lineWidth: number;
  depthBiasEnable: boolean;
  depthBias: { constantFactor: number; clamp: number; slopeFactor: number };
  sampleMask: number;
  alphaToCoverageEnable: boolean;
  depthTestEnable: boolean;
  depthWriteEnable: boolean;
  depthCompareOp: Vk.VkCompareOp;
  stencilTestEnable: boolean;
  stencilOp: Faces<StencilOps>;
  stencilCompareMask: Faces<number>;
  stencilWriteMask: Faces<number>;
  stencilReference: Faces<number>;
  blendEnable: boolean;
  blendEquation: BlendEquation;
  blendConstants: Color;
  /** VkColorComponentFlags. */
  colorWriteMask: number;
}

/** How an attribute's bytes become up to four floats. Missing components read as 0, 0, 0, 1. */
export interface AttributeFormat {
  type: "float32" | "float16" | "unorm8" | "unorm16" | "snorm8" | "snorm16";
  components: number;
  /** Blue is stored first. */
  bgr: boolean;
}

export interface Attribute {
  /** The bound buffer, from its binding offset to its end. */
  bytes: Uint8Array;
  offset: number;
  stride: number;
  perInstance: boolean;
  format: AttributeFormat;
  bindLine: number;
}

/** The part of the framebuffer that a render pass instance draws into. */
export interface RenderTarget {
  area: Rect;
  /** Without an attachment, its test passes and nothing is written to it. */
  hasColor: boolean;
  hasDepth: boolean;
  hasStencil: boolean;
  line: number;
}

export interface Clear {
  kind: "clear";
  /** Index into the timeline. */
  step: number;
  area: Rect;
  line?: number;
  color?: Color;
  depth?: number;
  stencil?: number;
}

/** A valid draw. Invalid ones are only counted. */
export interface Draw {
  kind: "draw";
  step: number;
  span: Span;
  target: RenderTarget;
  state: DrawState;
  /** The line that gave each state its value: a vkCmdSet call, or the creation of the pipeline. */
  stateLines: Partial<Record<keyof DrawState, number>>;
  position: Attribute;
  color: Attribute;
  /** The pushed matrix, column by column. */
  transform: Float32Array;
  transformLine: number;
  /** "none": no fragment shader, so no color is written. */
  shading: "smooth" | "flat" | "none";
  /** Of vertices or, with `indices`, of indices. */
  count: number;
  /** firstVertex or, with `indices`, vertexOffset. */
  vertexOffset: number;
  /** Exactly the `count` indices that the draw reads. */
  indices?: Uint16Array | Uint32Array;
  firstIndex: number;
  instanceCount: number;
  firstInstance: number;
  /** The line of the vkCmdBeginConditionalRenderingEXT whose predicate discards this draw. */
  discardedByLine?: number;
}

export type Operation = Clear | Draw;
