// Small things that the headers cannot say in C++.

import { fileIndexOf, localLine } from "../../../lines";
import type { Builtin } from "../../compile/scope";
import { textLiteral } from "../../compile/storage";
import { constantOf, effect, knownValue, rvalue } from "../../compile/value";
import { compact } from "../../runtime/arithmetic";
import { addressOf } from "../../runtime/blocks";
import { charge } from "../../runtime/machine";
import { cellOf } from "../../runtime/scalars";
import { readString } from "../../runtime/strings";
import { currentMoment } from "../../runtime/threads";
import { ProjectSource } from "../../text/source";
import { BOOL, C_STRING, INT, LONG, SIZE, sizeOf, UINT, ULONG } from "../../types";
import { native, pure, taking } from "../builtin";
import { bytesAt } from "../bytes";
import { contentsOf, kindOfFile } from "../channels";
import { processState } from "../process";
import { rangeOf } from "../sequences";

function gcd(a: bigint, b: bigint): bigint {
  return b ? gcd(b, a % b) : a < 0 ? -a : a;
}

/** Equal numbers cannot be told apart, so any way of sorting them will do. */
const sortNumbers = taking(2, 2, (c, { args: [first, last], span }) => {
  const { element, find } = rangeOf(c, first, last);
  const [stride, { load, store }] = [sizeOf(element), cellOf(element)];
  c.frame.impure = true;
  return effect(span, () => {
    const [pointer, count] = find();
    bytesAt(pointer, count * stride, "The range");
    charge(count * (8 + 2 * Math.ceil(Math.log2(count + 1))));
    const start = addressOf(pointer);
    const values = Array.from({ length: count }, (_, index) => load(start + index * stride));
    for (const [index, value] of values.sort((a, b) => (a < b ? -1 : Number(a > b))).entries())
      store(start + index * stride, value);
  });
});

export const MISC_SUPPORT: Record<string, Builtin> = {
  __gcd: pure(LONG, [LONG, LONG], (a, b) => compact(gcd(BigInt(a), BigInt(b)))),
  __high_product: pure(ULONG, [ULONG, ULONG], (a, b) => compact((BigInt(a) * BigInt(b)) >> 64n)),
  /** The number of arguments, if none is true. */
  __first_true: (c, { args, span }) => {
    const index = args.findIndex((value) => constantOf(c, rvalue(c, value)));
    return knownValue(SIZE, index < 0 ? args.length : index, span);
  },
  __check_range: taking(2, 2, (c, { args: [first, last], span }) => effect(span, rangeOf(c, first, last).find)),
  __sort_numbers: sortNumbers,
  /** In a default argument: "file", "function" or "line" of the statement that makes the call. */
  __caller(c, { args, span }) {
    const { line } = c.statement;
    if (args[0]?.text === "line") return knownValue(UINT, localLine(line), span);
    const path = c.source instanceof ProjectSource ? c.source.project.files[fileIndexOf(line)]?.path : undefined;
    return textLiteral(c, args[0]?.text === "file" ? (path ?? "") : c.frame.name, span);
  },
  __may_catch: native(BOOL, [], () => processState().catches),
  __this_thread: native(INT, [], () => currentMoment().thread),
  __file_kind: native(INT, [C_STRING], (path) =>
    [undefined, "file", "directory"].indexOf(kindOfFile(readString(path, "The path"))),
  ),
  __file_size: native(LONG, [C_STRING], (path) => contentsOf(readString(path, "The path"))?.length ?? -1),
};
