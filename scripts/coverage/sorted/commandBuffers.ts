// The unchecked rules of command buffers, memory, images and synchronization, read one by one.
import type { Sorted } from "../reasons";

export const SORTED: Sorted = {
  holds: `01841 09240`,
  shadowed: `00072`,
};
