// The module's variables, each made when the code first names it.
import { damaged, notModelled } from "../error";
import { MAX_SCALARS, tooLarge } from "../limits";
import type { Port } from "../ports";
import type { BuiltIn, Stage } from "../reflection";
import type { Register, RegisterPort, Statement } from "../scalar/program";
import { times } from "../scalar/vectors";
import type { Declarations, Variable } from "../spirv/declarations";
import { DESCRIPTOR_STORAGE } from "../spirv/reflect";
import { leavesOf } from "../spirv/varyings";
import { elementCount, scalarCount } from "../types";
import type { Builder } from "./builder";
import type { Pointer } from "./values";

export class Globals {
  readonly inputs: RegisterPort[] = [];
  readonly outputs: RegisterPort[] = [];
  /** Gives variables their first values. */
  readonly start: Statement[] = [];
  sharedWords = 0;
  /** By the ids of the variables that the code has named. */
  readonly pointers = new Map<number, Pointer>();
  private readonly inputRegisters = new Map<string, Register>();

  constructor(
    readonly builder: Builder,
    readonly declarations: Declarations,
    readonly stage: Stage,
    /** Image uses get their implicit derivatives as operands. */
    readonly spellsGradients: boolean,
  ) {}

  pointerTo(variable: Variable): Pointer {
    const pointer = this.pointers.get(variable.id) ?? this.make(variable);
    this.pointers.set(variable.id, pointer);
    return pointer;
  }

  input(port: Port): Register {
    const key = JSON.stringify([port.builtIn, port.location, port.component, port.sampling]);
    let register = this.inputRegisters.get(key);
    if (register === undefined) {
      register = this.builder.register();
      this.inputRegisters.set(key, register);
      this.inputs.push({ port, register });
    }
    return register;
  }

  /** One component of a float built-in. */
  builtIn(builtIn: BuiltIn, component: number): Register {
    const interpolation = { interpolation: "smooth", sampling: "center" } as const;
    return this.input({ builtIn, location: -1, component, index: 0, kind: "float", ...interpolation });
  }

  private portsOf(variable: Variable): Port[] {
    const leaves = leavesOf(this.declarations, variable);
    // A block such as gl_PerVertex may declare more than the code uses.
    const unknown = leaves.find(({ builtIn, member }) => member === undefined && builtIn?.startsWith("BuiltIn "));
    if (unknown) throw notModelled(`\`${variable.name || unknown.builtIn}\``);
    return leaves.flatMap(({ builtIn, location, index, kind, interpolation, sampling, ...leaf }) =>
      times(leaf.components, (n) => ({
        builtIn,
        location,
        component: leaf.component + n,
        index,
        kind,
        interpolation,
        sampling,
      })),
    );
  }

  atStart(build: () => void): void {
    for (const statement of this.builder.nested(build)) this.start.push(statement);
  }

  private make(variable: Variable): Pointer {
    const { builder } = this;
    const { type, storage, decorations, initializer } = variable;
    if (DESCRIPTOR_STORAGE.includes(storage)) {
      const { DescriptorSet: set = 0, Binding: binding = 0 } = decorations;
      const choice = { set, binding, element: 0, count: elementCount(type) };
      return type.kind === "struct"
        ? { is: "memory", type, memory: choice, offset: 0 }
        : { is: "handle", type, choice };
    }
    if (storage === "PushConstant") return { is: "memory", type, memory: "pushConstants", offset: 0 };
    if (storage === "Workgroup") {
      if (this.stage !== "compute") throw damaged("only a compute shader has shared memory");
      const offset = this.sharedWords;
      this.sharedWords += scalarCount(type);
      if (this.sharedWords > MAX_SCALARS) throw tooLarge("The shader's shared memory has", MAX_SCALARS * 4, "bytes");
      return { is: "memory", type, memory: "shared", offset };
    }
    if (storage === "Input") {
      const registers = this.portsOf(variable).map((port) => {
        if (port.builtIn !== "HelperInvocation") return this.input(port);
        const register = builder.register();
        this.atStart(() => builder.emit({ kind: "isHelper" }, [], [register]));
        return register;
      });
      return { is: "registers", type, registers, starts: [0] };
    }
    if (storage !== "Output" && storage !== "Private")
      throw notModelled(`the kind of memory that \`${variable.name}\` is in`);
    const registers = builder.variablesFor(type);
    const first = initializer === undefined ? undefined : this.declarations.constantOf(initializer).scalars;
    this.atStart(() =>
      builder.assign(
        registers,
        registers.map((_, n) => builder.int(first?.[n] ?? 0)),
      ),
    );
    if (storage === "Output") {
      this.portsOf(variable).forEach((port, n) => {
        this.outputs.push({ port, register: registers[n] });
      });
    }
    return { is: "registers", type, registers, starts: [0] };
  }
}
