import type { Step } from "@/engine/timeline";
import type { PlaygroundState } from "./store";

/** The chosen step, unless an edit has left the timeline too short for it. */
export function stepIndex({ step, pictured }: PlaygroundState): number | undefined {
  return step !== undefined && pictured && step < pictured.timeline.steps.length ? step : undefined;
}

export function currentStep({ step, pictured }: PlaygroundState): Step | undefined {
  return step === undefined ? undefined : pictured?.timeline.steps[step];
}

/** The text did not compile, or the engine failed on it, so the picture is that of an earlier text. */
export function isPictureStale({ result, resultText, pictured }: PlaygroundState): boolean {
  return resultText !== undefined && (!result || result !== pictured);
}
