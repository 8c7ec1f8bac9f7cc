// The depth and stencil tests, and which of a draw's state takes effect on its render target.

import type { VkStencilOp } from "../../registry/generated/enums";
import type { DrawState, StencilOps } from "../drawState";
import type { SceneDraw } from "../geometry/scene";
import { writesMemory } from "../shading/descriptors";
import { attachmentsOf } from "../targets";
import type { Blend } from "../work";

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

/** Keeps a constant value that lies just on a threshold to one side of it, whatever interpolation has rounded. */
export const NUDGE = 1e-5;

export const testsDepth = (draw: SceneDraw) => draw.state.depthTestEnable && attachmentsOf(draw).depth !== undefined;
export const writesDepth = (draw: SceneDraw) => testsDepth(draw) && draw.state.depthWriteEnable;
export const testsStencil = (draw: SceneDraw) =>
  draw.state.stencilTestEnable && attachmentsOf(draw).stencil !== undefined;
export const allSamples = (draw: SceneDraw) => (1 << attachmentsOf(draw).samples) - 1;
export const hasSample = (draw: SceneDraw) => (draw.state.sampleMask & allSamples(draw)) !== 0;
export const testsAlpha = ({ state, fragment }: SceneDraw) => state.alphaToCoverageEnable && fragment !== undefined;

export const blendOf = ({ state, furtherBlends }: SceneDraw, location: number): Blend =>
  furtherBlends?.[location - 1] ?? state;

export const hasOutput = ({ fragment }: SceneDraw, location: number): boolean =>
  fragment?.shader.outputs.some((output) => output.used && output.location === location) ?? false;

export function colorMaskOf(draw: SceneDraw, location: number): number {
  return draw.target.colors[location] && hasOutput(draw, location) ? blendOf(draw, location).colorWriteMask & 15 : 0;
}

/** The channels that it writes in any attachment. */
export const anyColorMaskOf = (draw: SceneDraw): number =>
  draw.target.colors.reduce((mask, _, location) => mask | colorMaskOf(draw, location), 0);

export function shadesEachSample(draw: SceneDraw): boolean {
  const { samples } = attachmentsOf(draw);
  const shader = draw.fragment?.shader;
  if (samples === 1 || !shader) return false;
  return (
    (draw.minSampleShading ?? 0) * samples > 1 ||
    shader.inputs.some(({ sampling }) => sampling === "sample") ||
    shader.builtInInputs.some((builtIn) => builtIn === "SampleId" || builtIn === "SamplePosition")
  );
}

/** Whether depth and stencil can be tested before the shader runs. */
export function testsEarly(draw: SceneDraw): boolean {
  const shader = draw.fragment?.shader;
  if (!shader || shader.earlyFragmentTests) return true;
  return !shader.discards && shader.builtInOutputs.length === 0 && !testsAlpha(draw) && !writesMemory(shader);
}
