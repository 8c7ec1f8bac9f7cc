// A module's instructions, sorted into what they describe.
import { damaged } from "../error";
import type { AnyStage } from "../reflection";
import { type Instruction, instructionsOf, lookUp, stringAt } from "./instructions";
import { CAPABILITIES, DECORATIONS, EXECUTION_MODES, GLSL_STD_450, OWN_LINES } from "./names";

const STAGES: AnyStage[] = [
  "vertex",
  "tessellation control",
  "tessellation evaluation",
  "geometry",
  "fragment",
  "compute",
];
const TERMINATOR = /^(Branch|BranchConditional|Switch|Kill|TerminateInvocation|Return|ReturnValue|Unreachable|)$/;

/** By name, each with its first operand, or 1 where it has none. */
export type Decorations = Partial<Record<string, number>>;

export interface FunctionBody {
  line?: number;
  parameters: number[];
  /** By label, the first one first. Each ends with its branch. GLSL.std.450's instructions stand under their names. */
  blocks: Map<number, Instruction[]>;
}

export interface Entry {
  name: string;
  stage: AnyStage;
  function: number;
  variables: number[];
}

/** An id, or one of its members. */
const keyOf = (id: number, member = -1) => `${id}.${member}`;

export class Sections {
  readonly capabilities: string[] = [];
  readonly extensions: string[] = [];
  readonly entries: Entry[] = [];
  /** Types, constants and variables, in order. */
  readonly globals: Instruction[] = [];
  readonly functions = new Map<number, FunctionBody>();
  private readonly modes = new Map<string, number[]>();
  private readonly names = new Map<string, string>();
  private readonly decorations = new Map<string, Decorations>();
  /** Of OpString and OpExtInstImport. */
  private readonly strings = new Map<number, string>();
  private hasMemoryModel = false;
  private body?: FunctionBody;
  private block?: Instruction[];

  constructor(words: Uint32Array) {
    let line: number | undefined;
    for (const instruction of instructionsOf(words)) {
      const { op, args } = instruction;
      if (op === "Line") line = this.strings.get(args[0]) === OWN_LINES ? args[1] : undefined;
      else if (op === "NoLine") line = undefined;
      else if (op !== "Nop") {
        instruction.line = line;
        if (op === "ExtInst" && !this.nameExtended(instruction)) continue;
        if (this.body) this.addToBody(this.body, instruction);
        else this.addGlobal(instruction);
      }
    }
    if (this.body) throw damaged("it ends in the middle of a function");
    if (!this.hasMemoryModel || this.entries.length === 0) throw damaged("it has no entry point or no memory model");
    for (const entry of this.entries) {
      if (!this.functions.has(entry.function)) throw damaged("it ends before the code of its entry point");
    }
    for (const { blocks } of this.functions.values()) {
      for (const { op, args } of [...blocks.values()].flat()) {
        if (op === "FunctionCall") lookUp(this.functions, args[0], "a function");
      }
    }
  }

  nameOf(id: number, member?: number): string {
    return this.names.get(keyOf(id, member)) ?? "";
  }

  decorationsOf(id: number, member?: number): Decorations {
    return this.decorations.get(keyOf(id, member)) ?? {};
  }

  /** The operands of an execution mode, if the entry point has it. */
  modeOf(entry: Entry, mode: string): number[] | undefined {
    return this.modes.get(`${entry.function} ${mode}`);
  }

  /** False for debug information, which has no effect. */
  private nameExtended(instruction: Instruction): boolean {
    const set = lookUp(this.strings, instruction.args[0], "a set of instructions");
    if (set === "GLSL.std.450") {
      instruction.op = lookUp(GLSL_STD_450, instruction.args[1], "an instruction of GLSL.std.450");
      instruction.args = instruction.args.slice(2);
    }
    return !set.startsWith("NonSemantic.");
  }

  private decorate(key: string, added: Decorations): void {
    this.decorations.set(key, { ...this.decorations.get(key), ...added });
  }

  private addGlobal(instruction: Instruction): void {
    const { op, id, args } = instruction;
    const decoration = (at: number) => ({ [DECORATIONS.get(args[at]) ?? "other"]: args[at + 1] ?? 1 });
    switch (op) {
      case "Capability":
        this.capabilities.push(CAPABILITIES.get(args[0]) ?? `Capability ${args[0]}`);
        break;
      case "Extension":
        this.extensions.push(stringAt(args, 0));
        break;
      case "MemoryModel":
        this.hasMemoryModel = true;
        break;
      case "EntryPoint": {
        const name = stringAt(args, 2);
        const variables = args.slice(args.findIndex((word, at) => at >= 2 && word >>> 24 === 0) + 1);
        this.entries.push({ name, stage: STAGES[args[0]] ?? "other", function: args[1], variables });
        break;
      }
      case "ExecutionMode":
      case "ExecutionModeId":
        this.modes.set(`${args[0]} ${EXECUTION_MODES.get(args[1])}`, args.slice(2));
        break;
      case "String":
      case "ExtInstImport":
        this.strings.set(id, stringAt(args, 0));
        break;
      case "Name":
        this.names.set(keyOf(args[0]), stringAt(args, 1));
        break;
      case "MemberName":
        this.names.set(keyOf(args[0], args[1]), stringAt(args, 2));
        break;
      case "Decorate":
        this.decorate(keyOf(args[0]), decoration(1));
        break;
      case "MemberDecorate":
        this.decorate(keyOf(args[0], args[1]), decoration(2));
        break;
      case "GroupDecorate":
        for (const target of args.slice(1)) this.decorate(keyOf(target), this.decorationsOf(args[0]));
        break;
      case "GroupMemberDecorate":
        for (let at = 1; at < args.length; at += 2) {
          this.decorate(keyOf(args[at], args[at + 1]), this.decorationsOf(args[0]));
        }
        break;
      case "Function":
        this.body = { line: instruction.line, parameters: [], blocks: new Map() };
        this.functions.set(id, this.body);
        break;
      default:
        if (/^(Type|Constant|SpecConstant|Variable|Undef)/.test(op)) this.globals.push(instruction);
        else if (!/^$|^(Source|ModuleProcessed|(Member)?Decorat)/.test(op)) {
          throw damaged(`Op${op} stands outside a function`);
        }
    }
  }

  private addToBody(body: FunctionBody, instruction: Instruction): void {
    const { op, id } = instruction;
    const last = this.block?.at(-1);
    const ended = last !== undefined && TERMINATOR.test(last.op);
    if (op === "Label" || op === "FunctionEnd") {
      if (!ended && (this.block || op === "FunctionEnd")) throw damaged("a block does not end with a branch");
      this.block = op === "Label" ? [] : undefined;
      if (this.block) body.blocks.set(id, this.block);
      else this.body = undefined;
    } else if (op === "FunctionParameter" && !this.block) body.parameters.push(id);
    else if (!this.block || (ended && last.op)) throw damaged("an instruction stands outside a block");
    else this.block.push(instruction);
  }
}
