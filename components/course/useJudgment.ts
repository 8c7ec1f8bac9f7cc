import { useEffect, useState } from "react";
import type { Task } from "@/content/judge/judge";
import type { Project } from "@/engine/files";
import { withBasePath } from "../basePath";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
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
  /** What was judged. */
  project?: Project;
  /** Why the judge gave no answer. */
  failure?: string;
}

/** Judges each checked run of the program in the editor. What happens while it plays does not count. */
export function useJudgment(task: Task, href: string): Judgment {
  const { store } = usePlaygroundContext();
  const project = usePlaygroundState((state) => state.resultProject);
  const [judgment, setJudgment] = useState<Judgment>({ met: [] });
  useEffect(() => {
    const { result } = store.get();
    if (!project || !result) return setJudgment({ met: [] });
    let current = true;
    const timer = setTimeout(async () => {
      // It is still painting an older program, whose answer nobody wants.
      if (judge.busy) judge.stop();
      const targetUrl = location.origin + withBasePath(`${href}picture.png`);
      const answer = await judge.call({ task, targetUrl, result }).then(
        (met) => ({ met, project }),
        (error: Error) => ({ met: [], failure: error.message }),
      );
      if (current) setJudgment(answer);
    }, DELAY_MS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [task, href, store, project]);
  return judgment;
}
