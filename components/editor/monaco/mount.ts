import type { Playground } from "../../playground/context";
import { shownStepLine } from "../../playground/selectors";
import type { Store } from "../../playground/store";
import { onThemeChange } from "../../shell/theme";
import { FONT_SIZE, LINE_HEIGHT, PADDING } from "../measures";
import { nameAtCursor } from "../nameAtCursor";
import { type CodeEditor, monaco } from "./api";
import { assistFor, LOOK_UP_COMMAND, registerAssist } from "./assist";
import { showFolds } from "./folds";
import { registerLanguages } from "./language";
import styles from "./monaco.module.css";
import { showProblems } from "./problems";
import { syncText } from "./text";
import { applyTheme } from "./theme";

const fontFamily = getComputedStyle(document.documentElement).getPropertyValue("--font-code");

/** Monaco measures its font once, so it must not start with a stand-in. */
export const fontLoaded = document.fonts.load(`${FONT_SIZE}px ${fontFamily}`).catch(() => undefined);

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: "Program. Press Escape, then Tab, to leave the editor.",
  automaticLayout: true,
  fontFamily,
  fontSize: FONT_SIZE,
  lineHeight: LINE_HEIGHT,
  padding: { top: PADDING, bottom: PADDING },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 20,
  folding: false,
  renderFinalNewline: "on",
  minimap: { enabled: false },
  guides: { indentation: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  renderLineHighlightOnlyWhenFocus: true,
  scrollBeyondLastLine: false,
  scrollbar: {
    verticalScrollbarSize: 10,
    horizontalScrollbarSize: 10,
    useShadows: false,
    alwaysConsumeMouseWheel: false,
  },
  fixedOverflowWidgets: true,
  wordBasedSuggestions: "off",
  acceptSuggestionOnEnter: "smart",
  suggest: { insertMode: "replace" },
  // A blinking cursor would repaint an idle page.
  cursorBlinking: "solid",
  // With a real textarea, page-wide shortcuts such as / can tell that the reader is typing.
  editContext: false,
};

registerLanguages();
registerAssist();
applyTheme();
onThemeChange(applyTheme);

/** Tab indents, except straight after Escape. */
function letTabLeave(host: HTMLElement, signal: AbortSignal) {
  let escaped = false;
  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "Tab" && escaped) event.stopPropagation();
    if (event.key !== "Shift") escaped = event.key === "Escape";
  }
  host.addEventListener("keydown", onKeyDown, { capture: true, signal });
}

function tieCursorAndStep(editor: CodeEditor, store: Store): (() => void)[] {
  editor.onDidChangeCursorPosition(({ position, source }) => {
    // Coming back to a tab is not a wish to step to its cursor's line.
    store.set({ cursor: { line: position.lineNumber, column: position.column, restored: source === "restoreState" } });
  });
  const stepMark = editor.createDecorationsCollection();
  function markStep() {
    const line = shownStepLine(store.get());
    const options = {
      isWholeLine: true,
      className: styles.step,
      marginClassName: `${styles.step} ${styles.stepMargin}`,
    };
    stepMark.set(line ? [{ range: new monaco.Range(line, 1, line, 1), options }] : []);
  }
  markStep();
  editor.onDidChangeModel(markStep);
  return [
    store.watch(shownStepLine, markStep),
    store.watch(
      (state) => state.reveal,
      (reveal) => {
        if (!reveal) return;
        editor.revealLineInCenterIfOutsideViewport(reveal.line);
        if (!reveal.focus) return;
        editor.setPosition({ lineNumber: reveal.line, column: reveal.column });
        editor.focus();
      },
    ),
  ];
}

function offerLookUp(editor: CodeEditor, store: Store): monaco.IDisposable[] {
  return [
    monaco.editor.registerCommand(LOOK_UP_COMMAND, (_, name: string) => store.set({ peek: name })),
    editor.addAction({
      id: "look-up",
      label: "Open the Reference",
      keybindings: [monaco.KeyCode.F1],
      contextMenuGroupId: "navigation",
      run: () => store.set({ peek: nameAtCursor(store.get()) }),
    }),
  ];
}

/** The reader may be in the middle of a word when Monaco arrives. */
function takeOver(editor: CodeEditor, scroller: HTMLElement) {
  const model = editor.getModel();
  const input = [...scroller.querySelectorAll("textarea")].find((field) => field === document.activeElement);
  if (model && input) {
    const at = (within: number) => model.getPositionAt(Number(input.dataset.offset) + within);
    editor.setSelection(monaco.Range.fromPositions(at(input.selectionStart), at(input.selectionEnd)));
    editor.focus();
  }
  editor.setScrollPosition({ scrollTop: scroller.scrollTop, scrollLeft: scroller.scrollLeft });
  editor.render();
}

export function mountMonaco(host: HTMLElement, playground: Playground, plainEditor: HTMLElement, signal: AbortSignal) {
  const { store } = playground;
  const editor = monaco.editor.create(host, { ...OPTIONS, model: null });
  // In this order: a line can be marked or revealed only once its file is in the editor.
  const stops = [
    syncText(editor, playground),
    showFolds(editor, store),
    showProblems(editor, playground),
    ...tieCursorAndStep(editor, store),
  ];
  const disposables = [...offerLookUp(editor, store), editor];
  signal.addEventListener("abort", () => {
    for (const disposable of disposables) disposable.dispose();
    for (const stop of stops) stop();
  });
  // The problem list grows as one types, and must not cover the line that is being typed.
  editor.onDidLayoutChange(() => editor.hasTextFocus() && editor.revealLine(store.get().cursor.line));
  assistFor(store);
  letTabLeave(host, signal);
  takeOver(editor, plainEditor);
  return editor;
}
