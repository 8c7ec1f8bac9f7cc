// Whether a shader writes a variable whichever way its branches go.
import type { Instruction } from "./instructions";
import type { Sections } from "./sections";

const DISCARDS = /^(Kill|TerminateInvocation|DemoteToHelperInvocation|Unreachable)$/;

/** The labels that a block can go on to. */
export function successorsOf(block: Instruction[]): number[] {
  const { op, args } = block[block.length - 1];
  if (op === "Switch") return args.filter((_, n) => n % 2 === 1);
  return op === "Branch" ? args : op === "BranchConditional" ? args.slice(1, 3) : [];
}

/** Whether the function can return without a store to the variable and without a discard. It must not call itself. */
export function canSkipStore({ functions }: Sections, entry: number, variable: number): boolean {
  const known = new Map<number, boolean>();
  const settles = ({ op, args }: Instruction) =>
    DISCARDS.test(op) || (op === "Store" && args[0] === variable) || (op === "FunctionCall" && !canSkip(args[0]));

  function canSkip(id: number): boolean {
    const blocks = functions.get(id)?.blocks;
    if (!blocks || known.has(id)) return known.get(id) ?? true;
    const reached = new Set([...blocks.keys()].slice(0, 1));
    let returns = false;
    for (const label of reached) {
      const block = blocks.get(label);
      if (!block || block.some(settles)) continue;
      returns ||= block[block.length - 1].op.startsWith("Return");
      for (const next of successorsOf(block)) reached.add(next);
    }
    known.set(id, returns);
    return returns;
  }

  return canSkip(entry);
}
