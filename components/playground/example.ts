// The page's own program, where that is served apart from the page.
import type { ServedProject } from "@/content/formats";
import { withBasePath } from "../basePath";
import type { Store } from "./store";

/** Puts the program into `store.example`. A page that holds its example already needs no download. */
export async function loadExample(store: Store): Promise<void> {
  const { exampleUrl, path, shown } = store.setup;
  if (!exampleUrl) return;
  const response = await fetch(withBasePath(exampleUrl));
  if (!response.ok) throw new Error(`${exampleUrl}: ${response.status}`);
  const served: ServedProject = await response.json();
  const files = served.files.map((file) => ({
    path: file.path,
    content: "text" in file ? file.text : Uint8Array.from(atob(file.base64), (byte) => byte.charCodeAt(0)),
    ...(file.path === path && { shown }),
  }));
  store.example = { files };
  store.setup.example = String(files.find((file) => file.path === path)?.content);
}
