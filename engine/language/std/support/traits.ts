// The type traits that only the compiler can answer.
import type { Builtin } from "../../compile/scope";
import { isAbstract, isBaseOf, isEmptyClass, isPolymorphic } from "../../compile/traits";
import { knownValue } from "../../compile/value";
import { notModelled, typeError } from "../../diagnostics";
import { isPlain, needsDestruction, subobjects } from "../../runtime/abilities";
import {
  BOOL,
  decayed,
  defined,
  INT,
  isArithmetic,
  isCArray,
  isConst,
  isScalar,
  LONG,
  LONG_LONG,
  pointerTo,
  qualifiedId,
  quoteType,
  referred,
  SCHAR,
  SHORT,
  type Type,
  unsignedOf,
} from "../../types";
import type { TRAIT_NAMES } from "./traitNames";

const ofKind = (kind: Type["kind"]) => (type: Type) => type.kind === kind;
const isUnion = (type: Type) => type.kind === "struct" && type.layout.union;
const isClass = (type: Type) =>
  /^(struct|vector|glm|thread|mutex)$/.test(type.kind) || (type.kind === "array" && type.std);

/** Of it, its bases and its members, at any depth. */
function throughout(type: Type, holds: (type: Type & { kind: "struct" }) => boolean): boolean {
  if (type.kind === "array") return throughout(type.element, holds);
  return (
    type.kind !== "struct" ||
    (holds(type) && subobjects(defined(type.layout)).every((part) => throughout(part.type, holds)))
  );
}

const isTrivial = (type: Type) =>
  isPlain(type) &&
  throughout(type, ({ layout }) => {
    const { constructors, members } = defined(layout);
    const usual = constructors.find(({ required }) => required === 0);
    return (
      (usual ? !!usual.node.defaulted : constructors.length === 0) && members.every(({ initializer }) => !initializer)
    );
  });

const isStandardLayout = (type: Type) =>
  throughout(type, (struct) => {
    const { members, bases } = defined(struct.layout);
    const holders = bases.filter((base) => !isEmptyClass(base.type)).length + Math.min(1, members.length);
    return !isPolymorphic(struct) && holders <= 1 && members.every(({ hidden }) => hidden === members[0].hidden);
  });

const TRAITS: Record<(typeof TRAIT_NAMES)[number], (type: Type, other: Type) => boolean> = {
  is_same: (a, b) => qualifiedId(a) === qualifiedId(b),
  is_base_of: isBaseOf,
  is_void: ofKind("void"),
  is_null_pointer: ofKind("null"),
  is_integral: ofKind("int"),
  is_floating_point: ofKind("float"),
  is_arithmetic: isArithmetic,
  is_fundamental: ({ kind }) => /^(int|float|void|null)$/.test(kind),
  is_signed: (type) => type.kind === "float" || (type.kind === "int" && type.signed),
  is_unsigned: (type) => type.kind === "int" && !type.signed,
  is_scalar: isScalar,
  is_object: ({ kind }) => !/^(void|reference|function)$/.test(kind),
  is_array: isCArray,
  is_enum: ofKind("enum"),
  is_scoped_enum: (type) => type.kind === "enum" && type.scoped,
  is_class: (type) => isClass(type) && !isUnion(type),
  is_union: isUnion,
  is_function: ofKind("function"),
  is_pointer: ofKind("pointer"),
  is_member_pointer: ofKind("memberPointer"),
  is_reference: ofKind("reference"),
  is_lvalue_reference: (type) => type.kind === "reference" && !type.rvalue,
  is_rvalue_reference: (type) => type.kind === "reference" && type.rvalue,
  is_const: isConst,
  is_empty: isEmptyClass,
  is_aggregate: (type) =>
    type.kind === "array" ||
    (type.kind === "struct" &&
      !defined(type.layout).constructors.length &&
      !isPolymorphic(type) &&
      type.layout.members.every(({ hidden }) => !hidden)),
  is_abstract: isAbstract,
  is_polymorphic: isPolymorphic,
  is_standard_layout: isStandardLayout,
  is_trivial: isTrivial,
  is_pod: (type) => isTrivial(type) && isStandardLayout(type),
  is_trivially_copyable: (type) => type.kind !== "reference" && isPlain(type),
  is_trivially_destructible: (type) => !needsDestruction(type),
};

function integerOf(type: Type) {
  const integer = type.kind === "enum" ? type.underlying : type;
  return integer.kind === "int" && integer.id !== "bool" ? integer : undefined;
}

const RELATED: Record<string, (type: Type) => Type | undefined> = {
  decay: (type) => (referred(type).kind === "function" ? pointerTo(referred(type)) : decayed(referred(type))),
  underlying: (type) => (type.kind === "enum" ? type.underlying : undefined),
  signed: (type) => [SCHAR, SHORT, INT, LONG, LONG_LONG].find(({ rank }) => rank === integerOf(type)?.rank),
  unsigned(type) {
    const integer = integerOf(type);
    return integer && unsignedOf(integer);
  },
};

export const TRAIT_SUPPORT: Record<string, Builtin> = {
  /** `__trait<T>("is_enum")` */
  __trait: (_, { args, types: [type, other], span }) => {
    const holds = TRAITS[args[0]?.text as keyof typeof TRAITS];
    if (!holds || !type || (holds.length > 1 && !other)) typeError(span, "This trait needs more types.");
    return knownValue(BOOL, Number(holds(type, other)), span);
  },
  __only_char: (_, { types: [type], span }) =>
    type?.id === "char"
      ? knownValue(BOOL, 1, span)
      : notModelled(span, "A string or a stream of another type than `char`"),
  /** `decltype(__related<T>("decay"))` */
  __related: (_, { args, types: [type], span }) => {
    const which = args[0]?.text ?? "";
    const related = type && RELATED[which]?.(type);
    if (!related) typeError(span, `${type ? quoteType(type) : "This"} has no ${which} type.`);
    return { type: related, span, read: () => 0 };
  },
};
