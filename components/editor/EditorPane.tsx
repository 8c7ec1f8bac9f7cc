import { useEffect, useState } from "react";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { DropTarget } from "./DropTarget";
import { Editor } from "./Editor";
import styles from "./EditorPane.module.css";
import { Notices } from "./Notices";
import { ProblemList } from "./ProblemList";
import { Toolbar } from "./Toolbar";

function Peek() {
  const { store } = usePlaygroundContext();
  const name = usePlaygroundState((state) => state.peek);
  const [module, setModule] = useState<typeof import("../reference/ReferencePeek")>();
  useEffect(() => {
    if (!name) return;
    import("../reference/ReferencePeek").then(setModule, () =>
      store.set({ peek: undefined, notice: { message: "The reference could not be loaded.", tone: "error" } }),
    );
  }, [name, store]);
  return name && module && <module.ReferencePeek name={name} onClose={() => store.set({ peek: undefined })} />;
}

/** Whole lines where possible. The browser lays out only the blocks in sight; all of a long output would stall it. */
const OUTPUT_BLOCK = /.{1,4000}(?:\n|$)|.{1,4000}/gsu;

function Output() {
  const output = usePlaygroundState((state) => state.pictured?.output);
  if (!output) return null;
  return (
    <details className={styles.output} open>
      <summary>Output</summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and so needs the keyboard */}
      <pre tabIndex={0}>
        {[...output.matchAll(OUTPUT_BLOCK)].map((block) => (
          <span key={block.index}>{block[0]}</span>
        ))}
      </pre>
    </details>
  );
}

/** Ctrl-Z also undoes Reset or a control while the focus is still there. Monaco and other fields keep their own. */
function useUndoKeys() {
  const { actions } = usePlaygroundContext();
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const key = event.key.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
      if (event.target instanceof Element && event.target.closest(".monaco-editor, dialog, [popover]")) return;
      event.preventDefault();
      actions.travel(key === "y" || event.shiftKey ? "redo" : "undo");
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [actions]);
}

export function EditorPane() {
  useUndoKeys();
  return (
    <>
      <Toolbar />
      <Editor />
      <Notices />
      <div className={styles.reports}>
        <ProblemList />
        <Output />
      </div>
      <DropTarget />
      <Peek />
    </>
  );
}
