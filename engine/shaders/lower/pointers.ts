// Indexing, loading and storing.
import { damaged } from "../error";
import type { Type } from "../reflection";
import type { Memory, Register } from "../scalar/program";
import { times } from "../scalar/vectors";
import { partOf } from "../spirv/composites";
import { checkedCount } from "../spirv/declarations";
import { elementCount, isScalar, scalarCount } from "../types";
import type { Builder } from "./builder";
import { type Handle, type MemoryPointer, type Pointer, type RegisterPointer, withSlot } from "./values";

/** `before` + `index` × `stride`. */
function advanced(builder: Builder, before: Register | undefined, index: Register, stride: number): Register {
  const step = stride === 1 ? index : builder.op("imul", index, builder.int(stride));
  return before === undefined ? step : builder.op("iadd", before, step);
}

/** A member or an element; with an index of 1, the offset grows by the stride. */
function memoryPart(pointer: MemoryPointer, index: number): MemoryPointer {
  const { type, layout, offset } = pointer;
  const part = partOf(type, index);
  const at = (bytes: number, inner = layout) => ({
    ...pointer,
    type: part.type,
    offset: offset + bytes / 4,
    layout: inner,
  });
  if (pointer.memory === "shared") return at(part.start * 4);
  if (type.kind === "struct") {
    const member = type.members[index];
    return at(member.offset, member.matrixStride ? member : { matrixStride: 0, rowMajor: false });
  }
  if (type.kind === "array") return at(index * type.stride);
  const isStrided = layout && (type.kind === "matrix") !== layout.rowMajor && layout.matrixStride > 0;
  return at(index * (isStrided ? layout.matrixStride : 4));
}

function indexRegisters(builder: Builder, pointer: RegisterPointer, index: Register): RegisterPointer {
  const { type } = pointer;
  const known = builder.constants.get(index);
  builder.spend(pointer.starts.length >> 2);
  if (known !== undefined && (!("element" in type) || known >>> 0 < type.length)) {
    const part = partOf(type, known);
    return { ...pointer, type: part.type, starts: pointer.starts.map((start) => start + part.start) };
  }
  const stride = "element" in type ? scalarCount(type.element) : 0;
  if (!("element" in type) || stride === 0) throw damaged("an index selects a part that is not there");
  const starts = pointer.starts.flatMap((start) => times(type.length, (n) => start + n * stride));
  const combined = pointer.index === undefined ? index : advanced(builder, index, pointer.index, type.length);
  return { ...pointer, type: type.element, starts, index: combined };
}

function indexDescriptors(builder: Builder, { type, choice }: Handle, index: Register): Pointer {
  if (type.kind !== "array") throw damaged("a descriptor that is no array is indexed");
  const known = builder.constants.get(index);
  const stride = elementCount(type.element);
  const chosen =
    known === undefined
      ? { ...choice, index: advanced(builder, choice.index, index, stride) }
      : { ...choice, element: choice.element + known * stride };
  if (type.element.kind === "struct") return { is: "memory", type: type.element, memory: chosen, offset: 0 };
  return { is: "handle", type: type.element, choice: chosen };
}

export function indexed(builder: Builder, pointer: Pointer, index: Register): Pointer {
  if (pointer.is === "registers") return indexRegisters(builder, pointer, index);
  if (pointer.is === "handle") return indexDescriptors(builder, pointer, index);
  const known = builder.constants.get(index);
  if (pointer.is === "texel" || (known === undefined && pointer.type.kind === "struct")) {
    throw damaged("an index selects a part that is not there");
  }
  if (known !== undefined) return memoryPart(pointer, known);
  const next = memoryPart(pointer, 1);
  return {
    ...next,
    offset: pointer.offset,
    index: advanced(builder, pointer.index, index, next.offset - pointer.offset),
  };
}

/** The word of each scalar. */
function offsetsOf(pointer: MemoryPointer): number[] {
  const { type, offset } = pointer;
  if (checkedCount(type) === 0) return [];
  if (isScalar(type)) return [Math.floor(offset)];
  const parts = type.kind === "struct" ? type.members.length : "element" in type ? type.length : 0;
  return times(parts, (n) => offsetsOf(memoryPart(pointer, n))).flat();
}

function withMemory(builder: Builder, { memory }: MemoryPointer, use: (memory: Memory) => Register[]): Register[] {
  return typeof memory === "string" ? use(memory) : withSlot(builder, memory, use);
}

const indexOperand = ({ index }: MemoryPointer) => (index === undefined ? [] : [index]);

const candidates = ({ registers, starts }: RegisterPointer, scalar: number) =>
  starts.map((start) => registers[start + scalar]);

export function load(builder: Builder, pointer: Pointer): Register[] {
  if (pointer.is === "memory") {
    return withMemory(builder, pointer, (memory) =>
      offsetsOf(pointer).flatMap((offset) => builder.results({ kind: "load", memory, offset }, indexOperand(pointer))),
    );
  }
  if (pointer.is !== "registers") throw damaged("an image is read as if it were memory");
  const { index } = pointer;
  return times(scalarCount(pointer.type), (n) =>
    index === undefined
      ? builder.read(candidates(pointer, n))
      : builder.results({ kind: "pick" }, [index, ...candidates(pointer, n)]),
  ).flat();
}

export function store(builder: Builder, pointer: Pointer, values: Register[]): void {
  if (values.length !== scalarCount(pointer.type)) throw damaged("a value does not fit where it is put");
  if (pointer.is === "memory" && pointer.memory !== "pushConstants") {
    withMemory(builder, pointer, (memory) => {
      offsetsOf(pointer).forEach((offset, n) => {
        builder.emit({ kind: "store", memory, offset }, [values[n], ...indexOperand(pointer)]);
      });
      return [];
    });
    return;
  }
  if (pointer.is !== "registers" || !builder.variables.has(pointer.registers[0])) {
    throw damaged("it stores to something that can only be read");
  }
  values.forEach((value, n) => {
    if (pointer.index === undefined) builder.assign(candidates(pointer, n), [value]);
    else builder.emit({ kind: "put" }, [pointer.index, value], candidates(pointer, n));
  });
}

/** Of the array that runs to the end of a block. */
export function arrayLength(builder: Builder, block: Pointer, member: number): Register[] {
  const array = block.is === "memory" ? memoryPart(block, member) : undefined;
  const type: Type | undefined = array?.type;
  if (!array || typeof array.memory === "string" || type?.kind !== "array") throw damaged("OpArrayLength has no array");
  return withSlot(builder, array.memory, (memory) => {
    const rest = builder.op("isub", builder.results({ kind: "size", memory }, [])[0], builder.int(array.offset * 4));
    const length = builder.op("sdiv", rest, builder.int(type.stride));
    return [builder.op("select", builder.op("slt", rest, builder.int(0)), builder.int(0), length)];
  });
}
