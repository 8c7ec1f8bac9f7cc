import { useEffect, useState } from "react";
import type { Task } from "@/content/judge/judge";
import { usePlaygroundState } from "../playground/context";
import { WorkerClient } from "../playground/run/WorkerClient";
import type { JudgeRequest } from "./judge.worker";

/** Lets the picture go first, and a burst of typing be judged once. */
const DELAY_MS = 120;

// Comparing pictures paints them on the CPU, which would hold up typing.
const judge = new WorkerClient<JudgeRequest, boolean[]>(
  () => new Worker(new URL("./judge.worker.ts", import.meta.url), { type: "module" }),
);

interface Judgment {
  /** By line of the checklist; empty before the first answer. */
  met: boolean[];
  /** Why the judge gave no answer. */
  failure?: string;
}

/** Judges each run of the program in the editor. */
export function useJudgment(task: Task): Judgment {
  const result = usePlaygroundState((state) => state.result);
  const [judgment, setJudgment] = useState<Judgment>({ met: [] });
  useEffect(() => {
    if (!result) return setJudgment({ met: [] });
    let current = true;
    const timer = setTimeout(async () => {
      // It is still painting an older program, whose answer nobody wants.
      if (judge.busy) judge.stop();
      const answer = await judge.call({ ...task, result }).then(
        (met) => ({ met }),
        (error: Error) => ({ met: [], failure: error.message }),
      );
      if (current) setJudgment(answer);
    }, DELAY_MS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [task, result]);
  return judgment;
}
