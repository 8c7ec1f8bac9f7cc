// The scalar program as GLSL ES 3.00.
import { programOf } from "../lower/lower";
import type { Port } from "../ports";
import type { Shader } from "../reflection";
import { SIGNATURES } from "../scalar/primitives";
import {
  contains,
  mapOperands,
  type Program,
  type Register,
  type Statement,
  type StatementOf,
} from "../scalar/program";
import { FORMS, type Kind, TYPE_NAMES } from "./expressions";
import { Names } from "./names";
import type { EsBindings, EsShader } from "./types";

/** Beyond this, a driver takes longer to compile the shader than the CPU to draw with it. */
const MAX_LINES = 20_000;
/** Browsers refuse deeper nesting. */
const MAX_DEPTH = 60;
/** A shadow filter for each of several lights, three loops deep, stalled SwiftShader for minutes. */
const MAX_LOOPS_AROUND_SAMPLING = 2;

const KINDS = { float: "f", int: "i", uint: "u" } as const;
const VECTORS = { f: "vec4", i: "ivec4", u: "uvec4" };

class Unsupported extends Error {}

function available(text: string | undefined, reason: string): string {
  if (text === undefined) throw new Unsupported(reason);
  return text;
}

const portName = ({ builtIn, location }: Port) => (builtIn ? `the built-in ${builtIn}` : `location ${location}`);

class Writer {
  private readonly names: Names;
  private readonly lines: string[] = [];
  /** By their values. */
  private readonly tables = new Map<string, string>();
  /** The open blocks and loops, each with the labels further out that something in it breaks to. */
  private readonly open: { label: number; loops: boolean; escapes: Set<number> }[] = [];
  private depth = 0;

  constructor(
    private readonly program: Program,
    private readonly bindings: EsBindings,
  ) {
    this.names = new Names(program);
  }

  write(): string {
    const { program, bindings, names } = this;
    for (const { port, register } of program.inputs) {
      this.add(names.assign(register, available(bindings.input(port), `it reads ${portName(port)}`), KINDS[port.kind]));
    }
    this.statements([...program.prologue, ...program.body]);
    if (contains(program.body, (step) => step.kind === "discard" && step.demotes)) this.add("if (s_demoted) discard;");
    for (const { port, register } of program.outputs) {
      const target = available(bindings.output(port), `it writes ${portName(port)}`);
      this.add(`${target} = ${names.read(register, KINDS[port.kind])};`);
    }
    return [
      ...[...this.tables].map(([values, name]) => `const ${values.split("(")[0]} ${name} = ${values};`),
      "void shade() {",
      "int s_turns = 0, s_exit = 0;",
      "bool s_demoted = false;",
      ...names.declarations(),
      ...this.lines,
      "}",
    ].join("\n");
  }

  private add(line: string): void {
    if (this.lines.push(line) > MAX_LINES) throw new Unsupported("it is very long");
  }

  private statements(statements: Statement[]): void {
    if (++this.depth > MAX_DEPTH) throw new Unsupported("its branches nest very deeply");
    for (const statement of statements) this.statement(statement);
    this.depth--;
  }

  private statement(statement: Statement): void {
    const { names, bindings } = this;
    const { to, from } = statement;
    const define = (value: string, kind: Kind) => this.add(names.assign(to[0], value, kind));
    switch (statement.kind) {
      case "compute": {
        const { primitive } = statement;
        const [result, ...operands] = [...SIGNATURES[primitive]].map((view) =>
          view === "*" ? names.commonKind(primitive === "select" ? from.slice(1) : from, to[0]) : (view as Kind),
        );
        const texts = from.map((register, n) => names.read(register, operands[n]));
        define(FORMS[primitive]?.replace(/\$(\d)/g, (_, n) => texts[n]) ?? `${primitive}(${texts.join(", ")})`, result);
        break;
      }
      case "pick":
        this.pick(to[0], from[0], from.slice(1));
        break;
      case "put":
        this.put(to, from[0], from[1]);
        break;
      case "load": {
        const { memory, offset } = statement;
        const index = from.length > 0 ? `(${names.read(from[0], "i")} + ${offset | 0})` : offset;
        define(
          available(
            memory === "shared" ? undefined : bindings.word(memory, index),
            "it reads a buffer that WebGL cannot hold",
          ),
          "u",
        );
        break;
      }
      case "size":
        define(available(bindings.bufferSize(statement.memory), "it asks for a buffer's length"), "i");
        break;
      case "derivative": {
        const sign = statement.axis === "y" && bindings.flipY ? "-" : "";
        define(`${sign}dFd${statement.axis}(${names.read(from[0], "f")})`, "f");
        break;
      }
      case "image":
        this.image(statement);
        break;
      case "indexes":
        break;
      case "discard":
        this.add(statement.demotes ? "s_demoted = true;" : "discard;");
        break;
      case "if":
        this.add(`if (${names.read(from[0], "b")}) {`);
        this.statements(statement.body);
        if (statement.otherwise.length > 0) this.add("} else {");
        this.statements(statement.otherwise);
        this.add("}");
        break;
      case "block":
      case "loop":
        this.enclosed(statement);
        break;
      case "break":
        this.leave([statement.label]);
        this.add(statement.label === this.open.at(-1)?.label ? "break;" : `s_exit = ${statement.label}; break;`);
        break;
      case "isHelper":
        throw new Unsupported("it asks whether it is a helper invocation");
      default:
        throw new Unsupported(statement.kind === "store" ? "it stores to a buffer" : "it uses atomics");
    }
  }

  private pick(result: Register, selector: Register, candidates: Register[]): void {
    const { names, tables } = this;
    const kind = names.commonKind(candidates);
    const index = names.read(selector, "u");
    const values = candidates.map((register) => names.read(register, kind));
    const zero = `${TYPE_NAMES[kind]}(0)`;
    if (candidates.every((register) => this.program.constants.has(register))) {
      const table = `${TYPE_NAMES[kind]}[${values.length + 1}](${[...values, zero].join(", ")})`;
      if (!tables.has(table)) tables.set(table, `s_table${tables.size}`);
      this.add(names.assign(result, `${tables.get(table)}[min(${index}, ${values.length}u)]`, kind));
      return;
    }
    this.add(names.assign(result, zero, kind));
    const element = names.element(candidates, index);
    if (element) this.add(`if (${index} < ${values.length}u) ${names.assign(result, element, kind)}`);
    else
      for (const [n, value] of values.entries())
        this.add(`if (${index} == ${n}u) ${names.assign(result, value, kind)}`);
  }

  private put(candidates: Register[], selector: Register, source: Register): void {
    const { names } = this;
    const kind = names.commonKind([source], candidates[0]);
    const [index, value] = [names.read(selector, "u"), names.read(source, kind)];
    const element = names.element(candidates, index);
    if (element) this.add(`if (${index} < ${candidates.length}u) ${element} = ${value};`);
    else
      for (const [n, variable] of candidates.entries())
        this.add(`if (${index} == ${n}u) ${names.assign(variable, value, kind)}`);
  }

  private image({ use, operands, to, from }: StatementOf<"image">): void {
    if (use.action === "write") throw new Unsupported("it stores to an image");
    if (use.sampler && this.open.filter(({ loops }) => loops).length > MAX_LOOPS_AROUND_SAMPLING) {
      throw new Unsupported("it samples in deeply nested loops");
    }
    const { names } = this;
    const { offset, sample, ...placed } = operands;
    const takesInts = use.action === "fetch" || use.action === "size";
    const texts = mapOperands(placed, (n) => names.read(from[n], takesInts ? "i" : "f"));
    if (offset) texts.offset = offset.map((n) => names.read(from[n], "i"));
    if (sample !== undefined) texts.sample = names.read(from[sample], "i");
    const value = available(this.bindings.image(use, texts), "it reads an image in a way that WebGL cannot");
    const isQuery = use.action === "size" || use.action === "levels" || use.action === "samples";
    const kind = isQuery ? "i" : use.action === "lod" || operands.reference !== undefined ? "f" : KINDS[use.type.texel];
    const parts = to.map((register, n) => names.assign(register, `s_texel.${"xyzw"[n]}`, kind));
    this.add(`{ ${VECTORS[kind]} s_texel = ${value}; ${parts.join(" ")} }`);
  }

  /** Notes that these labels are broken to from the innermost construct. */
  private leave(labels: Iterable<number>): void {
    const innermost = this.open.at(-1);
    for (const label of labels) if (label !== innermost?.label) innermost?.escapes.add(label);
  }

  /** GLSL's `break` leaves one loop, so `s_exit` carries a longer one outwards. */
  private enclosed({ kind, label, body }: StatementOf<"block" | "loop">): void {
    const { maxTurns, exhausted } = this.bindings;
    const escapes = new Set<number>();
    this.open.push({ label, loops: kind === "loop", escapes });
    this.add(kind === "loop" ? `for (;;) { if (++s_turns > ${maxTurns}) { ${exhausted} }` : "do {");
    this.statements(body);
    this.add(kind === "loop" ? "}" : "} while (false);");
    this.open.pop();
    const outer = this.open.at(-1)?.label;
    if (escapes.size > 0) this.add(`if (s_exit != 0) { if (s_exit == ${outer}) s_exit = 0; break; }`);
    this.leave(escapes);
  }
}

/** Throws a ShaderError where the CPU cannot run the shader either. */
export function writeEs(shader: Shader, bindings: EsBindings): EsShader {
  const program = programOf(shader, false);
  try {
    const source = new Writer(program, bindings).write();
    return { source, hasLoops: contains(program.body, ({ kind }) => kind === "loop") };
  } catch (error) {
    if (error instanceof Unsupported) return { unsupported: error.message };
    throw error;
  }
}
