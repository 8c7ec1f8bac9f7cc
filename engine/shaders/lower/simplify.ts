// One pass over the statements: variables' values are passed on, constants folded, repeated work done once,
// and what is the same for every invocation moved into the prologue.
import { EVALUATOR } from "../scalar/kernels";
import { floatOf } from "../scalar/primitives";
import { MAX_CHOICES, memoryKey, type Program, type Register, type Statement, walk } from "../scalar/program";
import type { Builder } from "./builder";

/** How long a chain of operations is taken out of a branch for a derivative's sake. */
const MAX_LIFT = 100;

/** What holds on the way to the current statement. What a body adds is forgotten at its end. */
class Facts<Key> {
  private readonly facts = new Map<Key, Register>();
  private readonly added: Key[] = [];

  get(key: Key): Register | undefined {
    return this.facts.get(key);
  }

  set(key: Key, register: Register): void {
    this.facts.set(key, register);
    this.added.push(key);
  }

  forget(key: Key): void {
    this.facts.delete(key);
  }

  within<T>(work: () => T): T {
    const before = this.added.length;
    const result = work();
    for (const key of this.added.splice(before)) this.facts.delete(key);
    return result;
  }
}

function assignedIn(statement: Statement, variables: Program["variables"]): Set<Register> {
  const assigned = new Set<Register>();
  walk([statement], ({ to }) => {
    for (const register of to) if (variables.has(register)) assigned.add(register);
  });
  return assigned;
}

export class Simplifier {
  readonly prologue: Statement[] = [];
  readonly body: Statement[] = [];
  /** Statements that were moved or overwritten after they had been kept. */
  readonly dropped = new Set<Statement>();
  private readonly aliases = new Map<Register, Register>();
  private readonly held = new Facts<Register>();
  private readonly computed = new Facts<string>();
  private readonly uniformResults = new Map<string, Register>();
  private readonly uniform = new Set<Register>();
  /** Of the registers that are defined within the current outermost branch or loop. */
  private readonly nested = new Map<Register, Statement>();
  private assignedInOutermost = new Set<Register>();
  private readonly storesToBuffers: boolean;

  constructor(
    private readonly builder: Builder,
    statements: Statement[],
    /** By `memoryKey`. Storage buffers may overlap, so one store makes them all changeable. */
    private readonly isStorage: (memory: string) => boolean,
  ) {
    let stores = false;
    walk(statements, (statement) => {
      stores ||= statement.kind === "store" && statement.memory !== "shared";
    });
    this.storesToBuffers = stores;
    this.simplify(statements, this.body);
  }

  /** The register that holds the same value here. */
  resolve(register: Register): Register {
    return this.aliases.get(register) ?? this.held.get(register) ?? register;
  }

  private isUniform(register: Register): boolean {
    return this.uniform.has(register) || this.builder.constants.has(register);
  }

  /** A long array stays in its variables unless it is a table of constants, so that GLSL ES can have it as an array. */
  private operandsOf({ kind, from }: Statement): Register[] {
    const { constants } = this.builder;
    const resolved = from.map((register) => this.resolve(register));
    if (kind !== "pick" || from.length <= 1 + MAX_CHOICES || constants.has(resolved[0])) return resolved;
    return resolved.slice(1).every((register) => constants.has(register)) ? resolved : [resolved[0], ...from.slice(1)];
  }

  private simplify(statements: Statement[], out: Statement[]): void {
    const { variables, constants } = this.builder;
    /** Assignments that nothing has had the chance to read. */
    const unread = new Map<Register, Statement>();
    for (const statement of statements) {
      statement.from = this.operandsOf(statement);
      if (statement.kind === "pick") for (const register of statement.from) unread.delete(register);
      const { to, from } = statement;
      if (statement.kind === "put" && constants.has(from[0])) {
        const variable = to[constants.get(from[0]) ?? 0];
        if (variable === undefined) continue;
        Object.assign(statement, { kind: "compute", primitive: "move", to: [variable], from: [from[1]] });
      }
      if ("body" in statement) {
        unread.clear();
        this.construct(statement, out);
      } else if (statement.kind === "compute" && variables.has(statement.to[0])) {
        const [variable] = statement.to;
        const overwritten = unread.get(variable);
        if (overwritten) this.dropped.add(overwritten);
        unread.set(variable, statement);
        this.held.set(variable, statement.from[0]);
        out.push(statement);
      } else if (statement.kind === "put") {
        unread.clear();
        for (const variable of to) this.held.forget(variable);
        out.push(statement);
      } else this.operation(statement, out);
      if (out.at(-1)?.kind === "break") return;
    }
  }

  private construct(statement: Statement & { body: Statement[] }, out: Statement[]): void {
    const known = statement.kind === "if" ? this.builder.constants.get(statement.from[0]) : undefined;
    if (statement.kind === "if" && known !== undefined) {
      this.simplify(known ? statement.body : statement.otherwise, out);
      return;
    }
    const assigned = assignedIn(statement, this.builder.variables);
    this.builder.spend(assigned.size >> 2);
    if (out === this.body) {
      this.assignedInOutermost = assigned;
      this.nested.clear();
    }
    if (statement.kind === "loop") for (const variable of assigned) this.held.forget(variable);
    const inner = (statements: Statement[]) => {
      const kept: Statement[] = [];
      this.held.within(() => this.computed.within(() => this.simplify(statements, kept)));
      return kept;
    };
    const before = [...assigned].map((variable) => [variable, this.held.get(variable)] as const);
    statement.body = inner(statement.body);
    if (statement.kind === "if") {
      statement.otherwise = this.held.within(() => {
        for (const [variable, value] of before) if (value !== undefined) this.held.set(variable, value);
        return inner(statement.otherwise);
      });
    }
    for (const variable of assigned) this.held.forget(variable);
    out.push(statement);
  }

  /** A register that already holds the statement's result. */
  private shortCut(statement: Statement, out: Statement[]): Register | undefined {
    const { builder } = this;
    const { from } = statement;
    const [first, second] = from.slice(0, 2).map((register) => builder.constants.get(register));
    const value = (register = builder.int(0)) => (builder.variables.has(register) ? undefined : register);
    if (statement.kind === "pick" && first !== undefined) return value(from[1 + (first >>> 0)]);
    if (statement.kind === "derivative" && this.isUniform(from[0])) return builder.int(0);
    if (statement.kind !== "compute") return undefined;
    const { primitive } = statement;
    if (primitive === "move") return value(from[0]);
    if (primitive === "select" && first !== undefined) return from[first ? 1 : 2];
    // Drivers multiply too, so that a negative base works there.
    const exponent = primitive === "pow" && second !== undefined ? floatOf(second) : 0;
    if (exponent >= 1 && exponent <= 4 && Number.isInteger(exponent)) {
      let power = from[0];
      const product = builder.nested(() => {
        for (let n = 1; n < exponent; n++) power = builder.op("fmul", power, from[0]);
      });
      this.simplify(product, out);
      return this.resolve(power);
    }
    const bits = from.map((register) => builder.constants.get(register));
    return bits.every((known) => known !== undefined) ? builder.int(EVALUATOR.op(primitive, ...bits)) : undefined;
  }

  /** Equal for statements with equal results; undefined where the result also depends on when it runs. */
  private keyOf(statement: Statement): string | undefined {
    const { from } = statement;
    if (from.some((register) => this.builder.variables.has(register))) return undefined;
    switch (statement.kind) {
      case "compute":
        return `${statement.primitive} ${from}`;
      case "pick":
        return `pick ${from}`;
      case "derivative":
        return `${statement.axis} ${statement.coarse} ${from}`;
      case "size":
        return `size ${memoryKey(statement.memory)}`;
      case "load": {
        const memory = memoryKey(statement.memory);
        const changes = memory === "shared" || (this.storesToBuffers && this.isStorage(memory));
        return changes ? undefined : `load ${memory} ${statement.offset} ${from}`;
      }
    }
  }

  private operation(statement: Statement, out: Statement[]): void {
    const { to, from } = statement;
    const key = this.keyOf(statement);
    const same =
      this.shortCut(statement, out) ?? (key ? (this.uniformResults.get(key) ?? this.computed.get(key)) : undefined);
    if (same !== undefined) this.aliases.set(to[0], same);
    else if (key && from.every((register) => this.isUniform(register))) {
      this.uniform.add(to[0]);
      this.uniformResults.set(key, to[0]);
      this.prologue.push(statement.kind === "load" ? { ...statement, speculative: out !== this.body } : statement);
    } else {
      if (key) this.computed.set(key, to[0]);
      else if (statement.kind === "compute") this.held.set(from[0], to[0]);
      if (out !== this.body) for (const register of to) this.nested.set(register, statement);
      out.push(statement);
      if (statement.kind === "derivative") this.lift(to[0], { left: MAX_LIFT });
    }
  }

  /**
   * Moves a register's arithmetic in front of the outermost branch, where all of a quad's pixels run.
   * Derivatives in a branch that splits a quad are undefined, but GPUs mostly get them right, and programs rely on it.
   */
  private lift(register: Register, budget: { left: number }): boolean {
    if (this.builder.variables.has(register)) return !this.assignedInOutermost.has(register);
    const statement = this.nested.get(register);
    if (!statement) return true;
    if (budget.left-- <= 0 || !/^(compute|pick|derivative)$/.test(statement.kind)) return false;
    if (!statement.from.every((operand) => this.lift(operand, budget))) return false;
    this.nested.delete(register);
    this.dropped.add(statement);
    this.body.push({ ...statement });
    return true;
  }
}
