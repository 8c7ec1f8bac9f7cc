// The member functions of the std and glm types.
import type { Span } from "../../problem";
import { callLibrary } from "../compile/calls";
import type { Context } from "../compile/context";
import { elementOf } from "../compile/members";
import type { BuiltinCall } from "../compile/scope";
import { effect, knownValue, materialized, placeOf, pointee, type Value } from "../compile/value";
import { checkArgumentCount, typeError } from "../diagnostics";
import { access } from "../runtime/blocks";
import { halt, machine, quote } from "../runtime/machine";
import { destroyer } from "../runtime/objects";
import { isJoinable, joinThread, lockMutex, unlockMutex } from "../runtime/threads";
import { VectorOf, vectorCapacity } from "../runtime/vectors";
import type { Token } from "../text/lexer";
import { BOOL, INT, quoteType, SIZE, sizeOf, type Type, VOID, withConst } from "../types";
import { processState } from "./process";
import { boundsOf, edgeOf, isEmpty, lengthOf } from "./sequences";
import { UNMODELLED_MEMBERS } from "./unmodelled";
import { swap } from "./utilities";
import { repeated } from "./vectorConstruction";
import { VECTOR_METHODS, vectorCall } from "./vectorMethods";

interface Method {
  least?: number;
  most?: number;
  changes?: boolean;
  compile(c: Context, object: Value, call: BuiltinCall): Value;
}

/** A method without arguments that needs only the object's address. */
const onAddress = (type: Type, run: (address: number) => unknown, changes = false): Method => ({
  changes,
  compile(c, object, { span }) {
    const locate = placeOf(c, object).address;
    const read = () => {
      const address = locate();
      machine.site = span;
      return Number(run(address) ?? 0);
    };
    return { type, span, read };
  },
});

const edge = (which: "begin" | "end", readOnly = false): Method => ({
  compile: (c, object, { span }) => edgeOf(c, { ...object, type: withConst(object.type, readOnly) }, which, span),
});

const outermost = (last: boolean): Method => ({
  compile(c, object, { span, name }) {
    const { element, find } = boundsOf(c, object) ?? typeError(span, "This has no elements.");
    const stride = sizeOf(element);
    const pointer = () => {
      const [start, count] = find();
      if (count === 0) halt("PG-out-of-bounds", span, `\`${name}\` is out of bounds: ${quote(object.span)} is empty.`);
      return last ? start + (count - 1) * stride : start;
    };
    return { type: element, span, place: pointee(element, pointer, span), constant: object.constant };
  },
});

const SEQUENCE: Record<string, Method> = {
  size: { compile: (c, object, { span }) => lengthOf(c, object, span) },
  empty: { compile: (c, object, { span }) => isEmpty(c, object, span) },
  data: edge("begin"),
  begin: edge("begin"),
  end: edge("end"),
  cbegin: edge("begin", true),
  cend: edge("end", true),
  front: outermost(false),
  back: outermost(true),
  at: {
    least: 1,
    // Where nothing can catch it, the plain error says more than the exception would.
    compile: (c, object, { args, span }) =>
      processState().catches && !(object.constant && args[0].constant)
        ? callLibrary(c, "std::__element_at", [object, args[0]], span)
        : elementOf(c, object, args[0], span),
  },
  swap: {
    least: 1,
    changes: true,
    compile: (c, object, { args, span }) => swap(c, materialized(c, object), args[0], span),
  },
};

const fill: Method = {
  least: 1,
  changes: true,
  compile(c, object, { args, span }) {
    const { element, find } = boundsOf(c, object) ?? typeError(span, "This has no elements.");
    const repetition = repeated(c, element, args[0], span);
    const vectors = new VectorOf(element);
    const destroy = destroyer(element);
    return effect(span, () => {
      repetition.prepare();
      const [pointer, count] = find();
      const start = access(pointer, count * vectors.stride, object.span);
      if (destroy) vectors.each(start, count, destroy);
      repetition.fill(start, count);
    });
  },
};

let tables: Record<string, Record<string, Method>> | undefined;

function methodsOf(type: Type): Record<string, Method> {
  tables ??= {
    array: { ...SEQUENCE, fill },
    vector: {
      ...SEQUENCE,
      capacity: onAddress(SIZE, vectorCapacity),
      ...Object.fromEntries(
        Object.entries(VECTOR_METHODS).map(([name, [least, most, compile]]): [string, Method] => [
          name,
          {
            least,
            most,
            changes: true,
            compile: (c, object, call) =>
              compile(c, vectorCall(c, object, object.type.kind === "vector" ? object.type.element : VOID, call)),
          },
        ]),
      ),
    },
    thread: { join: onAddress(VOID, joinThread, true), joinable: onAddress(BOOL, isJoinable) },
    mutex: { lock: onAddress(VOID, lockMutex, true), unlock: onAddress(VOID, unlockMutex, true) },
    glm: { length: { compile: (_, { type }, { span }) => knownValue(INT, type.kind === "glm" ? type.rows : 0, span) } },
  };
  const hasNone = type.kind === "array" && !type.std;
  return (!hasNone && tables[type.kind]) || {};
}

export const methodNames = (type: Type) => Object.keys(methodsOf(type));

/** Whether a class of the standard library may really have this member, though ours has not. */
export const isUnmodelledMethod = (type: Type, name: string) =>
  (type.kind === "struct" ? type.layout.name : type.id).startsWith("std::") && UNMODELLED_MEMBERS.has(name);

export function callMethod(
  c: Context,
  object: Value,
  { text: name }: Token,
  args: () => Value[],
  span: Span,
): Value | undefined {
  const methods = methodsOf(object.type);
  if (!Object.hasOwn(methods, name)) return undefined;
  const { least = 0, most = least, changes, compile } = methods[name];
  checkArgumentCount(`\`${name}\``, args().length, least, most, span);
  if (changes && object.type.const)
    typeError(span, `\`${name}\` changes ${c.source.quote(object.span)}, which is ${quoteType(object.type)}.`);
  c.frame.impure ||= object.type.kind !== "array" && object.type.kind !== "vector" && object.type.kind !== "glm";
  return compile(c, object, { name, span, args: args(), types: [] });
}
