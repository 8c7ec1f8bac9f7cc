import {
  BookOpen,
  ExternalLink,
  FileUp,
  FolderOpen,
  Package,
  PanelLeft,
  Redo2,
  RotateCcw,
  Save,
  Undo2,
} from "lucide-react";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { ShareButton } from "../playground/share/ShareButton";
import { siteUrl, useShareFragment } from "../playground/share/shareLink";
import { buttonClass } from "../ui/Button";
import styles from "./EditorPane.module.css";
import { useFilesShown } from "./files/useFilesShown";
import { nameAtCursor } from "./nameAtCursor";
import { Picker } from "./opening/Picker";
import { exportProject, save } from "./saving";
import { NewButton } from "./starting/NewButton";
import { Tool } from "./Tool";

const ICON = 15;

function FilesSwitch() {
  const { store } = usePlaygroundContext();
  const shown = useFilesShown();
  return (
    <Tool
      label="Files"
      title="Files and shaders"
      aria-expanded={shown}
      onClick={() => store.set({ filesShown: !shown })}
    >
      <PanelLeft size={ICON} />
    </Tool>
  );
}

function HistoryTools() {
  const { store, actions } = usePlaygroundContext();
  const canUndo = usePlaygroundState((state) => state.history.past.length > 0);
  const canRedo = usePlaygroundState((state) => state.history.future.length > 0);

  function reset() {
    const embedded = store.setup.pageKey === undefined && store.get().shared;
    actions.load(embedded ? embedded.project : store.example, "The example is back.");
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
  const isProject = usePlaygroundState((state) => state.project.files.length > 1);
  return (
    <>
      <Picker kind="open">
        {(pick) => (
          <Tool label="Open files or a zip" onClick={pick}>
            <FileUp size={ICON} />
          </Tool>
        )}
      </Picker>
      <Picker kind="folder">
        {(pick) => (
          <Tool label="Open a folder" className={styles.folder} onClick={pick}>
            <FolderOpen size={ICON} />
          </Tool>
        )}
      </Picker>
      <Tool label={isProject ? "Save as a zip" : "Save as a .cpp file"} onClick={() => save(playground)}>
        <Save size={ICON} />
      </Tool>
      <Tool label="Download as C++ project" title="Export as a CMake project" onClick={() => exportProject(playground)}>
        <Package size={ICON} />
      </Tool>
      <ShareButton />
    </>
  );
}

function OpenInPlayground() {
  const fragment = useShareFragment();
  if (!fragment) return null;
  const href = siteUrl("/play/") + fragment;
  return (
    <a className={buttonClass({ size: "small" })} href={href} target="_blank" rel="noopener">
      Open in the playground
      <ExternalLink size={ICON - 2} />
    </a>
  );
}

export function Toolbar() {
  const { pageKey } = usePlaygroundContext().store.setup;
  const embedded = pageKey === undefined;
  return (
    <div className={styles.toolbar}>
      <FilesSwitch />
      {pageKey === "play" && <NewButton />}
      <HistoryTools />
      {!embedded && <LookUp />}
      <span className={styles.gap} />
      {embedded ? <OpenInPlayground /> : <FileTools />}
    </div>
  );
}
