// Implicit conversions.

import { CompileError, typeError } from "../diagnostics";
import { convertGlm } from "../glm/construct";
import { hasMove } from "../runtime/abilities";
import { conversion } from "../runtime/arithmetic";
import { type Build, type Eval, machine } from "../runtime/machine";
import { copier, isCopyable, isMovable, isPlain, mover } from "../runtime/objects";
import {
  type Arithmetic,
  BOOL,
  dataSize,
  decayed,
  INT,
  isArithmetic,
  isCArray,
  isConst,
  isHandle,
  isNumeric,
  isScalar,
  LONG,
  quoteType,
  referred,
  sizeOf,
  spell,
  type Type,
  type TypeOf,
  unqualified,
} from "../types";
import { built, converted, described, operate } from "../wasm/forms";
import { callChosenConstructor, callConstructor } from "./constructors";
import type { Context } from "./context";
import { functionPointer } from "./functionPointers";
import { asBase, findBase } from "./hierarchy";
import { fromList } from "./lists";
import { bestOf, candidates, rejectCall } from "./overloads";
import { bindingRank, conversionRank, sameObject } from "./ranks";
import { storing } from "./scalarAccess";
import { viaFunction } from "./userConversions";
import { builderOf, expectAtCursor, isLvalue, knownValue, placeOf, reader, rvalue, type Value } from "./value";

export { conversionRank };

export const arithmeticOf = (type: Type): Arithmetic =>
  type.kind === "enum" ? type.underlying : isArithmetic(type) ? type : INT;

export function promoted(type: Type): Arithmetic {
  if (type.kind === "enum") return type.promoted;
  return isArithmetic(type) && (type.kind === "float" || type.rank >= INT.rank) ? unqualified(type) : INT;
}

/** Between numbers and enums, whether or not C++ would do it unasked. */
export function convertNumber(value: Value, to: Type): Value {
  const { span, constant, known } = value;
  const enums = value.enums ?? (value.type.kind === "enum" ? [value.type.name] : undefined);
  const type = unqualified(to);
  const change = conversion(arithmeticOf(value.type), arithmeticOf(type));
  if (known !== undefined) return knownValue(type, change ? change(known) : known, span, enums);
  const read = reader(value);
  if (!change) return { type, span, constant, enums, read };
  const changed = change === Math.fround ? () => Math.fround(read()) : () => change(read());
  const from = arithmeticOf(value.type);
  return { type, span, constant, enums, read: described(changed, () => converted(read, from, arithmeticOf(type))) };
}

function adviceFor(c: Context, value: Value, to: Type): string | undefined {
  const from = decayed(value.type);
  const text = c.source.slice(value.span);
  const short = text.length < 40 && !/[\r\n`]/.test(text) ? text : "…";
  if (to.kind === "enum" && isNumeric(from)) {
    const example = to.scope.ownNames()[0];
    return example && `Use a value of \`${to.name}\`, such as \`${to.scoped ? `${to.name}::` : ""}${example}\`.`;
  }
  if (from.kind === "enum" && isArithmetic(to))
    return `An \`enum class\` needs a cast: \`static_cast<${spell(unqualified(to))}>(${short})\`.`;
  if (to.kind === "pointer" && !isHandle(to)) {
    const holds =
      (from.kind === "vector" || from.kind === "array") && (from.element.id === to.to.id || to.to.kind === "void");
    if (holds) return `Pass its elements: \`${short}.data()\`.`;
    if (value.place && (from.id === to.to.id || (to.to.kind === "void" && from.kind !== "pointer")))
      return `Pass its address: \`&${short}\`.`;
    if (from.kind === "pointer" && isConst(from.to) && !isConst(to.to)) return "That would drop a `const`.";
  }
  if (from.kind === "pointer" && from.to.id === to.id)
    return short[0] === "&" ? "Leave out the `&`." : `Use what it points to: \`*${short}\`.`;
  return undefined;
}

/** `what` names the thing that is given a value: "argument 2 of `f`". */
export function rejectConversion(c: Context, value: Value, to: Type, what = "this"): never {
  if (value.type.kind === "cursor" || [value.type, to].some((type) => type.kind === "struct" && type.layout.damaged))
    throw new CompileError();
  const text = c.source.quote(value.span);
  let given = `${text} is ${quoteType(unqualified(value.type))}`;
  if (value.items) given = "it is given a braced list";
  else if (value.overloads) given = `${text} is a function`;
  else if (value.type.kind === "void") given = `${text} gives no value`;
  const subject = what[0].toUpperCase() + what.slice(1);
  typeError(value.span, `${subject} needs ${quoteType(unqualified(to))}, but ${given}.`, adviceFor(c, value, to));
}

/** A new object from an existing one of its type. */
function duplicate(c: Context, value: Value, locate: Eval): Value {
  const type = unqualified(value.type);
  const { span } = value;
  const moves = !!value.expiring && !value.type.const && isMovable(type);
  if (!moves && !isCopyable(type)) {
    const isThreads = type.kind === "mutex";
    const fix = isMovable(type)
      ? "Use a reference, or `std::move`."
      : `Use a reference${isThreads ? ", or `std::ref` for a thread's argument" : ""}.`;
    typeError(span, `${quoteType(type)} cannot be copied.`, fix);
  }
  if (
    type.kind === "struct" &&
    type.layout.special[moves && hasMove(type.layout, "move") ? "move" : "copy"]?.state() === "provided"
  )
    return callConstructor(c, type, [value], span);
  const transfer = moves ? mover(type) : copier(type);
  c.weight += Math.min(sizeOf(type), 128) >> 3;
  if (isPlain(type)) {
    const copy = (address: number) => transfer(address, locate());
    const form = () => built((to) => ({ kind: "copy", to, from: locate, size: dataSize(type) }));
    return { type, span, constant: value.constant, build: described(copy, form) };
  }
  const build = (address: number) => {
    const from = locate();
    machine.site = span;
    transfer(address, from);
  };
  return { type, span, build };
}

/** A pointer to a base lies further on, unless it is null. */
export function shifted(read: Eval, offset: number): Eval {
  if (!offset) return read;
  return () => {
    const pointer = read();
    return pointer && pointer + offset;
  };
}

function convertScalar(c: Context, value: Value, type: Type): Value {
  if (!isScalar(decayed(value.type))) return functionPointer(c, value, type);
  const source = rvalue(c, value);
  const from = source.type;
  if ((isArithmetic(type) || type.kind === "enum") && (isArithmetic(from) || from.kind === "enum"))
    return convertNumber(source, type);
  const { span, constant, text, known } = source;
  const offset = from.kind === "pointer" && type.kind === "pointer" ? findBase(from.to, type.to)?.offset : 0;
  if (known !== undefined && !offset) return knownValue(type, type.id === "bool" ? Number(known !== 0) : known, span);
  const read = shifted(reader(source), offset ?? 0);
  if (type.id !== "bool") return { type, span, constant, text, read };
  return {
    type,
    span,
    constant,
    text,
    read: described(
      () => (read() ? 1 : 0),
      () => operate(LONG, read, "!=", 0),
    ),
  };
}

function byConstructor(c: Context, value: Value, type: TypeOf<"struct">): Value {
  const call = { args: [value], span: value.span, standardOnly: true };
  const implicit = candidates(c, type.layout.constructors, call).filter(({ overload }) => !overload.explicit);
  const best = bestOf(c, implicit, 1).map(({ overload }) => overload);
  if (best.length !== 1) rejectCall(c, best.length ? best : type.layout.constructors, call, best.length > 0);
  return callChosenConstructor(c, type, best[0], call);
}

/** The value as a new one of type `to`, which is no reference. */
export function convert(c: Context, value: Value, to: Type, what?: string): Value {
  expectAtCursor(c, value, to);
  if (value.type.id === to.id && isScalar(to)) return rvalue(c, value);
  if (value.items || (isCArray(to) && value.text !== undefined)) return fromList(c, value, to, "copy", what);
  if (isCArray(to))
    typeError(value.span, "An array cannot be copied as a whole.", "Give its elements in braces, or use `std::array`.");
  if (conversionRank(c, value, to) === undefined) rejectConversion(c, value, to, what);
  const type = unqualified(to);
  if (value.type.id === type.id && !isScalar(type))
    return value.place ? duplicate(c, value, value.place.address) : value;
  if (findBase(value.type, type)) return convert(c, asBase(c, value, type), type, what);
  const byFunction = viaFunction(c, value, type);
  if (byFunction) return convert(c, byFunction, type, what);
  if (isScalar(type)) return convertScalar(c, value, type);
  if (type.kind === "glm") return convertGlm(c, value, type);
  if (type.kind !== "struct") return duplicate(c, { ...value, type, expiring: false }, placeOf(c, value).address);
  return byConstructor(c, value, type);
}

/** A copy of any object, C arrays included, as a capture or a structured binding takes it. */
export const copyOf = (c: Context, value: Value): Value =>
  isCArray(value.type) && value.place
    ? duplicate(c, value, value.place.address)
    : convert(c, value, unqualified(value.type));

/** As `if` and `!` take it. */
export function toBool(c: Context, value: Value): Value {
  if (value.type.kind === "null") return knownValue(BOOL, 0, value.span);
  if (value.items) rejectConversion(c, value, BOOL, "a condition");
  return convert(c, viaFunction(c, value, BOOL, true) ?? value, BOOL, "a condition");
}

/** The place that a reference of this type binds to: the value's own, or a temporary. */
export function bind(c: Context, given: Value, type: TypeOf<"reference">, what = "this"): Value {
  expectAtCursor(c, given, type.to);
  const { to } = type;
  const part = asBase(c, given, to);
  const value =
    (!sameObject(part.type, to) && viaFunction(c, part, isConst(to) || type.rvalue ? unqualified(to) : type)) || part;
  const same = sameObject(value.type, to);
  if (value.place?.cell && !isConst(to) && !type.rvalue)
    typeError(
      value.span,
      `${c.source.quote(value.span)} is a bit-field or a packed member, so only a \`const\` reference can take it.`,
    );
  if (value !== part && !same && findBase(value.type, to)) return bind(c, value, type, what);
  if ((!same || value.place?.cell) && (isConst(to) || type.rvalue)) return convert(c, value, to, what);
  if (same && bindingRank(value, type) !== undefined) return value;
  const text = c.source.quote(value.span);
  let reason = `${text} is ${value.items ? "a braced list" : quoteType(value.type)}`;
  if (same && !(isLvalue(value) && isConst(value.type))) reason = `${text} is ${type.rvalue ? "not " : ""}a temporary`;
  if (same && value.fromThread)
    typeError(
      value.span,
      `A thread takes a copy of ${text}, but ${what} is ${quoteType(type)}.`,
      "Wrap it in `std::ref(…)`.",
    );
  const fix = type.rvalue
    ? "Use `std::move`."
    : `Make it \`const ${spell(unqualified(referred(type)))}&\`, or give it a variable of that type.`;
  typeError(
    value.span,
    `${what[0].toUpperCase()}${what.slice(1)} is ${quoteType(type)}, which cannot refer to this: ${reason}.`,
    fix,
  );
}

/** Initializes an object or a reference of any type. */
export function initializer(c: Context, value: Value, type: Type, what?: string): Build {
  if (type.kind !== "reference") return builderOf(convert(c, value, type, what));
  return storing(type, placeOf(c, bind(c, value, type, what)).pointer());
}
