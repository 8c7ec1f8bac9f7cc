// Between the page and the worker that plays.
import type { Packet } from "@/engine/gpu/transport";
import type { FrameRequest, PlayedFrame } from "@/engine/play";
import type { RunResult } from "@/engine/result";

export interface PlayRequest<Source> extends FrameRequest {
  /** Ends what is playing, and begins this. */
  start?: { project: Source; whole: boolean };
}

export interface PlayAnswer extends Pick<PlayedFrame, "manners"> {
  result: Omit<RunResult, "scene">;
  /** Absent where nothing was presented. */
  packet?: Packet;
}
