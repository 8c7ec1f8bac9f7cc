import type { Span } from "../../problem";
import { notModelled, typeError } from "../diagnostics";
import { glmOperandFor } from "../glm/operators";
import { conversion, type Operation, operation } from "../runtime/arithmetic";
import { access, movePointer } from "../runtime/blocks";
import { type Eval, machine } from "../runtime/machine";
import { copyBytes } from "../runtime/memory";
import { destroyer, isMovable, isPlain, perLayout } from "../runtime/objects";
import { cellOf } from "../runtime/scalars";
import { VectorOf } from "../runtime/vectors";
import {
  INT,
  isArithmetic,
  isCArray,
  isConst,
  isIntegral,
  isNumeric,
  isScalar,
  LONG,
  quoteType,
  sizeOf,
  type Type,
  unqualified,
} from "../types";
import { tryUserOperator } from "./calls";
import type { Context } from "./context";
import { convert, convertNumber, promoted } from "./convert";
import { checkForeignEnum } from "./foreignEnum";
import { binary, INTEGER_OPERATORS, operandType, pointerStep, rejectOperands } from "./operators";
import {
  builderOf,
  expectAtCursor,
  knownValue,
  type Place,
  placeOf,
  reader,
  rvalue,
  uninitialized,
  type Value,
} from "./value";

const hasFixedMember = perLayout(
  ({ members, origin }): boolean =>
    origin === "lambda" || members.some(({ type }) => type.kind === "reference" || isConst(type) || isFixed(type)),
);

const isFixed = (type: Type): boolean =>
  type.kind === "array" ? isFixed(type.element) : type.kind === "struct" && hasFixedMember(type.layout);

export function modifiable(c: Context, target: Value): Place {
  const { type, span, place } = target;
  const text = () => c.source.quote(span);
  if (!place || (target.expiring && isScalar(type)))
    typeError(span, `${text()} is not a variable, so it cannot be changed.`);
  if (isConst(type)) {
    const captured = c.frame.kind === "lambda" && target.variable?.declaration === undefined && target.variable?.frame;
    typeError(
      span,
      `${text()} is \`const\`, so it cannot be changed.`,
      captured ? "Capture it by reference, or make the lambda `mutable`." : undefined,
    );
  }
  if (isCArray(type))
    typeError(span, "An array cannot be assigned as a whole.", "Assign its elements one by one, or use `std::array`.");
  if (isFixed(type) || !isMovable(type)) typeError(span, `${quoteType(type)} cannot be assigned to.`);
  return place;
}

/** The target itself, once `change` has run. `change` is given how to locate it, and gives that address back. */
function changed(c: Context, target: Value, span: Span, change: (locate: Eval) => Eval): Value {
  const place = modifiable(c, target);
  const pointer = () => {
    const find = place.pointer();
    const size = sizeOf(target.type);
    let found = 0;
    const run = change(() => {
      found = find();
      return access(found, size, target.span);
    });
    return () => {
      run();
      return found;
    };
  };
  return { type: target.type, span, place: { address: change(place.address), pointer } };
}

/** Gives an existing object the contents of a new one, which is used up. */
function replacer(type: Type, moves = false): (to: number, from: number) => void {
  if (type.kind === "vector" && !moves) {
    const vector = new VectorOf(type.element);
    return (to, from) => vector.assign(to, from);
  }
  const size = sizeOf(type);
  const destroy = destroyer(type);
  return (to, from) => {
    destroy?.(to);
    copyBytes(to, from, size);
  };
}

export function assign(c: Context, target: Value, source: Value, span: Span): Value {
  modifiable(c, target);
  const { type } = target;
  const what = "the left side";
  if (isScalar(type)) {
    const read = reader(convert(c, source, type, what));
    const { store } = cellOf(type);
    checkForeignEnum(c, source, type);
    return changed(c, target, span, (locate) => () => {
      const value = read();
      const address = locate();
      store(address, value);
      return address;
    });
  }
  const size = sizeOf(type);
  c.weight += Math.min(size, 128) >> 3;
  // The new value is complete before the old one is touched, since it may be made from it.
  let prepare: Eval;
  if (isPlain(type) && source.place && source.type.id === type.id) prepare = source.place.address;
  else {
    const build = builderOf(convert(c, source, type, what));
    const slot = c.frame.reserve(type);
    prepare = () => {
      build(machine.frame + slot);
      return machine.frame + slot;
    };
  }
  const replace = replacer(type, source.expiring || !!source.build);
  return changed(c, target, span, (locate) => () => {
    const from = prepare();
    const address = locate();
    machine.site = span;
    replace(address, from);
    return address;
  });
}

/** How `target op= source` makes the new value from the old and the operand, and how that operand is read. */
function updater(c: Context, operator: string, { type }: Value, source: Value, span: Span): [Operation, Eval] {
  const operand = rvalue(c, source);
  if (type.kind === "pointer" && (operator === "+" || operator === "-") && isIntegral(operand.type)) {
    const stride = pointerStep(type, span) * (operator === "-" ? -1 : 1);
    return [
      (pointer, count) => movePointer(pointer, Number(count) * stride, span),
      reader(convertNumber(operand, LONG)),
    ];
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
  const read = reader(convertNumber(operand, operator === "<<" || operator === ">>" ? promoted(operand.type) : common));
  const [widen, narrow] = [conversion(type, common), conversion(common, type)];
  if (!widen && !narrow) return [apply, read];
  return [
    (old, value) => {
      const result = apply(widen ? widen(old) : old, value);
      return narrow ? narrow(result) : result;
    },
    read,
  ];
}

/** `v += w` is `v = v + w`, with `v` located once. */
function updateGlm(c: Context, operator: string, target: Value, source: Value, span: Span): Value {
  let current = 0;
  const old: Value = {
    type: unqualified(target.type),
    span: target.span,
    place: { address: () => current, pointer: () => () => current },
  };
  const operand = glmOperandFor(c, target.type, source);
  const slot = c.frame.reserve(operand.type);
  const prepare = builderOf(convert(c, operand, operand.type));
  const address = () => machine.frame + slot;
  const held: Value = { type: operand.type, span: source.span, place: { address, pointer: () => address } };
  const result = placeOf(c, convert(c, binary(c, operator, old, held, span), target.type)).address;
  const size = sizeOf(target.type);
  return changed(c, target, span, (locate) => () => {
    prepare(address());
    current = locate();
    copyBytes(current, result(), size);
    return current;
  });
}

export function compoundAssign(c: Context, operator: string, target: Value, source: Value, span: Span): Value {
  expectAtCursor(c, source, target.type);
  const overloaded = tryUserOperator(c, `${operator}=`, [target, source], span);
  if (overloaded) return overloaded;
  modifiable(c, target);
  if (target.type.kind === "glm" && (source.type.kind === "glm" || isNumeric(source.type)))
    return updateGlm(c, operator, target, source, span);
  const [update, read] = updater(c, operator, target, source, span);
  checkForeignEnum(c, source, target.type);
  const { load, store, isSet } = cellOf(target.type);
  c.weight += 2;
  return changed(c, target, span, (locate) => () => {
    const value = read();
    const address = locate();
    if (!isSet(address)) uninitialized(target.span);
    store(address, update(load(address), value));
    return address;
  });
}

export function increment(c: Context, operator: string, prefix: boolean, target: Value, span: Span): Value {
  const one = knownValue(INT, 1, span);
  const overloaded = tryUserOperator(c, operator + operator, prefix ? [target] : [target, one], span);
  if (overloaded) return overloaded;
  if (target.type.id === "bool") typeError(span, `\`${operator}${operator}\` cannot be applied to a \`bool\`.`);
  if (prefix) return compoundAssign(c, operator, target, one, span);
  if (target.type.kind === "glm")
    notModelled(span, `A \`${operator}${operator}\` after a glm value`, "Put it in front.");
  const locate = modifiable(c, target).address;
  const [update, read] = updater(c, operator, target, one, span);
  const step = read();
  const { load, store, isSet } = cellOf(target.type);
  c.weight += 2;
  return {
    type: target.type,
    span,
    read: () => {
      const address = locate();
      const old = isSet(address) ? load(address) : uninitialized(target.span);
      store(address, update(old, step));
      return old;
    },
  };
}
