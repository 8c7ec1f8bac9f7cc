// Compiled code carries the project's lines inside it, so they survive being read from a "file" and copied about.
import { HEADER_WORDS, instructionsOf } from "../spirv/instructions";
import { OWN_LINES } from "../spirv/names";
import { Sections } from "../spirv/sections";
import type { Source } from "./includes";
import { mend } from "./mend";
import { declarationLines } from "./text";

const [OP_SOURCE, OP_STRING, OP_LINE, OP_NO_LINE] = [3, 7, 8, 317];

const encode = (opcode: number, ...operands: number[]) => [((operands.length + 1) << 16) | opcode, ...operands];

function ownName(): Uint32Array {
  const words = new Uint32Array((OWN_LINES.length >> 2) + 1);
  new TextEncoder().encodeInto(OWN_LINES, new Uint8Array(words.buffer));
  return words;
}

/** Gives glslang's lines their origins, and adds those of the declarations. Without a source, takes all lines out. */
export function placeLines(code: Uint32Array, source?: Source): Uint32Array {
  const sections = new Sections(code);
  const declared = declarationLines(source?.lines ?? []);
  /** The block or struct behind each type. */
  const structs = new Map<number, number | undefined>();
  const words = [...code.subarray(0, HEADER_WORDS)];
  let file = 0;
  let inFunctions = false;

  function mark(index?: number): void {
    if (!source) return;
    const line = index === undefined ? undefined : source.origins[index];
    words.push(...(line === undefined ? encode(OP_NO_LINE) : encode(OP_LINE, file, line, 0)));
  }

  for (const { op, opcode, type, id, args } of mend([...instructionsOf(code)])) {
    if (op === "TypeStruct") structs.set(id, id);
    else if (op === "TypePointer") structs.set(id, structs.get(args[1]));
    else if (op === "TypeArray" || op === "TypeRuntimeArray") structs.set(id, structs.get(args[0]));
    else if (op === "Function") {
      inFunctions = true;
      mark(declared.get(sections.nameOf(id).split("(")[0]));
    } else if (op === "Variable" && !inFunctions) {
      mark(declared.get(sections.nameOf(structs.get(type) ?? 0)) ?? declared.get(sections.nameOf(id)));
    }

    if (op === "String" && !file) {
      file = id;
      if (source) words.push(...encode(OP_STRING, id, ...ownName()));
    } else if (op === "Source") words.push(...encode(OP_SOURCE, args[0], args[1]));
    else if (op === "Line") mark(args[1] - 1);
    else if (op !== "SourceContinued") {
      const head = [type, id].filter(Boolean);
      words.push(((head.length + args.length + 1) << 16) | opcode, ...head);
      for (const word of args) words.push(word);
    }
  }
  return Uint32Array.from(words);
}
