// The files that the reader chose or dropped, with their paths.
import { isToolFolder } from "@/engine/project/intake/listing";
import { MAX_LISTED_FILES } from "@/engine/project/limits";

export interface Picked {
  path: string;
  file: File;
}

export const pickedOf = (files: Iterable<File>): Picked[] =>
  Array.from(files, (file) => ({ path: file.webkitRelativePath || file.name, file }));

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  // A reader gives a hundred entries at a time.
  while (children.length <= MAX_LISTED_FILES) {
    const more = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (more.length === 0) break;
    children.push(...more);
  }
  return children;
}

async function walk(entries: FileSystemEntry[], picked: Picked[]): Promise<Picked[]> {
  const take = async (entry: FileSystemFileEntry) => {
    // A link that leads nowhere is listed, and cannot be read.
    const file = await new Promise<File | undefined>((resolve) => entry.file(resolve, () => resolve(undefined)));
    if (file) picked.push({ path: entry.fullPath.slice(1), file });
  };
  await Promise.all(entries.filter((entry) => entry.isFile).map((entry) => take(entry as FileSystemFileEntry)));
  for (const entry of entries) {
    if (!entry.isDirectory || isToolFolder(entry.name) || picked.length > MAX_LISTED_FILES) continue;
    await walk(await childrenOf(entry as FileSystemDirectoryEntry), picked);
  }
  return picked;
}

/** Call it during the drop event: afterwards the browser no longer tells what was dropped. */
export function droppedBy({ items, files }: DataTransfer): Picked[] | Promise<Picked[]> {
  const entries = Array.from(items).flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.some((entry) => entry.isDirectory) ? walk(entries, []) : pickedOf(files);
}
