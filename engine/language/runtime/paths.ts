// From an offset in a block back to the words that a program would use for what lies there.
import { dataSize, sizeOf, type Type } from "../types";
import type { Block } from "./blocks";
import { memory } from "./memory";

interface Found {
  path: string;
  type: Type;
  offset: number;
}

function stepInto({ path, type, offset }: Found): Found | undefined {
  if (type.kind === "array") {
    const stride = sizeOf(type.element);
    return { path: `${path}[${Math.floor(offset / stride)}]`, type: type.element, offset: offset % stride };
  }
  if (type.kind !== "struct") return undefined;
  const base = type.layout.bases.find((each) => offset >= each.offset && offset < each.offset + dataSize(each.type));
  if (base) return { path, type: base.type, offset: offset - base.offset };
  const member = type.layout.members.find((each) => offset >= each.offset && offset < each.offset + sizeOf(each.type));
  return member && { path: `${path}.${member.name}`, type: member.type, offset: offset - member.offset };
}

/** The objects around an address, from the outermost in. */
export function objectsAt({ owner, start }: Block, address: number): Found[] {
  const offset = address - start;
  const whole = { path: owner.name ?? "", type: owner.type, offset };
  const stride = sizeOf(owner.type);
  const chain: Found[] = [
    owner.kind === "elements" || owner.kind === "heap"
      ? { ...whole, path: `${whole.path}[${Math.floor(offset / stride)}]`, offset: offset % stride }
      : whole,
  ];
  for (let inner = stepInto(chain[0]); inner; inner = stepInto(inner)) chain.push(inner);
  return chain;
}

/** Whether this byte may lack a value: it is padding, or a union has a smaller member in use. */
export function isSpare(block: Block, address: number): boolean {
  // What lies in raw memory is not known.
  if (block.owner.kind === "unchecked" || block.owner.type.kind === "void") return true;
  const chain = objectsAt(block, address);
  const union = chain.find(({ type }) => type.kind === "struct" && type.layout.union);
  return union ? memory.set[address - union.offset] === 1 : chain[chain.length - 1].type.kind === "struct";
}

/** The type of the objects that `size` bytes at `address` are a copy of: the largest that begins there and fits. */
export function typeCopied(block: Block | undefined, address: number, size: number): Type | undefined {
  if (!block || block.owner.kind === "unchecked" || block.owner.type.kind === "void") return undefined;
  return objectsAt(block, address).find(
    ({ type, offset }) => offset === 0 && type.kind !== "array" && sizeOf(type) <= size,
  )?.type;
}
