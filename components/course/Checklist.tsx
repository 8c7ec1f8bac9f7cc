"use client";

import { Circle, CircleCheck } from "lucide-react";
import { type ReactNode, useCallback, useEffect, useState } from "react";
import { checklistLabels } from "@/content/judge/check";
import type { Task } from "@/content/judge/judge";
import { usePlaygroundContext } from "../playground/context";
import { followBorrowing, isBorrowed } from "./borrowing";
import styles from "./course.module.css";
import { useJudgment } from "./useJudgment";
import { markCompleted, useProgress } from "./useProgress";

interface ChecklistProps {
  slug: string;
  href: string;
  task: Task;
  /** Shown while the reader's own program meets every line. */
  children: ReactNode;
}

/** Whether the element that gets the returned ref is on the screen. */
function useInSight() {
  const [inSight, setInSight] = useState(true);
  const ref = useCallback((element: HTMLElement | null) => {
    if (!element) return;
    const observer = new IntersectionObserver((entries) => setInSight(entries[entries.length - 1].isIntersecting));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [inSight, ref] as const;
}

export function Checklist({ slug, href, task, children }: ChecklistProps) {
  const labels = checklistLabels(task.checks);
  const { store } = usePlaygroundContext();
  const { met, failure, project } = useJudgment(task, href);
  const solvedBefore = useProgress().completed.includes(slug);
  const metCount = met.filter(Boolean).length;
  const allMet = metCount === labels.length;
  const borrowed = project !== undefined && isBorrowed(project);
  const solved = allMet && !borrowed;
  const score = solved ? "Solved" : `${metCount} of ${labels.length} met${borrowed ? ", from the solution" : ""}`;

  const [inSight, watchSight] = useInSight();

  useEffect(() => followBorrowing(store, slug), [store, slug]);
  useEffect(() => {
    if (solved) markCompleted(slug);
  }, [solved, slug]);

  return (
    <>
      <div className={styles.checklist} ref={watchSight}>
        <ul aria-label="Checklist">
          {labels.map((label, line) => (
            <li key={label} data-met={met[line]}>
              {met[line] ? <CircleCheck size={17} /> : <Circle size={17} />}
              <span>
                {label}
                {line in met && <span className="visually-hidden">{met[line] ? ": met" : ": not met"}</span>}
              </span>
            </li>
          ))}
        </ul>
        <p role="status" className={styles.score} data-solved={solved}>
          {failure ? `Your program could not be checked: ${failure}. Edit it to try again.` : met.length > 0 && score}
          {solvedBefore && !solved && met.length > 0 && " · you have solved this before"}
        </p>
      </div>
      {borrowed && (
        <p className={styles.borrowed}>
          The loaded solution does not count as solving. Read it, then press Reset or Undo and make the change yourself.
        </p>
      )}
      {solved && <div className={styles.takeaway}>{children}</div>}
      {!inSight && met.length > 0 && (
        <a href="#task" className={styles.floatingScore} data-solved={solved}>
          Task: {score}
        </a>
      )}
    </>
  );
}
