import type { Scene } from "./gpu/geometry/scene";
import type { Execution } from "./language/library";
import type { Problem, Span } from "./problem";
import type { Timeline } from "./timeline";

/** A constant enum or boolean, which a control can edit: an argument of a vkCmdSet call, or a create-info's member. */
export interface Knob {
  group: "command" | "pipeline" | "sampler";
  /** The command or the struct. */
  command: string;
  parameter: string;
  span: Span;
  value: string;
  choices: string[];
}

/** What a program has given its queues. */
export interface Workload {
  /** Batches with command buffers, and how many of them it has not waited for. */
  submissions: number;
  leftInFlight: number;
  /** The frames that it had not waited for at its latest present, that one included. */
  framesInFlight: number;
  /** Of compute shaders. */
  invocations: number;
}

/** Plain data: it survives structured cloning. */
export interface RunResult {
  /** "paused" in a frame of Play that others can follow. */
  status: Execution["status"] | "paused";
  /** A whole program, with a window of its own, and not a snippet. */
  whole: boolean;
  /** The project's files, by the index that each line number outside `problems` holds: see lines.ts. */
  paths: string[];
  /** In the order of their files and lines. */
  problems: Problem[];
  /** Both streams, as a terminal shows them. */
  output: string;
  standardOutput: string;
  errorOutput: string;
  /** Where the program has run to its end. */
  exitCode?: number;
  /** A whole program's window, once it has one. */
  window?: { width: number; height: number; title: string };
  /** The paths that the program opened, as it wrote them. */
  opened: string[];
  /** How often it has presented. */
  frames: number;
  /** A snippet that asks for the time, or a whole program that presents again and again. */
  playable: boolean;
  workload: Workload;
  timeline: Timeline;
  scene: Scene;
  knobs: Knob[];
  /** The device that the program ran on: "1.2", and its features as pgUseDevice spells them. */
  device: { apiVersion: string; features: string[] };
  /** Draws left out of the picture because they broke a rule. */
  invalidDraws: number;
}
