import type { Context } from "../compile/context";
import { convert } from "../compile/convert";
import type { Builtin, BuiltinCall } from "../compile/scope";
import { allConstant, reader, rvalue, type Value } from "../compile/value";
import { checkArgumentCount, typeError } from "../diagnostics";
import { type Eval, machine } from "../runtime/machine";
import { CHAR, isScalar, pointerTo, quoteType, type Type, VOID, withConst } from "../types";

export const CHARACTERS = pointerTo(CHAR);
export const BYTES = pointerTo(VOID);
export const CONST_BYTES = pointerTo(withConst(VOID));

/** A builtin that is given between `least` and `most` arguments. */
export const taking =
  (least: number, most: number, compile: Builtin): Builtin =>
  (c, call) => {
    checkArgumentCount(`\`${call.name}\``, call.args.length, least, most, call.span);
    return compile(c, call);
  };

/** An argument for `...`, which keeps its type. */
export interface Passed {
  type: Type;
  value: number;
}

const NATIVE_STEPS = 12;

function converted(c: Context, { name, args }: BuiltinCall, parameters: readonly Type[]): Value[] {
  c.weight += NATIVE_STEPS;
  return args.map((value, index) =>
    parameters[index] ? convert(c, value, parameters[index], `argument ${index + 1} of \`${name}\``) : rvalue(c, value),
  );
}

/** The last one first, as g++ does. */
function evaluate(reads: readonly Eval[]): number[] {
  const values = new Array<number>(reads.length);
  for (let index = reads.length - 1; index >= 0; index--) values[index] = reads[index]();
  return values;
}

type Body = (...values: number[]) => unknown;

function nativeCall(returns: Type, parameters: readonly Type[], run: Body, isPure: boolean): Builtin {
  return taking(parameters.length, parameters.length, (c, call) => {
    const { span } = call;
    const values = converted(c, call, parameters);
    const reads = values.map(reader);
    c.frame.impure ||= !isPure;
    const read = () => {
      const given = evaluate(reads);
      machine.site = span;
      const result = run(...given) ?? 0;
      return (typeof result === "boolean" ? Number(result) : result) as number;
    };
    return { type: returns, span, read, constant: isPure && allConstant(values) };
  });
}

/** A function of scalars, written in JavaScript. A 64-bit value beyond 2^53 is a bigint, both ways. */
export const native = (returns: Type, parameters: readonly Type[], run: Body) =>
  nativeCall(returns, parameters, run, false);

/** As `native`, for one that may also run while compiling. */
export const pure = (returns: Type, parameters: readonly Type[], run: Body) =>
  nativeCall(returns, parameters, run, true);

/** As `native`, with `...` after the parameters. */
export const variadic = (
  returns: Type,
  parameters: readonly Type[],
  run: (values: number[], rest: Passed[]) => number,
) =>
  taking(parameters.length, Infinity, (c, call) => {
    const { name, span } = call;
    const values = converted(c, call, parameters);
    const odd = values.find(({ type }) => !isScalar(type));
    if (odd) {
      const fix = /\bstring\b/.test(quoteType(odd.type)) ? "Pass its `.c_str()`." : "Pass its members one by one.";
      typeError(odd.span, `\`${name}\` cannot print ${quoteType(odd.type)}.`, fix);
    }
    const reads = values.map(reader);
    const types = values.slice(parameters.length).map(({ type }) => type);
    c.frame.impure = true;
    c.weight += 20;
    const read = () => {
      const given = evaluate(reads);
      machine.site = span;
      return run(
        given.slice(0, parameters.length),
        types.map((type, index) => ({ type, value: given[parameters.length + index] })),
      );
    };
    return { type: returns, span, read };
  });
