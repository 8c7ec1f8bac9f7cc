// The tie between the timeline and the editor's lines.
import { lineIn } from "@/engine/lines";
import type { Problem } from "@/engine/problem";
import type { Step } from "@/engine/timeline";
import type { Playground } from "../playground/context";
import { currentStep, cursorLine, frameStart, pathOf } from "../playground/selectors";
import type { PlaygroundState, Store } from "../playground/store";

export function goToStep({ store, actions }: Playground, steps: Step[], wanted: number) {
  const step = Math.max(0, Math.min(steps.length - 1, wanted));
  store.set({ step });
  actions.revealLine(steps[step].line, { focus: false });
}

/** A problem's line as the timeline has it. */
export function lineOfProblem(problem: Problem, { project, resultProject = project }: PlaygroundState): number {
  const path = pathOf(problem, resultProject);
  return lineIn(
    resultProject.files.findIndex((file) => file.path === path),
    problem.span.line,
  );
}

/** Where no step is chosen, the last draw is the one that matters. */
export function lastDraw(steps: Step[], start = 0, end = steps.length): number {
  const draw = steps.findLastIndex(
    ({ command }, at) => at >= start && at < end && /^vkCmd(Draw|Dispatch)/.test(command),
  );
  return draw < 0 ? end - 1 : draw;
}

/** A line's first command in the frame that is shown, or the last of those that one call of a helper records. */
export function stepOfLine(steps: Step[], line: number, start: number): number | undefined {
  const inFrame = steps.findIndex((step, index) => index >= start && step.line === line);
  const first = inFrame < 0 ? steps.findLastIndex((step) => step.line === line) : inFrame;
  if (first < 0) return undefined;
  const { helper, command } = steps[first];
  const continues = (next?: Step) =>
    helper && next?.line === line && next.helper === helper && next.command !== command;
  let last = first;
  while (continues(steps[last + 1])) last++;
  return last;
}

/** Chooses the step of the line that the reader puts the cursor on. Returns what ends it. */
export function followCursor(store: Store, start?: number): () => void {
  let seenReveal = store.get().reveal;
  return store.watch(
    (state) => state.cursor,
    (cursor) => {
      const state = store.get();
      const line = cursorLine(state);
      // Following a link to a state's source must leave the step that it explains.
      const followedLink = state.reveal !== seenReveal && state.reveal?.focus && state.reveal.line === cursor.line;
      seenReveal = state.reveal;
      if (cursor.restored || followedLink) return;
      if (state.project !== state.picturedProject || currentStep(state)?.line === line) return;
      const step = stepOfLine(state.pictured?.timeline.steps ?? [], line, start ?? frameStart(state));
      if (step !== undefined) store.set({ step });
    },
  );
}
