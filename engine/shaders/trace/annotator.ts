// Puts notes among a shader's statements, which tell a trace what each line reads, decides and stores.
import type { Builder } from "../lower/builder";
import type { Globals } from "../lower/globals";
import { imageActionOf } from "../lower/images";
import type { Scope, Watcher } from "../lower/scope";
import type { Type } from "../reflection";
import type { Hearing, Register } from "../scalar/program";
import { isArithmetic } from "../scalar/vectors";
import type { Flat } from "../spirv/composites";
import type { Instruction } from "../spirv/instructions";
import type { Sections } from "../spirv/sections";
import { Names, type Path } from "./names";
import { MAX_NOTED_SCALARS, type Note } from "./notes";

const BOOL: Type = { kind: "bool", bits: 32 };

const IMAGE_FUNCTIONS: Record<string, string> = {
  sample: "texture",
  gather: "textureGather",
  fetch: "texelFetch",
  size: "textureSize",
  levels: "textureQueryLevels",
  samples: "textureSamples",
  lod: "textureQueryLod",
};

/** A `break`, `continue` or `return` on a line of its own. Other branches only inherit the line before them. */
function jumpsIn({ functions }: Sections): Set<Instruction> {
  const all = [...functions.values()].flatMap(({ blocks }) => [...blocks.values()].flat());
  return new Set(all.filter(({ op, line }, n) => (op === "Branch" || op === "Return") && line !== all[n - 1]?.line));
}

export class Annotator implements Watcher {
  /** Those that have a note. */
  readonly lines = new Set<number>();
  private readonly names = new Names();
  private jumps?: Set<Instruction>;

  constructor(private readonly hearingOf: (note: Note) => Hearing) {}

  before(scope: Scope, instruction: Instruction): void {
    const { builder, globals } = scope;
    const { op, args } = instruction;
    this.jumps ??= jumpsIn(globals.declarations.sections);
    if (this.jumps.has(instruction)) this.emit(builder, { kind: "reach" });
    else if (op === "FunctionCall") this.emit(builder, { kind: "call" });
    else if (/^(Kill|TerminateInvocation|DemoteToHelperInvocation)$/.test(op)) this.emit(builder, { kind: "discard" });
    else if (op === "ReturnValue") this.named(builder, "return", { parts: [], origin: "local" }, scope.flat(args[0]));
    else if (op === "Switch") {
      const { type, scalars } = scope.flat(args[0]);
      this.emit(builder, { kind: "switch", type }, scalars);
    }
  }

  after(scope: Scope, instruction: Instruction): void {
    const { builder, globals } = scope;
    const { op, id, args } = instruction;
    this.names.follow(scope, instruction);
    const defined = scope.values.get(id);
    const result = defined?.is === "scalars" ? defined : undefined;
    const called = (name: string, argument?: Path): Path => ({
      parts: [`${name}(`, ...(argument?.parts ?? ["…"]), ")"],
      origin: "other",
    });
    const action = imageActionOf(op);
    if (op === "Store") this.named(builder, "write", this.names.of(scope, args[0]), scope.flat(args[1]));
    else if (op === "Load") this.named(builder, "read", this.names.of(scope, args[0]), result);
    else if (op === "FunctionCall") {
      this.emit(builder, { kind: "back" });
      this.named(builder, "read", called(globals.declarations.sections.nameOf(args[0]).split("(")[0]), result);
    } else if (action === "write") this.imageWrite(scope, args);
    else if (action) {
      const name = op === "ImageRead" ? "load" : IMAGE_FUNCTIONS[action];
      this.named(builder, "read", called(name, this.names.of(scope, args[0])), result);
    } else if (op.startsWith("Atomic"))
      this.named(builder, "read", called("atomic", this.names.of(scope, args[0])), result);
    else if (result && (isArithmetic(op) || /^(DPd|Fwidth)/.test(op))) {
      const values = [result, ...args.map((operand) => scope.flat(operand))];
      if (values.some(({ scalars }) => scalars.length > MAX_NOTED_SCALARS)) return;
      const registers = values.flatMap(({ scalars }) => scalars);
      this.emit(builder, { kind: "operation", op, types: values.map(({ type }) => type) }, registers);
    }
  }

  fork({ builder }: Scope, condition: Register, merge?: readonly Instruction[]): void {
    // The second operand of `&&` or `||` is a branch too.
    if (merge?.[0].op !== "Phi")
      this.emit(builder, { kind: merge ? "condition" : "loopTest", type: BOOL }, [condition]);
  }

  loop({ builder }: Scope, kind: "start" | "turn" | "end", line?: number): void {
    this.emit(builder, { kind, line });
  }

  /** The declarations of inputs show them before all else, and those of outputs after it. */
  finish(globals: Globals): void {
    const { builder } = globals;
    for (const { id, name, line, type, storage } of globals.declarations.variables.values()) {
      const pointer = globals.pointers.get(id);
      if (pointer?.is !== "registers" || line === undefined || name === "" || name.startsWith("gl_")) continue;
      const registers = pointer.registers.slice(0, MAX_NOTED_SCALARS);
      const note = () => this.emit(builder, { kind: "declared", name: [name], type, line }, builder.read(registers));
      if (storage === "Input") globals.atStart(note);
      else if (storage === "Output") note();
    }
  }

  private imageWrite(scope: Scope, [image, place, texel]: number[]): void {
    const coordinates = scope.scalars(place).flatMap((register, n) => (n > 0 ? [", ", register] : [register]));
    const parts = [...(this.names.of(scope, image)?.parts ?? []), "[", ...coordinates, "]"];
    this.named(scope.builder, "write", { parts, origin: "other" }, scope.flat(texel));
  }

  private named(builder: Builder, kind: "read" | "write" | "return", path?: Path, value?: Flat): void {
    if (!path || !value?.scalars.length) return;
    const name = path.parts.map((part) => (typeof part === "string" ? part : undefined));
    const indices = path.parts.filter((part) => typeof part === "number");
    const registers = [...indices, ...value.scalars.slice(0, MAX_NOTED_SCALARS)];
    this.emit(builder, { kind, name, type: value.type, origin: path.origin } as Note, registers);
  }

  private emit(builder: Builder, note: Note, from: Register[] = []): void {
    note.line ??= builder.line;
    if (note.line !== undefined && note.kind !== "declared") this.lines.add(note.line);
    builder.emit({ kind: "note", hear: this.hearingOf(note) }, from);
  }
}
