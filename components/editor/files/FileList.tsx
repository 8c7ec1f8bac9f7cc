import { FilePlus, Folder, Pencil, Trash2, Upload } from "lucide-react";
import { memo, useMemo, useRef, useState } from "react";
import { folderOf, nameOf } from "@/engine/files";
import { usePlaygroundContext, usePlaygroundState } from "../../playground/context";
import { GIVEN_FILES } from "../../playground/selectors";
import { Picker } from "../opening/Picker";
import { Tool } from "../Tool";
import { FileIcon, FileProblems } from "./FileMark";
import { addFile, deleteFile, renameFile } from "./fileActions";
import styles from "./files.module.css";
import { MainChoice } from "./MainChoice";
import { NameForm } from "./NameForm";

const Row = memo(function Row({ path, given }: { path: string; given?: boolean }) {
  const playground = usePlaygroundContext();
  const isShown = usePlaygroundState((state) => state.path === path);
  const [renaming, setRenaming] = useState(false);
  const row = useRef<HTMLLIElement>(null);

  /** The control that had the focus is about to go. */
  function focusShownRow() {
    const list = row.current?.closest("nav");
    requestAnimationFrame(() => list?.querySelector<HTMLElement>("[aria-current=true]")?.focus());
  }

  function show() {
    playground.actions.showFile(path);
    const list = row.current?.closest("nav");
    const coversCode = list && getComputedStyle(list).position === "absolute";
    if (coversCode) playground.store.set({ filesShown: false });
  }

  return (
    <li ref={row} className={styles.row} data-shown={isShown}>
      {renaming ? (
        <NameForm
          label={`New name of ${path}`}
          initial={path}
          onSubmit={(name) => renameFile(playground, path, name)}
          onDone={() => {
            focusShownRow();
            setRenaming(false);
          }}
        />
      ) : (
        <button type="button" className={styles.file} aria-current={isShown} title={path} onClick={show}>
          <FileIcon path={path} />
          <span className={styles.name}>{nameOf(path)}</span>
          <FileProblems path={path} />
        </button>
      )}
      {!given && !renaming && (
        <span className={styles.tools}>
          <Tool label={`Rename ${path}`} title="Rename" onClick={() => setRenaming(true)}>
            <Pencil size={13} />
          </Tool>
          <Tool
            label={`Delete ${path}`}
            title="Delete"
            onClick={() => {
              focusShownRow();
              deleteFile(playground, path);
            }}
          >
            <Trash2 size={13} />
          </Tool>
        </span>
      )}
    </li>
  );
});

function Group({ title, paths, given }: { title: string; paths: string[]; given?: boolean }) {
  const rows = (
    <ul>
      {paths.map((path) => (
        <Row key={path} path={path} given={given} />
      ))}
    </ul>
  );
  if (title === "") return rows;
  return (
    <details open className={styles.folder}>
      <summary title={title}>
        <Folder size={14} />
        <span className={styles.name}>{title}</span>
      </summary>
      {rows}
    </details>
  );
}

export function FileList() {
  const playground = usePlaygroundContext();
  // One text, so that typing in a file does not draw the list again. No path has a line end in it.
  const listing = usePlaygroundState((state) => state.project.files.map(({ path }) => path).join("\n"));
  const name = usePlaygroundState((state) => state.project.name);
  const isSnippet = usePlaygroundState((state) => !state.result?.whole);
  const [adding, setAdding] = useState(false);
  const addButton = useRef<HTMLButtonElement>(null);

  const paths = useMemo(() => listing.split("\n"), [listing]);
  const folders = useMemo(() => {
    const byFolder = new Map<string, string[]>([["", []]]);
    for (const path of paths) byFolder.set(folderOf(path), [...(byFolder.get(folderOf(path)) ?? []), path]);
    return [...byFolder].filter(([, inside]) => inside.length > 0);
  }, [paths]);
  const given = GIVEN_FILES.map(({ path }) => path).filter((path) => isSnippet && !paths.includes(path));

  return (
    <nav aria-label="Files" className={styles.list}>
      <div className={styles.head}>
        <b className={styles.name}>{name ?? "Files"}</b>
        <Tool ref={addButton} label="New file" onClick={() => setAdding(true)}>
          <FilePlus size={15} />
        </Tool>
        <Picker kind="add">
          {(pick) => (
            <Tool label="Add files from your disk" onClick={pick}>
              <Upload size={15} />
            </Tool>
          )}
        </Picker>
      </div>
      {adding && (
        <NameForm
          label="Name of the new file"
          initial=""
          onSubmit={(path) => addFile(playground, path)}
          onDone={() => {
            setAdding(false);
            addButton.current?.focus();
          }}
        />
      )}
      <MainChoice place="list" />
      <div className={styles.scroller}>
        {folders.map(([folder, inside]) => (
          <Group key={folder} title={folder} paths={inside} />
        ))}
        {given.length > 0 && <Group title="The given shaders" paths={given} given />}
      </div>
    </nav>
  );
}
