import { useEffect, useState } from "react";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { Editor } from "./Editor";
import styles from "./EditorPane.module.css";
import { Notices } from "./Notices";
import { Output } from "./Output";
import { DropTarget } from "./opening/DropTarget";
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

/** Ctrl-Z also undoes Reset or a control while the focus is still there. Monaco and other fields keep their own. */
function useUndoKeys() {
  const { actions } = usePlaygroundContext();
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const key = event.key.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
      if (event.target instanceof Element && event.target.closest(".monaco-editor, dialog, [popover], form")) return;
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
