import type { Span } from "../../problem";
import { typeError } from "../diagnostics";
import { hasMove, isAssignable, isPlain } from "../runtime/abilities";
import { access } from "../runtime/blocks";
import { type Eval, machine } from "../runtime/machine";
import { assigner } from "../runtime/objects";
import { cellOf } from "../runtime/scalars";
import { dataSize, defined, isCArray, isConst, isScalar, quoteType, sizeOf, type TypeOf, unqualified } from "../types";
import { after, described, hold, type Node, repOf, store as stored } from "../wasm/forms";
import { callChosen } from "./calls";
import type { Context } from "./context";
import { conversionRank, convert } from "./convert";
import { checkForeignEnum } from "./foreignEnum";
import { asBase, isSameOrDerived } from "./hierarchy";
import { bestOverloads, type Call, chooseOverload, rejectCall } from "./overloads";
import { specialNames } from "./specialMembers";
import { expectAtCursor, isLvalue, type Place, placeOf, reader, type Value } from "./value";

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
export function changed(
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
