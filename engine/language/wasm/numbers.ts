// Arithmetic and conversions. Whatever WebAssembly would do otherwise than runtime/arithmetic.ts is left to that.
import { conversion, operation } from "../runtime/arithmetic";
import { type Arithmetic, DOUBLE, INT, ULONG } from "../types";
import type { Emitter } from "./emitter";
import { isWide, TYPES } from "./encoding";
import { apply, choose, converted, type Form, hold, type Node, operate, type Rep, repOf } from "./forms";

/** The functions of a double that are one instruction. */
export const INSTRUCTIONS = new Map<unknown, number>([
  [Math.abs, 0x99],
  [Math.ceil, 0x9b],
  [Math.floor, 0x9c],
  [Math.trunc, 0x9d],
  [Math.sqrt, 0x9f],
]);

/** Each type's instructions come in these orders, from its first opcode on. A `u` marks the unsigned twin. */
const ORDERS = {
  integer: ["+ - * / /u % %u & | ^ << >> >>u".split(" "), "== != < <u > >u <= <=u >= >=u".split(" ")],
  float: ["+ - * /".split(" "), "== != < > <= >=".split(" ")],
};
const FIRST_OPCODES: Record<number, [arithmetic: number, comparison: number]> = {
  [TYPES.i32]: [0x6a, 0x46],
  [TYPES.i64]: [0x7c, 0x51],
  [TYPES.f32]: [0x92, 0x5b],
  [TYPES.f64]: [0xa0, 0x61],
};

const TO_DOUBLE: Record<Rep, number[]> = { i32: [0xb7], u32: [0xb8], i64: [0xb9], u64: [0xba], f32: [0xbb], f64: [] };
const [WRAP, EXTEND_SIGNED, EXTEND_UNSIGNED, DEMOTE, EXTEND_BYTE, EXTEND_HALF] = [0xa7, 0xac, 0xad, 0xb6, 0xc0, 0xc1];
const TRUNCATE = [0xfc, 0x02];

/** For a conversion that leaves the number as it is, and so has no closure. */
export function emitWidening(e: Emitter, from: Rep, to: Rep) {
  if (TYPES[from] === TYPES[to]) return;
  if (to === "f64") e.write(...TO_DOUBLE[from]);
  else if (isWide(to) && TYPES[from] === TYPES.i32) e.write(from === "i32" ? EXTEND_SIGNED : EXTEND_UNSIGNED);
  else throw new Error(`${from} does not widen to ${to}`);
}

/** It runs the operation in JavaScript where the right operand may not be one for the instruction. */
function guarded(form: Form & { kind: "operation" }, right: Node): Node | undefined {
  const { operator, type, a, at, count = type } = form;
  const isShift = operator === "<<" || operator === ">>";
  if (!at || type.kind === "float" || !(isShift || operator === "/" || operator === "%")) return undefined;
  const bits = 8 * type.size;
  if (typeof right === "number" && (isShift ? right >= 0 && right < bits : right > 0)) return undefined;
  const [rep, rightRep] = [repOf(type), repOf(isShift ? count : type)];
  return hold(a, rep, (x) =>
    hold(right, rightRep, (y) => {
      const isUsual = isShift ? operate(ULONG, y, "<", bits) : operate(type, y, ">", 0);
      const usual = operate(type, x, operator, isShift ? converted(y, count, type) : y);
      return choose(
        isUsual,
        usual,
        apply(
          operation(operator, type, at),
          [
            [x, rep],
            [y, rightRep],
          ],
          rep,
        ),
      );
    }),
  );
}

export function emitOperation(e: Emitter, form: Form & { kind: "operation" }): Rep {
  const { operator, type, a, b } = form;
  const rep = repOf(type);
  const right = e.resolve(b);
  const checked = guarded(form, right);
  if (checked !== undefined) {
    e.emit(checked, rep);
    return rep;
  }
  e.emit(a, rep);
  e.emit(right, rep);
  const orders = type.kind === "float" ? ORDERS.float : ORDERS.integer;
  const group = Number(orders[1].includes(operator));
  const twin = rep[0] === "u" ? orders[group].indexOf(`${operator}u`) : -1;
  e.write(FIRST_OPCODES[TYPES[rep]][group] + (twin < 0 ? orders[group].indexOf(operator) : twin));
  return group ? "i32" : rep;
}

/** Of the integer on the stack. */
function emitWrapping(e: Emitter, from: Rep, to: Arithmetic & { kind: "int" }) {
  if (to.size === 8) return emitWidening(e, from, repOf(to));
  if (isWide(from)) e.write(WRAP);
  if (to.size === 4) return;
  if (to.signed) e.write(to.size === 1 ? EXTEND_BYTE : EXTEND_HALF);
  else e.keep("i32", (value) => e.emit(operate(INT, value, "&", 256 ** to.size - 1), "i32"));
}

function emitTruncation(e: Emitter, value: Form, to: Arithmetic & { kind: "int" }) {
  const rep = repOf(to);
  e.emit(operate(DOUBLE, apply(Math.abs, [[value, "f64"]], "f64", true), "<", 2 ** 31), "i32");
  e.either(
    rep,
    () => {
      e.emit(value, "f64");
      e.write(...TRUNCATE);
      emitWrapping(e, "i32", to);
    },
    () => e.emit(apply(conversion(DOUBLE, to) ?? Number, [[value, "f64"]], rep), rep),
  );
}

export function emitConversion(e: Emitter, { from, to, value }: Form & { kind: "conversion" }): Rep {
  const rep = repOf(from);
  if (to.id === "bool") return emitOperation(e, { kind: "operation", operator: "!=", type: from, a: value, b: 0 });
  e.emit(value, rep);
  if (to.kind === "float") e.write(...TO_DOUBLE[rep], ...(to.size === 4 ? [DEMOTE] : []));
  else if (from.kind === "float") e.keep(rep, (held) => emitTruncation(e, held, to));
  else emitWrapping(e, rep, to);
  return repOf(to);
}
