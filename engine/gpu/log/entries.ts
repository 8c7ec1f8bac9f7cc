// Work as the log keeps it. It holds copies of the buffers that it reads, so it can run at any later time.
import type { Shader } from "../../shaders/reflection";
import type { Access, Results } from "../plan";
import type { Bindings } from "../resources";
import type { BufferImageCopy, Clear, Command, Draw, DrawRange, ImageTransfer } from "../work";

export interface Stage {
  shader: Shader;
  bindings: Bindings;
}

export interface Entry extends Access, Command {
  /** Counts the submitted batches. */
  batch: number;
}

export type Indices = Uint8Array | Uint16Array | Uint32Array;

export interface LoggedDraw
  extends Entry,
    DrawRange,
    Pick<Draw, "kind" | "target" | "state" | "furtherBlends" | "minSampleShading" | "stateLines" | "attributes"> {
  vertex: Stage;
  fragment?: Stage;
  /** Exactly the `count` indices that it reads. */
  indices?: Indices;
  /** Its number within an indirect draw. */
  drawIndex?: number;
  /** The line of the vkCmdBeginConditionalRenderingEXT whose predicate discards it. */
  discardedByLine?: number;
}

export interface LoggedDispatch extends Entry {
  kind: "dispatch";
  stage: Stage;
  groups: readonly [number, number, number];
}

export type LoggedClear = Clear & Entry;

export interface LoggedTransfer extends ImageTransfer, Entry {
  /** Its source comes from a draw, so it belongs to the painter that does the draw. */
  followsDraw: boolean;
}

export interface Upload extends BufferImageCopy, Entry {
  kind: "bufferToImage";
}

/** Work that read images to fill a buffer. It is done, and only says that they were needed. */
export interface ReadBack extends Entry {
  kind: "readBack";
}

/** Work that no painter does, such as an upload or a dispatch, with what is needed of its results. */
export interface Computed extends Entry {
  kind: "computed";
  results: Results;
  /** Only in a scene from `Rewind`. Its buffers are as they were before it ran. */
  dispatch?: Pick<LoggedDispatch, "stage" | "groups">;
}

/** Its `writes` are the planes whose earlier contents have turned out not to matter. */
export interface LoggedDiscard extends Entry {
  kind: "discard";
}

export type Logged =
  LoggedDraw | LoggedDispatch | LoggedClear | LoggedTransfer | Upload | ReadBack | Computed | LoggedDiscard;
