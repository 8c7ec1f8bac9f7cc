import type { Span } from "../../problem";
import { notModelled, typeError } from "../diagnostics";
import { glmOperandFor } from "../glm/operators";
import { hasMove, isAssignable, isPlain } from "../runtime/abilities";
import { conversion, type Operation, operation } from "../runtime/arithmetic";
import { access, movePointer } from "../runtime/blocks";
import { type Eval, machine } from "../runtime/machine";
import { copyBytes, memory } from "../runtime/memory";
import { assigner } from "../runtime/objects";
import { cellOf, storeWord } from "../runtime/scalars";
import {
  dataSize,
  defined,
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
  type TypeOf,
  unqualified,
} from "../types";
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
import { callChosen } from "./calls";
import type { Context } from "./context";
import { arithmeticOf, conversionRank, convert, convertNumber, promoted } from "./convert";
import { checkForeignEnum } from "./foreignEnum";
import { asBase, isSameOrDerived } from "./hierarchy";
import { builtInPart } from "./members";
import { binary, INTEGER_OPERATORS, operandType, pointerStep, rejectOperands } from "./operators";
import { bestOverloads, type Call, chooseOverload, rejectCall } from "./overloads";
import { specialNames } from "./specialMembers";
import { asOperand } from "./userConversions";
import { tryUserOperator } from "./userOperators";
import {
  builderOf,
  expectAtCursor,
  frameAddress,
  isLvalue,
  knownValue,
  type Place,
  placeOf,
  reader,
  rvalue,
  uninitialized,
  type Value,
} from "./value";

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
  return place;
}

/** The target itself, once `change` has run. `change` is given how to locate it, and gives that address back. */
function changed(
  c: Context,
  target: Value,
  span: Span,
  change: (locate: Eval) => Eval,
  form?: (locate: Eval) => Node,
): Value {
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
  const address = change(place.address);
  if (form && !place.cell) described(address, () => form(place.address));
  return { type: target.type, span, place: { address, pointer, cell: place.cell } };
}

/** An `operator=` that the class declares, where the call is not one for the compiler's own. */
function declaredAssignment(c: Context, type: TypeOf<"struct">, call: Call): Value | undefined {
  const entity = defined(type.layout).scope?.local("operator=");
  if (entity?.kind !== "functions") return undefined;
  const [source] = call.args;
  const others = entity.overloads.filter((overload) => !specialNames(overload).length);
  if (!isSameOrDerived(source.type, type)) {
    const converts = conversionRank(c, source, type) !== undefined;
    const best = bestOverloads(c, others, { ...call, standardOnly: converts });
    const isBetter = !converts || !source.items || source.items.length > 0;
    if (best.length === 1 && isBetter) return callChosen(c, best[0], call);
    if (best.length > 1 && !converts) rejectCall(c, best, call, true);
  }
  const name = !isLvalue(source) || source.type.id !== type.id ? "moveAssign" : "copyAssign";
  const moves =
    name === "moveAssign" &&
    !source.type.const &&
    hasMove(type.layout, name) &&
    !(isLvalue(source) && isSameOrDerived(source.type, type));
  if (type.layout.special[moves ? "moveAssign" : "copyAssign"]?.state() !== "provided") return undefined;
  const args = [isSameOrDerived(source.type, type) ? source : convert(c, source, type, "the left side")];
  const own = entity.overloads.filter((overload) => !others.includes(overload));
  return callChosen(c, chooseOverload(c, own, { ...call, args }), { ...call, args });
}

function assignObject(c: Context, object: Value, source: Value, span: Span): Value {
  const type = unqualified(object.type);
  const declared =
    type.kind === "struct" && declaredAssignment(c, type, { args: [source], object, span, order: "backwards" });
  if (declared) return declared;
  const target =
    object.place || type.kind !== "struct" ? object : { ...object, build: undefined, place: placeOf(c, object) };
  modifiable(c, target);
  const size = sizeOf(type);
  c.weight += Math.min(size, 128) >> 3;
  // The new value is complete before the old one is touched, since it may be made from it.
  const value =
    source.place && isSameOrDerived(source.type, type)
      ? asBase(c, source, type)
      : convert(c, source, type, "the left side");
  const moves = !isLvalue(value) && !value.type.const;
  if (!isAssignable(type, moves))
    typeError(
      span,
      `${quoteType(type)} cannot be ${isAssignable(type, true) ? "copied" : "assigned to"}.`,
      isAssignable(type, true) ? "Use `std::move`." : undefined,
    );
  const prepare = placeOf(c, value).address;
  const replace = assigner(type, moves);
  const isQuiet = isPlain(type);
  const change = (locate: Eval) => () => {
    const from = prepare();
    const address = locate();
    if (!isQuiet) machine.site = span;
    replace(address, from);
    return address;
  };
  const form = (locate: Eval) =>
    hold(prepare, "i32", (from) =>
      hold(locate, "i32", (to) => after([{ kind: "copy", to, from, size: dataSize(type) }], to)),
    );
  return changed(c, target, span, change, isQuiet ? form : undefined);
}

export function assign(c: Context, target: Value, source: Value, span: Span): Value {
  const { type } = target;
  expectAtCursor(c, source, type);
  if (!isScalar(type)) return assignObject(c, target, source, span);
  const { cell = cellOf(type) } = modifiable(c, target);
  const read = reader(convert(c, source, type, "the left side"));
  const { store } = cell;
  checkForeignEnum(c, source, type);
  const change = (locate: Eval) => () => {
    const value = read();
    const address = locate();
    store(address, value);
    return address;
  };
  return changed(c, target, span, change, (locate) =>
    hold(read, repOf(type), (value) =>
      hold(locate, "i32", (address) => after([stored(type, address, value)], address)),
    ),
  );
}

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
