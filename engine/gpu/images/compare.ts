import type { VkCompareOp } from "../../registry/generated/enums";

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
