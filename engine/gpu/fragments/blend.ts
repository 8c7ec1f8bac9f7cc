import type { VkBlendFactor, VkBlendOp } from "../../registry/generated/enums";
import type { BlendEquation } from "../drawState";

/** A source has four more numbers: the second output of dual-source blending. */
type Rgba = ArrayLike<number>;
type Factor = (channel: number, source: Rgba, destination: Rgba, constant: Rgba) => number;

const FACTORS: Partial<Record<VkBlendFactor, Factor>> = {
  VK_BLEND_FACTOR_ONE: () => 1,
  VK_BLEND_FACTOR_SRC_COLOR: (c, source) => source[c],
  VK_BLEND_FACTOR_ONE_MINUS_SRC_COLOR: (c, source) => 1 - source[c],
  VK_BLEND_FACTOR_DST_COLOR: (c, _, destination) => destination[c],
  VK_BLEND_FACTOR_ONE_MINUS_DST_COLOR: (c, _, destination) => 1 - destination[c],
  VK_BLEND_FACTOR_SRC_ALPHA: (_, source) => source[3],
  VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA: (_, source) => 1 - source[3],
  VK_BLEND_FACTOR_DST_ALPHA: (_c, _s, destination) => destination[3],
  VK_BLEND_FACTOR_ONE_MINUS_DST_ALPHA: (_c, _s, destination) => 1 - destination[3],
  VK_BLEND_FACTOR_CONSTANT_COLOR: (c, _s, _d, constant) => constant[c],
  VK_BLEND_FACTOR_ONE_MINUS_CONSTANT_COLOR: (c, _s, _d, constant) => 1 - constant[c],
  VK_BLEND_FACTOR_CONSTANT_ALPHA: (_c, _s, _d, constant) => constant[3],
  VK_BLEND_FACTOR_ONE_MINUS_CONSTANT_ALPHA: (_c, _s, _d, constant) => 1 - constant[3],
  VK_BLEND_FACTOR_SRC1_COLOR: (c, source) => source[4 + c],
  VK_BLEND_FACTOR_ONE_MINUS_SRC1_COLOR: (c, source) => 1 - source[4 + c],
  VK_BLEND_FACTOR_SRC1_ALPHA: (_, source) => source[7],
  VK_BLEND_FACTOR_ONE_MINUS_SRC1_ALPHA: (_, source) => 1 - source[7],
  VK_BLEND_FACTOR_SRC_ALPHA_SATURATE: (c, source, destination) => (c < 3 ? Math.min(source[3], 1 - destination[3]) : 1),
};

export const factorOf = (name: VkBlendFactor): Factor => FACTORS[name] ?? (() => 0);

type Operation = (source: number, sourceFactor: number, destination: number, destinationFactor: number) => number;

const OPERATIONS: Partial<Record<VkBlendOp, Operation>> = {
  VK_BLEND_OP_SUBTRACT: (s, sf, d, df) => s * sf - d * df,
  VK_BLEND_OP_REVERSE_SUBTRACT: (s, sf, d, df) => d * df - s * sf,
  VK_BLEND_OP_MIN: (s, _, d) => Math.min(s, d),
  VK_BLEND_OP_MAX: (s, _, d) => Math.max(s, d),
};
const add: Operation = (s, sf, d, df) => s * sf + d * df;

/** Gives one channel of the blended color. */
export type Blender = (channel: number, source: Rgba, destination: Rgba) => number;

export function createBlender(equation: BlendEquation, constant: Rgba): Blender {
  const part = (source: VkBlendFactor, destination: VkBlendFactor, operation: VkBlendOp) => ({
    sourceFactor: factorOf(source),
    destinationFactor: factorOf(destination),
    combine: OPERATIONS[operation] ?? add,
  });
  const color = part(equation.srcColorBlendFactor, equation.dstColorBlendFactor, equation.colorBlendOp);
  const alpha = part(equation.srcAlphaBlendFactor, equation.dstAlphaBlendFactor, equation.alphaBlendOp);
  return (c, source, destination) => {
    const { sourceFactor, destinationFactor, combine } = c < 3 ? color : alpha;
    const weight = sourceFactor(c, source, destination, constant);
    return combine(source[c], weight, destination[c], destinationFactor(c, source, destination, constant));
  };
}
