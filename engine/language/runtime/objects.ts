// Copying, moving, assigning and destroying objects. Parts are prepared on first use.
import { dataSize, type Layout, type SpecialName, sizeOf, type Type, type TypeOf } from "../types";
import { hasMove, isPlain, needsDestruction, subobjects } from "./abilities";
import { type Build, charge } from "./machine";
import { copyBytes, fillBytes } from "./memory";
import { bitFieldCell } from "./partialCells";
import { destroyThread } from "./threads";
import { VectorOf } from "./vectors";

export { isCopyable, isMovable, isPlain, isRelocatable, perLayout, prefersCopy } from "./abilities";

export type Transfer = (to: number, from: number) => void;

function lazily(make: () => Transfer): Transfer {
  let transfer: Transfer | undefined;
  return (to, from) => {
    transfer ??= make();
    transfer(to, from);
  };
}

function bytesOf(type: Type): Transfer {
  const size = dataSize(type);
  return (to, from) => copyBytes(to, from, size);
}

function eachElement({ element, length }: TypeOf<"array">, apply: Transfer, backwards = false): Transfer {
  const stride = sizeOf(element);
  return (to, from) => {
    charge(4 * length);
    for (let index = 0; index < length; index++) {
      const offset = stride * (backwards ? length - 1 - index : index);
      apply(to + offset, from + offset);
    }
  };
}

function eachPart(parts: { offset: number; apply: Transfer }[]): Transfer {
  return (to, from) => {
    charge(4 * parts.length);
    for (const { offset, apply } of parts) apply(to + offset, from + offset);
  };
}

function provided({ special }: Layout, name: SpecialName): Transfer | undefined {
  const declared = special[name];
  return declared?.state() === "provided" ? declared.run : undefined;
}

/** What a copy or move constructor does that is left to the compiler. */
export function memberwiseConstructor(type: TypeOf<"struct">, moves: boolean): Transfer {
  const { layout } = type;
  const bytes = bytesOf(type);
  const parts = subobjects(layout).filter((part) => !isPlain(part.type));
  const mend = eachPart(parts.map(({ offset, type: part }) => ({ offset, apply: constructorOf(part, moves) })));
  return (to, from) => {
    bytes(to, from);
    mend(to, from);
    layout.stamp?.(to);
  };
}

function constructorOf(type: Type, moves: boolean): Transfer {
  if (isPlain(type)) return bytesOf(type);
  if (type.kind === "array") return eachElement(type, constructorOf(type.element, moves && !type.element.const));
  if (type.kind === "struct") {
    const moved = moves && !type.const && hasMove(type.layout, "move");
    return provided(type.layout, moved ? "move" : "copy") ?? lazily(() => memberwiseConstructor(type, moved));
  }
  if (type.kind === "vector" && (!moves || type.const)) {
    return lazily(() => {
      const vectors = new VectorOf(type.element);
      return (to, from) => vectors.copy(to, from);
    });
  }
  const size = sizeOf(type);
  return (to, from) => {
    copyBytes(to, from, size);
    fillBytes(from, size);
  };
}

/** Constructs a copy in raw memory. */
export const copier = (type: Type): Transfer => constructorOf(type, false);

/** Constructs in raw memory from an object that may be left empty. */
export const mover = (type: Type): Transfer => constructorOf(type, true);

export function memberwiseAssignment({ layout }: TypeOf<"struct">, moves: boolean): Transfer {
  const members = layout.members.map(({ offset, type, variant, bits }) => {
    if (!bits) return { offset, apply: variant ? bytesOf(type) : assigner(type, moves) };
    const { load, store } = bitFieldCell(type, bits);
    return { offset, apply: (to: number, from: number) => store(to, load(from)) };
  });
  return eachPart([...layout.bases.map(({ offset, type }) => ({ offset, apply: assigner(type, moves) })), ...members]);
}

/** Gives an existing object the value of another. */
export function assigner(type: Type, moves: boolean): Transfer {
  if (isPlain(type)) return bytesOf(type);
  if (type.kind === "array") return eachElement(type, assigner(type.element, moves));
  if (type.kind === "struct") {
    const moved = moves && hasMove(type.layout, "moveAssign");
    return (
      provided(type.layout, moved ? "moveAssign" : "copyAssign") ?? lazily(() => memberwiseAssignment(type, moved))
    );
  }
  if (type.kind === "vector" && !moves) {
    return lazily(() => {
      const vectors = new VectorOf(type.element);
      return (to, from) => vectors.assignCopy(to, from);
    });
  }
  const [destroy, move] = [destroyer(type), mover(type)];
  return (to, from) => {
    destroy?.(to);
    move(to, from);
  };
}

function destructorOf(type: Type): Transfer {
  if (type.kind === "array") return eachElement(type, destructorOf(type.element), true);
  if (type.kind === "thread") return destroyThread;
  return lazily(() => {
    if (type.kind === "vector") {
      const vectors = new VectorOf(type.element);
      return (address) => vectors.destroy(address);
    }
    if (type.kind !== "struct") return () => {};
    const { layout } = type;
    const parts = subobjects(layout).filter((part) => needsDestruction(part.type));
    const rest = eachPart(parts.reverse().map(({ offset, type: part }) => ({ offset, apply: destructorOf(part) })));
    const body = provided(layout, "destroy");
    if (!body) return rest;
    return (address) => {
      // From here on, a virtual call no longer reaches the derived class.
      layout.stamp?.(address);
      body(address, address);
      rest(address, address);
    };
  });
}

export function destroyer(type: Type): Build | undefined {
  if (!needsDestruction(type)) return undefined;
  const destroy = destructorOf(type);
  return (address) => destroy(address, address);
}
