// The depth and stencil tests, and which of a draw's state takes effect on its render target.

import type { VkCompareOp, VkStencilOp } from "../../registry/generated/enums";
import type { SceneDraw } from "../geometry/scene";
import type { DrawState, StencilOps } from "../operations";

/** Bits 0, 1 and 2 accept less, equal and greater, as in the enum's own values. */
export const COMPARE_BITS: Record<VkCompareOp, number> = {
  VK_COMPARE_OP_NEVER: 0,
  VK_COMPARE_OP_LESS: 1,
  VK_COMPARE_OP_EQUAL: 2,
  VK_COMPARE_OP_LESS_OR_EQUAL: 3,
  VK_COMPARE_OP_GREATER: 4,
  VK_COMPARE_OP_NOT_EQUAL: 5,
  VK_COMPARE_OP_GREATER_OR_EQUAL: 6,
  VK_COMPARE_OP_ALWAYS: 7,
};

export function passes(compareBits: number, incoming: number, stored: number): boolean {
  return (compareBits & (incoming < stored ? 1 : incoming === stored ? 2 : 4)) !== 0;
}

export const STENCIL_RESULTS: Record<VkStencilOp, (stored: number, reference: number) => number> = {
  VK_STENCIL_OP_KEEP: (stored) => stored,
  VK_STENCIL_OP_ZERO: () => 0,
  VK_STENCIL_OP_REPLACE: (_, reference) => reference,
  VK_STENCIL_OP_INCREMENT_AND_CLAMP: (stored) => Math.min(stored + 1, 255),
  VK_STENCIL_OP_DECREMENT_AND_CLAMP: (stored) => Math.max(stored - 1, 0),
  VK_STENCIL_OP_INVERT: (stored) => ~stored,
  VK_STENCIL_OP_INCREMENT_AND_WRAP: (stored) => stored + 1,
  VK_STENCIL_OP_DECREMENT_AND_WRAP: (stored) => stored - 1,
};

export interface StencilFace extends StencilOps {
  compareMask: number;
  writeMask: number;
  reference: number;
}

/** One face's stencil state, cut to the attachment's eight bits. */
export function stencilFace(state: DrawState, front: boolean): StencilFace {
  const face = front ? "front" : "back";
  return {
    ...state.stencilOp[face],
    compareMask: state.stencilCompareMask[face] & 0xff,
    writeMask: state.stencilWriteMask[face] & 0xff,
    reference: state.stencilReference[face] & 0xff,
  };
}

export const testsDepth = ({ state, target }: SceneDraw) => state.depthTestEnable && target.hasDepth;
export const writesDepth = (draw: SceneDraw) => testsDepth(draw) && draw.state.depthWriteEnable;
export const testsStencil = ({ state, target }: SceneDraw) => state.stencilTestEnable && target.hasStencil;
export const hasSample = ({ state }: SceneDraw) => (state.sampleMask & 1) !== 0;
/** With one sample, alpha to coverage keeps the fragments whose alpha is above one half. */
export const testsAlpha = ({ state, shading }: SceneDraw) => state.alphaToCoverageEnable && shading !== "none";

export function colorMaskOf({ state, target, shading }: SceneDraw): number {
  return target.hasColor && shading !== "none" ? state.colorWriteMask & 15 : 0;
}
