// Which invocation each lane of a dispatch is.
import { notModelled } from "../error";
import type { Port } from "../ports";

type Triple = readonly [number, number, number];

const along = (size: Triple, axis: number, index: number) =>
  Math.floor(index / (axis === 0 ? 1 : axis === 1 ? size[0] : size[0] * size[1])) % size[axis];

/** A built-in as the sum of a part for each invocation of a workgroup, and a part for the workgroup. */
export interface Numbering {
  local: Int32Array;
  ofGroup(groups: Triple, group: number): number;
}

export function numberingOf({ builtIn, component: axis }: Port, size: Triple): Numbering {
  const table = (value: (index: number) => number) =>
    Int32Array.from({ length: size[0] * size[1] * size[2] }, (_, n) => value(n));
  const inGroup = (index: number) => along(size, axis, index);
  const zero = () => 0;
  switch (builtIn) {
    case "LocalInvocationIndex":
      return { local: table((index) => index), ofGroup: zero };
    case "LocalInvocationId":
      return { local: table(inGroup), ofGroup: zero };
    case "GlobalInvocationId":
      return { local: table(inGroup), ofGroup: (groups, group) => along(groups, axis, group) * size[axis] };
    case "WorkgroupId":
      return { local: table(zero), ofGroup: (groups, group) => along(groups, axis, group) };
    case "NumWorkgroups":
      return { local: table(zero), ofGroup: (groups) => groups[axis] };
    case "WorkgroupSize":
      return { local: table(zero), ofGroup: () => size[axis] };
    default:
      throw notModelled(`the input ${builtIn ?? "at a location"} in a compute shader`);
  }
}
