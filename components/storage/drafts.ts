// A snippet's draft is its text. A project's is a list of its files, of which the large ones lie in IndexedDB.
import { bytesOf, type Project, type ProjectFile, snippetProject, withPlainLineEnds } from "@/engine/files";
import { crc32 } from "@/engine/project/crc32";
import { programHash } from "@/engine/project/links/programHash";
import { projectPath } from "@/engine/project/paths";
import { sameProject, snippetText } from "../playground/projects";
import { addLargeFiles, keepLargeFiles, readLargeFiles } from "./largeFiles";
import { failureOf, readStored, type StorageFailure, type Stored, type StoredFormat, writeStored } from "./storage";

/** localStorage is written at each key press and holds about five million characters for the whole site. */
const MAX_LISTED_TEXT = 400_000;

type ListedFile = { path: string; text: string } | { path: string; id: string };

interface Listing extends Pick<Project, "entry" | "name"> {
  files: ListedFile[];
}

const isText = (value: unknown) => typeof value === "string";

function isListing(value: unknown): value is Listing {
  const { files, entry = "", name = "" } = Object(value);
  const isFile = (file: unknown) => {
    const { path, text, id } = Object(file);
    return isText(path) && projectPath(path) === path && isText(text ?? id);
  };
  return Array.isArray(files) && files.length > 0 && files.every(isFile) && isText(entry) && isText(name);
}

const FORMAT: StoredFormat<string | Listing> = {
  version: (value) => (isText(value) ? 1 : 2),
  isValid: (value) => isText(value) || isListing(value),
};

const ids = new WeakMap<ProjectFile, string>();

function idOf(file: ProjectFile): string {
  const id = ids.get(file) ?? `${typeof file.content} ${file.content.length} ${crc32(bytesOf(file))}`;
  ids.set(file, id);
  return id;
}

/** Edits of a shared program have a place of their own, so that they never replace the page's draft. */
export function draftKey(pageKey: string, shared?: Project): string {
  if (!shared) return `draft:${pageKey}`;
  const text = snippetText(shared) ?? shared.files.map((file) => `${file.path} ${idOf(file)}`).join("\n");
  return `draft:${pageKey}#${programHash(text)}`;
}

export const hasDraft = (key: string) => readStored(key, FORMAT).status === "found";

const largeIds = (value?: string | Listing) =>
  typeof value === "object" ? value.files.flatMap((file) => ("id" in file ? [file.id] : [])) : [];

function listedIds(key: string): string[] {
  const stored = readStored(key, FORMAT);
  return stored.status === "found" ? largeIds(stored.value) : [];
}

export async function readDraft(key: string): Promise<Stored<Project>> {
  const stored = readStored(key, FORMAT);
  if (stored.status !== "found") return stored;
  const { value } = stored;
  if (isText(value)) return { status: "found", value: snippetProject(withPlainLineEnds(value)) };

  const wanted = largeIds(value);
  const large = wanted.length > 0 ? await readLargeFiles(key, wanted).catch(() => []) : [];
  // The browser may have cleared IndexedDB alone. The text still opens, and a run names the file that it lacks.
  const files = value.files.flatMap((file) => {
    const content = "text" in file ? file.text : large[wanted.indexOf(file.id)];
    return content === undefined ? [] : [{ path: file.path, content }];
  });
  return files.length > 0 ? { status: "found", value: { ...value, files } } : { status: "empty" };
}

function listingOf({ files, entry, name }: Project): { listing: Listing; large: Map<string, ProjectFile["content"]> } {
  const large = new Map<string, ProjectFile["content"]>();
  let room = MAX_LISTED_TEXT;
  const listed = files.map((file): ListedFile => {
    const { path, content } = file;
    if (isText(content) && content.length <= room) {
      room -= content.length;
      return { path, text: content };
    }
    large.set(idOf(file), content);
    return { path, id: idOf(file) };
  });
  return { listing: { files: listed, entry, name }, large };
}

const newest = new Map<string, Project>();

/**
 * Stores the project at once, unless it has a new large file: that goes first, so that no list names what is not there.
 * A project that equals the original is no draft, so a later release's better example shows.
 */
export async function writeDraft(
  key: string,
  project: Project,
  original: Project,
): Promise<StorageFailure | undefined> {
  const { status } = readStored(key, FORMAT);
  if (status === "blocked" || status === "unreadable") return status;
  const isOriginal = sameProject(project, original);
  const { listing, large } = listingOf(isOriginal ? { files: [] } : project);
  const before = listedIds(key);
  newest.set(key, project);

  let failure: StorageFailure | undefined;
  if ([...large.keys()].some((id) => !before.includes(id))) {
    failure = await addLargeFiles(key, large).then(() => undefined, failureOf);
    if (newest.get(key) !== project) return failure;
  }
  // Also without its large files: the text is what cannot be had again.
  const saved = failure ? { ...listing, files: listing.files.filter((file) => "text" in file) } : listing;
  if (failure && saved.files.length === 0) return failure;
  failure = writeStored(key, FORMAT, isOriginal ? undefined : (snippetText(project) ?? saved)) ?? failure;
  if (before.some((id) => !large.has(id))) {
    const isKept = (id: string) =>
      newest.get(key)?.files.some((file) => ids.get(file) === id) || listedIds(key).includes(id);
    keepLargeFiles(key, isKept).catch(() => undefined);
  }
  return failure;
}
