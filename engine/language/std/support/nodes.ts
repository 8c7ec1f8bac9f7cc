// How the elements of lists, deques, sets and maps hang together. Each element is a block of its own, so that
// an iterator or a reference to one that is gone is caught. The containers' headers compare, hash and construct.
import type { Builtin } from "../../compile/scope";
import { type Block, blockOf, closeBlock, makePointer, type Owner, openBlock } from "../../runtime/blocks";
import { charge, halt, machine, quote } from "../../runtime/machine";
import { ADDRESS_SPACE, allocate, forgetBytes, release } from "../../runtime/memory";
import { CHAR, INT, SIZE, type Type, VOID } from "../../types";
import { BYTES, CONST_BYTES, native } from "../builtin";
import { perRun } from "../process";

export interface Node {
  pointer: number;
  block: Block;
  chain?: Chain;
  next?: Node;
  previous?: Node;
  /** In a hash table. A bigint beyond 2^53. */
  hash: number;
  bucket: number;
}

export class Chain {
  first?: Node;
  last?: Node;
  size = 0;
  /** In order, for the containers that find an element by its index. */
  readonly indexed: Node[] = [];

  /** Without `before`, at the end. */
  link(node: Node, before?: Node) {
    node.chain = this;
    node.next = before;
    node.previous = before ? before.previous : this.last;
    if (node.previous) node.previous.next = node;
    else this.first = node;
    if (before) before.previous = node;
    else this.last = node;
    this.size++;
  }

  unlink(node: Node) {
    const { indexed } = this;
    if (node.previous) node.previous.next = node.next;
    else this.first = node.next;
    if (node.next) node.next.previous = node.previous;
    else this.last = node.previous;
    this.size--;
    if (!node.next) indexed.pop();
    else if (indexed.length) {
      charge(indexed.length >> 6);
      indexed.splice(indexed.indexOf(node), 1);
    }
  }
}

const store = perRun(() => ({ lastId: 0, chains: new Map<number, Chain>(), nodes: new Map<number, Node>() }));

const OWNER: Owner = { kind: "elements", type: CHAR, description: "an element of a container" };
const NODE_STEPS = 150;

export function addChain(chain: Chain): number {
  const all = store();
  charge(NODE_STEPS);
  all.chains.set(++all.lastId, chain);
  return all.lastId;
}

export const chainOf = (id: number) =>
  store().chains.get(id) ??
  halt(
    "PG-dangling-pointer",
    undefined,
    `${quote(machine.site)} uses a container that has been destroyed, or was never constructed.`,
  );

const idOf = (pointer: number) => (pointer / ADDRESS_SPACE) | 0;

export function nodeAt(pointer: number): Node {
  const node = store().nodes.get(idOf(pointer));
  if (node) return node;
  const call = quote(machine.site);
  if (!pointer) {
    const fix = "Compare with `end()` first, or check that the container is not empty.";
    halt(
      "PG-out-of-bounds",
      undefined,
      `${call} is out of bounds: it goes past the last element of its container.`,
      fix,
    );
  }
  const how = blockOf(pointer)?.ended?.how ?? "no longer exists";
  const fix = "`erase` returns the iterator to go on with: `it = container.erase(it);`.";
  halt("PG-dangling-pointer", undefined, `${call} uses an iterator whose element ${how}.`, fix);
}

function ownNode(id: number, pointer: number): Node {
  const node = nodeAt(pointer);
  if (node.chain === chainOf(id)) return node;
  halt("PG-out-of-bounds", undefined, `${quote(machine.site)} is given an iterator of another container.`);
}

function allocateNode(size: number): number {
  charge(NODE_STEPS);
  const block = openBlock(allocate(size), size, OWNER);
  forgetBytes(block.start, size);
  const pointer = makePointer(block.id, block.start);
  store().nodes.set(block.id, {
    pointer,
    block,
    chain: undefined,
    next: undefined,
    previous: undefined,
    hash: 0,
    bucket: 0,
  });
  return pointer;
}

function freeNode(pointer: number) {
  const { block } = nodeAt(pointer);
  block.ended = { how: `was removed on line ${machine.site.line}`, fix: "Copy the value out before it is removed." };
  store().nodes.delete(block.id);
  closeBlock(block);
  release(block.start, block.end - block.start);
}

/** A builtin whose first argument is a container's number. */
const onChain = (returns: Type, parameters: Type[], run: (chain: Chain, a: number, b: number) => unknown) =>
  native(returns, [INT, ...parameters], (id, a, b) => run(chainOf(id), a, b));

export const NODE_SUPPORT: Record<string, Builtin> = {
  __chain_create: native(INT, [], () => addChain(new Chain())),
  __chain_destroy: native(VOID, [INT], (id) => store().chains.delete(id)),
  __chain_size: onChain(SIZE, [], ({ size }) => size),
  __chain_first: onChain(BYTES, [], ({ first }) => first?.pointer),
  __chain_last: onChain(BYTES, [], ({ last }) => last?.pointer),
  __chain_at: onChain(BYTES, [SIZE], ({ indexed }, index) => indexed[index]?.pointer),
  __chain_insert_at: onChain(VOID, [SIZE, CONST_BYTES], (chain, index, pointer) => {
    const node = nodeAt(pointer);
    charge((chain.size - index) >> 6);
    chain.link(node, chain.indexed[index]);
    chain.indexed.splice(index, 0, node);
  }),
  __chain_link: native(VOID, [INT, CONST_BYTES, CONST_BYTES], (id, pointer, before) =>
    chainOf(id).link(nodeAt(pointer), before ? ownNode(id, before) : undefined),
  ),
  /** Gives the element after it. */
  __chain_unlink: native(BYTES, [INT, CONST_BYTES], (id, pointer) => {
    const node = ownNode(id, pointer);
    node.chain?.unlink(node);
    node.chain = undefined;
    return node.next?.pointer;
  }),
  __node_allocate: native(BYTES, [SIZE], allocateNode),
  __node_free: native(VOID, [CONST_BYTES], freeNode),
  __node_use: native(BYTES, [CONST_BYTES], (pointer) => nodeAt(pointer).pointer),
  __node_next: native(BYTES, [CONST_BYTES], (pointer) => nodeAt(pointer).next?.pointer),
  __node_previous: native(BYTES, [INT, CONST_BYTES], (id, pointer) => {
    const previous = pointer ? nodeAt(pointer).previous : chainOf(id).last;
    if (previous) return previous.pointer;
    halt(
      "PG-out-of-bounds",
      undefined,
      `${quote(machine.site)} is out of bounds: it goes before the first element of its container.`,
    );
  }),
};
