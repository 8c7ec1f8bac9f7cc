// The programs that "New" has replaced. Undo forgets them with the next page load, and the shelf does not.
import type { Project } from "@/engine/files";
import { entryOf } from "@/engine/project/programs";
import { fileAt } from "../../playground/projects";
import { draftKey, readDraft, writeDraft } from "../../storage/drafts";
import { readStored, type StorageFailure, type StoredFormat, writeStored } from "../../storage/storage";

export interface Shelved {
  /** Of the draft that holds it. It comes from the content, so nothing is there twice. */
  key: string;
  label: string;
  /** In milliseconds since 1970. */
  time: number;
}

const KEY = "shelf";
const NOTHING: Project = { files: [] };
const LABEL_LENGTH = 100;

const FORMAT: StoredFormat<Shelved[]> = {
  version: 1,
  isValid: (value): value is Shelved[] =>
    Array.isArray(value) &&
    value.every((each) => {
      const { key, label, time } = Object(each);
      return typeof key === "string" && typeof label === "string" && Number.isSafeInteger(time);
    }),
};

/** The latest first. */
export function readShelf(): Shelved[] {
  const stored = readStored(KEY, FORMAT);
  return stored.status === "found" ? stored.value : [];
}

function labelOf(project: Project): string {
  const path = entryOf(project) ?? project.files[0].path;
  const content = fileAt(project, path)?.content;
  const firstLine = typeof content === "string" ? /[^\s/*].*/.exec(content)?.[0] : undefined;
  return (project.name ?? firstLine ?? path).slice(0, LABEL_LENGTH);
}

const without = (key: string) => readShelf().filter((each) => each.key !== key);

export async function shelve(project: Project): Promise<StorageFailure | undefined> {
  const key = draftKey(KEY, project);
  const entry = { key, label: labelOf(project), time: Date.now() };
  return (await writeDraft(key, project, NOTHING)) ?? writeStored(KEY, FORMAT, [entry, ...without(key)]);
}

export async function readShelved({ key }: Shelved): Promise<Project | undefined> {
  const stored = await readDraft(key);
  return stored.status === "found" ? stored.value : undefined;
}

export async function discardShelved({ key }: Shelved): Promise<void> {
  await writeDraft(key, NOTHING, NOTHING);
  writeStored(KEY, FORMAT, without(key));
}
