// An input or output variable, taken apart into vectors, each at its location or under its built-in's name.
import { damaged } from "../error";
import type { BuiltIn, Type, Varying } from "../reflection";
import { isScalar, scalarCount } from "../types";
import { checkedCount, type Declarations, type Variable } from "./declarations";
import { BUILT_INS } from "./names";
import type { Decorations } from "./sections";

export interface Leaf extends Omit<Varying, "used"> {
  builtIn?: BuiltIn;
  /** The member of the variable's block that it lies in. */
  member?: number;
}

/** In the order of the variable's scalars. `perVertex` leaves out the outer array that some stages add. */
export function leavesOf(declarations: Declarations, variable: Variable, perVertex = false): Leaf[] {
  const leaves: Leaf[] = [];
  const whole = perVertex && variable.type.kind === "array" ? variable.type.element : variable.type;
  checkedCount(whole);
  let location = variable.decorations.Location;

  function add(type: Type, name: string, decorations: Decorations, member?: number): void {
    if (scalarCount(type) === 0) return;
    if (type.kind === "struct") {
      type.members.forEach((part, n) => {
        const own = declarations.decorationsOf(type, n);
        location = own.Location ?? location;
        add(part.type, name ? `${name}.${part.name}` : part.name, { ...decorations, ...own }, member ?? n);
      });
    } else if (type.kind === "array" || type.kind === "matrix") {
      for (let n = 0; n < type.length; n++) add(type.element, `${name}[${n}]`, decorations, member);
    } else {
      const scalar = type.kind === "vector" ? type.element : type;
      if (!isScalar(scalar)) return;
      const { BuiltIn: number, Component = 0, Index = 0, Flat, NoPerspective, Centroid, Sample } = decorations;
      const builtIn = number === undefined ? undefined : ((BUILT_INS.get(number) ?? `BuiltIn ${number}`) as BuiltIn);
      if (!builtIn && location === undefined) throw damaged("an input or output has no location");
      const components = scalarCount(type);
      const previous = leaves.at(-1);
      const before = previous && previous.builtIn === builtIn ? previous.component + previous.components : 0;
      leaves.push({
        name,
        line: variable.line,
        builtIn,
        member,
        location: builtIn ? -1 : (location ?? 0),
        component: builtIn ? before : Component,
        components,
        kind: scalar.kind === "bool" ? "int" : scalar.kind,
        bits: scalar.bits,
        index: Index,
        interpolation: Flat ? "flat" : NoPerspective ? "noperspective" : "smooth",
        sampling: Sample ? "sample" : Centroid ? "centroid" : "center",
      });
      if (location !== undefined) location += components * scalar.bits > 128 ? 2 : 1;
    }
  }

  add(whole, variable.name, variable.decorations);
  return leaves;
}
