// The GLSL variable behind each register. All names are numbers, so nothing of the shader's own text gets out.
import { MAX_CHOICES, type Program, type Register, walk } from "../scalar/program";
import { times } from "../scalar/vectors";
import { isPlainFloat, type Kind, literal, reinterpret, TYPE_NAMES } from "./expressions";

/** The variables from `first` to `last`, as one GLSL array. */
interface Run {
  first: Register;
  last: Register;
}

/** The long lists of variables that are indexed at run time, joined where they overlap. */
function runsOf({ body, variables }: Program): Run[] {
  const found: Run[] = [];
  walk(body, ({ kind, from, to }) => {
    const list = kind === "put" ? to : kind === "pick" ? from.slice(1) : [];
    if (list.length > MAX_CHOICES && list.every((register) => variables.has(register))) {
      found.push({ first: list[0], last: list[list.length - 1] });
    }
  });
  const runs: Run[] = [];
  for (const run of found.sort((a, b) => a.first - b.first)) {
    const before = runs.at(-1);
    if (before && run.first <= before.last) before.last = Math.max(before.last, run.last);
    else runs.push(run);
  }
  return runs;
}

export class Names {
  private readonly kinds = new Map<Register, Kind>();
  private readonly runs = new Map<Register, Run>();

  constructor(private readonly program: Program) {
    for (const run of runsOf(program)) {
      const members = times(run.last - run.first + 1, (n) => run.first + n);
      const kind = this.commonKind(members);
      for (const register of members) {
        this.kinds.set(register, kind);
        this.runs.set(register, run);
      }
    }
  }

  /** The candidate at `index`, which must be in range, if they are evenly spaced in an array. */
  element(candidates: Register[], index: string): string | undefined {
    const [first, second] = candidates;
    const run = this.runs.get(first);
    const isEven = candidates.every((register, n) => register === first + n * (second - first));
    if (!run || !isEven || this.runs.get(candidates[candidates.length - 1]) !== run || !(second > first))
      return undefined;
    return `s_${run.first}[${index} * ${second - first}u + ${first - run.first}u]`;
  }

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
    return bits === undefined ? reinterpret(this.nameOf(register), this.kindOf(register), kind) : literal(bits, kind);
  }

  /** The statement that gives the register a value of that kind. */
  assign(register: Register, value: string, kind: Kind): string {
    return `${this.nameOf(register)} = ${reinterpret(value, kind, this.kindOf(register, kind))};`;
  }

  /** All stand at the top, since a value from inside a loop may be used after it. */
  declarations(): string[] {
    return [...this.kinds].flatMap(([register, kind]) => {
      const run = this.runs.get(register);
      if (run && run.first !== register) return [];
      return `${TYPE_NAMES[kind]} s_${register}${run ? `[${run.last - run.first + 1}]` : ""};`;
    });
  }

  private nameOf(register: Register): string {
    const run = this.runs.get(register);
    return run ? `s_${run.first}[${register - run.first}]` : `s_${register}`;
  }

  private kindOf(register: Register, first: Kind = "i"): Kind {
    const declared = this.program.variables.get(register);
    const kind = this.kinds.get(register) ?? (declared === undefined || declared === "*" ? first : declared);
    this.kinds.set(register, kind);
    return kind;
  }
}
