// What messages call an object.
import { Halt, type Pointer } from "../../language/library";
import type { Identity } from "./objects";
import { code } from "./words";

const MAX_NAME_LENGTH = 60;
const NOUNS: Record<string, string | undefined> = {
  VkDeviceMemory: "memory",
  VkShaderEXT: "shader object",
  VkDebugUtilsMessengerEXT: "debug messenger",
};

/** "image view" for VkImageView. */
export function nounOf(kind: string): string {
  NOUNS[kind] ??= kind
    .replace(/^Vk|(KHR|EXT)$/g, "")
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  return NOUNS[kind];
}

/** Finding that out takes an exception, and barriers name their images in every frame. */
const gone = new WeakSet<Pointer<number>>();

/** The variable or element that holds the handle here, if it still does. */
export function holderOf(handle: number, pointer: Pointer<number>, index: number): string | undefined {
  if (gone.has(pointer)) return undefined;
  try {
    return index < pointer.available && pointer.at(index) === handle ? pointer.origin(index)?.path : undefined;
  } catch (error) {
    // The variable's scope has ended, or has begun anew.
    if (!(error instanceof Halt)) throw error;
    gone.add(pointer);
    return undefined;
  }
}

/** Its debug name or the variable that it was created into, in backticks; else "the image from line 7". */
export function nameOf({ debugName, label, home, handle, kind, creation, createdBy }: Identity): string {
  const name = debugName ?? (home && holderOf(handle, home.pointer, home.index));
  if (name) return code(name.replace(/[`\s]+/g, " ").slice(0, MAX_NAME_LENGTH));
  if (label) return label;
  if (!creation) return `the given ${nounOf(kind)}`;
  // A variable that is gone was a helper function's, and that function makes many.
  const caller = home && createdBy?.callers[0];
  return `the ${nounOf(kind)} from line ${creation.span.line}${caller ? ` (called from line ${caller.line})` : ""}`;
}
