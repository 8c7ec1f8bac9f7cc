// The GLSL variable behind each register. All names are numbers, so nothing of the shader's own text gets out.
import type { Program, Register } from "../scalar/program";
import { isPlainFloat, type Kind, literal, reinterpret, TYPE_NAMES } from "./expressions";

export class Names {
  private readonly kinds = new Map<Register, Kind>();

  constructor(private readonly program: Program) {}

  /** A type that holds any of these registers unharmed: that of their target, where it is a variable. */
  commonKind(registers: Register[], target?: Register): Kind {
    const { constants, variables } = this.program;
    if (target !== undefined && variables.has(target)) return this.kindOf(target);
    const fits = (kind: Kind, holds: (bits: number) => boolean) =>
      registers.every((register) => {
        const bits = constants.get(register);
        return bits === undefined ? this.kindOf(register) === kind : holds(bits);
      });
    if (fits("f", isPlainFloat)) return "f";
    return fits("b", (bits) => bits === 0 || bits === 1) ? "b" : fits("u", () => true) ? "u" : "i";
  }

  read(register: Register, kind: Kind): string {
    const bits = this.program.constants.get(register);
    return bits === undefined ? reinterpret(`s_${register}`, this.kindOf(register), kind) : literal(bits, kind);
  }

  /** The statement that gives the register a value of that kind. */
  assign(register: Register, value: string, kind: Kind): string {
    return `s_${register} = ${reinterpret(value, kind, this.kindOf(register, kind))};`;
  }

  /** All stand at the top, since a value from inside a loop may be used after it. */
  declarations(): string[] {
    return [...this.kinds].map(([register, kind]) => `${TYPE_NAMES[kind]} s_${register};`);
  }

  private kindOf(register: Register, first: Kind = "i"): Kind {
    const declared = this.program.variables.get(register);
    const kind = this.kinds.get(register) ?? (declared === undefined || declared === "*" ? first : declared);
    this.kinds.set(register, kind);
    return kind;
  }
}
