// The bodies that `= default` asks for.
import type { Span } from "../../problem";
import { addressOf } from "../runtime/blocks";
import { machine } from "../runtime/machine";
import { memory } from "../runtime/memory";
import { memberwiseAssignment, memberwiseConstructor } from "../runtime/objects";
import { type Execute, RETURN } from "../runtime/signals";
import { BOOL, isCArray, referred, sizeOf, type Type, unqualified } from "../types";
import { thisInFrame } from "./bodies";
import type { Context } from "./context";
import { convert, toBool } from "./convert";
import { fullExpression } from "./expressions";
import { RESULT_SLOT } from "./frame";
import type { Overload } from "./functions";
import { thisObject } from "./names";
import { binary } from "./operators";
import { isPassedByAddress, parameterSlots } from "./parameters";
import { hasAuto } from "./resolveType";
import { returning } from "./returns";
import { specialNames } from "./specialMembers";
import { pointerSlot } from "./storage";
import { orderingType } from "./threeWay";
import { builderOf, knownValue, partOf, placeOf, reader, referent, type Value } from "./value";

/** The parameters have no names to be found by. */
function operandsOf(c: Context, { parameters, self, node }: Overload): Value[] {
  const span = node.name;
  const slots = parameterSlots(parameters);
  const given = parameters.map((type, index): Value => {
    const place = pointerSlot(slots[index]);
    const isDirect = type.kind !== "reference" && !isPassedByAddress(type);
    return { type: referred(type), span, place: isDirect ? place : referent(referred(type), place, span) };
  });
  return self ? [thisObject(c, self, span), ...given] : given;
}

/** The bases and the members, with each array as its elements. */
function partsOf(c: Context, whole: Value, span: Span): Value[] {
  const { type } = whole;
  const leaves = (part: Value): Value[] => {
    if (!isCArray(part.type)) return [part];
    const { element, length } = part.type;
    c.count(span, length);
    return Array.from({ length }, (_, index) =>
      partOf(c, part, { type: element, offset: index * sizeOf(element) }, span),
    ).flatMap(leaves);
  };
  const parts =
    type.kind === "struct" ? [...type.layout.bases, ...type.layout.members.filter(({ passed }) => !passed)] : [];
  return parts.flatMap((part) => leaves(partOf(c, whole, part, span)));
}

function equality(c: Context, left: Value[], right: Value[], span: Span): Execute {
  const tests = left.map((part, index) =>
    fullExpression(c, () => reader(toBool(c, binary(c, "==", part, right[index], span)))),
  );
  return returning(c, { type: BOOL, span, read: () => Number(tests.every((test) => test())) });
}

function ordering(c: Context, left: Value[], right: Value[], span: Span): Execute {
  const before = c.temporaries;
  const orders = left.map((part, index) => binary(c, "<=>", part, right[index], span));
  const weakest = ["partial", "weak"]
    .map((name) => orderingType(name, span))
    .find(({ id }) => orders.some(({ type }) => type.id === id));
  if (hasAuto(c.frame.returns)) c.frame.returns = weakest ?? orderingType("strong", span);
  const type: Type = unqualified(c.frame.returns);
  const zero = knownValue(BOOL, 0, span);
  const steps = [...orders, binary(c, "<=>", zero, zero, span)].map((order) =>
    fullExpression(c, () => builderOf(convert(c, order, type)), before),
  );
  return () => {
    const result = memory.i32[(machine.frame + RESULT_SLOT) >> 2];
    // Each ordering is one byte, which is zero for equal.
    for (const step of steps) {
      step(result);
      if (memory.i8[result] !== 0) break;
    }
    return RETURN;
  };
}

/** Undefined where it is as an empty body. */
export function defaultedBody(c: Context, overload: Overload): Execute | undefined {
  const { node, owner } = overload;
  const [name] = specialNames(overload);
  if (!overload.parameters.length || name === "destroy") return undefined;
  const [first, second] = operandsOf(c, overload);
  const span = node.name;
  if (name && owner) {
    const transfer = (name.endsWith("Assign") ? memberwiseAssignment : memberwiseConstructor)(
      owner,
      name.startsWith("move"),
    );
    const source = placeOf(c, second).address;
    return () => {
      transfer(addressOf(thisInFrame()), source());
      machine.result = thisInFrame();
      return RETURN;
    };
  }
  const operator = node.name.text.slice("operator".length);
  if (operator === "==" || operator === "<=>")
    return (operator === "==" ? equality : ordering)(c, partsOf(c, first, span), partsOf(c, second, span), span);
  const zero = knownValue(BOOL, 0, span);
  const [base, compared] = operator === "!=" ? ["==", "=="] : ["<=>", operator];
  return fullExpression(c, () =>
    returning(c, binary(c, compared, binary(c, base, first, second, span), { ...zero, zeroLiteral: true }, span)),
  );
}
