// The tie between the timeline and the editor's lines.
import type { Step } from "@/engine/timeline";
import type { Playground } from "../playground/context";
import { currentStep } from "../playground/selectors";
import type { Store } from "../playground/store";

export function goToStep({ store, actions }: Playground, steps: Step[], wanted: number) {
  const step = Math.max(0, Math.min(steps.length - 1, wanted));
  store.set({ step });
  actions.revealLine(steps[step].line, { focus: false });
}

/** The first command of a line, or the last of those that one call of a helper records. */
function stepOfLine(steps: Step[], line: number): number | undefined {
  const first = steps.findIndex((step) => step.line === line);
  if (first < 0) return undefined;
  const { helper, command } = steps[first];
  const continues = (next?: Step) =>
    helper && next?.line === line && next.helper === helper && next.command !== command;
  let last = first;
  while (continues(steps[last + 1])) last++;
  return last;
}

/** Chooses the step of the line that the reader puts the cursor on. Returns what ends it. */
export function followCursor(store: Store): () => void {
  let seenReveal = store.get().reveal;
  return store.watch(
    (state) => state.cursor,
    ({ line }) => {
      const state = store.get();
      // Following a link to a state's source must leave the step that it explains.
      const followedLink = state.reveal !== seenReveal && state.reveal?.focus && state.reveal.line === line;
      seenReveal = state.reveal;
      if (followedLink || state.text !== state.picturedText || currentStep(state)?.line === line) return;
      const step = stepOfLine(state.pictured?.timeline.steps ?? [], line);
      if (step !== undefined) store.set({ step });
    },
  );
}
