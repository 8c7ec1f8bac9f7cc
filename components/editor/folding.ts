// Which lines of the shown file are folded now. A line that has been opened stays open.
import { type Fold, type FoldedFile, findFolds, foldedRanges, type LineRange, without } from "@/engine/project/folds";
import { fileAt } from "../playground/projects";
import { editableText, problemsIn, shownStepLine, shownText } from "../playground/selectors";
import type { PlaygroundState, Store } from "../playground/store";

const NONE: Fold[] = [];
/** Lines that open on each side of one that must be seen. */
const CONTEXT = 3;

interface Folding {
  example: FoldedFile;
  /** Of the project that it belongs to. */
  name?: string;
  /** In the example's lines. */
  ranges: LineRange[];
  /** The folds, and the text that they were found in. */
  found?: { text: string; folds: Fold[] };
}

const foldings = new WeakMap<Store, Map<string, Folding>>();

const rangesOf = (file: FoldedFile) => foldedRanges(editableText(file) ?? "", file.shown);

/** An edit makes a file without `shown`, so the last one that had it is remembered. */
function foldingOf(store: Store): Folding | undefined {
  const { project, path } = store.get();
  const byPath = foldings.get(store) ?? new Map<string, Folding>();
  foldings.set(store, byPath);
  const known = byPath.get(path)?.name === project.name ? byPath.get(path) : undefined;
  const own: FoldedFile | undefined = fileAt(project, path);
  const page: FoldedFile | undefined = project.name === store.example.name ? fileAt(store.example, path) : undefined;
  const example = own?.shown ? own : (known?.example ?? page);
  if (!example?.shown) return undefined;
  if (example === known?.example) return known;
  const folding = { example, name: project.name, ranges: rangesOf(example) };
  byPath.set(path, folding);
  return folding;
}

function foldsIn(folding: Folding, text: string): Fold[] {
  if (folding.found?.text !== text) {
    const folds = findFolds(editableText(folding.example) ?? "", folding.ranges, text);
    folding.found = { text, folds: folds.length > 0 ? folds : NONE };
  }
  return folding.found.folds;
}

function openLine(folding: Folding, text: string, line: number, reach: number): void {
  const fold = foldsIn(folding, text).find(({ first, last }) => first <= line && line <= last);
  if (!fold) return;
  const moved = fold.origin - fold.first;
  const opened = [Math.max(fold.first, line - reach) + moved, Math.min(fold.last, line + reach) + moved] as const;
  folding.ranges = without(folding.ranges, opened);
  folding.found = undefined;
}

function linesToShow(state: PlaygroundState): number[] {
  const { result, reveal, path } = state;
  // Half-typed code has errors anywhere.
  const isCurrent = state.resultProject === state.project && result?.status !== "rejected";
  const problems = isCurrent ? problemsIn(state, path).filter(({ severity }) => severity !== "hint") : [];
  return [...problems.map(({ span }) => span.line), reveal?.path === path ? reveal.line : 0, shownStepLine(state) ?? 0];
}

/** The same array for as long as nothing changes. */
export function foldsOf(store: Store): Fold[] {
  const folding = foldingOf(store);
  const text = folding && shownText(store.get());
  if (!folding || text === undefined) return NONE;
  for (const line of linesToShow(store.get())) openLine(folding, text, line, CONTEXT);
  return foldsIn(folding, text);
}

/** Opens `reach` lines on each side of a folded line. */
export function unfold(store: Store, line: number, reach = CONTEXT): void {
  const [before, folding] = [foldsOf(store), foldingOf(store)];
  if (folding) openLine(folding, shownText(store.get()) ?? "", line, reach);
  if (foldsOf(store) !== before) store.set({});
}

export function unfoldAll(store: Store): void {
  for (const { first } of foldsOf(store)) unfold(store, first, Infinity);
}
