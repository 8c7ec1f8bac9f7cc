import type { Scene } from "./gpu/geometry/scene";
import type { Execution } from "./language/library";
import type { Problem, Span } from "./problem";
import type { Timeline } from "./timeline";

/** A constant enum or boolean argument of a vkCmdSet call, which a control can edit. */
export interface Knob {
  command: string;
  parameter: string;
  span: Span;
  value: string;
  choices: string[];
}

/** Plain data: it survives structured cloning. */
export interface RunResult {
  status: Execution["status"];
  /** In the order of their lines. */
  problems: Problem[];
  output: string;
  timeline: Timeline;
  scene: Scene;
  knobs: Knob[];
  /** The device that the program ran on: "1.2", and its features as pgUseDevice spells them. */
  device: { apiVersion: string; features: string[] };
  /** Draws left out of the picture because they broke a rule. */
  invalidDraws: number;
}
