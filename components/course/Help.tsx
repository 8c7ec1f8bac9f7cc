"use client";

import { Lightbulb } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { ServedProject } from "@/content/formats";
import { usePlaygroundContext } from "../playground/context";
import { fetchJson, fromServed } from "../playground/example";
import { Button } from "../ui/Button";
import { borrow } from "./borrowing";
import styles from "./course.module.css";

export function Help({ hints, href }: { hints: ReactNode[]; href: string }) {
  const { store, actions } = usePlaygroundContext();
  const [shown, setShown] = useState(0);
  const allShown = shown === hints.length;
  const loadSolution = () =>
    fetchJson<ServedProject>(`${href}solution.json`).then(
      (served) => actions.load(borrow(fromServed(served)), "Loaded the solution.", store.setup.path),
      () =>
        store.set({
          notice: { message: "The solution could not be downloaded. Check your connection.", tone: "error" },
        }),
    );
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
        <Button variant="quiet" onClick={loadSolution}>
          Load the solution
        </Button>
      </div>
    </section>
  );
}
