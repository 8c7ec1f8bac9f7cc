import { damaged } from "../error";
import { MAX_NESTING, MAX_OPERATIONS, tooDeep, tooLarge } from "../limits";
import type { Type } from "../reflection";
import { bitsOf, type Calculator, type Primitive, SIGNATURES, type View } from "../scalar/primitives";
import type { Action, Register, Statement } from "../scalar/program";
import { times } from "../scalar/vectors";
import { checkedCount } from "../spirv/declarations";
import { isScalar, scalarCount } from "../types";

const VIEW_OF = { float: "f", int: "i", uint: "u", bool: "b" } as const;

function viewsOf(type: Type): View[] {
  if (scalarCount(type) === 0) return [];
  if (isScalar(type)) return [VIEW_OF[type.kind]];
  if (type.kind === "struct") return type.members.flatMap((member) => viewsOf(member.type));
  return "element" in type ? new Array<View[]>(type.length).fill(viewsOf(type.element)).flat() : [];
}

/** Appends statements to the innermost open body. */
export class Builder implements Calculator {
  readonly constants = new Map<Register, number>();
  readonly variables = new Map<Register, View>();
  statements: Statement[] = [];
  line?: number;
  private readonly constantRegisters = new Map<number, Register>();
  private registers = 0;
  private labels = 0;
  private depth = 0;
  private spent = 0;

  /** All that takes time counts, so that no module can keep us busy. */
  spend(operations: number): void {
    this.spent += operations;
    if (this.spent > MAX_OPERATIONS) {
      throw tooLarge("With its calls inlined, the shader has", MAX_OPERATIONS, "operations");
    }
  }

  register(): Register {
    return this.registers++;
  }

  label(): number {
    return ++this.labels;
  }

  int(given: number): Register {
    const bits = given | 0;
    const register = this.constantRegisters.get(bits) ?? this.register();
    this.constantRegisters.set(bits, register);
    this.constants.set(register, bits);
    return register;
  }

  float(value: number): Register {
    return this.int(bitsOf(value));
  }

  variable(view: View): Register {
    const register = this.register();
    this.variables.set(register, view);
    return register;
  }

  variablesFor(type: Type): Register[] {
    this.spend(checkedCount(type));
    return viewsOf(type).map((view) => this.variable(view));
  }

  emit(action: Action, from: Register[] = [], to: Register[] = []): Statement {
    if (!from.every(Number.isInteger) || !to.every(Number.isInteger))
      throw damaged("an instruction's operands do not fit it");
    this.spend(1 + ((from.length + to.length) >> 1));
    const statement = { ...action, from, to, line: this.line };
    this.statements.push(statement);
    return statement;
  }

  /** Emits a statement with new registers for its results. */
  results(action: Action, from: Register[], count = 1): Register[] {
    const to = times(count, () => this.register());
    return [...this.emit(action, from, to).to];
  }

  op(primitive: Primitive, ...operands: Register[]): Register {
    const from = times(SIGNATURES[primitive].length - 1, (n) => operands[n]);
    return this.results({ kind: "compute", primitive }, from)[0];
  }

  assign(variables: Register[], values: Register[]): void {
    if (variables.length !== values.length) throw damaged("a value does not fit where it is put");
    variables.forEach((variable, n) => {
      this.emit({ kind: "compute", primitive: "move" }, [values[n]], [variable]);
    });
  }

  /** What the variables hold now. */
  read(registers: Register[]): Register[] {
    return registers.map((register) => (this.variables.has(register) ? this.op("move", register) : register));
  }

  /** The statements that `build` emits, which go nowhere else. */
  nested(build: () => void): Statement[] {
    if (++this.depth > MAX_NESTING) throw tooDeep("calls and branches");
    const outer = this.statements;
    const inner: Statement[] = [];
    this.statements = inner;
    build();
    this.statements = outer;
    this.depth--;
    return inner;
  }

  branch(condition: Register, yes: () => void, no: () => void = () => {}): void {
    const { line } = this;
    this.emit({ kind: "if", body: this.nested(yes), otherwise: this.nested(no) }, [condition]).line = line;
  }
}
