// The commonest of <algorithm> and <numeric>, built from the operators and calls that a program could write.
import type { Span } from "../../problem";
import { assign, increment, modifiable } from "../compile/assignment";
import { callValue } from "../compile/calls";
import type { Context } from "../compile/context";
import { copyOf, toBool } from "../compile/convert";
import { fullExpression } from "../compile/expressions";
import { dereference } from "../compile/members";
import { binary, sequence } from "../compile/operators";
import type { Builtin, BuiltinCall } from "../compile/scope";
import { discard, effect, placeOf, pointee, reader, rvalue, type Value } from "../compile/value";
import { typeError } from "../diagnostics";
import { addressOf } from "../runtime/blocks";
import { charge, type Eval, machine } from "../runtime/machine";
import { allocate, copyBytes, release } from "../runtime/memory";
import { POINTER_CELL } from "../runtime/scalars";
import { BOOL, LONG, NULLPTR, pointerTo, quoteType, sizeOf, type Type } from "../types";
import { taking } from "./builtin";
import { rangeOf } from "./sequences";

/** An element that compiled code can be pointed at, one after another. */
function cursor(c: Context, type: Type, span: Span) {
  const slot = c.frame.reserve(NULLPTR);
  const value: Value = { type, span, place: pointee(type, () => POINTER_CELL.load(machine.frame + slot), span) };
  return { value, moveTo: (pointer: number) => POINTER_CELL.store(machine.frame + slot, pointer) };
}

/** An argument that is evaluated once, by `hold`, and used many times. */
function held(c: Context, argument: Value): { value: Value; hold(): void } {
  if (argument.overloads) return { value: argument, hold() {} };
  const copy = copyOf(c, rvalue(c, argument));
  const pointer = placeOf(c, copy).pointer();
  const { value, moveTo } = cursor(c, copy.type, argument.span);
  return { value, hold: () => moveTo(pointer()) };
}

function metered(c: Context, compile: () => Eval): Eval {
  const [run, weight] = c.weighed(() => fullExpression(c, compile));
  return () => {
    charge(weight + 8);
    return run();
  };
}

interface Walk {
  element: Value;
  /** The arguments after the range. */
  rest: Value[];
  /** Points `element` at each in turn, until `visit` gives true. Gives the pointer where it stopped. */
  each(visit: () => unknown): number;
}

function walk(c: Context, { args: [first, last, ...others], span }: BuiltinCall): Walk {
  const range = rangeOf(c, first, last);
  const kept = others.map((argument) => held(c, argument));
  const { value, moveTo } = cursor(c, range.element, span);
  const stride = sizeOf(range.element);
  return {
    element: value,
    rest: kept.map((each) => each.value),
    each(visit) {
      for (const { hold } of kept) hold();
      const [start, count] = range.find();
      for (let index = 0; index < count; index++) {
        moveTo(start + index * stride);
        if (visit()) return start + index * stride;
      }
      return start + count * stride;
    },
  };
}

/** `answer` is given a function that walks until `visit`, told whether the element matches, gives true. */
const searching = (
  byValue: boolean,
  result: Type | undefined,
  answer: (scan: (visit: (matches: boolean) => boolean) => number) => number,
) =>
  taking(3, 3, (c, call) => {
    const { span } = call;
    const { element, rest, each } = walk(c, call);
    const test = metered(c, () =>
      reader(toBool(c, byValue ? binary(c, "==", element, rest[0], span) : callValue(c, rest[0], [element], span))),
    );
    return {
      type: result ?? pointerTo(element.type),
      span,
      read: () => answer((visit) => each(() => visit(test() !== 0))),
    };
  });

const finding = (byValue: boolean) => searching(byValue, undefined, (scan) => scan((matches) => matches));

const counting = (byValue: boolean) =>
  searching(byValue, LONG, (scan) => {
    let count = 0;
    scan((matches) => {
      count += Number(matches);
      return false;
    });
    return count;
  });

const quantifier = (sought: boolean, ifFound: boolean) =>
  searching(false, BOOL, (scan) => {
    let found = false;
    scan((matches) => {
      found = matches === sought;
      return found;
    });
    return Number(found === ifFound);
  });

/** Runs the statements that `body` makes for each element. */
const visiting = (
  count: number,
  body: (c: Context, walk: Walk, span: Span) => Value[],
  result?: (c: Context, walk: Walk) => Value,
  most = count,
) =>
  taking(count, most, (c, call) => {
    const walked = walk(c, call);
    const step = metered(c, () => {
      const effects = body(c, walked, call.span).map((value) => discard(c, value));
      return () => effects.reduce((_, run) => run(), 0);
    });
    const run = () =>
      walked.each(() => {
        step();
      });
    return result ? sequence(run, result(c, walked), call.span) : effect(call.span, run);
  });

const writeThrough = (c: Context, target: Value, value: Value, span: Span) => [
  assign(c, dereference(c, target, target.span), value, span),
  increment(c, "+", true, target, span),
];

/** The range, and a comparison of two of its elements, given by their pointers. */
function ordering(c: Context, { args: [first, last, comparison], span }: BuiltinCall) {
  const range = rangeOf(c, first, last);
  const compare = comparison && held(c, comparison);
  const [a, b] = [cursor(c, range.element, span), cursor(c, range.element, span)];
  const test = metered(c, () =>
    reader(
      toBool(
        c,
        compare ? callValue(c, compare.value, [a.value, b.value], span) : binary(c, "<", a.value, b.value, span),
      ),
    ),
  );
  const stride = sizeOf(range.element);
  return {
    element: a.value,
    pointers() {
      compare?.hold();
      const [start, count] = range.find();
      charge(8 * count);
      return { start, all: Array.from({ length: count }, (_, index) => start + index * stride) };
    },
    less(x: number, y: number) {
      a.moveTo(x);
      b.moveTo(y);
      return test() !== 0;
    },
  };
}

/** Puts the elements that `order` points to at `start`, in that order. */
function rearrange(start: number, order: number[], stride: number) {
  const size = order.length * stride;
  const aside = allocate(size);
  charge(order.length * (4 + (stride >> 3)));
  for (const [index, pointer] of order.entries()) copyBytes(aside + index * stride, addressOf(pointer), stride);
  copyBytes(addressOf(start), aside, size);
  release(aside, size);
}

const sort = taking(2, 3, (c, call) => {
  const { element, pointers, less } = ordering(c, call);
  modifiable(c, element);
  return effect(call.span, () => {
    const { start, all } = pointers();
    rearrange(
      start,
      all.sort((x, y) => (less(x, y) ? -1 : Number(less(y, x)))),
      sizeOf(element.type),
    );
  });
});

const extreme = (largest: boolean) =>
  taking(2, 3, (c, call) => {
    const { element, pointers, less } = ordering(c, call);
    const read = () => {
      const { start, all } = pointers();
      return all.reduce((best, next) => ((largest ? less(best, next) : less(next, best)) ? next : best), start);
    };
    return { type: pointerTo(element.type), span: call.span, read };
  });

export const ALGORITHMS: Record<string, Builtin> = {
  find: finding(true),
  find_if: finding(false),
  count: counting(true),
  count_if: counting(false),
  any_of: quantifier(true, true),
  none_of: quantifier(true, false),
  all_of: quantifier(false, false),
  for_each: visiting(3, (c, { element, rest }, span) => [callValue(c, rest[0], [element], span)]),
  fill: visiting(3, (c, { element, rest }, span) => [assign(c, element, rest[0], span)]),
  iota: visiting(3, (c, { element, rest }, span) => [
    assign(c, element, rest[0], span),
    increment(c, "+", true, rest[0], span),
  ]),
  copy: visiting(
    3,
    (c, { element, rest }, span) => writeThrough(c, rest[0], element, span),
    (c, { rest }) => copyOf(c, rest[0]),
  ),
  transform: visiting(
    4,
    (c, { element, rest }, span) => writeThrough(c, rest[0], callValue(c, rest[1], [element], span), span),
    (c, { rest }) => copyOf(c, rest[0]),
  ),
  accumulate: visiting(
    3,
    (c, { element, rest: [total, combine] }, span) => [
      assign(
        c,
        total,
        combine ? callValue(c, combine, [total, element], span) : binary(c, "+", total, element, span),
        span,
      ),
    ],
    (c, { rest }) => copyOf(c, rest[0]),
    4,
  ),
  sort,
  stable_sort: sort,
  min_element: extreme(false),
  max_element: extreme(true),
  reverse: taking(2, 2, (c, { args, span }) => {
    const { element, find } = rangeOf(c, args[0], args[1]);
    if (element.const) typeError(span, `The elements are ${quoteType(element)}, so they cannot be reversed.`);
    const stride = sizeOf(element);
    return effect(span, () => {
      const [start, count] = find();
      charge(8 * count);
      rearrange(
        start,
        Array.from({ length: count }, (_, index) => start + (count - 1 - index) * stride),
        stride,
      );
    });
  }),
  distance: taking(2, 2, (c, { args, span }) => binary(c, "-", args[1], args[0], span)),
};
