import type { Span } from "../../problem";
import { needsConstruction, valueInitialized } from "../compile/construct";
import type { Context } from "../compile/context";
import { conversionRank, convert, initializer } from "../compile/convert";
import { fromItem, fromList } from "../compile/lists";
import { placeOf, pointee, reader, type Value } from "../compile/value";
import { checkArgumentCount, typeError } from "../diagnostics";
import { type Build, charge, type Eval, machine } from "../runtime/machine";
import { fillBytes } from "../runtime/memory";
import { isCopyable } from "../runtime/objects";
import { VectorOf } from "../runtime/vectors";
import { decayed, isNumeric, quoteType, SIZE, type Type, type TypeOf } from "../types";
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
  const locate = placeOf(c, convert(c, value, element, "an element")).address;
  let model = 0;
  return {
    prepare() {
      model = locate();
    },
    fill(start, count) {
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

export function vectorFromItems(c: Context, type: TypeOf<"vector">, values: Value[], span: Span): Value {
  const { element } = type;
  const [first, second] = values;
  const isConstructorCall = values.length <= 2 && conversionRank(c, first, element) === undefined;
  if (isConstructorCall && (second ? decayed(first.type).kind === "pointer" : first.items))
    return constructVector(c, type, values, span);
  if (
    isConstructorCall &&
    isNumeric(first.type) &&
    element.kind !== "enum" &&
    element.kind !== "pointer" &&
    (!second || !isNumeric(second.type))
  ) {
    return constructVector(c, type, values, span);
  }
  if (!isCopyable(element))
    typeError(
      span,
      `A braced list copies its elements, and ${quoteType(element)} cannot be copied.`,
      "Use `emplace_back`.",
    );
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
