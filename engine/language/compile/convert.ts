// Implicit conversions, and how good each is for choosing among overloads.
import { CompileError, typeError } from "../diagnostics";
import { convertGlm, glmConverts } from "../glm/construct";
import { conversion } from "../runtime/arithmetic";
import type { Build, Eval } from "../runtime/machine";
import { copier, isCopyable, isMovable, isPlain, mover } from "../runtime/objects";
import { POINTER_CELL } from "../runtime/scalars";
import { convertWrapper, unwrapRef, wrapperConverts } from "../std/wrappers";
import {
  type Arithmetic,
  BOOL,
  decayed,
  INT,
  isArithmetic,
  isCArray,
  isConst,
  isHandle,
  isNumeric,
  isScalar,
  quoteType,
  referred,
  sizeOf,
  spell,
  type Type,
  type TypeOf,
  unqualified,
} from "../types";
import { construct, convertingConstructor } from "./construct";
import type { Context } from "./context";
import { convertsToFunctionPointer, functionPointer } from "./functionPointers";
import { fromList, listRank } from "./lists";
import { builderOf, expectAtCursor, knownValue, placeOf, reader, rvalue, type Value } from "./value";

export const EXACT = 0;
const PROMOTION = 2;
const CONVERSION = 4;
export const USER_CONVERSION = 6;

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
  if (change === Math.fround) return { type, span, constant, enums, read: () => Math.fround(read()) };
  return { type, span, constant, enums, read: change ? () => change(read()) : read };
}

function pointerConverts(value: Value, to: Type): boolean {
  const from = decayed(value.type);
  if (from.kind === "null" || value.zeroLiteral) return true;
  if (from.kind !== "pointer" || to.kind !== "pointer") return false;
  // g++ lets a string literal be a `char*`.
  if (isConst(from.to) && !isConst(to.to) && !(value.text !== undefined && to.to.id === "char")) return false;
  if (to.to.kind === "void") return from.to.kind !== "function";
  if (unqualified(from.to).id === unqualified(to.to).id) return true;
  const addsInnerConst = from.to.kind === "pointer" && to.to.kind === "pointer" && isConst(to.to) && isConst(to.to.to);
  return addsInnerConst && from.to.id.replace(" const*", "*") === to.to.id.replace(" const*", "*");
}

function scalarRank(value: Value, to: Type): number | undefined {
  const from = decayed(value.type);
  if (to.kind === "pointer" && to.to.kind === "function" && convertsToFunctionPointer(value, to.to)) return EXACT;
  if (from.id === to.id) return EXACT;
  if (isArithmetic(to)) {
    if (!isNumeric(from)) return to.id === "bool" && from.kind === "pointer" ? CONVERSION : undefined;
    return promoted(from).id === to.id || (from.id === "float" && to.id === "double") ? PROMOTION : CONVERSION;
  }
  if (to.kind === "enum" || !pointerConverts(value, to)) return undefined;
  return from.kind === "pointer" && to.kind === "pointer" && from.to.id === to.to.id ? EXACT + 1 : CONVERSION;
}

const isLvalue = (value: Value) => !!value.place && !value.expiring;

const sameObject = (a: Type, b: Type) => unqualified(a).id === unqualified(b).id;

function referenceRank(c: Context, value: Value, { to, rvalue }: TypeOf<"reference">): number | undefined {
  if (sameObject(value.type, to)) {
    if (isConst(value.type) && !isConst(to) && value.place) return undefined;
    if (rvalue) return isLvalue(value) ? undefined : EXACT;
    if (isConst(to)) return isConst(value.type) ? EXACT : EXACT + 0.5;
    return isLvalue(value) ? EXACT : undefined;
  }
  return isConst(to) || rvalue ? conversionRank(c, value, to) : undefined;
}

/** Lower is better; undefined where there is no implicit conversion. */
export function conversionRank(c: Context, given: Value, to: Type): number | undefined {
  c.count(given.span);
  const value = unwrapRef(c, given, to);
  if (value.type.kind === "cursor") return EXACT;
  if (to.kind === "reference") return referenceRank(c, value, to);
  if (value.items) return listRank(c, value, to);
  if (isScalar(to)) return scalarRank(value, to);
  if (value.type.id === to.id) return EXACT;
  if (to.kind === "glm") return glmConverts(value.type, to) ? USER_CONVERSION : undefined;
  if (to.kind !== "struct") return undefined;
  return wrapperConverts(value, to) || convertingConstructor(c, value, to) ? USER_CONVERSION : undefined;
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
  if (value.type.kind === "cursor") throw new CompileError();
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
  const moves = value.expiring && !value.type.const && isMovable(type) && !isPlain(type);
  if (!moves && !isCopyable(type)) {
    const fix = isMovable(type)
      ? "Use a reference, or `std::move`."
      : "Use a reference, or `std::ref` for a thread's argument.";
    typeError(value.span, `${quoteType(type)} cannot be copied.`, fix);
  }
  const transfer = moves ? mover(type) : copier(type);
  c.weight += Math.min(sizeOf(type), 128) >> 3;
  return { type, span: value.span, constant: value.constant, build: (address) => transfer(address, locate()) };
}

/** The value as a new one of type `to`, which is no reference. */
export function convert(c: Context, given: Value, to: Type, what?: string): Value {
  expectAtCursor(c, given, to);
  if (given.type.id === to.id && isScalar(to)) return rvalue(c, given);
  const value = unwrapRef(c, given, to);
  const { span, constant } = value;
  if (value.items || (isCArray(to) && value.text !== undefined)) return fromList(c, value, to, "copy", what);
  if (isCArray(to))
    typeError(span, "An array cannot be copied as a whole.", "Give its elements in braces, or use `std::array`.");
  if (conversionRank(c, value, to) === undefined) rejectConversion(c, value, to, what);
  const type = unqualified(to);
  if (type.kind === "pointer" && type.to.kind === "function" && !isScalar(value.type))
    return functionPointer(c, value, type.to);
  if (isScalar(type)) {
    const source = rvalue(c, value);
    if (type.kind !== "pointer" && type.kind !== "null" && source.type.kind !== "pointer")
      return convertNumber(source, type);
    const read = reader(source);
    return { type, span, constant, text: source.text, read: type.id === "bool" ? () => (read() ? 1 : 0) : read };
  }
  if (value.type.id === type.id) return value.place ? duplicate(c, value, value.place.address) : value;
  if (type.kind === "glm") return convertGlm(c, value, type);
  if (type.kind === "struct" && wrapperConverts(value, type)) return convertWrapper(c, value, type);
  return construct(c, type, [value], span);
}

/** A copy of any object, C arrays included, as a capture or a structured binding takes it. */
export const copyOf = (c: Context, value: Value): Value =>
  isCArray(value.type) && value.place
    ? duplicate(c, value, value.place.address)
    : convert(c, value, unqualified(value.type));

/** As `if` and `!` take it. */
export function toBool(c: Context, value: Value): Value {
  if (value.type.kind === "null") return knownValue(BOOL, 0, value.span);
  if (value.type.kind === "struct" && value.type.layout.signature) return convertWrapper(c, value, BOOL);
  if (value.items) rejectConversion(c, value, BOOL, "a condition");
  return convert(c, value, BOOL, "a condition");
}

/** The place that a reference of this type binds to: the value's own, or a temporary. */
export function bind(c: Context, given: Value, type: TypeOf<"reference">, what = "this"): Value {
  expectAtCursor(c, given, type.to);
  const value = unwrapRef(c, given, type);
  const { to } = type;
  const same = sameObject(value.type, to);
  if (!same && (isConst(to) || type.rvalue)) return convert(c, value, to, what);
  if (same && referenceRank(c, value, type) !== undefined) return value;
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
  const pointer = placeOf(c, bind(c, value, type, what)).pointer();
  return (address) => POINTER_CELL.store(address, pointer());
}
