import type { VkStencilOp } from "../../registry/generated/enums";
import type { SceneDraw } from "../geometry/scene";
import { type Blender, createBlender } from "./blend";
import {
  COMPARE_BITS,
  colorMaskOf,
  hasSample,
  passes,
  STENCIL_RESULTS,
  type StencilFace,
  stencilFace,
  testsAlpha,
  testsDepth,
  testsStencil,
  writesDepth,
} from "./fragmentState";
import { type Framebuffer, toByte } from "./framebuffer";

/** Flags for what became of fragments: first what they changed, then where they ended. */
export const FATE = {
  color: 1,
  alpha: 2,
  depth: 4,
  stencil: 8,
  passed: 16,
  noCoverage: 32,
  failedStencil: 64,
  failedDepth: 128,
};

/** One draw's per-fragment operations, in the specification's order. */
export class FragmentStage {
  /** The fragment shader's output, within 0 to 1. Set it before each `run`. */
  readonly source = new Float64Array(4);
  private readonly destination = new Float64Array(4);
  private readonly sampled: boolean;
  private readonly alphaTest: boolean;
  private readonly faces?: [back: StencilFace, front: StencilFace];
  private readonly depthCompare: number;
  private readonly depthWrite: boolean;
  private readonly colorMask: number;
  private readonly blend?: Blender;

  constructor(
    draw: SceneDraw,
    private readonly framebuffer: Framebuffer,
  ) {
    const { state } = draw;
    this.sampled = hasSample(draw);
    this.alphaTest = testsAlpha(draw);
    this.faces = testsStencil(draw) ? [stencilFace(state, false), stencilFace(state, true)] : undefined;
    this.depthCompare = COMPARE_BITS[testsDepth(draw) ? state.depthCompareOp : "VK_COMPARE_OP_ALWAYS"];
    this.depthWrite = writesDepth(draw);
    this.colorMask = colorMaskOf(draw);
    this.blend = state.blendEnable ? createBlender(state) : undefined;
  }

  /** Returns FATE flags. */
  run(pixel: number, depth: number, front: number): number {
    const { framebuffer } = this;
    if (!this.sampled || (this.alphaTest && this.source[3] <= 0.5)) return FATE.noCoverage;
    const face = this.faces?.[front];
    if (face) {
      const stored = framebuffer.stencil[pixel] & face.compareMask;
      if (!passes(COMPARE_BITS[face.compareOp], face.reference & face.compareMask, stored)) {
        return FATE.failedStencil | this.updateStencil(pixel, face, face.failOp);
      }
    }
    if (!passes(this.depthCompare, depth, framebuffer.depth[pixel])) {
      return FATE.failedDepth | (face ? this.updateStencil(pixel, face, face.depthFailOp) : 0);
    }
    let fate = FATE.passed | (face ? this.updateStencil(pixel, face, face.passOp) : 0);
    if (this.depthWrite && framebuffer.depth[pixel] !== depth) {
      framebuffer.depth[pixel] = depth;
      fate |= FATE.depth;
    }
    return fate | this.writeColor(pixel * 4);
  }

  private updateStencil(pixel: number, face: StencilFace, operation: VkStencilOp): number {
    const { stencil } = this.framebuffer;
    const stored = stencil[pixel];
    const result = STENCIL_RESULTS[operation](stored, face.reference);
    stencil[pixel] = (stored & ~face.writeMask) | (result & face.writeMask);
    return stencil[pixel] === stored ? 0 : FATE.stencil;
  }

  private writeColor(at: number): number {
    const { source, destination, blend } = this;
    const { color } = this.framebuffer;
    if (blend) for (let c = 0; c < 4; c++) destination[c] = color[at + c] / 255;
    let changed = 0;
    for (let c = 0; c < 4; c++) {
      if (!(this.colorMask & (1 << c))) continue;
      const value = toByte(blend ? blend(c, source, destination) : source[c]);
      if (value !== color[at + c]) changed |= c < 3 ? FATE.color : FATE.alpha;
      color[at + c] = value;
    }
    return changed;
  }
}
