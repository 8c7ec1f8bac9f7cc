import type { CullMode } from "../../engine/gpu/drawState";
import type { SceneDraw } from "../../engine/gpu/geometry/scene";
import type { VkPrimitiveTopology } from "../../engine/registry/generated/enums";
import type { Workload } from "../../engine/result";

/** What a lesson can ask of one draw. */
export interface DrawFacts {
  topology: VkPrimitiveTopology;
  cullMode: CullMode;
  /** The cull mode came from a command, not from a pipeline. */
  dynamicCullMode: boolean;
  depthTest: boolean;
  flippedViewport: boolean;
  shading: SceneDraw["shading"];
  /** It was recorded in a secondary command buffer. */
  secondary: boolean;
  shaderObjects: boolean;
}

/** What a lesson can ask of all the draws together. */
export interface DrawCounts {
  culled: number;
  vertices: number;
}

export type Counts = DrawCounts & Workload;

export type Source = "uniforms" | "texture" | "dispatch";

/** One line of a lesson's checklist. It is met when all of its conditions hold. */
export interface Check {
  label: string;
  /** Leaves draws of points and lines out of this check. */
  of?: "triangles";
  everyDraw?: Partial<DrawFacts>;
  someDraw?: Partial<DrawFacts>;
  atLeast?: Partial<Counts>;
  atMost?: Partial<Counts>;
  /** Each draw reads vertex data that the solution reads too. */
  sameVertices?: true;
  apiVersion?: string;
  /** The device has no feature but these. */
  onlyFeatures?: string[];
  /** The picture would be another without this. */
  pictureNeeds?: Source;
  /** The program's own text, and no helper, has recorded and submitted one of these commands. */
  records?: string[];
  withoutWarnings?: true;
}

/** What every lesson asks, before its own checks. */
const COMMON_LABELS = ["The program runs without an error", "The picture matches the target"];

/** The lines of a checklist, in the order of the judge's answers. */
export const checklistLabels = (checks: Check[]) => [...COMMON_LABELS, ...checks.map(({ label }) => label)];
