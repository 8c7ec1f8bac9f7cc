// The unchecked rules of transfers and of queue families, read one by one.
import type { Sorted } from "../reasons";

export const SORTED: Sorted = {
  // The physical device has Vulkan 1.4, and a granularity of one texel. No family computes without drawing. Only a
  // snippet has two families, so concurrent sharing names both, and nothing there presents.
  holds: `01294 01783 01784 04626 07738 07747 07894 07933 07941 11778 11780 11782 11784 11786 11788 11790 11792`,
  // With 03238 or 03873 (a second wait), 01551 (unequal aspects), 00257 (a 1D
  // image has one sample), 10981 or 10994 (only colors resolve), or a refused concurrent sharing.
  shadowed: `00068 03871 10217 10218 11783 11785 11787 11789 12201 00271 10986 10993 09049 09050
    09051 09052 09053 09054`,
  notModelled: `07932`,
};
