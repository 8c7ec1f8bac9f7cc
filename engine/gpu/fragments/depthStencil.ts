import type { VkStencilOp } from "../../registry/generated/enums";
import type { SceneDraw } from "../geometry/scene";
import { COMPARE_BITS, passes } from "../images/compare";
import type { Store } from "../images/store";
import { pixelIndex, type Texels } from "../images/texels";
import { attachmentsOf } from "../targets";
import { FATE } from "./fate";
import { STENCIL_RESULTS, type StencilFace, stencilFace, testsDepth, testsStencil, writesDepth } from "./fragmentState";

function depthsIn({ plane, bytes }: Texels): Float32Array | Uint16Array | Uint32Array {
  const [{ bits }] = plane.layout.channels;
  const Depths = bits === 32 ? Float32Array : bits === 24 ? Uint32Array : Uint16Array;
  return new Depths(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / Depths.BYTES_PER_ELEMENT);
}

/** One draw's stencil and depth tests, in the specification's order. */
export class DepthStencil {
  private readonly samples: number;
  private readonly stencil?: { texels: Texels; faces: [back: StencilFace, front: StencilFace] };
  private readonly depth?: { texels: Texels; values: ReturnType<typeof depthsIn> };
  /** What a depth of 1 is stored as; 0 for floats. */
  private readonly scale: number = 0;
  private readonly depthCompare: number;
  private readonly depthWrite: boolean;

  constructor(draw: SceneDraw, store: Store) {
    const { state } = draw;
    const { depth, stencil, samples } = attachmentsOf(draw);
    this.samples = samples;
    if (stencil && testsStencil(draw)) {
      this.stencil = { texels: store.write(stencil), faces: [stencilFace(state, false), stencilFace(state, true)] };
    }
    this.depthCompare = COMPARE_BITS[state.depthCompareOp];
    this.depthWrite = writesDepth(draw);
    if (depth && testsDepth(draw)) {
      const texels = this.depthWrite ? store.write(depth) : store.read(depth);
      const [{ bits }] = depth.layout.channels;
      this.depth = { texels, values: depthsIn(texels) };
      this.scale = bits === 32 ? 0 : 2 ** bits - 1;
    }
  }

  /** Returns FATE flags. */
  test(x: number, y: number, sample: number, incoming: number, front: number): number {
    const { stencil, depth, samples } = this;
    const face = stencil?.faces[front];
    const stencilAt = stencil ? pixelIndex(stencil.texels, x, y) * samples + sample : 0;
    if (stencil && face) {
      const stored = stencil.texels.bytes[stencilAt] & face.compareMask;
      if (!passes(COMPARE_BITS[face.compareOp], face.reference & face.compareMask, stored)) {
        return FATE.failedStencil | this.updateStencil(stencilAt, face, face.failOp);
      }
    }
    let fate = FATE.passed;
    if (depth) {
      const at = pixelIndex(depth.texels, x, y) * samples + sample;
      const value = this.scale ? Math.round(incoming * this.scale) : incoming;
      if (!passes(this.depthCompare, value, depth.values[at])) {
        return FATE.failedDepth | (face ? this.updateStencil(stencilAt, face, face.depthFailOp) : 0);
      }
      if (this.depthWrite && depth.values[at] !== value) {
        depth.values[at] = value;
        fate |= FATE.depth;
      }
    }
    return face ? fate | this.updateStencil(stencilAt, face, face.passOp) : fate;
  }

  private updateStencil(at: number, face: StencilFace, operation: VkStencilOp): number {
    const values = this.stencil?.texels.bytes;
    if (!values) return 0;
    const stored = values[at];
    const result = STENCIL_RESULTS[operation](stored, face.reference);
    values[at] = (stored & ~face.writeMask) | (result & face.writeMask);
    return values[at] === stored ? 0 : FATE.stencil;
  }
}
