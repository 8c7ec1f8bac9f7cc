// The contents that are too large for localStorage, in IndexedDB, each under [its draft's key, its id].
import type { ProjectFile } from "@/engine/files";

type Content = ProjectFile["content"];

const STORE = "files";

const answer = <T>(request: IDBRequest<T>) =>
  new Promise<T>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

let database: Promise<IDBDatabase> | undefined;

async function transaction(mode: IDBTransactionMode): Promise<IDBObjectStore> {
  if (!database) {
    const request = indexedDB.open("vkplay", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    database = answer(request);
  }
  return (await database).transaction(STORE, mode).objectStore(STORE);
}

const allOf = (draft: string) => IDBKeyRange.bound([draft], [draft, []]);

async function change(draft: string, work: (files: IDBObjectStore, ids: string[]) => void): Promise<void> {
  const files = await transaction("readwrite");
  const keys = (await answer(files.getAllKeys(allOf(draft)))) as [string, string][];
  work(
    files,
    keys.map(([, id]) => id),
  );
  await new Promise((resolve, reject) => {
    files.transaction.oncomplete = resolve;
    files.transaction.onabort = () => reject(files.transaction.error);
  });
}

export async function readLargeFiles(draft: string, ids: string[]): Promise<(Content | undefined)[]> {
  const files = await transaction("readonly");
  return Promise.all(ids.map((id) => answer<Content | undefined>(files.get([draft, id]))));
}

export const addLargeFiles = (draft: string, contents: Map<string, Content>) =>
  change(draft, (files, ids) => {
    for (const [id, content] of contents) if (!ids.includes(id)) files.put(content, [draft, id]);
  });

export const keepLargeFiles = (draft: string, isKept: (id: string) => boolean) =>
  change(draft, (files, ids) => {
    for (const id of ids) if (!isKept(id)) files.delete([draft, id]);
  });
