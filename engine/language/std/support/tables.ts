// Hash tables that iterate in libstdc++'s order, so that a program prints and draws what its native build does.
import type { Builtin } from "../../compile/scope";
import { charge, halt, machine } from "../../runtime/machine";
import { memoryLimitMessage } from "../../runtime/memory";
import { DOUBLE, INT, SIZE, VOID } from "../../types";
import { BYTES, CONST_BYTES, native } from "../builtin";
import { addChain, Chain, chainOf, type Node, nodeAt } from "./nodes";

/** The bucket counts that g++'s tables are seen to take. */
const SIZES =
  `2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 59 61 67 71 73 79 83 89 97 103 109 113 127 137 139 149 157 167 179
193 199 211 227 241 257 277 293 313 337 359 383 409 439 467 503 541 577 619 661 709 761 823 887 953 1031 1109 1193 1289
1381 1493 1613 1741 1879 2029 2179 2357 2549 2753 2971 3209 3469 3739 4027 4349 4703 5087 5503 5953 6427 6949 7517 8123
8783 9497 10273 11113 12011 12983 14033 15173 16411 17749 19183 20753 22447 24281 26267 28411 30727 33223 35933 38873
42043 45481 49201 53201 57557 62233 67307 72817 78779 85229 92203 99733 107897 116731 126271 136607 147793 159871 172933
187091 202409 218971 236897 256279 277261 299951 324503 351061 379787 410857 444487 480881 520241 562841 608903 658753
712697 771049 834181 902483 976369 1056323 1142821 1236397 1337629 1447153 1565659 1693859 1832561 1982627 2144977`
    .split(/\s+/)
    .map(Number);

/** The first insertion makes room for at least this many. */
const FIRST_ROOM = 11;

/** A bucket's nodes stand together in the chain. A new one goes to the front of its bucket, or else of the chain. */
class Table extends Chain {
  bucketCount = 1;
  maxLoad = 1;
  /** How many elements fit before it grows. */
  room = 0;
  private readonly heads = new Map<number, Node>();

  constructor(private readonly repeats: boolean) {
    super();
  }

  private bucketOf(hash: number): number {
    return typeof hash === "number" ? hash % this.bucketCount : Number((hash as bigint) % BigInt(this.bucketCount));
  }

  /** The first node of that hash, from `node` on. */
  private seek(node: Node | undefined, bucket: number, hash: number): Node | undefined {
    for (let at = node; at?.bucket === bucket; at = at.next) {
      if (at.hash === hash) return at;
      charge(2);
    }
    return undefined;
  }

  find(hash: number): Node | undefined {
    const bucket = this.bucketOf(hash);
    return this.seek(this.heads.get(bucket), bucket, hash);
  }

  findAfter({ next, bucket, hash }: Node): Node | undefined {
    return this.seek(next, bucket, hash);
  }

  private place(node: Node, before: Node | undefined) {
    node.bucket = this.bucketOf(node.hash);
    const head = this.heads.get(node.bucket);
    this.link(node, before);
    if (!head || head === before) this.heads.set(node.bucket, node);
  }

  private frontFor(node: Node): Node | undefined {
    return this.heads.get(this.bucketOf(node.hash)) ?? this.first;
  }

  /** `equal` is the first node with an equal key. */
  insert(node: Node, equal?: Node) {
    if (this.size + 1 > this.room) {
      const needed = Math.max(this.size + 1, this.room ? 0 : FIRST_ROOM) / this.maxLoad;
      if (needed >= this.bucketCount) this.rehash(Math.max(Math.floor(needed) + 1, 2 * this.bucketCount));
      else this.room = Math.floor(this.bucketCount * this.maxLoad);
    }
    this.place(node, equal ?? this.frontFor(node));
  }

  append(node: Node) {
    this.place(node, undefined);
  }

  override unlink(node: Node) {
    if (this.heads.get(node.bucket) === node) {
      if (node.next?.bucket === node.bucket) this.heads.set(node.bucket, node.next);
      else this.heads.delete(node.bucket);
    }
    super.unlink(node);
  }

  rehash(least: number) {
    if (least * 8 > machine.limits.bytes) halt("PG-limit-memory", undefined, memoryLimitMessage(), "Reserve less.");
    const count = SIZES.find((size) => size >= least) ?? least;
    if (count === this.bucketCount) return;
    this.bucketCount = count;
    this.room = Math.floor(count * this.maxLoad);
    charge(20 * this.size);
    let node = this.first;
    Object.assign(this, { first: undefined, last: undefined, size: 0 });
    this.heads.clear();
    for (let previous: Node | undefined; node; ) {
      const { next } = node;
      // Equal keys keep their order.
      const follows = this.repeats && previous?.bucket === this.bucketOf(node.hash);
      this.place(node, follows ? previous?.next : this.frontFor(node));
      [previous, node] = [node, next];
    }
  }
}

const tableOf = (id: number) => chainOf(id) as Table;

export const TABLE_SUPPORT: Record<string, Builtin> = {
  __table_create: native(INT, [INT], (repeats) => addChain(new Table(!!repeats))),
  __table_find: native(BYTES, [INT, SIZE], (id, hash) => tableOf(id).find(hash)?.pointer),
  __table_find_after: native(
    BYTES,
    [INT, CONST_BYTES],
    (id, pointer) => tableOf(id).findAfter(nodeAt(pointer))?.pointer,
  ),
  __table_insert: native(VOID, [INT, CONST_BYTES, SIZE, CONST_BYTES], (id, pointer, hash, equal) =>
    tableOf(id).insert(Object.assign(nodeAt(pointer), { hash }), equal ? nodeAt(equal) : undefined),
  ),
  /** Makes an empty table ready for `__table_append` of copies of another's elements. */
  __table_shape_like: native(VOID, [INT, INT], (id, model) => {
    const { bucketCount, maxLoad, room } = tableOf(model);
    Object.assign(tableOf(id), { bucketCount, maxLoad, room });
  }),
  __table_append: native(VOID, [INT, CONST_BYTES, CONST_BYTES], (id, pointer, original) =>
    tableOf(id).append(Object.assign(nodeAt(pointer), { hash: nodeAt(original).hash })),
  ),
  __table_rehash: native(VOID, [INT, SIZE], (id, least) => {
    const table = tableOf(id);
    table.rehash(Math.max(Number(least), Math.ceil((table.size + 1) / table.maxLoad)));
  }),
  __table_buckets: native(SIZE, [INT], (id) => tableOf(id).bucketCount),
  /** Sets the largest load, if given a positive one. */
  __table_load: native(DOUBLE, [INT, DOUBLE], (id, load) => {
    if (load > 0) Object.assign(tableOf(id), { maxLoad: load, room: 0 });
    return tableOf(id).maxLoad;
  }),
};
