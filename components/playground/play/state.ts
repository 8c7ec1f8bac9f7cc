import type { Answer, Query } from "@/engine/inspect/inspection";
import type { WindowManners } from "@/engine/libraries/glfw/events";

/** While there is one, the picture is a frame of Play, and not the checked run's. */
export interface PlayState {
  status: "playing" | "paused" | "ended";
  /** Of the frame that is shown. Frames count from 1. */
  frame: number;
  seconds: number;
  manners?: WindowManners;
  /** Asks about the frame that stands while it is paused. */
  inspect?(query: Query): Promise<Answer>;
}
