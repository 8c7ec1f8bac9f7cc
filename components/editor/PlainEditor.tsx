import { type KeyboardEvent, type RefObject, useEffect, useLayoutEffect, useMemo } from "react";
import { SNIPPET_PATH } from "@/engine/files";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { pathOf, shownStepLine, shownText } from "../playground/selectors";
import { CodeLines, type LineMark } from "./CodeLines";
import styles from "./code.module.css";
import { languageOf } from "./languageOf";
import { middleOfLine } from "./measures";
import { offsetAt, positionAt } from "./textEdits";

function MarkedLines({ text, path }: { text: string; path: string }) {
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
  return <CodeLines text={text} language={languageOf(path)} marks={marks} />;
}

/** Keeps the indentation on a new line. insertText is the one way that also moves the caret as typing does. */
function indentNewLine(event: KeyboardEvent<HTMLTextAreaElement>) {
  if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
  const { value, selectionStart } = event.currentTarget;
  const before = value.slice(0, selectionStart);
  const indentation = before.slice(before.lastIndexOf("\n") + 1).match(/^[ \t]+/);
  if (indentation && document.execCommand("insertText", false, `\n${indentation[0]}`)) event.preventDefault();
}

const centerLine = (scroller: HTMLElement, line: number) =>
  scroller.scrollTo(0, middleOfLine(line) - scroller.clientHeight / 2);

interface PlainEditorProps {
  input: RefObject<HTMLTextAreaElement | null>;
  scroller: RefObject<HTMLDivElement | null>;
  hidden: boolean;
}

/** The editor until Monaco has loaded, where it fails to, and on touch screens. */
export function PlainEditor({ input, scroller, hidden }: PlainEditorProps) {
  const { store, actions } = usePlaygroundContext();
  const text = usePlaygroundState(shownText) ?? "";
  const path = usePlaygroundState((state) => state.path);
  const started = usePlaygroundState((state) => state.started);

  // A draft is an edit of the example, so its key line is near. Someone else's program is read from the top.
  const keyLine = usePlaygroundState(({ shared, project }) =>
    project.name || (shared && shared.base !== store.setup.example) ? 1 : store.setup.keyLine,
  );
  useLayoutEffect(() => {
    if (scroller.current) centerLine(scroller.current, path === SNIPPET_PATH ? keyLine : 1);
  }, [keyLine, path, scroller]);

  // An effect, so that it also serves a request that came with a new text, or before this editor was there.
  const reveal = usePlaygroundState((state) => (state.reveal?.path === state.path ? state.reveal : undefined));
  useEffect(() => {
    if (hidden || !reveal || !input.current || !scroller.current) return;
    if (reveal.focus) {
      const offset = offsetAt(input.current.value, reveal.line, reveal.column);
      input.current.setSelectionRange(offset, offset);
      input.current.focus({ preventScroll: true });
    }
    centerLine(scroller.current, reveal.line);
  }, [reveal, hidden, input, scroller]);

  return (
    <div ref={scroller} className={styles.scroller} hidden={hidden}>
      <div className={styles.sheet}>
        <pre aria-hidden="true">{!hidden && <MarkedLines text={text} path={path} />}</pre>
        <textarea
          ref={input}
          className={styles.input}
          data-plain
          aria-label="Program"
          value={text}
          readOnly={!started}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
          onChange={(event) => actions.type(event.currentTarget.value)}
          onKeyDown={indentNewLine}
          onSelect={({ currentTarget }) =>
            store.set({ cursor: positionAt(currentTarget.value, currentTarget.selectionStart) })
          }
        />
      </div>
    </div>
  );
}
