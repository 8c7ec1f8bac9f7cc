// Problems in the editor: underlines, a note at the line's end, and quick fixes.
import type { Problem, QuickFix } from "@/engine/problem";
import type { Playground } from "../../playground/context";
import { problemsIn } from "../../playground/selectors";
import type { Store } from "../../playground/store";
import { ruleHref } from "../../reference/links";
import { openRule } from "../openRule";
import { applyQuickFix } from "../quickFix";
import { type CodeEditor, LANGUAGES, monaco, toRange } from "./api";
import styles from "./monaco.module.css";
import { pathOfModel } from "./text";

const FIX_COMMAND = "vkplay.quickFix";
const MAX_NOTES = 100;
const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  hint: monaco.MarkerSeverity.Info,
};

const plain = (message: string) => message.replaceAll("`", "");

function toMarker({ id, severity, span, message, fix }: Problem): monaco.editor.IMarkerData {
  const href = ruleHref(id);
  return {
    ...toRange(span),
    severity: SEVERITIES[severity],
    message: plain(fix ? `${message}\nFix: ${fix}` : message),
    code: href ? { value: id, target: monaco.Uri.parse(location.origin + href) } : id,
  };
}

/** The gravest problem of each line. */
function worstByLine(problems: Problem[]): Problem[] {
  const byLine = new Map<number, Problem>();
  for (const problem of problems) {
    const other = byLine.get(problem.span.line);
    if (!other || SEVERITIES[problem.severity] > SEVERITIES[other.severity]) byLine.set(problem.span.line, problem);
  }
  return [...byLine.values()].slice(0, MAX_NOTES);
}

function createNote(
  editor: CodeEditor,
  store: Store,
  { id, severity, span, message }: Problem,
): monaco.editor.IContentWidget {
  const note = document.createElement("div");
  note.className = styles.note;
  note.dataset.note = severity;
  const href = ruleHref(id);
  if (href) {
    const link = Object.assign(document.createElement("a"), { href, textContent: id, tabIndex: -1 });
    link.addEventListener("click", (click) => openRule(store, id, link, click));
    note.append(link, " ");
  }
  note.append(plain(message));
  // Monaco moves a column that is too large to the line's end, also while the line is being edited.
  const position = { lineNumber: span.line, column: 1e9 };
  return {
    getId: () => `note-${span.line}`,
    getDomNode: () => note,
    getPosition: () => ({ position, preference: [monaco.editor.ContentWidgetPositionPreference.EXACT] }),
    afterRender() {
      const { contentWidth, verticalScrollbarWidth } = editor.getLayoutInfo();
      const room = contentWidth + editor.getScrollLeft() - verticalScrollbarWidth - Number.parseFloat(note.style.left);
      note.style.maxWidth = `${Math.max(0, room)}px`;
    },
  };
}

function quickFixes(store: Store): monaco.languages.CodeActionProvider {
  return {
    provideCodeActions(model, range) {
      const state = store.get();
      const here = (state.resultProject === state.project ? problemsIn(state, pathOfModel(model)) : []).filter(
        ({ span }) => span.line <= range.endLineNumber && range.startLineNumber <= span.endLine,
      );
      const actions = here.flatMap((problem) =>
        (problem.quickFixes ?? []).map((fix) => ({
          title: plain(fix.title),
          kind: "quickfix",
          diagnostics: [toMarker(problem)],
          // Not an edit of Monaco's, since a fix can change or create other files.
          command: { id: FIX_COMMAND, title: plain(fix.title), arguments: [problem, fix] },
        })),
      );
      return { actions, dispose() {} };
    },
  };
}

/** Returns what ends it. */
export function showProblems(editor: CodeEditor, playground: Playground): () => void {
  const { store } = playground;
  let notes: monaco.editor.IContentWidget[] = [];
  function show() {
    const model = editor.getModel();
    const problems = model ? problemsIn(store.get(), pathOfModel(model)) : [];
    if (model) monaco.editor.setModelMarkers(model, "vkplay", problems.map(toMarker));
    for (const note of notes) editor.removeContentWidget(note);
    notes = worstByLine(problems).map((problem) => createNote(editor, store, problem));
    for (const note of notes) editor.addContentWidget(note);
  }
  show();
  const stop = store.watch((state) => state.result, show);
  const disposables = [
    editor.onDidChangeModel(show),
    monaco.languages.registerCodeActionProvider(LANGUAGES, quickFixes(store)),
    monaco.editor.registerCommand(FIX_COMMAND, (_, problem: Problem, fix: QuickFix) =>
      applyQuickFix(playground, problem, fix, true),
    ),
  ];
  return () => {
    stop();
    for (const disposable of disposables) disposable.dispose();
  };
}
