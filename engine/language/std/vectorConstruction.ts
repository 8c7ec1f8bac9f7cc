import type { Span } from "../../problem";
import { callLibrary } from "../compile/calls";
import { needsConstruction, valueInitialized } from "../compile/construct";
import type { Context } from "../compile/context";
import { conversionRank, convert, initializer } from "../compile/convert";
import { fromItem, fromList } from "../compile/lists";
import { placeOf, pointee, reader, type Value } from "../compile/value";
import { checkArgumentCount, typeError } from "../diagnostics";
import { type Build, charge, type Eval, machine } from "../runtime/machine";
import { fillBytes } from "../runtime/memory";
import { isCopyable, isRelocatable } from "../runtime/objects";
import { VectorOf } from "../runtime/vectors";
import { decayed, isNumeric, listOf, quoteType, SIZE, type Type, type TypeOf } from "../types";
import { rangeOf } from "./sequences";

/** A count beyond any memory stays a number, and fails when it is allocated. */
export function countReader(c: Context, value: Value): Eval {
  const read = reader(convert(c, value, SIZE, "the number of elements"));
  return () => Number(read());
}

interface Repetition {
  /** Evaluates the value, once. */
  prepare(): void;
  /** Makes elements like it in raw memory. */
  fill(start: number, count: number): void;
}

/** Without a value, the elements are as `T{}` makes them. */
export function repeated(c: Context, element: Type, value: Value | undefined, span: Span): Repetition {
  const vectors = new VectorOf(element);
  const { stride } = vectors;
  if (!value) {
    if (!needsConstruction(element)) return { prepare() {}, fill: (start, count) => fillBytes(start, count * stride) };
    const [build, weight] = c.weighed(() => valueInitialized(c, element, span));
    return {
      prepare() {},
      fill(start, count) {
        charge(weight * count);
        vectors.each(start, count, build);
      },
    };
  }
  if (!isCopyable(element)) typeError(value.span, `${quoteType(element)} cannot be copied.`);
  // The value may be an element of the vector that is about to grow.
  const locate = placeOf(c, convert(c, value, element, "an element")).address;
  let model = 0;
  return {
    prepare() {
      model = locate();
    },
    fill(start, count) {
      if (!isRelocatable(element)) return vectors.each(start, count, (address) => vectors.copyElement(address, model));
      if (count > 0) vectors.copyElement(start, model);
      for (let done = 1; done < count; done *= 2)
        vectors.copyElements(start + done * stride, start, Math.min(done, count - done));
    },
  };
}

function fromRange(c: Context, type: TypeOf<"vector">, first: Value, last: Value, span: Span): Build {
  const { element, find } = rangeOf(c, first, last);
  const vectors = new VectorOf(type.element);
  let current = 0;
  const build = initializer(
    c,
    { type: element, span, place: pointee(element, () => current, span) },
    type.element,
    "an element",
  );
  const { stride } = new VectorOf(element);
  return (vector) => {
    const [from, count] = find();
    machine.site = span;
    vectors.construct(vector);
    const start = vectors.open(vector, 0, count);
    charge(8 * count);
    for (let index = 0; index < count; index++) {
      current = from + index * stride;
      build(start + index * vectors.stride);
    }
  };
}

export function constructVector(c: Context, type: TypeOf<"vector">, args: Value[], span: Span): Value {
  const [first, second] = args;
  checkArgumentCount(`The constructor of ${quoteType(type)}`, args.length, 1, 2, span);
  if (first.items && !second) return fromList(c, first, type, "direct");
  if (!second && first.type.kind === "vector") return convert(c, first, type);
  if (second && first.type.kind === "struct" && (first.type.id === second.type.id || second.items))
    return callLibrary(c, "std::__collected", args, span, [{ kind: "type", type: type.element }]);
  if (second && decayed(first.type).kind === "pointer")
    return { type, span, build: fromRange(c, type, first, second, span) };
  const count = countReader(c, first);
  const { prepare, fill } = repeated(c, type.element, second, span);
  const vectors = new VectorOf(type.element);
  return {
    type,
    span,
    build: (vector) => {
      const length = count();
      prepare();
      machine.site = span;
      vectors.construct(vector);
      fill(vectors.open(vector, 0, length), length);
    },
  };
}

export function vectorFromItems(
  c: Context,
  type: TypeOf<"vector">,
  values: Value[],
  span: Span,
  style: "copy" | "direct",
): Value {
  const { element } = type;
  const [first, second] = values;
  const fits = (value: Value) => conversionRank(c, value, element) !== undefined;
  if (!type.list && values.length <= 2 && !values.every(fits)) {
    const isRange = second && first.type.id === second.type.id && /^(pointer|struct)$/.test(decayed(first.type).kind);
    const isCount = isNumeric(first.type) && (second ? fits(second) : style === "direct");
    if (isRange || isCount || (second ? decayed(first.type).kind === "pointer" && !fits(first) : first.items))
      return constructVector(c, type, values, span);
  }
  if (!type.list && !isCopyable(element))
    typeError(
      span,
      `A braced list copies its elements, and ${quoteType(element)} cannot be copied.`,
      "Use `emplace_back`.",
    );
  // The program can tell that the elements are copied out of a list.
  if (!type.list && !isRelocatable(element))
    return convert(c, vectorFromItems(c, listOf(element), values, span, style), type);
  const builds = values.map((value) => fromItem(c, value, element, `an element of ${quoteType(type)}`));
  const vectors = new VectorOf(element);
  return {
    type,
    span,
    build: (vector) => {
      vectors.construct(vector);
      const start = vectors.open(vector, 0, builds.length);
      for (let index = 0; index < builds.length; index++) builds[index](start + index * vectors.stride);
    },
  };
}
