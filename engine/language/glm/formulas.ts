// What algebra.ts works out, as forms: the same operations in the same order, each rounded to the scalar type.
import { type Arithmetic, DOUBLE } from "../types";
import { apply, converted, hold, holdAll, type Node, operate, repOf } from "../wasm/forms";

/** Hands the result's components, made of those of the operands, to `give`. */
export type Formula = (all: Node[][], give: (components: Node[]) => Node) => Node;

/** As `zip`. */
export const eachOf =
  (count: number, make: (x: Node, y: Node, z: Node) => Node): Formula =>
  ([a, b = a, c = a], give) =>
    give(
      Array.from({ length: count }, (_, index) =>
        make(a[a.length > 1 ? index : 0], b[b.length > 1 ? index : 0], c[c.length > 1 ? index : 0]),
      ),
    );

/** Each component is worked out by JavaScript. */
export const byFunction = (count: number, scalar: Arithmetic, run: (x: number, y: number, z: number) => number) =>
  eachOf(count, (...values) =>
    apply(
      run,
      values.map((value) => [value, "f64"]),
      repOf(scalar),
      true,
    ),
  );

/** Of floats and doubles, by the name of glm's function. */
export function formulasFor(scalar: Arithmetic): Record<string, Formula> {
  const rep = repOf(scalar);
  const add = (a: Node, b: Node) => operate(scalar, a, "+", b);
  const times = (a: Node, b: Node) => operate(scalar, a, "*", b);
  const minus = (a: Node, b: Node) => operate(scalar, a, "-", b);
  const sum = ([a, b = 0, c = 0, d]: Node[]) => (d === undefined ? add(add(a, b), c) : add(add(a, b), add(c, d)));
  const dot = (a: Node[], b: Node[]) => sum(a.map((x, index) => times(x, b[index])));
  const length = (v: Node[]) => converted(apply(Math.sqrt, [[dot(v, v), "f64"]], "f64", true), DOUBLE, scalar);
  return {
    dot: ([a, b], give) => give([dot(a, b)]),
    length: ([v], give) => give([length(v)]),
    distance: ([a, b], give) =>
      holdAll(
        b.map((x, index) => minus(x, a[index])),
        rep,
        (v) => give([length(v)]),
      ),
    normalize: ([v], give) =>
      hold(operate(scalar, 1, "/", length(v)), rep, (factor) => give(v.map((x) => times(x, factor)))),
    cross([a, b], give) {
      const term = (i: number, j: number) => minus(times(a[i], b[j]), times(b[i], a[j]));
      return give([term(1, 2), term(2, 0), term(0, 1)]);
    },
    transform: ([m, v], give) =>
      give(v.map((_, row) => sum(v.map((x, column) => times(m[column * v.length + row], x))))),
  };
}
