// Reads bytes as a shader's block lays them out.
import { decode } from "../gpu/images/numbers";
import type { ScalarType, Type } from "../shaders/reflection";
import { isScalar, type MatrixLayout } from "../shaders/types";

/** A block, or a part of one. */
export interface Field extends Partial<MatrixLayout> {
  name: string;
  type: Type;
  /** In bytes from the block's start. */
  offset: number;
}

/** How many members or elements it has. An array without a length runs to the end of the `size` bytes. */
export function partCount({ type, offset }: Field, size: number): number {
  if (type.kind === "struct") return type.members.length;
  if (type.kind !== "array") return 0;
  return type.length || Math.max(0, Math.floor((size - offset) / (type.stride || Infinity)));
}

export function partOf(field: Field, index: number): Field {
  const { type, offset } = field;
  if (type.kind === "array")
    return { ...field, name: `[${index}]`, type: type.element, offset: offset + index * type.stride };
  if (type.kind !== "struct") return field;
  const member = type.members[index];
  return { ...member, name: member.name || `member ${index}`, offset: offset + member.offset };
}

/** The first and the last element of an array that differ between the two; undefined where none does. */
export function changedElements(field: Field, before: Uint8Array, after: Uint8Array): [number, number] | undefined {
  const { type, offset } = field;
  if (type.kind !== "array") return undefined;
  const own = before.subarray(offset, offset + partCount(field, before.length) * type.stride);
  const differs = (byte: number, at: number) => byte !== after[offset + at];
  const first = own.findIndex(differs);
  return first < 0
    ? undefined
    : [Math.floor(first / type.stride), Math.floor(own.findLastIndex(differs) / type.stride)];
}

function readScalar(view: DataView, at: number, { kind, bits }: ScalarType): number | undefined {
  if (at + bits / 8 > view.byteLength) return undefined;
  if (bits === 64)
    return kind === "float"
      ? view.getFloat64(at, true)
      : Number(view[kind === "int" ? "getBigInt64" : "getBigUint64"](at, true));
  if (bits === 32 && kind === "float") return view.getFloat32(at, true);
  const stored = bits === 32 ? view.getUint32(at, true) : bits === 16 ? view.getUint16(at, true) : view.getUint8(at);
  return decode(
    { component: 0, offset: 0, bits, numeric: kind === "float" ? "SFLOAT" : kind === "int" ? "SINT" : "UINT" },
    stored,
  );
}

/**
 * A scalar, a vector or a matrix, row by row as mathematics writes it. A number is absent where it lies beyond the bytes.
 * Undefined for a struct or an array.
 */
export function readField(field: Field, bytes: Uint8Array): (number | undefined)[][] | undefined {
  const { type, offset, matrixStride = 0, rowMajor } = field;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const row = (length: number, at: number, stride: number, scalar: ScalarType) =>
    Array.from({ length }, (_, index) => readScalar(view, at + index * stride, scalar));
  if (isScalar(type)) return [row(1, offset, 0, type)];
  if (type.kind === "vector") return [row(type.length, offset, type.element.bits / 8, type.element)];
  if (type.kind !== "matrix") return undefined;
  const { element: scalar, length: rows } = type.element;
  const [down, across] = rowMajor ? [matrixStride, scalar.bits / 8] : [scalar.bits / 8, matrixStride];
  return Array.from({ length: rows }, (_, index) => row(type.length, offset + index * down, across, scalar));
}

/** Whole numbers in full, and others to five digits. */
export function spellNumber(value: number): string {
  if (Number.isInteger(value) && Math.abs(value) <= 2 ** 32) return String(value);
  const size = Math.abs(value);
  return size < 1e-4 || size >= 1e6 ? value.toExponential(2) : String(Number(value.toPrecision(5)));
}
