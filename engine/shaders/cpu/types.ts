// The CPU runs many invocations at once, one in each lane.
import type { BufferSlot, ImageOperands, ImageUse, Port } from "../ports";

/** One scalar for every lane: three views of the same bits, indexed by lane. */
export interface Column {
  float: Float32Array;
  int: Int32Array;
  uint: Uint32Array;
}

/**
 * Does one use of an image for the lanes `lanes[0]` to `lanes[count - 1]`.
 * Except for a write, `result` has four columns, none of which is an operand's.
 */
export type ImageAccess = (operands: ImageOperands<Column>, result: Column[], lanes: Int32Array, count: number) => void;

/** What is bound. Each is asked at most once for a `bind`, when the code first reaches it. */
export interface Resources {
  /** Exactly the bound range. Stores go into it, so a storage buffer's `byteOffset` must be a multiple of 4. */
  buffer(slot: BufferSlot): Uint8Array;
  image(use: ImageUse): ImageAccess;
}

export interface ColumnPort extends Port {
  column: Column;
}

/** A load or store beyond a buffer's bound range. The load gave 0, and the store was dropped. */
export interface OutOfBounds {
  slot: BufferSlot;
  /** The slot's own element lies past its array of descriptors, and the rest says nothing. */
  isPastArray?: boolean;
  /** In bytes. */
  offset: number;
  size: number;
  writes: boolean;
  line?: number;
}

/** `run` and `dispatch` throw a ShaderError, `PG-limit-shader-steps`, where a loop does not end. */
export interface ShaderRunner {
  /** How many invocations one `run` can take: for a fragment shader, a multiple of 4. */
  readonly lanes: number;
  /** Only those that the code needs. Fill them before each `run`, which leaves them as they are. */
  readonly inputs: readonly ColumnPort[];
  /** Only those that the code may write. A lane that did not write one has 0 there. */
  readonly outputs: readonly ColumnPort[];
  /**
   * It takes derivatives, so lanes 4q to 4q + 3 must be the pixels (x, y), (x + 1, y), (x, y + 1), (x + 1, y + 1).
   * Otherwise any fragments will do, in any order.
   */
  readonly needsQuads: boolean;
  /** It stores to buffers or images. */
  readonly hasSideEffects: boolean;
  /** Set to 1 before `run` for a lane that only fills its quad, and so must store nothing. */
  readonly helper: Uint8Array;
  /** After `run`: 1 for a lane that discarded. */
  readonly discarded: Uint8Array;
  /** Scalar operations since `bind`, over all lanes. One takes a nanosecond or two. */
  readonly work: number;
  /** The first since `bind`. */
  readonly outOfBounds?: OutOfBounds;
  /** Reads the uniforms, and computes all that depends on them alone. Call it for each draw or dispatch. */
  bind(resources: Resources): void;
  /** Runs lanes 0 to `count - 1` of a vertex or fragment shader. */
  run(count: number): void;
  /**
   * Runs a compute shader's workgroups, or those from `from` up to `to`, built-ins included. It stops, and returns
   * false, once `work` passes `budget`.
   */
  dispatch(groups: readonly [number, number, number], budget?: number, from?: number, to?: number): boolean;
}
