import type { Problem } from "../../problem";
import type { ShaderRunner } from "../../shaders/cpu/types";
import type { Stage } from "../log/entries";
import type { Command } from "../work";
import { declarationAt, descriptorAt } from "./descriptors";

/** The warning for a shader that has just gone past a buffer's bound range, or past an array of descriptors. */
export function outOfBoundsWarning(
  { outOfBounds }: ShaderRunner,
  { shader, bindings }: Stage,
  { span }: Command,
): Problem | undefined {
  if (!outOfBounds || outOfBounds.slot === "pushConstants") return undefined;
  const { slot, offset, writes, line } = outOfBounds;
  const doer = `The ${shader.stage} shader${line === undefined ? "" : ` on line ${line}`}`;
  if (outOfBounds.isPastArray) {
    const { name = "", count = 0 } = declarationAt(shader, slot) ?? {};
    return {
      id: "PG-descriptor-out-of-range",
      severity: "warning",
      span,
      message: `${doer} uses element ${slot.element} of ${name ? `\`${name}\`` : "an array"} (set ${slot.set}, binding ${slot.binding}), which has ${count}. That breaks rule 10068, and can crash a real device; the playground takes the last element.`,
      fix: "Keep the index below the array's length.",
      count: 1,
    };
  }
  const buffer = descriptorAt(bindings, slot)?.buffer;
  if (!buffer) return undefined;
  const name = declarationAt(shader, slot)?.name;
  const block = `${name ? `\`${name}\` ` : "the buffer "}(set ${slot.set}, binding ${slot.binding})`;
  return {
    id: "PG-buffer-out-of-range",
    severity: "warning",
    span,
    message:
      `${doer} ${writes ? "writes" : "reads"} byte ${offset} of ${block}, ` +
      `but the descriptor written on line ${buffer.line} gives it ${buffer.size} bytes. What a real device does there is ` +
      `undefined; the playground ${writes ? "drops the write" : "reads zeros"}.`,
    fix:
      shader.stage === "compute"
        ? "Return early where the invocation's index is past the data, or check the descriptor's `range` and the number of workgroups."
        : "Check the index, and the descriptor's `range` against the size of the block.",
    count: 1,
  };
}
