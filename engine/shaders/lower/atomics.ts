import { COMPONENTWISE } from "../scalar/componentwise";
import type { Register } from "../scalar/program";
import type { Instruction } from "../spirv/instructions";
import type { Builder } from "./builder";
import { accessImage } from "./images";
import { load, store } from "./pointers";
import type { Scope } from "./scope";

const FORMULAS: Partial<Record<string, string>> = { And: "BitwiseAnd", Or: "BitwiseOr", Xor: "BitwiseXor" };

function updated(builder: Builder, name: string, old: Register, [value, expected]: Register[]): Register {
  if (name === "CompareExchange") return builder.op("select", builder.op("ieq", old, expected), value, old);
  if (name === "IIncrement" || name === "IDecrement")
    return builder.op("iadd", old, builder.int(name === "IIncrement" ? 1 : -1));
  return COMPONENTWISE[FORMULAS[name] ?? name]?.(builder, old, value, value, value) ?? value;
}

export function lowerAtomic(scope: Scope, instruction: Instruction): void {
  const { builder } = scope;
  const name = instruction.op.slice("Atomic".length);
  const pointer = scope.pointer(instruction.args[0]);
  // Scopes and memory semantics come between. Invocations run in step, so they have nothing to order.
  const operands = instruction.args.slice(name === "CompareExchange" ? 4 : 3).map((id) => scope.scalars(id)[0]);
  let old: Register = 0;
  const body = builder.nested(() => {
    const texel = pointer.is === "texel" ? pointer : undefined;
    [old] = texel ? accessImage(builder, "fetch", texel, { coordinate: texel.coordinate }) : load(builder, pointer);
    if (name === "Load") return;
    const value = updated(builder, name, old, operands);
    if (texel)
      accessImage(builder, "write", texel, { coordinate: texel.coordinate, texel: [value, value, value, value] });
    else store(builder, pointer, [value]);
  });
  builder.emit({ kind: "atomic", body });
  if (name !== "Store") scope.define(instruction, [old]);
}
