// Which member of a C++ type is meant for which member of a shader's block, and where the two lie.
import type { Shape, ShapeMember } from "../../../language/library";
import type { Member, StructType, Type } from "../../../shaders/reflection";

export interface Pair {
  /** As the shader and the program reach it: `lights[1].color`. */
  path: string;
  ownPath: string;
  /** Of the block's member that it lies in. */
  root: number;
  type: Type;
  shape: Shape;
  offset: number;
  ownOffset: number;
  /** What differs, if anything does. */
  fault?: "offset" | "stride" | "columns" | "numbers";
  matrixStride: number;
}

const PADDING = /^_*(pad|padding|unused|reserved|dummy|align|spare)\w*$|^_+\d*$/i;

/** `inColor`, `u_color` and `m_Color` are all "color". */
export const plainName = (name: string): string =>
  name
    .replace(/^(in|[aium])(_|(?=[A-Z]))/, "")
    .replaceAll("_", "")
    .toLowerCase();

function numbersOf(type: Type) {
  const vector = type.kind === "matrix" ? type.element : type;
  const scalar = vector.kind === "vector" ? vector.element : vector;
  if (!("bits" in scalar)) return undefined;
  const rows = vector.kind === "vector" ? vector.length : 1;
  return {
    isFloat: scalar.kind === "float",
    bytes: scalar.bits / 8,
    rows,
    columns: type.kind === "matrix" ? type.length : 1,
  };
}

/** `float[3]` stands for a `vec3`, as C programs write it. */
function ownNumbers(shape: Shape) {
  if (shape.kind !== "array") return shape.kind === "numbers" ? shape : undefined;
  const { element, length } = shape;
  if (element.kind !== "numbers" || element.columns > 1 || length > 4) return undefined;
  return element.rows === 1 ? { ...element, rows: length } : { ...element, columns: length };
}

/** The same kind of thing, wherever its parts lie. */
export function isAlike(shape: Shape, type: Type): boolean {
  const [numbers, own] = [numbersOf(type), ownNumbers(shape)];
  if (numbers) return numbers.isFloat === own?.isFloat && numbers.rows === own.rows && numbers.columns === own.columns;
  if (type.kind === "array") return shape.kind === "array" && isAlike(shape.element, type.element);
  return type.kind === "struct" && shape.kind === "struct" && pairMembers(shape.members, type.members).length > 0;
}

/** By name where at least half of the names agree; else in order, where all of the types do. */
export function pairMembers(own: readonly ShapeMember[], members: readonly Member[]): [ShapeMember, Member][] {
  const [ours, theirs] = [
    own.filter(({ name }) => !PADDING.test(name)),
    members.filter(({ name }) => !PADDING.test(name)),
  ];
  const named = theirs.flatMap((member): [ShapeMember, Member][] => {
    const match =
      ours.find(({ name }) => name === member.name) ??
      ours.find(({ name }) => plainName(name) === plainName(member.name));
    return match ? [[match, member]] : [];
  });
  if (named.length === theirs.length) return named;
  const isInOrder =
    ours.length === theirs.length &&
    ours.every(({ shape }, index) => isAlike(shape, theirs[index].type)) &&
    named.every(([match, member]) => ours.indexOf(match) === theirs.indexOf(member));
  if (isInOrder) return ours.map((match, index) => [match, theirs[index]]);
  return 2 * named.length >= theirs.length ? named : [];
}

function faultOf({ shape, type, offset, ownOffset, matrixStride }: Pair, rowMajor: boolean): Pair["fault"] {
  if (offset !== ownOffset) return "offset";
  const [numbers, own] = [numbersOf(type), ownNumbers(shape)];
  if (!numbers || !own || numbers.rows !== own.rows) return undefined;
  if (numbers.isFloat !== own.isFloat || (own.isFloat && numbers.bytes !== own.bytes)) return "numbers";
  const isMatrix = numbers.columns > 1 && numbers.columns === own.columns && !rowMajor;
  return isMatrix && matrixStride !== own.rows * own.bytes ? "columns" : undefined;
}

/** The pair itself, or those inside it. Of an array, the second element shows the stride. */
export function expand(pair: Pair, rowMajor = false): Pair[] {
  const { shape, type, path, ownPath, offset, ownOffset } = pair;
  if (type.kind === "struct" && shape.kind === "struct") {
    const inner = membersOf(pair, shape.members, type);
    if (inner.length > 0) return inner;
  }
  if (type.kind !== "array" || shape.kind !== "array" || !isAlike(shape.element, type.element))
    return [{ ...pair, fault: faultOf(pair, rowMajor) }];
  const element = (index: number): Pair => ({
    ...pair,
    path: `${path}[${index}]`,
    ownPath: `${ownPath}[${index}]`,
    type: type.element,
    shape: shape.element,
    offset: offset + index * type.stride,
    ownOffset: ownOffset + index * shape.element.size,
  });
  const first = expand(element(0), rowMajor);
  const stridesDiffer = shape.length > 1 && type.length !== 1 && type.stride !== shape.element.size;
  return stridesDiffer ? [...first, { ...element(1), fault: "stride" }] : first;
}

function membersOf(outer: Pair, own: readonly ShapeMember[], type: StructType): Pair[] {
  const inside = (path: string, name: string) => (path ? `${path}.${name}` : name);
  return pairMembers(own, type.members).flatMap(([match, member]) =>
    expand(
      {
        path: inside(outer.path, member.name),
        ownPath: inside(outer.ownPath, match.name),
        root: outer.root < 0 ? type.members.indexOf(member) : outer.root,
        type: member.type,
        shape: match.shape,
        offset: outer.offset + member.offset,
        ownOffset: outer.ownOffset + match.offset,
        matrixStride: member.matrixStride,
      },
      member.rowMajor,
    ),
  );
}

/** The objects inside `shape` that begin at `offset`, from the outermost in. */
export function shapesAt(shape: Shape, offset: number): Shape[] {
  const own = offset === 0 ? [shape] : [];
  if (shape.kind === "array" && shape.element.size)
    return [...own, ...shapesAt(shape.element, offset % shape.element.size)];
  const member = shape.kind === "struct" && shape.members.findLast((each) => each.offset <= offset);
  return member && offset < member.offset + member.shape.size
    ? [...own, ...shapesAt(member.shape, offset - member.offset)]
    : own;
}
