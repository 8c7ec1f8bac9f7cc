// A fragment shader as GLSL ES 3.00. The painter says how things are bound, and puts the whole shader together.
import type { BufferSlot, ImageOperands, ImageUse, Port } from "../ports";

/** Each returns GLSL, or undefined where WebGL cannot do it. Each is asked only for what the code needs. */
export interface EsBindings {
  /** A scalar expression of the port's kind. Built-ins have Vulkan's meaning. */
  input(port: Port): string | undefined;
  /** A scalar of the port's kind that can be assigned to. It is assigned once, at the end. */
  output(port: Port): string | undefined;
  /** A `uint` expression: a buffer's 32-bit word. `index` is a number, or an `int` expression that may be out of range. */
  word(slot: BufferSlot, index: number | string): string | undefined;
  /** An `int` expression: the size of the bound range in bytes. */
  bufferSize(slot: BufferSlot): string | undefined;
  /**
   * A four-component expression: `vec4`, `ivec4` or `uvec4` by the image's `texel`; `ivec4` for `size`, `levels` and
   * `samples`; `vec4` for `lod` and for a comparison. Operands are scalar `float` or `int` expressions without effects.
   */
  image(use: ImageUse, operands: ImageOperands<string>): string | undefined;
  /** Vulkan's y runs against the target's, so dFdy changes its sign. */
  flipY: boolean;
  /** The statement to run when the loops of one fragment have turned `maxTurns` times in all. It must not go on. */
  exhausted: string;
  maxTurns: number;
}

export type EsShader =
  | {
      /** Defines `void shade()`, and other names that begin with `s_`. It needs highp floats and ints. */
      source: string;
      /** Only such a shader can reach `exhausted`. */
      hasLoops: boolean;
    }
  | {
      /** Why the CPU must draw instead, as a phrase: "it stores to a buffer". */
      unsupported: string;
    };
