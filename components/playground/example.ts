// The page's own program, where that is served apart from the page.
import type { ServedProject } from "@/content/formats";
import type { Project } from "@/engine/files";
import { withBasePath } from "../basePath";
import { fetchOwn } from "../offline/ownRelease";
import type { Store } from "./store";

export async function fetchJson<T>(path: string): Promise<T> {
  const response = await fetchOwn(withBasePath(path));
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return response.json();
}

export const fromServed = ({ files }: ServedProject): Project => ({
  files: files.map((file) => ({
    path: file.path,
    content: "text" in file ? file.text : Uint8Array.from(atob(file.base64), (byte) => byte.charCodeAt(0)),
  })),
});

/** Puts the program into `store.example`. A page that holds its example already needs no download. */
export async function loadExample(store: Store): Promise<void> {
  const { exampleUrl, path, shown } = store.setup;
  if (!exampleUrl) return;
  const served = fromServed(await fetchJson(exampleUrl));
  const files = served.files.map((file) => (file.path === path ? { ...file, shown } : file));
  store.example = { files };
  store.setup.example = String(files.find((file) => file.path === path)?.content);
}
