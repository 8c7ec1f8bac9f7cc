import { type KeyboardEvent, type RefObject, useEffect, useLayoutEffect, useMemo } from "react";
import { SNIPPET_PATH } from "@/engine/files";
import type { Fold } from "@/engine/project/folds";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { pathOf, shownStepLine, shownText } from "../playground/selectors";
import type { Store } from "../playground/store";
import { CodeLines, type LineMark } from "./CodeLines";
import styles from "./code.module.css";
import { foldsOf, unfold } from "./folding";
import { languageOf } from "./languageOf";
import { middleOfLine } from "./measures";
import { foldLabel, type OpenPassage, passagesOf } from "./passages";
import { offsetAt, positionAt } from "./textEdits";

function MarkedLines({ text, first, path }: OpenPassage & { path: string }) {
  const problems = usePlaygroundState((state) => state.result?.problems);
  const ran = usePlaygroundState((state) => state.resultProject);
  const stepLine = usePlaygroundState(shownStepLine);
  const marks = useMemo(() => {
    const byLine = new Map<number, LineMark>();
    for (const { span, severity } of problems?.filter((problem) => ran && pathOf(problem, ran) === path) ?? [])
      if (byLine.get(span.line) !== "error") byLine.set(span.line, severity);
    if (stepLine) byLine.set(stepLine, "step");
    return byLine;
  }, [problems, ran, path, stepLine]);
  return <CodeLines text={text} first={first} language={languageOf(path)} marks={marks} />;
}

/** Keeps the indentation on a new line. insertText is the one way that also moves the caret as typing does. */
function indentNewLine(event: KeyboardEvent<HTMLTextAreaElement>) {
  if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
  const { value, selectionStart } = event.currentTarget;
  const before = value.slice(0, selectionStart);
  const indentation = before.slice(before.lastIndexOf("\n") + 1).match(/^[ \t]+/);
  if (indentation && document.execCommand("insertText", false, `\n${indentation[0]}`)) event.preventDefault();
}

const centerLine = (scroller: HTMLElement, store: Store, line: number) =>
  scroller.scrollTo(0, middleOfLine(line, foldsOf(store)) - scroller.clientHeight / 2);

function putCaret(scroller: HTMLElement, offset: number) {
  const input = [...scroller.querySelectorAll("textarea")].findLast(({ dataset }) => Number(dataset.offset) <= offset);
  const within = offset - Number(input?.dataset.offset);
  input?.setSelectionRange(within, within);
  input?.focus({ preventScroll: true });
}

/** Each run of open lines is a field of its own, so that no edit can reach what is folded. */
function Field({ passage, whole, colored }: { passage: OpenPassage; whole: string; colored: boolean }) {
  const { store, actions } = usePlaygroundContext();
  const path = usePlaygroundState((state) => state.path);
  const started = usePlaygroundState((state) => state.started);
  const { text, first, offset } = passage;
  const edited = (value: string) => whole.slice(0, offset) + value + whole.slice(offset + text.length);
  return (
    <div className={styles.passage}>
      <pre aria-hidden="true">{colored && <MarkedLines {...passage} path={path} />}</pre>
      <textarea
        className={styles.input}
        data-plain
        data-offset={offset}
        aria-label={text === whole ? "Program" : `Program from line ${first}`}
        value={text}
        readOnly={!started}
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        onChange={(event) => actions.type(edited(event.currentTarget.value))}
        onKeyDown={indentNewLine}
        onSelect={({ currentTarget: { value, selectionStart } }) =>
          store.set({ cursor: positionAt(edited(value), offset + selectionStart) })
        }
      />
    </div>
  );
}

/** The editor until Monaco has loaded, where it fails to, and on touch screens. */
export function PlainEditor({ scroller, hidden }: { scroller: RefObject<HTMLDivElement | null>; hidden: boolean }) {
  const { store } = usePlaygroundContext();
  const text = usePlaygroundState(shownText) ?? "";
  const path = usePlaygroundState((state) => state.path);
  const folds = usePlaygroundState(() => foldsOf(store));

  // A draft is an edit of the example, so its key line is near. Someone else's program is read from the top.
  const keyLine = usePlaygroundState(({ shared, project }) =>
    project.name || (shared && shared.base !== store.setup.example) ? 1 : store.setup.keyLine,
  );
  // A whole program's text comes only after the page.
  const hasText = text !== "";
  useLayoutEffect(() => {
    const isExample = path === (store.setup.path ?? SNIPPET_PATH);
    if (scroller.current && hasText) centerLine(scroller.current, store, isExample ? keyLine : 1);
  }, [keyLine, path, hasText, scroller, store]);

  // An effect, so that it also serves a request that came with a new text, or before this editor was there.
  const reveal = usePlaygroundState((state) => (state.reveal?.path === state.path ? state.reveal : undefined));
  useEffect(() => {
    if (hidden || !reveal || !scroller.current) return;
    if (reveal.focus) putCaret(scroller.current, offsetAt(shownText(store.get()) ?? "", reveal.line, reveal.column));
    centerLine(scroller.current, store, reveal.line);
  }, [reveal, hidden, scroller, store]);

  // A field is known by the fold before it, so that it keeps the focus while others come and go.
  const passages = passagesOf(text, hidden ? [] : folds);
  const keyAfter = (fold?: Fold) => `after ${fold ? fold.origin + fold.last - fold.first : 0}`;
  return (
    <div ref={scroller} className={styles.scroller} hidden={hidden} tabIndex={-1}>
      <div className={`${styles.sheet} ${styles.passages}`}>
        {passages.map((passage, n) =>
          passage.fold ? (
            <button
              key={passage.fold.origin}
              type="button"
              className={styles.fold}
              onClick={() => {
                unfold(store, passage.fold.first, Infinity);
                scroller.current?.focus({ preventScroll: true });
              }}
            >
              {foldLabel(passage.fold)}
            </button>
          ) : (
            <Field key={keyAfter(passages[n - 1]?.fold)} passage={passage} whole={text} colored={!hidden} />
          ),
        )}
      </div>
    </div>
  );
}
