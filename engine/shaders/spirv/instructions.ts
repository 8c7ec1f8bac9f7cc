// From words to a list of instructions.
import { damaged } from "../error";
import { MAX_SPIRV_BYTES, tooLarge } from "../limits";
import { DEFINITIONS, EXPRESSIONS, MAGIC, STATEMENTS } from "./names";

export const HEADER_WORDS = 5;
const NEWEST_VERSION = 0x10600;
const LAST_CORE_OPCODE = 403;
const FIRST_EXTENSION_OPCODE = 4096;

export interface Instruction {
  /** Its name without "Op"; empty for one that we do not know, whose operands are then all in `args`. */
  op: string;
  opcode: number;
  /** Ids, or 0 where it has none. */
  type: number;
  id: number;
  args: number[];
  line?: number;
}

const hex = (word: number) => `0x${word.toString(16).padStart(8, "0")}`;

/** A copy, since the program may free or reuse its own. */
export function wordsOf(code: Uint8Array | Uint32Array): Uint32Array {
  if (code.byteLength > MAX_SPIRV_BYTES) throw tooLarge("The SPIR-V has", MAX_SPIRV_BYTES, "bytes");
  if (code.byteLength % 4 !== 0) throw damaged(`its size, ${code.byteLength} bytes, is not a multiple of 4`);
  return new Uint32Array(new Uint8Array(code.buffer, code.byteOffset, code.byteLength).slice().buffer);
}

function checkHeader(words: Uint32Array): void {
  if (words.length < HEADER_WORDS) throw damaged(`it has ${words.byteLength} bytes, and the header alone takes 20`);
  if (words[0] !== MAGIC) {
    const start = String.fromCharCode(...new Uint8Array(words.buffer, words.byteOffset, 20));
    if (/^\s*(#|\/[/*])[\s!-~]*$/.test(start)) throw damaged("it is text, such as GLSL that was never compiled");
    throw damaged(`it begins with ${hex(words[0])}, and not with the magic number ${hex(MAGIC)}`);
  }
  if (words[1] < 0x10000 || words[1] > NEWEST_VERSION) throw damaged(`its version, ${hex(words[1])}, does not exist`);
}

export function* instructionsOf(words: Uint32Array): Generator<Instruction> {
  checkHeader(words);
  const defined = new Set<number>();
  for (let at = HEADER_WORDS; at < words.length; ) {
    const opcode = words[at] & 0xffff;
    const end = at + (words[at] >>> 16);
    const here = `the instruction at byte ${at * 4}`;
    if (end === at) throw damaged(`${here} has a length of 0`);
    if (end > words.length) throw damaged(`${here} runs past the end, at byte ${words.byteLength}`);
    if (opcode > LAST_CORE_OPCODE && opcode < FIRST_EXTENSION_OPCODE) throw damaged(`${here} does not exist`);
    const typed = EXPRESSIONS.get(opcode);
    const named = typed ?? DEFINITIONS.get(opcode);
    at++;
    const type = typed ? words[at++] : 0;
    const id = named ? words[at++] : 0;
    if (at > end) throw damaged(`${here} is too short`);
    if (named && (id === 0 || id >= words[3])) throw damaged(`${here} defines %${id}, outside the header's bound`);
    if (named && defined.has(id)) throw damaged(`%${id} is defined twice`);
    defined.add(id);
    const args: number[] = [];
    while (at < end) args.push(words[at++]);
    yield { op: named ?? STATEMENTS.get(opcode) ?? "", opcode, type, id, args };
  }
}

const decoder = new TextDecoder();

/** The text that begins at `args[from]`. */
export function stringAt(args: number[], from: number): string {
  const bytes = new Uint8Array(Uint32Array.from(args.slice(from)).buffer);
  const end = bytes.indexOf(0);
  if (end < 0) throw damaged("a string has no end");
  return decoder.decode(bytes.subarray(0, end));
}

/** What `id` stands for, which the module must have defined as `what`. */
export function lookUp<T>(definitions: ReadonlyMap<number, T>, id: number | undefined, what: string): T {
  if (id === undefined) throw damaged("an instruction lacks an operand");
  const found = definitions.get(id);
  if (found === undefined) throw damaged(`%${id} is used as ${what}, but is not defined as one`);
  return found;
}
