import { damaged, notModelled } from "../error";
import type { Type } from "../reflection";
import type { Register } from "../scalar/program";
import type { Flat } from "../spirv/composites";
import { checkedCount } from "../spirv/declarations";
import { type Instruction, lookUp } from "../spirv/instructions";
import { isScalar, typeName } from "../types";
import type { Builder } from "./builder";
import type { Globals } from "./globals";
import type { Pointer, Value } from "./values";

const checked = new WeakSet<Type>();

function checkModelled(type: Type): void {
  if (checked.has(type)) return;
  if (type.kind === "other") throw notModelled(type.what);
  if (isScalar(type) && type.bits !== 32) throw notModelled(`the type \`${typeName(type)}\``);
  if ("element" in type) checkModelled(type.element);
  if (type.kind === "struct") for (const member of type.members) checkModelled(member.type);
  checked.add(type);
}

/** Hears of the code as it is lowered, and may emit statements of its own. Only a trace has one. */
export interface Watcher {
  /** Before an instruction, also the one that ends a block. */
  before(scope: Scope, instruction: Instruction): void;
  /** After an instruction within a block. */
  after(scope: Scope, instruction: Instruction): void;
  /** Before a conditional branch. `merge` is that of the `if`, the `?:` or the `&&`; a loop's test has none. */
  fork(scope: Scope, condition: Register, merge?: readonly Instruction[]): void;
  /** In front of a loop, where it goes on to its next turn, and behind it. */
  loop(scope: Scope, place: "start" | "turn" | "end", line?: number): void;
  /** After the entry point. */
  finish(globals: Globals): void;
}

/** The ids of one call of a function. */
export class Scope {
  readonly builder: Builder;
  readonly values = new Map<number, Value>();

  constructor(
    readonly globals: Globals,
    readonly watcher?: Watcher,
  ) {
    this.builder = globals.builder;
  }

  /** Of the instruction's result. */
  typeOf({ type: id }: Instruction): Type {
    const type = this.globals.declarations.typeOf(id);
    checkModelled(type);
    return type;
  }

  value(id: number): Value {
    const { constants, variables } = this.globals.declarations;
    const variable = variables.get(id);
    if (variable) return this.globals.pointerTo(variable);
    const constant = constants.get(id);
    if (!constant) return lookUp(this.values, id, "a value");
    checkModelled(constant.type);
    this.builder.spend(constant.scalars.length >> 2);
    return { is: "scalars", type: constant.type, scalars: constant.scalars.map((bits) => this.builder.int(bits)) };
  }

  flat(id: number): Flat {
    const value = this.value(id);
    if (value.is !== "scalars") throw notModelled("a pointer or an image as a value");
    return value;
  }

  scalars(id: number): Register[] {
    return this.flat(id).scalars;
  }

  pointer(id: number): Pointer {
    const value = this.value(id);
    if (value.is === "scalars") throw damaged(`%${id} is used as a pointer or an image, but is neither`);
    return value;
  }

  define(instruction: Instruction, scalars: Register[]): void {
    const type = this.typeOf(instruction);
    this.builder.spend(scalars.length >> 2);
    if (scalars.length !== checkedCount(type) || !scalars.every(Number.isInteger)) {
      throw damaged(`the result of Op${instruction.op} does not fit its type`);
    }
    this.values.set(instruction.id, { is: "scalars", type, scalars });
  }
}
