import { useEffect, useState } from "react";
import { tally } from "@/engine/gpu/geometry/tally";
import type { Knob, RunResult } from "@/engine/result";
import { summarize } from "../picture/summary";
import { Thumbnail } from "../picture/Thumbnail";
import { usePlaygroundActions } from "../playground/context";
import { Dialog } from "../ui/Dialog";
import { shortName, withChoice } from "./knobs";
import styles from "./WhatIf.module.css";

function Outcome({ text, label }: { text: string; label: string }) {
  const { runAside } = usePlaygroundActions();
  const [result, setResult] = useState<RunResult | Error>();
  useEffect(() => void runAside(text).then(setResult, setResult), [runAside, text]);

  if (!result || result instanceof Error) {
    return <span className={styles.frame}>{result && `The engine did not finish: ${result.message}.`}</span>;
  }
  const error = result.problems.find((problem) => problem.severity === "error");
  return (
    <>
      <span className={styles.frame}>
        <Thumbnail scene={result.scene} label={`The picture with ${label}`} />
      </span>
      <span className={error ? styles.error : styles.summary}>{error ? error.id : summarize(tally(result.scene))}</span>
    </>
  );
}

interface ComparisonProps {
  knob: Knob;
  source: string;
  onChoose(choice: string): void;
  onClose(): void;
}

/** The program, run once for every value of one constant. */
export function Comparison({ knob, source, onChoose, onClose }: ComparisonProps) {
  return (
    <Dialog
      wide={knob.choices.length > 2}
      title={`Every ${knob.parameter} on line ${knob.span.line}`}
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
            <Outcome text={withChoice(source, knob, choice)} label={choice} />
          </button>
        ))}
      </div>
    </Dialog>
  );
}
