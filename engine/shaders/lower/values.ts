// What a SPIR-V id stands for while a shader is lowered. Only scalars exist when it runs.
import { notModelled } from "../error";
import type { Slot } from "../ports";
import type { ImageType, Type } from "../reflection";
import type { Register } from "../scalar/program";
import type { Flat } from "../spirv/composites";
import type { MatrixLayout } from "../types";
import type { Builder } from "./builder";

/** A descriptor, or one of the `count` in its array: `element` plus the value of `index`. */
export interface Choice extends Slot {
  count: number;
  index?: Register;
}

/** Into a variable's registers. It begins at `starts[index]`, or at the only start. */
export interface RegisterPointer {
  is: "registers";
  type: Type;
  registers: Register[];
  starts: number[];
  index?: Register;
}

/** Into a buffer, or into shared memory, where scalars simply follow each other. Counted in words. */
export interface MemoryPointer {
  is: "memory";
  type: Type;
  memory: Choice | "pushConstants" | "shared";
  offset: number;
  index?: Register;
  /** Of the member that it is in. */
  layout?: MatrixLayout;
}

/** To a descriptor or an array of them, or the image or sampler itself. */
export interface Handle {
  is: "handle";
  type: Type;
  choice: Choice;
  sampler?: Choice;
}

export interface TexelPointer {
  is: "texel";
  type: ImageType;
  choice: Choice;
  coordinate: Register[];
}

export type Pointer = RegisterPointer | MemoryPointer | Handle | TexelPointer;

export type Value = Pointer | (Flat & { is: "scalars" });

/** Emits `use` for whichever descriptor is chosen, and returns what it gave. */
export function withSlot(builder: Builder, choice: Choice, use: (slot: Slot) => Register[]): Register[] {
  const { set, binding, element, count, index } = choice;
  if (index === undefined) return use({ set, binding, element });
  if (count === 0) throw notModelled("an unsized array of descriptors");
  const chosen = builder.op("iadd", index, builder.int(element));
  builder.emit({ kind: "indexes", set, binding, count }, [chosen]);
  let result: Register[] | undefined;
  function among(from: number, to: number): void {
    if (to - from === 1) {
      const values = use({ set, binding, element: from });
      result ??= values.map(() => builder.variable("i"));
      builder.assign(result, values);
      return;
    }
    const middle = Math.floor((from + to) / 2);
    builder.branch(
      builder.op("ult", chosen, builder.int(middle)),
      () => among(from, middle),
      () => among(middle, to),
    );
  }
  among(0, count);
  return builder.read(result ?? []);
}
