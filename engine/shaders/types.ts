import type { ImageType, Member, ScalarType, Type } from "./reflection";

const PREFIXES = { float: "", int: "i", uint: "u", bool: "b" };

export const isScalar = (type: Type): type is ScalarType => "bits" in type;

function prefixOf({ kind, bits }: ScalarType): string {
  if (bits === 32) return PREFIXES[kind];
  return kind === "float" && bits === 64 ? "d" : `${kind[0]}${bits}`;
}

function imageName(image: ImageType, word: string): string {
  const samples = image.multisampled ? "MS" : "";
  if (image.dimension === "SubpassData") return `${PREFIXES[image.texel]}subpassInput${samples}`;
  const shadow = image.depth && word === "sampler" ? "Shadow" : "";
  const dimension = image.dimension === "Rect" ? "2DRect" : image.dimension;
  return `${PREFIXES[image.texel]}${word}${dimension}${samples}${image.arrayed ? "Array" : ""}${shadow}`;
}

/** As GLSL spells it. */
export function typeName(type: Type): string {
  switch (type.kind) {
    case "vector":
      return `${prefixOf(type.element)}vec${type.length}`;
    case "matrix": {
      const rows = type.element.length;
      return `${prefixOf(type.element.element)}mat${type.length}${rows === type.length ? "" : `x${rows}`}`;
    }
    case "array":
      return typeName(type.element).replace(/\[|$/, (rest) => `[${type.length || ""}]${rest}`);
    case "struct":
      return type.name || "struct";
    case "image":
      return imageName(type, type.storage ? "image" : "texture");
    case "sampledImage":
      return imageName(type.image, "sampler");
    case "pointer":
      return typeName(type.to);
    case "other":
      return type.what;
    case "sampler":
    case "void":
      return type.kind;
    default:
      if (type.bits === 32) return type.kind;
      return type.kind === "float" && type.bits === 64 ? "double" : `${type.kind}${type.bits}_t`;
  }
}

const counts = new WeakMap<Type, number>();

/** How many scalars a value of the type holds. */
export function scalarCount(type: Type): number {
  if ("element" in type) return type.length * scalarCount(type.element);
  if (type.kind !== "struct") return isScalar(type) ? 1 : 0;
  const count = counts.get(type) ?? type.members.reduce((sum, member) => sum + scalarCount(member.type), 0);
  counts.set(type, count);
  return count;
}

export type MatrixLayout = Pick<Member, "matrixStride" | "rowMajor">;

/** The bytes from a value's start to its last scalar's end, in a block. */
export function byteSize(type: Type, layout?: MatrixLayout): number {
  switch (type.kind) {
    case "vector":
      return type.length * byteSize(type.element);
    case "matrix": {
      const [outer, inner] = layout?.rowMajor ? [type.element.length, type.length] : [type.length, type.element.length];
      return (outer - 1) * (layout?.matrixStride ?? 0) + inner * byteSize(type.element.element);
    }
    case "array":
      return type.length && (type.length - 1) * type.stride + byteSize(type.element, layout);
    case "struct":
      return type.members.reduce((end, member) => Math.max(end, member.offset + byteSize(member.type, member)), 0);
    default:
      return isScalar(type) ? type.bits / 8 : 0;
  }
}

/** What is left of a type without its array dimensions. */
export const innermost = (type: Type): Type => (type.kind === "array" ? innermost(type.element) : type);

/** How many of its innermost type an array holds. */
export const elementCount = (type: Type): number =>
  type.kind === "array" ? type.length * elementCount(type.element) : 1;
