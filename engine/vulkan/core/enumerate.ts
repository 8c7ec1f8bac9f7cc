// The two-call pattern of the commands that hand out a list.
import type { HostResult, Pointer } from "../../language/library";
import { enumValue } from "../../registry/registry";
import { store, target } from "./pointers";

const LINKS = ["sType", "pNext"];

export const result = (name: string): number => enumValue(`VK_${name}`);

/** Fills in a struct, and leaves its `sType` and `pNext` alone. */
export function fill(pointer: Pointer<unknown> | null, value: HostResult, index = 0): void {
  if (pointer && index < pointer.available) pointer.set(index, value, LINKS);
}

/** Without an array it gives the count; with one, as many items as the count allows. Returns a VkResult. */
export function enumerate(
  count: Pointer<number> | null,
  array: Pointer<unknown> | null,
  items: readonly HostResult[],
): number {
  const given = array ? items.slice(0, target(count) ?? 0) : items;
  for (const [index, item] of given.entries()) fill(array, item, index);
  store(count, 0, given.length);
  return result(given.length < items.length ? "INCOMPLETE" : "SUCCESS");
}
