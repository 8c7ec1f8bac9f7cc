// The fixed-function state of a draw.
import type * as Vk from "../registry/generated/enums";

/** Of a snippet's picture. */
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
