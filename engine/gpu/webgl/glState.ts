import type { VkBlendFactor, VkBlendOp, VkStencilOp } from "../../registry/generated/enums";
import { factorOf } from "../fragments/blend";
import { floorOf } from "../fragments/colorTarget";
import { sameRect } from "../geometry/rect";
import type { SceneDraw } from "../geometry/scene";
import { COMPARE_BITS } from "../images/compare";
import { saturate } from "../images/numbers";
import { attachmentsOf } from "../targets";
import { equal, type FragmentState } from "./batches";
import type { Features } from "./programSource";

type Gl = WebGL2RenderingContext;

const STENCIL_OPS = {
  VK_STENCIL_OP_KEEP: "KEEP",
  VK_STENCIL_OP_ZERO: "ZERO",
  VK_STENCIL_OP_REPLACE: "REPLACE",
  VK_STENCIL_OP_INCREMENT_AND_CLAMP: "INCR",
  VK_STENCIL_OP_DECREMENT_AND_CLAMP: "DECR",
  VK_STENCIL_OP_INVERT: "INVERT",
  VK_STENCIL_OP_INCREMENT_AND_WRAP: "INCR_WRAP",
  VK_STENCIL_OP_DECREMENT_AND_WRAP: "DECR_WRAP",
} as const satisfies Record<VkStencilOp, keyof Gl>;

/** WebGL has the same names. */
const factor = (gl: Gl, name: VkBlendFactor) => gl[name.slice("VK_BLEND_FACTOR_".length) as keyof Gl] as GLenum;

function blendOp(gl: Gl, operation: VkBlendOp): GLenum {
  const name = operation.slice("VK_BLEND_OP_".length);
  return (gl[name as keyof Gl] ?? gl[`FUNC_${name}` as keyof Gl] ?? gl.FUNC_ADD) as GLenum;
}

const ignoresFactors = (operation: VkBlendOp) => /_M(IN|AX)$/.test(operation);

/** WebGL refuses constant color with constant alpha, so with two constant factors the shader applies the source's. */
export function needsTint({ blend }: FragmentState): boolean {
  if (!blend || ignoresFactors(blend.equation.colorBlendOp)) return false;
  const { srcColorBlendFactor, dstColorBlendFactor } = blend.equation;
  return srcColorBlendFactor.includes("CONSTANT") && dstColorBlendFactor.includes("CONSTANT");
}

export function tintOf({ blend }: FragmentState): number[] {
  const constants = blend?.constants.map(saturate) ?? [];
  return [0, 1, 2].map((c) => (blend ? factorOf(blend.equation.srcColorBlendFactor)(c, [], [], constants) : 1));
}

export function featuresOf(draw: SceneDraw, state: FragmentState): Features {
  const outputs = attachmentsOf(draw).colors.map((plane, location) => {
    if (!plane || !state.written[location]) return undefined;
    return floorOf(plane.layout) === undefined ? "float" : "normalized";
  });
  return { depthBias: state.depthBias, alphaTest: state.alphaTest, tint: needsTint(state), outputs };
}

function toggle(gl: Gl, capability: GLenum, on: unknown): void {
  if (on) gl.enable(capability);
  else gl.disable(capability);
}

function applyBlend(gl: Gl, state: FragmentState): void {
  toggle(gl, gl.BLEND, state.blend);
  if (!state.blend) return;
  const { equation, constants } = state.blend;
  const source =
    needsTint(state) || ignoresFactors(equation.colorBlendOp) ? "VK_BLEND_FACTOR_ONE" : equation.srcColorBlendFactor;
  gl.blendEquationSeparate(blendOp(gl, equation.colorBlendOp), blendOp(gl, equation.alphaBlendOp));
  gl.blendFuncSeparate(
    factor(gl, source),
    factor(gl, equation.dstColorBlendFactor),
    factor(gl, equation.srcAlphaBlendFactor),
    factor(gl, equation.dstAlphaBlendFactor),
  );
  gl.blendColor(saturate(constants[0]), saturate(constants[1]), saturate(constants[2]), saturate(constants[3]));
}

/** `before` is the state that WebGL has, if that is known. WebGL's comparisons stand in the same order as Vulkan's. */
export function applyState(gl: Gl, state: FragmentState, before?: FragmentState): void {
  const { scissor, colorMask, depthCompare, depthWrite, stencil } = state;
  if (!sameRect(scissor, before?.scissor)) gl.scissor(scissor.x, scissor.y, scissor.width, scissor.height);
  if (colorMask !== before?.colorMask)
    gl.colorMask(!!(colorMask & 1), !!(colorMask & 2), !!(colorMask & 4), !!(colorMask & 8));
  if (!before || !depthCompare !== !before.depthCompare) toggle(gl, gl.DEPTH_TEST, depthCompare);
  if (depthWrite !== before?.depthWrite) gl.depthMask(depthWrite);
  if (depthCompare && depthCompare !== before?.depthCompare) gl.depthFunc(gl.NEVER + COMPARE_BITS[depthCompare]);
  if (!before || !equal(state.blend, before.blend)) applyBlend(gl, state);
  if (before && equal(stencil, before.stencil)) return;
  toggle(gl, gl.STENCIL_TEST, stencil);
  if (!stencil) return;
  gl.stencilFunc(gl.NEVER + COMPARE_BITS[stencil.compareOp], stencil.reference, stencil.compareMask);
  gl.stencilMask(stencil.writeMask);
  gl.stencilOp(gl[STENCIL_OPS[stencil.failOp]], gl[STENCIL_OPS[stencil.depthFailOp]], gl[STENCIL_OPS[stencil.passOp]]);
}

/** No test and no blending. */
export const plainState = (scissor: FragmentState["scissor"], colorMask: number): FragmentState => ({
  scissor,
  colorMask,
  written: [],
  depthWrite: false,
  depthBias: false,
  alphaTest: false,
});
