import type { BufferSlot, Slot } from "../../shaders/ports";
import type { Descriptor as Declaration, Shader } from "../../shaders/reflection";
import type { Bindings, BufferRange, Descriptor } from "../resources";

const NO_BYTES = new Uint8Array(0);
export const NO_BINDINGS: Bindings = { sets: [], pushConstants: NO_BYTES };

export const rangeBytes = ({ bytes, offset, size }: BufferRange): Uint8Array => bytes.subarray(offset, offset + size);

export const descriptorAt = ({ sets }: Bindings, { set, binding, element }: Slot): Descriptor | undefined =>
  sets[set]?.[binding]?.[element];

export const declarationAt = ({ descriptors }: Shader, slot: Slot): Declaration | undefined =>
  descriptors.find(({ set, binding, used }) => used && set === slot.set && binding === slot.binding);

export function boundBytes(bindings: Bindings, slot: BufferSlot): Uint8Array {
  if (slot === "pushConstants") return bindings.pushConstants;
  const buffer = descriptorAt(bindings, slot)?.buffer;
  return buffer ? rangeBytes(buffer) : NO_BYTES;
}

export interface Use {
  declaration: Declaration;
  descriptor: Descriptor;
  element: number;
}

/** The descriptors that a shader may reach. */
export function usesOf(shader: Shader, { sets }: Bindings): Use[] {
  const uses: Use[] = [];
  for (const declaration of shader.descriptors) {
    if (!declaration.used) continue;
    sets[declaration.set]?.[declaration.binding]?.forEach((descriptor, element) => {
      if (descriptor && (declaration.elements?.includes(element) ?? true))
        uses.push({ declaration, descriptor, element });
    });
  }
  return uses;
}

/** The same bindings, with only the shader's own descriptors, and other bytes for some of their buffers. */
export function withBuffers(
  shader: Shader,
  bindings: Bindings,
  replace: (range: BufferRange, use: Use) => BufferRange,
) {
  const sets: Descriptor[][][] = [];
  for (const use of usesOf(shader, bindings)) {
    const {
      declaration: { set, binding },
      descriptor,
      element,
    } = use;
    sets[set] ??= [];
    sets[set][binding] ??= [];
    sets[set][binding][element] = descriptor.buffer
      ? { ...descriptor, buffer: replace(descriptor.buffer, use) }
      : descriptor;
  }
  return { ...bindings, sets };
}

export const writesMemory = (shader?: Shader): boolean => shader?.descriptors.some(({ writes }) => writes) ?? false;

/** For running a shader again: what it stores to buffers goes to copies. */
export function withScratchBuffers(shader: Shader, bindings: Bindings): Bindings {
  if (!writesMemory(shader)) return bindings;
  const copies = new Map<Uint8Array, Uint8Array>();
  return withBuffers(shader, bindings, (range, { declaration }) => {
    if (!declaration.writes) return range;
    const bytes = copies.get(range.bytes) ?? range.bytes.slice();
    copies.set(range.bytes, bytes);
    return { ...range, bytes };
  });
}
