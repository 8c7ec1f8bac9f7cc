"use client";

import { Lightbulb } from "lucide-react";
import { type ReactNode, useState } from "react";
import { usePlaygroundActions } from "../playground/context";
import { Button } from "../ui/Button";
import styles from "./course.module.css";

export function Help({ hints, solution }: { hints: ReactNode[]; solution: string }) {
  const { load } = usePlaygroundActions();
  const [shown, setShown] = useState(0);
  const allShown = shown === hints.length;
  return (
    <section aria-labelledby="help" className={styles.help}>
      <h2 id="help">Stuck?</h2>
      <ol aria-label="Hints" aria-live="polite">
        {hints.slice(0, shown)}
      </ol>
      <div className={styles.buttons}>
        {/* Not `disabled`, which would drop the keyboard's focus. */}
        <Button aria-disabled={allShown} onClick={() => setShown(Math.min(shown + 1, hints.length))}>
          <Lightbulb size={15} />
          {allShown ? "No more hints" : `Show hint ${shown + 1} of ${hints.length}`}
        </Button>
        <Button variant="quiet" onClick={() => load(solution, "Loaded the solution.")}>
          Load the solution
        </Button>
      </div>
    </section>
  );
}
