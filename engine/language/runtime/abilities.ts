// What can be done with the objects of a type.
import { type Base, defined, isConst, type Layout, type SpecialName, type Type } from "../types";

/** Remembers an answer for each complete struct, so that deep nests of structs cost no more than their text. */
export function perLayout<T>(work: (layout: Layout) => T, whileAsking?: T): (layout: Layout) => T {
  const answers = new WeakMap<Layout, { answer: T }>();
  return (layout) => {
    let known = answers.get(layout);
    if (known) return known.answer;
    defined(layout);
    // A struct may hold a vector of itself.
    if (whileAsking !== undefined) answers.set(layout, { answer: whileAsking });
    known = { answer: work(layout) };
    if (layout.complete) answers.set(layout, known);
    else answers.delete(layout);
    return known.answer;
  };
}

/** The bases and the members that are constructed and destroyed with an object, in that order. */
export const subobjects = ({ bases, members }: Layout): Base[] => [
  ...bases,
  ...members.filter(({ variant }) => !variant),
];

const all = (layout: Layout, test: (type: Type) => boolean) => subobjects(layout).every(({ type }) => test(type));

const providesCode = ({ special }: Layout) => Object.values(special).some((each) => each.state() === "provided");

const layoutIsPlain = perLayout((layout) => !layout.stamp && !providesCode(layout) && all(layout, isPlain));

/** Whether its bytes are all there is to it. */
export function isPlain(type: Type): boolean {
  if (type.kind === "array") return isPlain(type.element);
  if (type.kind === "struct") return layoutIsPlain(type.layout);
  return type.kind !== "vector" && type.kind !== "thread" && type.kind !== "mutex";
}

const layoutIsRelocatable = perLayout((layout) => !providesCode(layout) && all(layout, isRelocatable));

/** Whether an object can go on at another address with the same bytes, and no code of the program could tell. */
export function isRelocatable(type: Type): boolean {
  if (type.kind === "array") return isRelocatable(type.element);
  return type.kind !== "struct" || layoutIsRelocatable(type.layout);
}

const layoutNeedsDestruction = perLayout(
  (layout) => layout.special.destroy?.state() === "provided" || !all(layout, (type) => !needsDestruction(type)),
);

export function needsDestruction(type: Type): boolean {
  if (type.kind === "array") return needsDestruction(type.element);
  return type.kind === "struct" ? layoutNeedsDestruction(type.layout) : !isPlain(type) && type.kind !== "mutex";
}

/** Whether a class has a move of its own, declared or implicit. One that has none is copied instead. */
export const hasMove = ({ special }: Layout, name: SpecialName & `move${string}`) =>
  special[name] !== undefined || Object.keys(special).length === 0;

function allows(layout: Layout, name: SpecialName, test: (type: Type) => boolean): boolean {
  const { special } = layout;
  const state = special[name]?.state() ?? (special.move || special.moveAssign ? "deleted" : "defaulted");
  return state === "provided" || (state === "defaulted" && all(layout, test));
}

const layoutIsCopyable = perLayout((layout) => allows(layout, "copy", isCopyable), true);

export function isCopyable(type: Type): boolean {
  if (type.kind === "array" || type.kind === "vector") return isCopyable(type.element);
  return type.kind === "struct" ? layoutIsCopyable(type.layout) : isPlain(type);
}

const layoutIsMovable = perLayout((layout) =>
  hasMove(layout, "move") ? allows(layout, "move", isMovable) : layoutIsCopyable(layout),
);

/** Whether one can be made from an rvalue, be it by copying. */
export function isMovable(type: Type): boolean {
  if (type.kind === "array") return isMovable(type.element);
  if (type.kind !== "struct") return type.kind !== "mutex";
  return layoutIsMovable(type.layout);
}

const assignability = (moves: boolean) =>
  perLayout((layout): boolean => {
    if (layout.origin === "lambda") return layout.members.length === 0;
    const moved = moves && hasMove(layout, "moveAssign");
    const test = (type: Type) => type.kind !== "reference" && !isConst(type) && isAssignable(type, moved);
    return allows(layout, moved ? "moveAssign" : "copyAssign", test);
  }, true);

const [layoutIsCopyAssignable, layoutIsMoveAssignable] = [assignability(false), assignability(true)];

export function isAssignable(type: Type, moves: boolean): boolean {
  if (type.kind === "array") return isAssignable(type.element, moves);
  if (type.kind === "struct") return (moves ? layoutIsMoveAssignable : layoutIsCopyAssignable)(type.layout);
  return moves ? isMovable(type) : isCopyable(type);
}

const layoutMoveMayThrow = perLayout((layout): boolean => {
  const used = layout.special[hasMove(layout, "move") ? "move" : "copy"];
  if (used?.state() === "provided") return !used.noexcept;
  return !all(layout, (type) => !moveMayThrow(type));
});

function moveMayThrow(type: Type): boolean {
  if (type.kind === "array") return moveMayThrow(type.element);
  return type.kind === "struct" && layoutMoveMayThrow(type.layout);
}

/** A growing vector copies its elements where moving them is not `noexcept`. */
export const prefersCopy = (type: Type) => moveMayThrow(type) && isCopyable(type);
