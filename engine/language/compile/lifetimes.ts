// When and where a variable's life starts.

import { typeError } from "../diagnostics";
import { isPlain } from "../runtime/abilities";
import { constructIn, onExit } from "../runtime/blocks";
import { type Build, machine } from "../runtime/machine";
import { overZeroes } from "../runtime/memory";
import { type Execute, NEXT } from "../runtime/signals";
import { statics } from "../runtime/statics";
import { perRun } from "../std/process";
import type { Declarator, Expression } from "../syntax/ast";
import type { Token } from "../text/lexer";
import { isConst, isScalar, sizeOf, type Type, unqualified } from "../types";
import { described } from "../wasm/forms";
import type { Context } from "./context";
import { type Global, makeGlobal } from "./globals";
import { mergedEnums } from "./operators";
import type { Variable } from "./scope";
import { nothing } from "./statements";
import { Local, returnedLocal } from "./storage";
import { builderOf, constantIfAny, constantOf, destroyerAt, type Value } from "./value";

export interface Declared {
  variable: Variable;
  /** Makes the statement that starts its life. */
  start(build: Build): Execute;
}

export function createLocal(c: Context, name: Token, type: Type): Declared {
  const { returned, returns } = c.frame;
  const isResult =
    returned?.name === name.text && returned.scope === c.scope && (returns.id === type.id || returns.id === "auto");
  const local =
    isResult && type.kind === "struct" && !isPlain(type)
      ? returnedLocal(c, name.text, type, c.statement)
      : new Local(c, name.text, type, c.statement);
  return { variable: local.variable, start: (build) => local.starter(c, build) };
}

export function defineGlobal(global: Global, name: Token): Declared {
  const { variable } = global;
  const destroy = destroyerAt(variable.type, name);
  const size = sizeOf(variable.type);
  let isConstant = false;
  const thisRun = perRun(() => ({ started: false }));
  global.definedAt = name;
  const start = (build: Build) => () => {
    if (isConstant || thisRun().started) return NEXT;
    const block = global.block();
    constructIn(block);
    overZeroes(block.start, size, build);
    thisRun().started = true;
    isConstant = machine.compiling;
    if (isConstant) statics().keep(block);
    if (destroy) onExit(() => destroy(block.start));
    return NEXT;
  };
  return { variable, start };
}

/** Lets the variable be used where a constant is needed, and says whether it has got its value already. */
export function settleConstant(
  c: Context,
  { variable, start }: Declared,
  value: Value,
  build: Build,
  isConstexpr: boolean,
): boolean {
  const { type, global } = variable;
  const isNumber = isScalar(type) && type.kind !== "pointer";
  if (isConstexpr && !value.constant && isNumber) {
    typeError(
      value.span,
      `\`${variable.name}\` is \`constexpr\`, but ${c.source.quote(value.span)} is not known when compiling.`,
      "Make it `const`.",
    );
  }
  if (isConst(type) && (isNumber || value.known !== undefined)) {
    variable.known = (isConstexpr ? constantOf : constantIfAny)(c, value);
    variable.enums = mergedEnums(value);
  }
  if (!global || !value.constant || c.frame.impure || !isPlain(type)) return false;
  const done = c.quietly(() => c.attempt(() => c.runNow(value.span, start(build)))) !== undefined;
  variable.constant = done && isConst(type);
  return done;
}

/** A temporary that a static reference is bound to is static too. */
export function lasting(c: Context, name: Token, value: Value): [Execute, Value] {
  if (value.place) return [nothing, value];
  const { variable, start } = defineGlobal(makeGlobal(c, name, unqualified(value.type)), name);
  return [
    start(builderOf(value)),
    { ...value, read: undefined, build: undefined, place: variable.place(name), expiring: true },
  ];
}

export function joinsTwoGlmVariables(c: Context, { initializer }: Declarator): boolean {
  const value = initializer?.style === "copy" ? initializer.value : undefined;
  const isGlm = (operand: Expression) => {
    const entity = operand.kind === "name" ? c.scope.find(operand.name.parts[0].token.text) : undefined;
    return entity?.kind === "variable" && entity.variable.type.kind === "glm";
  };
  return value?.kind === "binary" && isGlm(value.left) && isGlm(value.right);
}

/** `auto test = matrix * vec;` on variables without values is how many try glm out. A result that nothing names is not worked out. */
export function ifUsed(variable: Variable, build: Build): Build {
  const { place } = variable;
  let isUsed = false;
  variable.place = (at) => {
    isUsed = true;
    return place(at);
  };
  return described(
    (address: number) => (isUsed ? build(address) : undefined),
    () => (isUsed ? build : 0),
  );
}
