// Whether a braced list could make something of a type, and how well.
import { defined, isCArray, isNumeric, isScalar, referred, type Type, type TypeOf } from "../types";
import { elementsOf, isAggregate, wasAggregate } from "./aggregates";
import type { Context } from "./context";
import type { Overload } from "./functions";
import { isSameOrDerived } from "./hierarchy";
import { isCharacters } from "./lists";
import { bestOf, type Call, candidates } from "./overloads";
import { conversionRank, EXACT, USER_CONVERSION } from "./ranks";
import { specialNames } from "./specialMembers";
import type { Value } from "./value";

const fits = (c: Context, value: Value, type: Type) =>
  (value.text !== undefined && isCharacters(type)) || conversionRank(c, value, type) !== undefined;

/** Where the values go on after an aggregate has taken its own, or -1. */
function consumed(c: Context, values: Value[], start: number, type: TypeOf<"struct" | "array">): number {
  const parts = type.kind === "struct" ? elementsOf(type).map((each) => each.type) : undefined;
  const count = parts?.length ?? (type.kind === "array" && type.length >= 0 ? type.length : Infinity);
  let next = start;
  for (let index = 0; index < count && next >= 0 && next < values.length; index++) {
    const part = parts?.[index] ?? (type.kind === "array" ? type.element : type);
    if (fits(c, values[next], part)) next++;
    else next = !values[next].items && isAggregate(part) ? consumed(c, values, next, part) : -1;
    if (next === start && count === Infinity) return -1;
  }
  return next;
}

const takesList = ({ parameters: [first] }: Overload) => {
  const type = first && referred(first);
  return type?.kind === "vector" && !!type.list;
};

/** Constructors that take a std::initializer_list come before all others. */
export function listConstructors(c: Context, type: TypeOf<"struct">, list: Value): { best: Overload[]; call: Call } {
  const { span, items = [] } = list;
  const constructors = type.layout.constructors.filter((overload) => !specialNames(overload).length);
  const whole = { args: [list], span };
  const mayTakeList = (each: Overload) => takesList(each) || each.instances;
  const withList = () =>
    candidates(c, constructors.filter(mayTakeList), whole).filter(({ overload }) => takesList(overload));
  const call = { args: items.map((item) => item.value), span };
  const isDefault = !items.length && candidates(c, constructors, call).length > 0;
  const listed = isDefault ? [] : withList();
  const found = listed.length ? listed : candidates(c, constructors, call);
  return {
    best: bestOf(c, found, call.args.length).map(({ overload }) => overload),
    call: listed.length ? whole : call,
  };
}

function isViable(c: Context, list: Value, values: Value[], to: Type): boolean {
  const [first, second] = values;
  const designators = list.items?.flatMap(({ designator }) => designator?.text ?? []) ?? [];
  if (designators.length)
    return to.kind === "struct" && designators.every((text) => to.layout.members.some(({ name }) => name === text));
  if (to.kind === "glm") {
    const count = values.reduce((sum, { type }) => sum + (type.kind === "glm" ? type.rows : 1), 0);
    if (values.length <= 1) return !first || first.type.kind === "glm" || !!first.items;
    const isComponent = ({ type }: Value) => isNumeric(type) || type.kind === "glm" || type.kind === "struct";
    return (
      (to.columns > 1 && values.length === to.columns) || (values.every(isComponent) && count === to.rows * to.columns)
    );
  }
  if (to.kind === "vector") {
    if (values.every((value) => fits(c, value, to.element))) return true;
    return (
      values.length === 2 &&
      (isNumeric(first.type)
        ? fits(c, second, to.element)
        : first.type.id === second.type.id && (first.type.kind === "pointer" || first.type.kind === "struct"))
    );
  }
  if (isAggregate(to)) {
    const isWrapped = to.kind === "array" && to.std && values.length === 1 && first.items;
    return isWrapped
      ? fits(c, first, { ...to, std: false }) || fits(c, first, to.element)
      : consumed(c, values, 0, to) === values.length;
  }
  if (to.kind !== "struct") return !first || to.kind === "thread";
  const { constructors } = to.layout;
  if (wasAggregate(to)) return consumed(c, values, 0, to) === values.length;
  if (!first && !constructors.some(({ owner }) => owner?.id === to.id)) return true;
  return listConstructors(c, to, list).best.length > 0 || (values.length === 1 && !first.items && fits(c, first, to));
}

export function listRank(c: Context, list: Value, to: Type): number | undefined {
  const values = list.items?.map((item) => item.value) ?? [];
  const [first] = values;
  if (to.kind === "struct") defined(to.layout);
  if (isScalar(to)) return values.length > 1 || first?.items ? undefined : first ? conversionRank(c, first, to) : EXACT;
  if ((to.kind === "vector" && to.list) || (isCArray(to) && values.length <= to.length && !isAggregate(to.element))) {
    const ranks = values.map((value) => conversionRank(c, value, to.element) ?? Infinity);
    const worst = ranks.reduce((a, b) => Math.max(a, b), EXACT);
    return worst === Infinity ? undefined : Math.min(Math.floor(worst), USER_CONVERSION - 1);
  }
  if (values.length === 1 && isSameOrDerived(first.type, to)) return conversionRank(c, first, to);
  c.descend(list.span);
  return c.ascend(isViable(c, list, values, to)) ? USER_CONVERSION : undefined;
}
