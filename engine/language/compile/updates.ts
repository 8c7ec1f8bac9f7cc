// `+=` and its like, `++` and `--`.
import type { Span } from "../../problem";
import { notModelled, typeError } from "../diagnostics";
import { glmOperandFor } from "../glm/operators";
import { conversion, type Operation, operation } from "../runtime/arithmetic";
import { movePointer } from "../runtime/blocks";
import { type Eval, machine } from "../runtime/machine";
import { copyBytes, memory } from "../runtime/memory";
import { cellOf, storeWord } from "../runtime/scalars";
import { INT, isArithmetic, isIntegral, isNumeric, LONG, quoteType, sizeOf, unqualified } from "../types";
import { moved } from "../wasm/accesses";
import {
  after,
  converted,
  described,
  hold,
  slot as inFrame,
  into,
  load as loaded,
  type Node,
  operate,
  type Rep,
  repOf,
  store as stored,
} from "../wasm/forms";
import { changed, modifiable } from "./assignment";
import type { Context } from "./context";
import { arithmeticOf, convert, convertNumber, promoted } from "./convert";
import { checkForeignEnum } from "./foreignEnum";
import { builtInPart } from "./members";
import { binary, INTEGER_OPERATORS, operandType, pointerStep, rejectOperands } from "./operators";
import { frameAddress, uninitialized } from "./scalarAccess";
import { asOperand } from "./userConversions";
import { tryUserOperator } from "./userOperators";
import { builderOf, expectAtCursor, knownValue, placeOf, reader, rvalue, type Value } from "./value";

/** How `target op= source` makes the new value from the old and the operand, and how that operand is read. */
interface Updater {
  update: Operation;
  read: Eval;
  rep: Rep;
  form(old: Node, operand: Node): Node;
}

function updating(
  { type, span }: Value,
  locate: Eval,
  operand: Node,
  { form }: Updater,
  gives: "old" | "address",
): Node {
  return hold(locate, "i32", (address) =>
    hold(
      loaded(type, address, () => uninitialized(span)),
      repOf(type),
      (old) => after([stored(type, address, form(old, operand))], gives === "old" ? old : address),
    ),
  );
}

function updaterOf(c: Context, operator: string, target: Value, source: Value, span: Span): Updater {
  const type = c.isC && target.type.kind === "enum" ? arithmeticOf(target.type) : target.type;
  const operand = rvalue(c, asOperand(c, source, type));
  if (type.kind === "pointer" && (operator === "+" || operator === "-") && isIntegral(operand.type)) {
    const stride = pointerStep(type, span) * (operator === "-" ? -1 : 1);
    const update: Operation = (pointer, count) => movePointer(pointer, Number(count) * stride, span);
    const read = reader(convertNumber(operand, LONG));
    return { update, read, rep: "i64", form: (old, count) => moved(old, count, LONG, stride, update) };
  }
  if (type.kind === "enum" && isNumeric(type) && isNumeric(operand.type)) {
    const fix = /FlagBits/.test(type.name)
      ? `Declare it as \`${type.name.replace("FlagBits", "Flags")}\`.`
      : "Assign the result with a `static_cast`.";
    typeError(span, `This gives an integer, which cannot be stored in the enum ${quoteType(type)}.`, fix);
  }
  const accepts = INTEGER_OPERATORS.has(operator) ? isIntegral : isNumeric;
  if (!isArithmetic(type) || !accepts(type) || !accepts(operand.type))
    rejectOperands(`${operator}=`, type, source.type, span);
  const common = operandType(operator, type, operand.type);
  const apply = operation(operator, common, span);
  const right = operator === "<<" || operator === ">>" ? promoted(operand.type) : common;
  const read = reader(convertNumber(operand, right));
  const [widen, narrow] = [conversion(type, common), conversion(common, type)];
  const update: Operation = (old, value) => {
    const result = apply(widen ? widen(old) : old, value);
    return narrow ? narrow(result) : result;
  };
  const form = (old: Node, value: Node) =>
    converted(operate(common, converted(old, type, common), operator, value, span, right), common, type);
  return { update: widen || narrow ? update : apply, read, rep: repOf(right), form };
}

/** `v += w` is `v = v + w`, with `v` located once. */
function updateGlm(c: Context, operator: string, target: Value, source: Value, span: Span): Value {
  const located = c.frame.reserve(INT);
  const current = described(
    () => memory.i32[(machine.frame + located) >> 2],
    () => loaded(INT, inFrame(located)),
  );
  const old: Value = {
    type: unqualified(target.type),
    span: target.span,
    place: { address: current, pointer: () => current },
  };
  const operand = glmOperandFor(c, target.type, source);
  const slot = c.frame.reserve(operand.type);
  const prepare = builderOf(convert(c, operand, operand.type));
  const address = frameAddress(slot);
  const held: Value = { type: operand.type, span: source.span, place: { address, pointer: () => address } };
  const result = placeOf(c, convert(c, binary(c, operator, old, held, span), target.type)).address;
  const size = sizeOf(target.type);
  const change = (locate: Eval) => () => {
    prepare(address());
    storeWord(machine.frame + located, locate());
    copyBytes(current(), result(), size);
    return current();
  };
  return changed(c, target, span, change, (locate) =>
    after(
      [
        into(address, prepare),
        stored(INT, inFrame(located), locate),
        { kind: "copy", to: current, from: result, size },
      ],
      current,
    ),
  );
}

export function compoundAssign(c: Context, operator: string, target: Value, source: Value, span: Span): Value {
  expectAtCursor(c, source, target.type);
  const overloaded = tryUserOperator(c, `${operator}=`, [target, source], span);
  if (overloaded) return overloaded;
  const part = builtInPart(c, target);
  if (part && part !== target) return compoundAssign(c, operator, part, source, span);
  if (!part) rejectOperands(`${operator}=`, target.type, source.type, span);
  const { cell = cellOf(target.type) } = modifiable(c, target);
  if (target.type.kind === "glm" && (source.type.kind === "glm" || isNumeric(source.type)))
    return updateGlm(c, operator, target, source, span);
  const updater = updaterOf(c, operator, target, source, span);
  const { update, read } = updater;
  checkForeignEnum(c, source, target.type);
  const { load, store, isSet } = cell;
  c.weight += 2;
  const change = (locate: Eval) => () => {
    const value = read();
    const address = locate();
    if (!isSet(address)) uninitialized(target.span);
    store(address, update(load(address), value));
    return address;
  };
  return changed(c, target, span, change, (locate) =>
    hold(read, updater.rep, (operand) => updating(target, locate, operand, updater, "address")),
  );
}

export function increment(c: Context, operator: string, prefix: boolean, target: Value, span: Span): Value {
  const one = knownValue(INT, 1, span);
  const overloaded = tryUserOperator(c, operator + operator, prefix ? [target] : [target, one], span);
  if (overloaded) return overloaded;
  if (target.type.id === "bool") typeError(span, `\`${operator}${operator}\` cannot be applied to a \`bool\`.`);
  if (prefix) return compoundAssign(c, operator, target, one, span);
  if (target.type.kind === "glm")
    notModelled(span, `A \`${operator}${operator}\` after a glm value`, "Put it in front.");
  const { address: locate, cell = cellOf(target.type) } = modifiable(c, target);
  const updater = updaterOf(c, operator, target, one, span);
  const { update } = updater;
  const step = updater.read();
  const { load, store, isSet } = cell;
  c.weight += 2;
  const read = () => {
    const address = locate();
    const old = isSet(address) ? load(address) : uninitialized(target.span);
    store(address, update(old, step));
    return old;
  };
  if (!target.place?.cell) described(read, () => updating(target, locate, step, updater, "old"));
  return { type: unqualified(target.type), span, read };
}
