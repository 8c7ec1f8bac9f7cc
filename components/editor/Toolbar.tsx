import { BookOpen, ExternalLink, FolderOpen, Package, Redo2, RotateCcw, Save, Undo2 } from "lucide-react";
import { type ComponentProps, useRef } from "react";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { ShareButton } from "../playground/share/ShareButton";
import { siteUrl, useShareFragment } from "../playground/share/shareLink";
import { Button, buttonClass } from "../ui/Button";
import styles from "./EditorPane.module.css";
import { openFile, saveProgram, saveProject } from "./files";
import { nameAtCursor } from "./nameAtCursor";

const ICON = 15;

function Tool({ label, ...rest }: { label: string } & ComponentProps<typeof Button>) {
  return <Button variant="quiet" size="small" square aria-label={label} title={label} {...rest} />;
}

function HistoryTools() {
  const { store, actions } = usePlaygroundContext();
  const canUndo = usePlaygroundState((state) => state.history.past.length > 0);
  const canRedo = usePlaygroundState((state) => state.history.future.length > 0);

  function reset() {
    const embedded = store.setup.pageKey === undefined && store.get().shared;
    actions.load(embedded ? embedded.text : store.setup.example, "The example is back.");
  }

  return (
    <>
      <Tool label="Undo" disabled={!canUndo} onClick={() => actions.travel("undo")}>
        <Undo2 size={ICON} />
      </Tool>
      <Tool label="Redo" disabled={!canRedo} onClick={() => actions.travel("redo")}>
        <Redo2 size={ICON} />
      </Tool>
      <Tool label="Reset" title="Restore the example" square={false} onClick={reset}>
        <RotateCcw size={ICON - 1} />
        <span className={styles.label}>Reset</span>
      </Tool>
    </>
  );
}

function LookUp() {
  const { store } = usePlaygroundContext();
  const name = usePlaygroundState(nameAtCursor);
  return (
    <Tool
      label={name ? `Look up ${name}` : "Look up the name under the cursor"}
      title="Open the reference for the name under the cursor (F1)"
      square={false}
      className={styles.lookUp}
      disabled={!name}
      onClick={() => store.set({ peek: name })}
    >
      <BookOpen size={ICON} />
      <span className={styles.label}>Look up {name && <code>{name}</code>}</span>
    </Tool>
  );
}

function FileTools() {
  const playground = usePlaygroundContext();
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <input
        ref={picker}
        type="file"
        accept=".cpp,.cc,.cxx,.c,.h,.hpp,.txt"
        hidden
        onChange={async ({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) await openFile(playground, file);
          // Otherwise choosing the same file again would be no change.
          currentTarget.value = "";
        }}
      />
      <Tool label="Open a .cpp file" onClick={() => picker.current?.click()}>
        <FolderOpen size={ICON} />
      </Tool>
      <Tool label="Save as a .cpp file" onClick={() => saveProgram(playground)}>
        <Save size={ICON} />
      </Tool>
      <Tool label="Download as C++ project" onClick={() => saveProject(playground)}>
        <Package size={ICON} />
      </Tool>
      <ShareButton />
    </>
  );
}

function OpenInPlayground() {
  const href = `${siteUrl("/play/")}${useShareFragment()}`;
  return (
    <a className={buttonClass({ size: "small" })} href={href} target="_blank" rel="noopener">
      Open in the playground
      <ExternalLink size={ICON - 2} />
    </a>
  );
}

export function Toolbar() {
  const embedded = usePlaygroundContext().store.setup.pageKey === undefined;
  return (
    <div className={styles.toolbar}>
      <HistoryTools />
      {!embedded && <LookUp />}
      <span className={styles.gap} />
      {embedded ? <OpenInPlayground /> : <FileTools />}
    </div>
  );
}
