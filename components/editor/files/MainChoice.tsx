import { useMemo } from "react";
import { entryOf, findMains } from "@/engine/project/programs";
import { usePlaygroundContext, usePlaygroundState } from "../../playground/context";
import pane from "../EditorPane.module.css";
import styles from "./files.module.css";

/** Where several files define `main`: asks below the editor until one is chosen, and then stays in the file list. */
export function MainChoice({ place }: { place: "notice" | "list" }) {
  const { actions } = usePlaygroundContext();
  const project = usePlaygroundState((state) => state.project);
  const mains = useMemo(() => (project.files.length > 1 ? findMains(project) : []), [project]);
  const isChosen = mains.includes(project.entry ?? "");
  if (mains.length < 2 || isChosen !== (place === "list")) return null;

  const menu = (
    <select
      className={styles.menu}
      aria-label="Program to run"
      value={isChosen ? project.entry : ""}
      onChange={({ currentTarget: { value: entry } }) => {
        actions.edit({ ...project, entry }, { step: undefined });
        actions.showFile(entry);
      }}
    >
      {!isChosen && <option value="">Choose a program…</option>}
      {mains.map((path) => (
        <option key={path}>{path}</option>
      ))}
    </select>
  );
  if (place === "list") return <div className={styles.choice}>Run {menu}</div>;
  return (
    <div className={pane.notice} data-tone="warning">
      <p>
        {mains.length} files define <code>main</code>. Which is yours? Until you choose, <code>{entryOf(project)}</code>{" "}
        runs.
      </p>
      {menu}
    </div>
  );
}
