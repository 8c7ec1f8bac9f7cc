import type { Span } from "../../problem";
import { modifiable } from "../compile/assignment";
import { callLibrary } from "../compile/calls";
import type { Context } from "../compile/context";
import { convert, convertNumber } from "../compile/convert";
import type { Builtin, BuiltinCall } from "../compile/scope";
import { allConstant, effect, knownValue, placeOf, reader, type Value } from "../compile/value";
import { notModelled, typeError } from "../diagnostics";
import { isRelocatable } from "../runtime/abilities";
import { machine } from "../runtime/machine";
import { copyBytes } from "../runtime/memory";
import { decayed, isArithmetic, LONG, pointerTo, quoteType, sizeOf, spell } from "../types";
import { choose, described, hold, holdAll, type Node, numbersOf, operate, repOf } from "../wasm/forms";
import { taking } from "./builtin";
import { larger, smaller } from "./math";
import { edgeOf, isEmpty, lengthOf } from "./sequences";

export function swap(c: Context, first: Value, second: Value, span: Span): Value {
  if (first.type.id !== second.type.id)
    typeError(span, `${quoteType(first.type)} and ${quoteType(second.type)} cannot be swapped.`);
  if (!isRelocatable(first.type) && first.type.kind === "array")
    return callLibrary(
      c,
      "std::swap_ranges",
      [edgeOf(c, first, "begin", span), edgeOf(c, first, "end", span), edgeOf(c, second, "begin", span)],
      span,
    );
  const [a, b] = [first, second].map((value) => modifiable(c, value).address);
  const size = sizeOf(first.type);
  const slot = c.frame.reserve(first.type);
  c.weight += 10;
  return effect(span, () => {
    const [left, right, aside] = [a(), b(), machine.frame + slot];
    copyBytes(aside, left, size);
    copyBytes(left, right, size);
    copyBytes(right, aside, size);
  });
}

/** A function template whose arguments must all have one type. */
function ofOneType(
  c: Context,
  { name, span, types }: BuiltinCall,
  args: Value[],
  /** How each further value is held against the best so far: "<" takes it if it is smaller. */
  comparisons: readonly ("<" | ">")[],
): Value {
  const type = types[0] ?? decayed(args[0].type);
  const odd = !types.length && args.find((value) => decayed(value.type).id !== type.id);
  if (odd) {
    const message = `The arguments of \`${name}\` must have one type, but they are ${quoteType(type)} and ${quoteType(decayed(odd.type))}.`;
    typeError(span, message, `Make them alike, or name the type: \`${name}<${spell(type)}>(…)\`.`);
  }
  if (type.kind === "glm")
    typeError(span, `\`${name}\` cannot compare ${quoteType(type)}.`, `Use \`${name.replace("std", "glm")}\`.`);
  if (!isArithmetic(type) && type.kind !== "enum") notModelled(span, `\`${name}\` of ${quoteType(type)}`);
  const values = args.map((value) => convert(c, value, type, `an argument of \`${name}\``));
  const reads = values.map(reader);
  const picks = comparisons.map((comparison) => (comparison === "<" ? smaller : larger));
  const read = () => {
    let best = reads[0]();
    for (let index = 0; index < picks.length; index++) best = picks[index](best, reads[index + 1]());
    return best;
  };
  const pick = (best: Node, next: Node, index: number) =>
    hold(best, repOf(type), (held) => choose(operate(numbersOf(type), next, comparisons[index], held), next, held));
  described(read, () => holdAll(reads, repOf(type), ([first, ...others]) => others.reduce(pick, first)));
  c.weight += 4;
  return values.every(({ known }) => known !== undefined)
    ? knownValue(type, read(), span)
    : { type, span, read, constant: allConstant(values) };
}

const extreme = (comparison: "<" | ">") =>
  taking(1, 3, (c, call) => {
    const list = call.args[0].items?.map((item) => item.value);
    if (call.args.length > (list ? 1 : 2))
      notModelled(call.span, `\`${call.name}\` with a comparison`, "For three numbers, put them in braces.");
    if (list ? !list.length : call.args.length < 2)
      typeError(call.span, `\`${call.name}\` takes two values, or several in braces.`);
    const values = list ?? call.args;
    return ofOneType(
      c,
      call,
      values,
      values.slice(1).map(() => comparison),
    );
  });

export const UTILITIES: Record<string, Builtin> = {
  min: extreme("<"),
  max: extreme(">"),
  clamp: taking(3, 3, (c, call) => ofOneType(c, call, call.args, [">", "<"])),
  swap: taking(2, 2, (c, { args, span }) => swap(c, args[0], args[1], span)),
  move: taking(1, 1, (_, { args: [value], span }) => ({
    ...value,
    span,
    variable: undefined,
    expiring: !!value.place,
  })),
  size: taking(1, 1, (c, { args, span }) => lengthOf(c, args[0], span)),
  ssize: taking(1, 1, (c, { args, span }) => convertNumber(lengthOf(c, args[0], span), LONG)),
  empty: taking(1, 1, (c, { args, span }) => isEmpty(c, args[0], span)),
  data: taking(1, 1, (c, { args, span }) => edgeOf(c, args[0], "begin", span)),
  begin: taking(1, 1, (c, { args, span }) => edgeOf(c, args[0], "begin", span)),
  end: taking(1, 1, (c, { args, span }) => edgeOf(c, args[0], "end", span)),
  forward: taking(1, 1, (_, { args: [value], types: [type], span }) => {
    if (!type) typeError(span, "`std::forward` needs a type, as in `std::forward<T>(value)`.");
    const isLvalue = type.kind === "reference" && !type.rvalue;
    return { ...value, span, variable: undefined, expiring: !!value.place && !isLvalue };
  }),
  addressof: taking(1, 1, (c, { args: [value], span }) => ({
    type: pointerTo(value.type),
    span,
    read: placeOf(c, value).pointer(),
  })),
};
