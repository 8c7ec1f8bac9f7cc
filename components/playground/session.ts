// Brings a store to life: chooses its text, keeps its drafts and runs the engine on each change.
import type { Problem } from "@/engine/problem";
import type { RunResult } from "@/engine/result";
import { followAddress } from "./address";
import { OWN_PROBLEM } from "./problems";
import { createEngineClient } from "./run/engineClient";
import { LatestRunner } from "./run/LatestRunner";
import type { PlaygroundState, Store } from "./store";

// Shared by all pages, so that the engine is already warm on the next one.
const runner = new LatestRunner(createEngineClient);

function engineFailure(error: Error): Problem {
  return {
    ...OWN_PROBLEM,
    id: "PG-engine-failed",
    message: `The playground's engine did not finish this program: ${error.message}. Your text is safe.`,
    fix: "Edit the program or reload the page to try again.",
  };
}

function afterRun(text: string, outcome: RunResult | Error): Partial<PlaygroundState> {
  if (outcome instanceof Error) return { resultText: text, result: undefined, runFailure: engineFailure(outcome) };
  const ran = { resultText: text, result: outcome, runFailure: undefined };
  return outcome.status === "rejected" ? ran : { ...ran, pictured: outcome, picturedText: text };
}

export function startSession(store: Store, signal: AbortSignal) {
  const stopRunning = store.watch(
    (state) => (state.started ? state.text : undefined),
    (text) => {
      if (text !== undefined) runner.run(text, (outcome) => store.set(afterRun(text, outcome)));
    },
  );
  signal.addEventListener("abort", stopRunning);
  followAddress(store, signal);
}
