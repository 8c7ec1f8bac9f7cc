// C++ types as the host is shown them.
import type { Shape, ShapeMember } from "../library";
import { plainSpan } from "../text/source";
import { sizeOf, spell, type Type, type TypeOf, unqualified } from "../types";

const structs = new WeakMap<object, Shape>();

function membersOf({ layout }: TypeOf<"struct">, base = 0): ShapeMember[] {
  return [
    ...layout.bases.flatMap(({ type, offset }) => (type.kind === "struct" ? membersOf(type, base + offset) : [])),
    ...layout.members.map(({ name, type, offset }) => ({ name, offset: base + offset, shape: shapeOf(type) })),
  ];
}

function structShape(type: TypeOf<"struct">): Shape {
  const { layout } = type;
  const common = { spelling: spell(unqualified(type)), size: layout.size };
  const isPlain = !layout.union && layout.members.every(({ bits, variant }) => !bits && !variant);
  const { definedAt } = layout;
  if (!isPlain || !definedAt || definedAt.line < 0) return { ...common, kind: "other" };
  return { ...common, kind: "struct", members: membersOf(type), definedAt: plainSpan(definedAt) };
}

export function shapeOf(type: Type): Shape {
  if (type.kind === "struct") {
    const shape = structs.get(type.layout) ?? structShape(type);
    structs.set(type.layout, shape);
    return shape;
  }
  const common = { spelling: spell(unqualified(type)), size: sizeOf(type) };
  if (type.kind === "array") return { ...common, kind: "array", element: shapeOf(type.element), length: type.length };
  const scalar = type.kind === "glm" ? type.scalar : type.kind === "enum" ? type.underlying : type;
  if (scalar.kind !== "int" && scalar.kind !== "float") return { ...common, kind: "other" };
  const { rows, columns } = type.kind === "glm" ? type : { rows: 1, columns: 1 };
  return { ...common, kind: "numbers", isFloat: scalar.kind === "float", bytes: scalar.size, rows, columns };
}
