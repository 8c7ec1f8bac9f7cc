// Two faults of our glslang, which later versions do not have.
import type { Instruction } from "../spirv/instructions";

const [OP_SPEC_CONSTANT_OP, OP_F_UNORD_NOT_EQUAL] = [52, 183];

/** An array's length such as `gl_WorkGroupSize.x` is computed in `main`, though it must be a constant. */
function withConstantLengths(instructions: Instruction[]): Instruction[] {
  const code = instructions.slice(instructions.findIndex(({ op }) => op === "Function"));
  const computed = new Map(code.map((instruction) => [instruction.id, instruction]));
  const moved = new Set<Instruction>();

  function asConstants(id: number): Instruction[] {
    const instruction = computed.get(id);
    if (!instruction || moved.has(instruction)) return [];
    moved.add(instruction);
    const { op, opcode, args } = instruction;
    const operands = args.slice(0, op === "CompositeExtract" ? 1 : op === "VectorShuffle" ? 2 : undefined);
    const constant = { ...instruction, op: "SpecConstantOp", opcode: OP_SPEC_CONSTANT_OP, args: [opcode, ...args] };
    return [...operands.flatMap(asConstants), constant];
  }

  return instructions.flatMap((instruction) => {
    if (instruction.op === "TypeArray") return [...asConstants(instruction.args[1]), instruction];
    return moved.has(instruction) ? [] : instruction;
  });
}

export const mend = (instructions: Instruction[]): Instruction[] =>
  withConstantLengths(instructions).map((instruction) =>
    // `x != x` is true for a NaN.
    instruction.op === "FOrdNotEqual"
      ? { ...instruction, op: "FUnordNotEqual", opcode: OP_F_UNORD_NOT_EQUAL }
      : instruction,
  );
