// C++ types with their x86-64 layout.
import type { Span } from "../problem";
import type { Overload } from "./compile/functions";
import type { Entity, Scope, Template } from "./compile/scope";
import type { Access, Initializer } from "./syntax/ast";

interface Common {
  /** Equal for the same type, whatever its alias or its own `const`. */
  id: string;
  const?: boolean;
  /** The typedef that it was named by. */
  alias?: string;
  /** As in the declaration of that alias by the library. */
  bits?: string | null;
}

export type IntType = Common & { kind: "int"; size: number; signed: boolean; rank: number };
export type Arithmetic = IntType | (Common & { kind: "float"; size: number });

export interface Member {
  name: string;
  type: Type;
  offset: number;
  initializer?: Initializer;
  /** Absent where it is public. */
  hidden?: Access;
  mutable?: boolean;
  /** It is in a union, so nothing constructs, copies or destroys it unasked. */
  variant?: boolean;
  /** It shares its bytes with a member before it, or is padding: a list without designators passes it over. */
  passed?: boolean;
  /** Of a bit-field, counted from its first byte. */
  bits?: { shift: number; width: number };
  /** It is in a packed struct. */
  unaligned?: boolean;
}

export interface Base {
  type: Type;
  offset: number;
  hidden?: Access;
  virtual?: boolean;
}

/** A copy or move constructor or assignment, or a destructor, that a class declares. */
export interface Special {
  state(): "provided" | "defaulted" | "deleted";
  noexcept: boolean;
  /** Runs what is provided. For a destructor, that is its body alone. */
  run(to: number, from: number): void;
}

export type SpecialName = "destroy" | "copy" | "move" | "copyAssign" | "moveAssign";

/** Shared by every qualified form of a struct, and filled in when its definition is read. */
export interface Layout {
  name: string;
  union: boolean;
  complete: boolean;
  size: number;
  alignment: number;
  members: Member[];
  constructors: Overload[];
  /** Member functions, static members and nested types. */
  scope?: Scope;
  origin: "program" | "library" | "handle" | "lambda";
  bases: Base[];
  special: Partial<Record<SpecialName, Special>>;
  /** Reads its definition, for a class that is defined only when it is needed. See `defined`. */
  define?: () => void;
  definedAt?: Span;
  /** `args` has one entity for each parameter. */
  instance?: { template: Template; args: Entity[]; specialized?: boolean };
  /** It has virtual functions. This writes into an object what its type is. */
  stamp?: (address: number) => void;
  /** The built-in base whose constructors it inherits. */
  madeAs?: Type;
  virtualDestructor?: boolean;
  /** The names of its pure virtual functions. */
  pure?: string[];
  /** It has no data, so as a base it takes no room. */
  empty?: boolean;
  /** Where its data ends, if a derived class may use the padding after that. */
  dataEnd?: number;
  final?: boolean;
  /** The names of the classes and functions that may use its private members. */
  friends?: Set<string>;
  /** The friends that it defines, which only their arguments lead to. */
  friendScope?: Scope;
  /** Where a member failed to compile, what seems missing is not reported again. */
  damaged?: boolean;
}

export type Type =
  | Arithmetic
  | (Common &
      (
        | { kind: "void" | "null" | "auto" | "braces" | "cursor" | "thread" | "mutex" }
        | { kind: "enum"; name: string; underlying: IntType; promoted: IntType; scoped: boolean; scope: Scope }
        | { kind: "pointer"; to: Type }
        | { kind: "reference"; to: Type; rvalue: boolean }
        /** A length of -1 is yet to be taken from the initializer. */
        | { kind: "array"; element: Type; length: number; std: boolean }
        /** A `list` is a std::initializer_list. */
        | { kind: "vector"; element: Type; list?: boolean }
        | { kind: "memberPointer"; of: Type; to: Type }
        | { kind: "struct"; layout: Layout }
        /** A vector has one column. */
        | { kind: "glm"; scalar: Arithmetic; columns: number; rows: number }
        | { kind: "function"; returns: Type; parameters: Type[]; variadic?: boolean; constMethod?: boolean }
      ));

export type TypeOf<Kind extends Type["kind"]> = Type & { kind: Kind };

const integer = (id: string, size: number, signed: boolean, rank: number): IntType => ({
  kind: "int",
  id,
  size,
  signed,
  rank,
});

export const BOOL = integer("bool", 1, false, 0);
export const CHAR = integer("char", 1, true, 1);
export const SCHAR = integer("signed char", 1, true, 1);
export const UCHAR = integer("unsigned char", 1, false, 1);
export const SHORT = integer("short", 2, true, 2);
export const USHORT = integer("unsigned short", 2, false, 2);
export const INT = integer("int", 4, true, 3);
export const UINT = integer("unsigned int", 4, false, 3);
export const LONG = integer("long", 8, true, 4);
export const ULONG = integer("unsigned long", 8, false, 4);
export const LONG_LONG = integer("long long", 8, true, 5);
export const ULONG_LONG = integer("unsigned long long", 8, false, 5);
export const SIZE: IntType = { ...ULONG, alias: "size_t" };
export const FLOAT: Arithmetic = { kind: "float", id: "float", size: 4 };
export const DOUBLE: Arithmetic = { kind: "float", id: "double", size: 8 };
export const VOID: Type = { kind: "void", id: "void" };
export const AUTO: Type = { kind: "auto", id: "auto" };
export const DECLTYPE_AUTO: Type = { kind: "auto", id: "decltype(auto)" };
export const NULLPTR: Type = { kind: "null", id: "std::nullptr_t" };
export const BRACES: Type = { kind: "braces", id: "{…}" };
export const THREAD: Type = { kind: "thread", id: "std::thread" };
export const MUTEX: Type = { kind: "mutex", id: "std::mutex" };

const INTEGERS = [CHAR, SCHAR, UCHAR, SHORT, USHORT, INT, UINT, LONG, ULONG, LONG_LONG, ULONG_LONG];
const sorted = (words: readonly string[]) => [...words].sort().join(" ");
const BUILTINS = new Map<string, Type>([VOID, AUTO, BOOL, FLOAT, DOUBLE].map((type) => [type.id, type]));
for (const type of INTEGERS) {
  const words = type.id.split(" ").filter((word) => word !== "int");
  const spellings = type.size > 1 && type.signed ? [words, [...words, "signed"]] : [words];
  for (const spelling of spellings) {
    BUILTINS.set(sorted(spelling), type);
    if (type.size > 1) BUILTINS.set(sorted([...spelling, "int"]), type);
  }
}

export const builtinType = (words: readonly string[]) => BUILTINS.get(sorted(words));

export const unsignedOf = (type: IntType) =>
  INTEGERS.find((other) => other.rank === type.rank && !other.signed) ?? type;

export const isConst = (type: Type): boolean =>
  type.kind === "array" && !type.std ? isConst(type.element) : !!type.const;

export function withConst(type: Type, qualified = true): Type {
  if (!qualified || type.const || type.kind === "reference" || type.kind === "function") return type;
  return type.kind === "array" && !type.std ? arrayOf(withConst(type.element), type.length) : { ...type, const: true };
}

export function unqualified<T extends Type>(type: T): T {
  if (type.kind === "array" && !type.std) return arrayOf(unqualified(type.element), type.length) as T;
  return type.const ? { ...type, const: false } : type;
}

export const qualifiedId = (type: Type) => (type.const ? `${type.id} const` : type.id);

export const pointerTo = (to: Type): TypeOf<"pointer"> => ({ kind: "pointer", to, id: `${qualifiedId(to)}*` });

export const C_STRING = pointerTo(withConst(CHAR));

export function referenceTo(to: Type, rvalue = false): Type {
  if (to.kind === "reference") return rvalue ? to : referenceTo(to.to);
  return { kind: "reference", to, rvalue, id: qualifiedId(to) + (rvalue ? "&&" : "&") };
}

export const memberPointerTo = (of: Type, to: Type): TypeOf<"memberPointer"> => ({
  kind: "memberPointer",
  of: unqualified(of),
  to,
  id: `${qualifiedId(to)} ${of.id}::*`,
});

export const arrayOf = (element: Type, length: number, std = false): TypeOf<"array"> => ({
  kind: "array",
  element,
  length,
  std,
  id: std ? `std::array<${qualifiedId(element)}, ${length}>` : `${qualifiedId(element)}[${length}]`,
});

export const vectorOf = (element: Type): TypeOf<"vector"> => ({
  kind: "vector",
  element,
  id: `std::vector<${element.id}>`,
});

export const listOf = (element: Type): TypeOf<"vector"> => ({
  kind: "vector",
  element: unqualified(element),
  list: true,
  id: `std::initializer_list<${element.id}>`,
});

export const functionOf = (
  returns: Type,
  parameters: Type[],
  { variadic, constMethod }: { variadic?: boolean; constMethod?: boolean } = {},
): TypeOf<"function"> => ({
  kind: "function",
  returns,
  parameters,
  variadic,
  constMethod,
  id: `${returns.id}(${parameters.map(({ id }) => id).join(", ")}${variadic ? "..." : ""})${constMethod ? "c" : ""}`,
});

const GLM_PREFIXES: Record<string, string> = { float: "", double: "d", int: "i", "unsigned int": "u", bool: "b" };

export function glmOf(scalar: Arithmetic, rows: number, columns = 1): TypeOf<"glm"> {
  const prefix = GLM_PREFIXES[scalar.id] ?? `${scalar.kind === "int" && scalar.signed ? "i" : "u"}${scalar.size * 8}`;
  return { kind: "glm", scalar, columns, rows, id: `glm::${prefix}${columns > 1 ? "mat" : "vec"}${rows}` };
}

export function newStruct(name: string, origin: Layout["origin"], id = name, union = false): TypeOf<"struct"> {
  const layout: Layout = {
    name,
    origin,
    union,
    complete: false,
    size: 0,
    alignment: 1,
    members: [],
    constructors: [],
    bases: [],
    special: {},
  };
  return { kind: "struct", id, layout };
}

/** The layout with its members, if it has a definition by now. */
export function defined(layout: Layout): Layout {
  layout.define?.();
  return layout;
}

export const alignUp = (offset: number, alignment: number) => Math.ceil(offset / alignment) * alignment;

export function addMember(layout: Layout, member: Omit<Member, "offset">, alignment = 1): Member {
  const aligned = Math.max(alignment, alignOf(member.type));
  const placed = { ...member, offset: layout.union ? 0 : alignUp(layout.size, aligned) };
  layout.members.push(placed);
  layout.alignment = Math.max(layout.alignment, aligned);
  layout.size = Math.max(layout.size, placed.offset + sizeOf(member.type));
  return placed;
}

export function completeLayout(layout: Layout) {
  layout.size = alignUp(Math.max(1, layout.size), layout.alignment);
  layout.complete = true;
}

export function sizeOf(type: Type): number {
  switch (type.kind) {
    case "int":
    case "float":
      return type.size;
    case "enum":
      return type.underlying.size;
    case "array":
      return sizeOf(type.element) * type.length;
    case "struct":
      return defined(type.layout).size;
    case "glm":
      return type.scalar.size * type.rows * type.columns;
    case "vector":
      return 24;
    case "mutex":
      return 40;
    case "void":
      return 1;
    default:
      return 8;
  }
}

/** The bytes that making or copying one may touch. A base shares its padding with what derives from it. */
export const dataSize = (type: Type) =>
  type.kind === "struct" && defined(type.layout).empty
    ? 0
    : (type.kind === "struct" && type.layout.dataEnd) || sizeOf(type);

export function alignOf(type: Type): number {
  if (type.kind === "array") return alignOf(type.element);
  if (type.kind === "struct") return defined(type.layout).alignment;
  return type.kind === "glm" ? type.scalar.size : Math.min(8, sizeOf(type));
}

export const isArithmetic = (type: Type): type is Arithmetic => type.kind === "int" || type.kind === "float";

/** What arithmetic accepts: numbers and unscoped enums. */
export const isNumeric = (type: Type) => isArithmetic(type) || (type.kind === "enum" && !type.scoped);

export const isIntegral = (type: Type) => isNumeric(type) && type.kind !== "float";

export const isScalar = (type: Type) =>
  isArithmetic(type) ||
  type.kind === "enum" ||
  type.kind === "pointer" ||
  type.kind === "null" ||
  type.kind === "memberPointer";

export const isCArray = (type: Type): type is TypeOf<"array"> & { std: false } => type.kind === "array" && !type.std;

export const isHandle = (type: Type) =>
  type.kind === "pointer" && type.to.kind === "struct" && type.to.layout.origin === "handle";

export const referred = (type: Type): Type => (type.kind === "reference" ? type.to : type);

/** The type of a by-value copy. */
export const decayed = (type: Type): Type => (isCArray(type) ? pointerTo(type.element) : unqualified(type));

/** As a program would write it, around `name` if one is given. */
export function spell(type: Type, name = ""): string {
  const qualifier = type.const ? "const " : "";
  const around = (base: string) => qualifier + base + (/^[\p{L}_(]/u.test(name) ? ` ${name}` : name);
  if (type.alias) return around(type.alias);
  switch (type.kind) {
    case "pointer":
    case "reference": {
      const mark = type.kind === "pointer" ? `*${type.const ? " const" : ""}` : type.rvalue ? "&&" : "&";
      if (isCArray(type.to) || type.to.kind === "function") return spell(type.to, `(${mark}${name})`);
      return spell(type.to, mark + (/^[\p{L}_]/u.test(name) ? ` ${name}` : name));
    }
    case "array":
      if (type.std) return around(`std::array<${spell(type.element)}, ${type.length}>`);
      return spell(type.element, `${name}[${type.length < 0 ? "" : type.length}]`);
    case "vector":
      return around(`std::${type.list ? "initializer_list" : "vector"}<${spell(type.element)}>`);
    case "memberPointer":
      return spell(
        type.to,
        `${type.to.kind === "function" ? "(" : ""}${spell(type.of)}::*${name}${type.to.kind === "function" ? ")" : ""}`,
      );
    case "function":
      return spell(type.returns, `${name}(${type.parameters.map((parameter) => spell(parameter)).join(", ")})`);
    case "struct":
      return around(type.layout.name);
    case "enum":
      return around(type.name);
    default:
      return around(type.id);
  }
}

export const quoteType = (type: Type) => `\`${spell(type)}\``;
