// Values are flat lists of scalars, so these instructions only rearrange lists.
import { damaged } from "../error";
import type { Type } from "../reflection";
import { times } from "../scalar/vectors";
import { scalarCount } from "../types";

export interface Flat {
  type: Type;
  scalars: number[];
}

/** The part of a composite at an index, and how many scalars come before it. */
export function partOf(type: Type, index: number): { type: Type; start: number } {
  if ("element" in type) return { type: type.element, start: index * scalarCount(type.element) };
  if (type.kind !== "struct" || !type.members[index]) throw damaged("an index selects a part that is not there");
  let start = 0;
  for (let n = 0; n < index; n++) start += scalarCount(type.members[n].type);
  return { type: type.members[index].type, start };
}

function rangeOf(whole: Type, indices: number[]): [number, number] {
  let [type, start] = [whole, 0];
  for (const index of indices) {
    const part = partOf(type, index);
    type = part.type;
    start += part.start;
  }
  return [start, start + scalarCount(type)];
}

/** Undefined for any other instruction. */
export function rearrange(op: string, args: number[], flat: (id: number) => Flat, size: number): number[] | undefined {
  switch (op) {
    case "CompositeConstruct":
    case "ConstantComposite":
    case "SpecConstantComposite": {
      const parts = args.map((id) => flat(id).scalars);
      if (parts.reduce((sum, part) => sum + part.length, 0) !== size)
        throw damaged("a composite's parts do not fit it");
      return parts.flat();
    }
    case "CompositeExtract": {
      const { type, scalars } = flat(args[0]);
      return scalars.slice(...rangeOf(type, args.slice(1)));
    }
    case "CompositeInsert": {
      const { type, scalars } = flat(args[1]);
      const [start, end] = rangeOf(type, args.slice(2));
      return [...scalars.slice(0, start), ...flat(args[0]).scalars, ...scalars.slice(end)];
    }
    case "VectorShuffle": {
      const both = [...flat(args[0]).scalars, ...flat(args[1]).scalars];
      // An index of all ones leaves its component undefined.
      return args.slice(2).map((index) => both[index] ?? both[0]);
    }
    case "Transpose": {
      const { type, scalars } = flat(args[0]);
      if (type.kind !== "matrix") throw damaged("something other than a matrix is transposed");
      return times(
        scalars.length,
        (n) => scalars[(n % type.length) * type.element.length + Math.floor(n / type.length)],
      );
    }
    case "CopyLogical":
      return flat(args[0]).scalars;
  }
}
