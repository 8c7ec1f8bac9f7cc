// Copying, moving and destroying objects. No program code runs in these, so any object may be relocated bytewise.
import { type Layout, sizeOf, type Type } from "../types";
import { type Build, charge } from "./machine";
import { copyBytes, fillBytes } from "./memory";
import { destroyLock, destroyThread } from "./threads";
import { VectorOf } from "./vectors";

export type Transfer = (to: number, from: number) => void;

/** Remembers an answer for each complete struct, so that deep nests of structs cost no more than their text. */
export function perLayout<T>(work: (layout: Layout) => T): (layout: Layout) => T {
  const answers = new WeakMap<Layout, { answer: T }>();
  return (layout) => {
    const known = answers.get(layout) ?? { answer: work(layout) };
    if (layout.complete) answers.set(layout, known);
    return known.answer;
  };
}

const layoutIsPlain = perLayout((layout) => layout.members.every((member) => isPlain(member.type)));

/** Whether its bytes are all there is to it. */
export function isPlain(type: Type): boolean {
  if (type.kind === "array") return isPlain(type.element);
  if (type.kind === "struct") return layoutIsPlain(type.layout);
  return type.kind !== "vector" && type.kind !== "thread" && type.kind !== "mutex" && type.kind !== "lock";
}

const asking = new Set<Layout>();
const layoutIsCopyable = perLayout((layout) => {
  asking.add(layout);
  const copyable = layout.members.every((member) => isCopyable(member.type));
  asking.delete(layout);
  return copyable;
});

export function isCopyable(type: Type): boolean {
  if (type.kind === "array" || type.kind === "vector") return isCopyable(type.element);
  return type.kind === "struct" ? asking.has(type.layout) || layoutIsCopyable(type.layout) : isPlain(type);
}

const layoutIsMovable = perLayout((layout) => layout.members.every((member) => isMovable(member.type)));

export function isMovable(type: Type): boolean {
  if (type.kind === "array") return isMovable(type.element);
  return type.kind === "struct" ? layoutIsMovable(type.layout) : type.kind !== "mutex" && type.kind !== "lock";
}

/** Applies an action to each vector, thread, mutex and lock inside an object. Parts are prepared on first use. */
function eachResource(type: Type, action: (type: Type) => Transfer): Transfer {
  if (type.kind === "array") {
    const each = eachResource(type.element, action);
    const stride = sizeOf(type.element);
    return (to, from) => {
      charge(4 * type.length);
      for (let offset = stride * (type.length - 1); offset >= 0; offset -= stride) each(to + offset, from + offset);
    };
  }
  if (type.kind !== "struct") return action(type);
  let parts: { offset: number; apply: Transfer }[] | undefined;
  return (to, from) => {
    parts ??= type.layout.members
      .filter((member) => !isPlain(member.type))
      .map((member) => ({ offset: member.offset, apply: eachResource(member.type, action) }))
      .reverse();
    charge(4 * parts.length);
    for (const { offset, apply } of parts) apply(to + offset, from + offset);
  };
}

function bytesThen(type: Type, action: (type: Type) => Transfer): Transfer {
  const size = sizeOf(type);
  if (isPlain(type)) return (to, from) => copyBytes(to, from, size);
  const mend = eachResource(type, action);
  return (to, from) => {
    copyBytes(to, from, size);
    mend(to, from);
  };
}

function lazyVector(element: Type): () => VectorOf {
  let vector: VectorOf | undefined;
  return () => {
    vector ??= new VectorOf(element);
    return vector;
  };
}

/** Constructs a copy in raw memory. */
export const copier = (type: Type): Transfer =>
  bytesThen(type, (part) => {
    const vector = lazyVector(part.kind === "vector" ? part.element : part);
    return (to, from) => vector().copy(to, from);
  });

/** Constructs in raw memory, and leaves the source empty. */
export const mover = (type: Type): Transfer => bytesThen(type, (part) => (_, from) => fillBytes(from, sizeOf(part)));

export function destroyer(type: Type): Build | undefined {
  if (isPlain(type)) return undefined;
  const destroy = eachResource(type, (part) => {
    if (part.kind === "thread") return destroyThread;
    if (part.kind === "lock") return (address) => destroyLock(address, part.count);
    if (part.kind !== "vector") return () => {};
    const vector = lazyVector(part.element);
    return (address) => vector().destroy(address);
  });
  return (address) => destroy(address, address);
}
