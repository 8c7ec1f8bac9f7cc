// Brings a store to life: chooses its project, keeps its drafts and runs the engine on each change.
import { type Project, snippetProject } from "@/engine/files";
import type { RunResult } from "@/engine/result";
import { followAddress } from "./address";
import { loadExample } from "./example";
import { engineFailure } from "./problems";
import { createEngineClient } from "./run/engineClient";
import { LatestRunner } from "./run/LatestRunner";
import type { PlaygroundState, Store } from "./store";

/** A whole program's worker holds its parsed files and the shader compiler, so it is worth a longer wait. */
const WHOLE_PROGRAM_GRACE_MS = 2000;

// Shared by all pages, so that the engine is already warm on the next one.
const runner = new LatestRunner(
  createEngineClient,
  snippetProject("pgBeginFrame(commandBuffer);\npgEndFrame(commandBuffer);"),
);

function afterRun(state: PlaygroundState, project: Project, outcome: RunResult | Error): Partial<PlaygroundState> {
  const ran =
    outcome instanceof Error
      ? { resultProject: project, result: undefined, runFailure: engineFailure(outcome) }
      : { resultProject: project, result: outcome, runFailure: undefined };
  // A snippet plays on with its new text, and Play brings the picture.
  if (state.play && ran.result?.playable && !ran.result.whole) return ran;
  if (ran.result && ran.result.status !== "rejected") return { ...ran, pictured: ran.result, picturedProject: project };
  // An earlier picture helps while one types, but not that of another project.
  const isOwn = !state.picturedProject || state.picturedProject.name === project.name;
  return isOwn ? ran : { ...ran, pictured: undefined, picturedProject: undefined, shownScene: undefined };
}

export async function startSession(store: Store, signal: AbortSignal): Promise<unknown> {
  await loadExample(store);
  if (signal.aborted) return;
  const stopRunning = store.watch(
    (state) => (state.started ? state.project : undefined),
    (project) => {
      if (!project) return;
      const grace = store.get().result?.whole ? WHOLE_PROGRAM_GRACE_MS : undefined;
      runner.run(project, (outcome) => store.set(afterRun(store.get(), project, outcome)), grace);
    },
  );
  signal.addEventListener("abort", stopRunning);
  followAddress(store, signal);
}
