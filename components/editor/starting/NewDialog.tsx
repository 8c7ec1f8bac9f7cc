import { Box, Braces, Sparkles, Trash2, Triangle } from "lucide-react";
import { useState } from "react";
import type { ServedProject } from "@/content/formats";
import { STARTERS } from "@/content/starters";
import type { Project } from "@/engine/files";
import { entryOf } from "@/engine/project/programs";
import { withBasePath } from "../../basePath";
import { usePlaygroundContext } from "../../playground/context";
import { fetchJson, fromServed } from "../../playground/example";
import { sameProject } from "../../playground/projects";
import { STORAGE_FAILURES } from "../../storage/storage";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Tool } from "../Tool";
import { discardShelved, readShelf, readShelved, type Shelved, shelve } from "./shelf";
import styles from "./starting.module.css";

const ICONS = [Braces, Sparkles, Triangle, Box];

const spellTime = (time: number) =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

const fetchStarters = () =>
  fetchJson<ServedProject[]>("/play/starters.json").then(
    (served) => served.map(fromServed),
    (): Project[] => [],
  );

interface Trouble {
  message: string;
  goOn?(): void;
}

export function NewDialog({ onClose }: { onClose(): void }) {
  const { store, actions } = usePlaygroundContext();
  const [shelf, setShelf] = useState(readShelf);
  const [trouble, setTrouble] = useState<Trouble>();
  const [doomed, setDoomed] = useState<Shelved>();

  async function replace(project: Project, starters: Project[], what: string, path?: string) {
    const current = store.get().project;
    const isOwn = ![project, ...starters].some((other) => sameProject(other, current));
    const failure = isOwn ? await shelve(current) : undefined;
    function goOn() {
      actions.load(project, `Opened ${what}.${isOwn && !failure ? " Your program is kept under New." : ""}`, path);
      onClose();
    }
    if (!failure) return goOn();
    const reason = STORAGE_FAILURES[failure];
    setTrouble({
      message: `Your program cannot be kept: ${reason} Undo brings it back until you leave the page.`,
      goOn,
    });
  }

  async function start(index: number) {
    const starters = await fetchStarters();
    const { title, path } = STARTERS[index];
    if (starters[index]) return replace(starters[index], starters, title.toLowerCase(), path);
    setTrouble({ message: "That program could not be downloaded. Check your connection and try again." });
  }

  async function reopen(entry: Shelved) {
    const [project, starters] = await Promise.all([readShelved(entry), fetchStarters()]);
    if (project) return replace(project, starters, "your earlier program", entryOf(project));
    setTrouble({ message: "The browser no longer has that program." });
  }

  async function discard(entry: Shelved) {
    if (doomed !== entry) return setDoomed(entry);
    await discardShelved(entry);
    setShelf(readShelf());
  }

  return (
    <Dialog title="Start a new program" onClose={onClose}>
      <ul className={styles.starters}>
        {STARTERS.map(({ title, description }, index) => {
          const Icon = ICONS[index];
          return (
            <li key={title}>
              <button type="button" onClick={() => start(index)}>
                <Icon size={20} />
                <b>{title}</b> <span>{description}</span>
              </button>
            </li>
          );
        })}
      </ul>
      {trouble && (
        <div role="alert" className={styles.trouble}>
          <p>{trouble.message}</p>
          {trouble.goOn && (
            <Button size="small" onClick={trouble.goOn}>
              Replace it anyway
            </Button>
          )}
        </div>
      )}
      <p className={styles.remark}>
        Your present program is kept. To bring your own project, drop it on the page: see{" "}
        <a href={withBasePath("/what-runs/")}>what runs</a>.
      </p>
      {shelf.length > 0 && (
        <section className={styles.shelf} aria-labelledby="shelf">
          <h3 id="shelf">Your earlier programs</h3>
          <ul>
            {shelf.map((entry) => (
              <li key={entry.key}>
                <button type="button" className={styles.shelved} onClick={() => reopen(entry)}>
                  <span>{entry.label}</span> <time>{spellTime(entry.time)}</time>
                </button>
                <Tool
                  label={`${doomed === entry ? "Delete for good" : "Delete"}: ${entry.label}`}
                  square={doomed !== entry}
                  onClick={() => discard(entry)}
                >
                  {doomed === entry ? "Delete for good" : <Trash2 size={15} />}
                </Tool>
              </li>
            ))}
          </ul>
        </section>
      )}
    </Dialog>
  );
}
