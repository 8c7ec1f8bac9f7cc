import * as THREE from "three";
import type { VkBlendFactor, VkBlendOp, VkStencilOp } from "../../registry/generated/enums";
import { factorOf } from "../fragments/blend";
import { COMPARE_BITS } from "../fragments/fragmentState";
import { saturate } from "../fragments/framebuffer";
import { NUDGE } from "../fragments/rasterizer";
import { FRAMEBUFFER_SIZE } from "../operations";
import type { FragmentState } from "./batches";

// Row 0 of the target is Vulkan's top row, so the fill rule needs no flip. With w = 1 no division disturbs the depth;
// the fragment shader corrects the color for perspective instead.
const VERTEX_SHADER = `
in vec4 position;
in vec4 colorOverW;
out vec4 vColorOverW;
out float vInverseW;
#ifdef DEPTH_BIAS
in float bias;
flat out float vBias;
#endif
void main() {
  gl_Position = vec4(position.xy / ${FRAMEBUFFER_SIZE / 2}.0 - 1.0, position.z * 2.0 - 1.0, 1.0);
  vColorOverW = colorOverW + vec4(vec3(${NUDGE}), -${NUDGE}) * position.w;
  vInverseW = position.w;
#ifdef DEPTH_BIAS
  vBias = bias;
#endif
}`;

const FRAGMENT_SHADER = `
precision highp float;
in vec4 vColorOverW;
in float vInverseW;
out vec4 color;
#ifdef DEPTH_BIAS
flat in float vBias;
#endif
#ifdef TINT
uniform vec3 tint;
#endif
void main() {
  color = vColorOverW * (1.0 / vInverseW);
#ifdef ALPHA_TEST
  if (color.a <= 0.5) discard;
#endif
#ifdef TINT
  color.rgb = clamp(color.rgb, 0.0, 1.0) * tint;
#endif
#ifdef DEPTH_BIAS
  gl_FragDepth = gl_FragCoord.z + vBias;
#endif
}`;

/** The depth that WebGL stores for a vertex at `depth`, after its trip through -1 to 1. */
export function storedDepth(depth: number): number {
  return (Math.fround(depth * 2 - 1) + 1) / 2;
}

/** Both in the order of COMPARE_BITS. */
const DEPTH_FUNCTIONS = [
  THREE.NeverDepth,
  THREE.LessDepth,
  THREE.EqualDepth,
  THREE.LessEqualDepth,
  THREE.GreaterDepth,
  THREE.NotEqualDepth,
  THREE.GreaterEqualDepth,
  THREE.AlwaysDepth,
];
const STENCIL_FUNCTIONS = [
  THREE.NeverStencilFunc,
  THREE.LessStencilFunc,
  THREE.EqualStencilFunc,
  THREE.LessEqualStencilFunc,
  THREE.GreaterStencilFunc,
  THREE.NotEqualStencilFunc,
  THREE.GreaterEqualStencilFunc,
  THREE.AlwaysStencilFunc,
];

const STENCIL_OPS: Record<VkStencilOp, THREE.StencilOp> = {
  VK_STENCIL_OP_KEEP: THREE.KeepStencilOp,
  VK_STENCIL_OP_ZERO: THREE.ZeroStencilOp,
  VK_STENCIL_OP_REPLACE: THREE.ReplaceStencilOp,
  VK_STENCIL_OP_INCREMENT_AND_CLAMP: THREE.IncrementStencilOp,
  VK_STENCIL_OP_DECREMENT_AND_CLAMP: THREE.DecrementStencilOp,
  VK_STENCIL_OP_INVERT: THREE.InvertStencilOp,
  VK_STENCIL_OP_INCREMENT_AND_WRAP: THREE.IncrementWrapStencilOp,
  VK_STENCIL_OP_DECREMENT_AND_WRAP: THREE.DecrementWrapStencilOp,
};

const BLEND_FACTORS: Partial<Record<VkBlendFactor, THREE.BlendingDstFactor>> = {
  VK_BLEND_FACTOR_ONE: THREE.OneFactor,
  VK_BLEND_FACTOR_SRC_COLOR: THREE.SrcColorFactor,
  VK_BLEND_FACTOR_ONE_MINUS_SRC_COLOR: THREE.OneMinusSrcColorFactor,
  VK_BLEND_FACTOR_DST_COLOR: THREE.DstColorFactor,
  VK_BLEND_FACTOR_ONE_MINUS_DST_COLOR: THREE.OneMinusDstColorFactor,
  VK_BLEND_FACTOR_SRC_ALPHA: THREE.SrcAlphaFactor,
  VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA: THREE.OneMinusSrcAlphaFactor,
  VK_BLEND_FACTOR_DST_ALPHA: THREE.DstAlphaFactor,
  VK_BLEND_FACTOR_ONE_MINUS_DST_ALPHA: THREE.OneMinusDstAlphaFactor,
  VK_BLEND_FACTOR_CONSTANT_COLOR: THREE.ConstantColorFactor,
  VK_BLEND_FACTOR_ONE_MINUS_CONSTANT_COLOR: THREE.OneMinusConstantColorFactor,
  VK_BLEND_FACTOR_CONSTANT_ALPHA: THREE.ConstantAlphaFactor,
  VK_BLEND_FACTOR_ONE_MINUS_CONSTANT_ALPHA: THREE.OneMinusConstantAlphaFactor,
  // three's types know it only as a source factor, but WebGL 2 takes it on both sides.
  VK_BLEND_FACTOR_SRC_ALPHA_SATURATE: THREE.SrcAlphaSaturateFactor as THREE.BlendingDstFactor,
};

const BLEND_OPS: Partial<Record<VkBlendOp, THREE.BlendingEquation>> = {
  VK_BLEND_OP_SUBTRACT: THREE.SubtractEquation,
  VK_BLEND_OP_REVERSE_SUBTRACT: THREE.ReverseSubtractEquation,
  VK_BLEND_OP_MIN: THREE.MinEquation,
  VK_BLEND_OP_MAX: THREE.MaxEquation,
};

/** WebGL refuses constant color with constant alpha, so with two constant factors the shader applies the source's. */
function needsTint({ blend }: FragmentState): boolean {
  if (!blend || /_M(IN|AX)$/.test(blend.equation.colorBlendOp)) return false;
  const { srcColorBlendFactor, dstColorBlendFactor } = blend.equation;
  return srcColorBlendFactor.includes("CONSTANT") && dstColorBlendFactor.includes("CONSTANT");
}

/** Each feature costs time in every fragment, so a batch gets a shader with only those that it uses. */
const FEATURES: Record<string, (state: FragmentState) => boolean> = {
  DEPTH_BIAS: (state) => state.depthBias,
  ALPHA_TEST: (state) => state.alphaTest,
  TINT: needsTint,
};
const FEATURE_TESTS = Object.values(FEATURES);

/** Index into the materials. */
export function variantOf(state: FragmentState): number {
  return FEATURE_TESTS.reduce((variant, uses, bit) => (uses(state) ? variant | (1 << bit) : variant), 0);
}

/** three compiles each only when it is first used. */
export function createMaterials(): THREE.RawShaderMaterial[] {
  return Array.from({ length: 2 ** FEATURE_TESTS.length }, (_, variant) => {
    const names = Object.keys(FEATURES).filter((_name, bit) => variant & (1 << bit));
    return new THREE.RawShaderMaterial({
      glslVersion: THREE.GLSL3,
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
      defines: Object.fromEntries(names.map((name) => [name, 1])),
      uniforms: { tint: { value: [1, 1, 1] } },
      side: THREE.DoubleSide,
    });
  });
}

function applyBlend(material: THREE.RawShaderMaterial, state: FragmentState): void {
  material.blending = state.blend ? THREE.CustomBlending : THREE.NoBlending;
  if (!state.blend) return;
  const { equation } = state.blend;
  const constants = state.blend.constants.map(saturate);
  const factor = (name: VkBlendFactor) => BLEND_FACTORS[name] ?? THREE.ZeroFactor;
  const tinted = needsTint(state);
  const ignoresFactors = /_M(IN|AX)$/.test(equation.colorBlendOp);
  material.blendEquation = BLEND_OPS[equation.colorBlendOp] ?? THREE.AddEquation;
  material.blendEquationAlpha = BLEND_OPS[equation.alphaBlendOp] ?? THREE.AddEquation;
  material.blendSrc = tinted || ignoresFactors ? THREE.OneFactor : factor(equation.srcColorBlendFactor);
  material.blendDst = factor(equation.dstColorBlendFactor);
  material.blendSrcAlpha = factor(equation.srcAlphaBlendFactor);
  material.blendDstAlpha = factor(equation.dstAlphaBlendFactor);
  material.blendColor.fromArray(constants);
  material.blendAlpha = constants[3];
  if (!tinted) return;
  material.uniforms.tint.value = [0, 1, 2].map((c) => factorOf(equation.srcColorBlendFactor)(c, [], [], constants));
  material.uniformsNeedUpdate = true;
}

/** Sets all of the state but the scissor and the color mask, which a material cannot express. */
export function applyState(material: THREE.RawShaderMaterial, state: FragmentState): void {
  const { depthCompare, stencil } = state;
  material.depthTest = depthCompare !== undefined;
  material.depthWrite = state.depthWrite;
  if (depthCompare) material.depthFunc = DEPTH_FUNCTIONS[COMPARE_BITS[depthCompare]];
  applyBlend(material, state);
  material.stencilWrite = stencil !== undefined;
  if (!stencil) return;
  material.stencilFunc = STENCIL_FUNCTIONS[COMPARE_BITS[stencil.compareOp]];
  material.stencilRef = stencil.reference;
  material.stencilFuncMask = stencil.compareMask;
  material.stencilWriteMask = stencil.writeMask;
  material.stencilFail = STENCIL_OPS[stencil.failOp];
  material.stencilZFail = STENCIL_OPS[stencil.depthFailOp];
  material.stencilZPass = STENCIL_OPS[stencil.passOp];
}
