import { ChevronLeft, ChevronRight } from "lucide-react";
import type { Step } from "@/engine/timeline";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { frameStart, stepIndex } from "../playground/selectors";
import { useLineNames } from "../playground/useLineNames";
import { Button } from "../ui/Button";
import styles from "./inspector.module.css";
import { goToStep } from "./stepping";

/** `resting` is where the controls stand while no step is chosen. */
export function StepControls({ steps, resting }: { steps: Step[]; resting: number }) {
  const playground = usePlaygroundContext();
  const step = usePlaygroundState(stepIndex);
  const { nameLine } = useLineNames();
  const start = usePlaygroundState(frameStart);
  const at = step ?? resting;
  const go = (wanted: number) => goToStep(playground, steps, wanted);
  return (
    <div className={styles.controls}>
      <Button size="small" square aria-label="Previous command" onClick={() => go(at - 1)}>
        <ChevronLeft size={15} />
      </Button>
      <Button
        size="small"
        square
        aria-label="Next command"
        onClick={() => go(step === undefined && at === steps.length - 1 ? start : at + 1)}
      >
        <ChevronRight size={15} />
      </Button>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`${at + 1} of ${steps.length}: ${steps[at].command}, ${nameLine(steps[at].line)}`}
        min={1}
        max={steps.length}
        value={at + 1}
        onChange={(change) => go(change.currentTarget.valueAsNumber - 1)}
      />
      <span className={styles.position}>
        {(at + 1).toLocaleString("en")} of {steps.length.toLocaleString("en")}
      </span>
      <Button
        size="small"
        aria-pressed={step === undefined}
        title="Show the finished picture"
        onClick={() => playground.store.set({ step: undefined })}
      >
        End
      </Button>
    </div>
  );
}
