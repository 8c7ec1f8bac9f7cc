import { useEffect, useState } from "react";
import type { Project } from "@/engine/files";
import { tally } from "@/engine/gpu/geometry/tally";
import type { Knob, RunResult } from "@/engine/result";
import { summarize } from "../picture/summary";
import { Thumbnail } from "../picture/Thumbnail";
import { usePlaygroundActions } from "../playground/context";
import { useLineNames } from "../playground/useLineNames";
import { Dialog } from "../ui/Dialog";
import { shortName, withChoice } from "./knobs";
import styles from "./WhatIf.module.css";

function Outcome({ source, knob, choice }: { source: Project; knob: Knob; choice: string }) {
  const { runAside } = usePlaygroundActions();
  const [result, setResult] = useState<RunResult | Error>();
  useEffect(
    () => void runAside(withChoice(source, knob, choice)).then(setResult, setResult),
    [runAside, source, knob, choice],
  );

  if (!result || result instanceof Error) {
    return <span className={styles.frame}>{result && `The engine did not finish: ${result.message}.`}</span>;
  }
  const error = result.problems.find((problem) => problem.severity === "error");
  return (
    <>
      <span className={styles.frame}>
        <Thumbnail scene={result.scene} label={`The picture with ${choice}`} />
      </span>
      <span className={error ? styles.error : styles.summary}>{error ? error.id : summarize(tally(result.scene))}</span>
    </>
  );
}

interface ComparisonProps {
  knob: Knob;
  source: Project;
  onChoose(choice: string): void;
  onClose(): void;
}

/** The program, run once for every value of one constant. */
export function Comparison({ knob, source, onChoose, onClose }: ComparisonProps) {
  const { nameLine } = useLineNames();
  return (
    <Dialog
      wide={knob.choices.length > 2}
      title={`Every ${knob.parameter} on ${nameLine(knob.span.line)}`}
      onClose={onClose}
    >
      <p className={styles.summary}>Choose a picture to put its value into the program.</p>
      <div className={styles.outcomes}>
        {knob.choices.map((choice) => (
          <button
            key={choice}
            type="button"
            className={styles.outcome}
            aria-current={choice === knob.value}
            onClick={() => {
              onChoose(choice);
              onClose();
            }}
          >
            <code>
              {shortName(knob, choice)}
              {choice === knob.value && <small> now</small>}
            </code>
            <Outcome source={source} knob={knob} choice={choice} />
          </button>
        ))}
      </div>
    </Dialog>
  );
}
