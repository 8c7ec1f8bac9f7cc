// Laying out the bases and the data members of a class, as g++ does on x86-64.
import { notModelled, typeError } from "../diagnostics";
import type { Access, Declarator, Specifiers, StatementOf } from "../syntax/ast";
import {
  addMember,
  alignOf,
  alignUp,
  dataSize,
  isIntegral,
  isScalar,
  type Layout,
  type Member,
  quoteType,
  sizeOf,
  type Type,
  type TypeOf,
  unqualified,
} from "../types";
import type { Context } from "./context";
import { measuredType } from "./expressions";
import { ancestors, memberScope } from "./hierarchy";
import { expandType } from "./packs";
import { integerConstant, requireObject, resolveType } from "./resolveType";
import { isPolymorphic, stamper } from "./virtuals";

const MAX_ALIGNMENT = 4096;

export const hiddenBy = (access: Access) => (access === "public" ? undefined : access);

export function requestedAlignment(c: Context, { alignment }: Specifiers = {}): number {
  if (!alignment) return 1;
  if ("type" in alignment) return alignOf(measuredType(c, alignment));
  const bytes = integerConstant(c, alignment.value, "An alignment");
  if (bytes > 0 && bytes <= MAX_ALIGNMENT && (bytes & (bytes - 1)) === 0) return bytes;
  typeError(alignment.value.span, `An alignment must be a power of two up to ${MAX_ALIGNMENT}, and ${bytes} is not.`);
}

/** The first polymorphic base comes first, and shares the start of the object with it. */
export function placeBases(c: Context, struct: TypeOf<"struct">, node: StatementOf<"struct">, hasVirtual: boolean) {
  const { layout } = struct;
  const bases = (node.bases ?? []).flatMap(({ type: written, access, virtual }) =>
    expandType(c, written).map((type) => {
      if (isScalar(requireObject(type, written.span)))
        typeError(written.span, `${quoteType(type)} is not a class, so nothing derives from it.`);
      if (type.kind === "struct" && type.layout.final)
        typeError(written.span, `${quoteType(type)} is \`final\`, so nothing derives from it.`);
      return { type: unqualified(type), offset: 0, hidden: hiddenBy(access), virtual };
    }),
  );
  const primary = bases.find(({ type }) => isPolymorphic(type));
  if (primary || hasVirtual) layout.stamp = stamper(struct);
  if (hasVirtual && !primary) Object.assign(layout, { size: 8, alignment: Math.max(8, layout.alignment) });
  for (const base of bases.toSorted((a, b) => Number(b === primary) - Number(a === primary))) {
    const size = dataSize(base.type);
    base.offset = size && alignUp(layout.size, alignOf(base.type));
    layout.size = Math.max(layout.size, base.offset + size);
    layout.alignment = Math.max(layout.alignment, alignOf(base.type));
  }
  layout.bases = bases;
  const structs = bases.flatMap(({ type }) => (type.kind === "struct" ? type : []));
  c.scope.bases = structs.map(memberScope);
  layout.damaged ||= structs.some((base) => base.layout.damaged);
  layout.virtualDestructor = structs.some((base) => base.layout.virtualDestructor);
  const shared = ancestors(struct).filter(({ virtual }) => virtual);
  if (new Set(shared.map(({ type }) => type.id)).size < shared.length)
    notModelled(node.name, "A virtual base that is inherited along two paths");
}

/** Where the last member ends, in bits. */
function usedBits({ members, size, union }: Layout): number {
  const last = members.at(-1);
  return union ? 0 : last?.bits ? 8 * last.offset + last.bits.shift + last.bits.width : 8 * size;
}

function addBitField(layout: Layout, field: Omit<Member, "offset">, width: number, pack: number): Member {
  const unit = 8 * sizeOf(field.type);
  let start = usedBits(layout);
  if (width === 0 || (pack >= alignOf(field.type) && (start % unit) + width > unit)) start = alignUp(start, unit);
  const member = { ...field, offset: Math.floor(start / 8), bits: { shift: start % 8, width } };
  layout.members.push(member);
  if (!field.name.startsWith("(")) layout.alignment = Math.max(layout.alignment, Math.min(pack, alignOf(field.type)));
  layout.size = Math.max(layout.size, Math.ceil((start + width) / 8));
  return member;
}

function addPacked(layout: Layout, field: Omit<Member, "offset">, pack: number, declarator: Declarator): Member {
  const { type } = field;
  const offset = layout.union ? 0 : alignUp(layout.size, pack);
  if (!isScalar(type) && offset % alignOf(type))
    notModelled(declarator.name, `A packed ${quoteType(type)} that does not lie at its own alignment`);
  const member = { ...field, offset, unaligned: isScalar(type) };
  layout.members.push(member);
  layout.alignment = Math.max(layout.alignment, pack);
  layout.size = Math.max(layout.size, offset + sizeOf(type));
  return member;
}

function fieldType(c: Context, declarator: Declarator): Type {
  const type = resolveType(c, declarator.type);
  // C's flexible array member takes no room.
  return requireObject(
    type.kind === "array" && type.length < 0 && !declarator.initializer ? { ...type, length: 0 } : type,
    declarator.name,
  );
}

export function declareField(
  c: Context,
  struct: TypeOf<"struct">,
  declarator: Declarator,
  specifiers: Specifiers,
  access: Access,
  pack = Infinity,
) {
  const { name, initializer, width } = declarator;
  const { layout } = struct;
  const type = fieldType(c, declarator);
  if (specifiers.constexpr) typeError(name, "A `constexpr` member must be `static` too.");
  const field = {
    ...{
      name: name.text,
      type,
      initializer,
      hidden: hiddenBy(access),
      mutable: specifiers.mutable,
      variant: layout.union,
    },
    passed: name.text.startsWith("(") || (layout.union && layout.members.length > 0),
  };
  const limit = specifiers.pack ?? pack;
  let member: Member;
  if (width) {
    const bits = integerConstant(c, width, "The width of a bit-field");
    if ((!isIntegral(type) && type.kind !== "enum") || bits < 0 || bits > 8 * sizeOf(type))
      typeError(name, `${quoteType(type)} cannot be a bit-field of ${bits} bits.`);
    member = addBitField(layout, field, bits, limit);
  } else if (alignOf(type) > limit) member = addPacked(layout, field, limit, declarator);
  else member = addMember(layout, field, requestedAlignment(c, specifiers));
  c.declare(name, { kind: "member", member, of: struct });
}

/** The members of `union { … };` belong to the struct around it. */
export function adoptMembers(c: Context, struct: TypeOf<"struct">, inner: TypeOf<"struct">, access: Access) {
  const { layout } = struct;
  const { offset } = addMember(layout, { name: "", type: inner });
  layout.members.pop();
  const isAlternative = layout.union && layout.members.length > 0;
  for (const each of inner.layout.members) {
    const member = {
      ...{ ...each, offset: offset + each.offset, hidden: hiddenBy(access) },
      ...{ variant: each.variant || layout.union, passed: each.passed || isAlternative },
    };
    layout.members.push(member);
    c.scope.entities.set(member.name, { kind: "member", member, of: struct });
  }
}
