// Reading what the program points to, and the same shapes for the calls that helpers make.
import type { HostResult, HostValue, Origin, Pointer } from "../../language/library";
import { facts } from "../../registry/registry";

/** The elements that are really there. The implicit rules report those that are not. */
export function elements<T>(pointer: Pointer<T> | null, count: number): T[] {
  if (!pointer || !count) return [];
  const all: T[] = [];
  for (let index = 0, length = Math.min(count, pointer.available); index < length; index++) all.push(pointer.at(index));
  return all;
}

export const target = <T>(pointer: Pointer<T> | null): T | undefined =>
  pointer?.available ? pointer.at(0) : undefined;

/** Stores a result where the program asked for it, if there is room. */
export function store(pointer: Pointer<unknown> | null, index: number, value: HostResult): void {
  if (pointer && index < pointer.available) pointer.set(index, value);
}

let nextAddress = -1;

/** A pointer into the model's own values. */
class OwnPointer<T> implements Pointer<T> {
  readonly address = nextAddress--;

  constructor(private readonly items: T[] | Uint8Array | string) {}

  get available(): number {
    return this.items.length;
  }

  at(index: number): T {
    return this.items[index] as T;
  }

  exact(index: number, member?: string): bigint {
    const item = this.items[index];
    return BigInt((member ? (item as Record<string, number>)[member] : item) as number);
  }

  write(bytes: Uint8Array): void {
    (this.items as Uint8Array).set(bytes);
  }

  rawBytes(count: number): Uint8Array {
    return this.bytes(count);
  }

  set(index: number, value: HostResult): void {
    (this.items as unknown[])[index] = value;
  }

  as<U>(): Pointer<U> {
    return this as Pointer<unknown> as Pointer<U>;
  }

  bytes(count: number): Uint8Array {
    return (this.items as Uint8Array).slice(0, count);
  }

  text(): string {
    return this.items as string;
  }

  origin(): Origin | undefined {
    return undefined;
  }
}

export const pointerTo = <T>(...items: T[]): Pointer<T> => new OwnPointer(items);
export const pointerToArray = <T>(items: T[]): Pointer<T> => new OwnPointer(items);
export const pointerToData = (data: Uint8Array | string): Pointer<number> => new OwnPointer(data);

/** A `const void*`, as the generated views type it. */
export const untyped = (pointer: Pointer<unknown>) => pointer as Pointer<number>;

const zeroed = new Map<string, Record<string, HostValue>>();

function zero(type: string): Record<string, HostValue> {
  let blank = zeroed.get(type);
  if (!blank) {
    const { members, sType } = facts.structs[type];
    const zeroOf = (member: (typeof members)[number]) =>
      member.type.includes("*") ? null : member.base in facts.structs ? zero(member.base) : 0;
    blank = Object.fromEntries(members.map((member) => [member.name, zeroOf(member)]));
    if (sType) blank.sType = facts.enums.VkStructureType.values[sType];
    zeroed.set(type, blank);
  }
  return blank;
}

/** A struct with its sType set, these members, and zero in all others. */
export const struct = <T>(type: string, members: Partial<T>): T => ({ ...zero(type), ...members }) as T;

export const one = <T>(type: string, members: Partial<NoInfer<T>>): Pointer<T> => pointerTo(struct<T>(type, members));
