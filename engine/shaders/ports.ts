// What a running shader asks of the GPU around it, the same on the CPU and in GLSL ES.
import type { BuiltIn, ImageType, Interpolation, NumberKind } from "./reflection";

/** One scalar that goes into or comes out of an invocation. */
export interface Port extends Interpolation {
  /** With a built-in, `location` is -1 and `component` counts through its scalars. A bool is an int, 0 or 1. */
  builtIn?: BuiltIn;
  location: number;
  component: number;
  /** 1 for the second source of dual-source blending. */
  index: number;
  kind: NumberKind;
}

/** One descriptor. An array that is indexed at run time asks for each of its elements. */
export interface Slot {
  set: number;
  binding: number;
  element: number;
}

export type BufferSlot = Slot | "pushConstants";

/** What is fixed about one use of an image. Projection is already divided out. */
export interface ImageUse {
  /**
   * - `sample`, `gather`: float coordinates, with the layer last.
   * - `fetch` (texelFetch, imageLoad, subpassLoad), `write`: int coordinates. An input attachment's are the pixel's.
   * - `size` (ints, with the layers last), `levels`, `samples`: no coordinates.
   * - `lod` (textureQueryLod): gives the level that would be read, and the unclamped LOD.
   */
  action: "sample" | "gather" | "fetch" | "write" | "size" | "levels" | "samples" | "lod";
  type: ImageType;
  image: Slot;
  /** For `sample`, `gather` and `lod`. It equals `image` for a combined image sampler. */
  sampler?: Slot;
  /** The channel that `gather` takes. */
  component: number;
  line?: number;
}

/** The operands of an image's use: columns on the CPU, expressions in GLSL ES. Vectors come as their scalars. */
export interface ImageOperands<T> {
  coordinate: T[];
  /** A float for `sample`; an int for `fetch` and `size`, where absent means 0. */
  lod?: T;
  /** On the CPU `sample` and `lod` always have `lod` or these. In GLSL ES, neither means implicit derivatives. */
  dx?: T[];
  dy?: T[];
  bias?: T;
  minLod?: T;
  /** The depth to compare with. `sample` then gives one float. */
  reference?: T;
  /** Ints, in texels. */
  offset?: T[];
  /** An int. */
  sample?: T;
  /** What `write` stores, in the image's `texel` kind. */
  texel?: T[];
}
