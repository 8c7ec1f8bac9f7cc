// One release's files in the browser's cache. A file goes in only if it has the hash that its release gave it.
import { hashOf, MANIFEST_PATH, type Manifest } from "./release";

/** Not a file: it says that the reader asked for all of them. */
const WHOLE = "whole";
const AT_ONCE = 6;

const prefixOf = (root: string) => `vkplay ${new URL(root).pathname} `;

/** The releases that the site at `root` has in the cache, the oldest first. */
export async function keptReleases(root: string): Promise<string[]> {
  const prefix = prefixOf(root);
  return (await caches.keys()).filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
}

export const dropRelease = (root: string, release: string) => caches.delete(prefixOf(root) + release);

/** Without the address that it came from, which would replace a worker's own and lose its fragment. */
export const copyOf = (response: Response, body: BodyInit | null = response.body) =>
  new Response(body, { status: response.status, headers: response.headers });

export class Shelf {
  private constructor(
    private readonly root: string,
    private readonly cache: Cache,
    readonly manifest: Manifest,
  ) {}

  static async create(root: string, manifest: Manifest): Promise<Shelf> {
    const cache = await caches.open(prefixOf(root) + manifest.release);
    await cache.put(root + MANIFEST_PATH, Response.json(manifest));
    return new Shelf(root, cache, manifest);
  }

  static async open(root: string, release: string): Promise<Shelf | undefined> {
    const cacheName = prefixOf(root) + release;
    const manifest: Manifest | undefined = await (await caches.match(root + MANIFEST_PATH, { cacheName }))?.json();
    return manifest && new Shelf(root, await caches.open(cacheName), manifest);
  }

  lists(path: string): boolean {
    return Object.hasOwn(this.manifest.files, path);
  }

  async find(path: string): Promise<Response | undefined> {
    const response = await this.cache.match(this.root + path, { ignoreVary: true });
    return response && copyOf(response);
  }

  /** The paths that are here. */
  async paths(): Promise<string[]> {
    const paths = (await this.cache.keys()).map(({ url }) => decodeURI(url.slice(this.root.length)));
    return paths.filter((path) => this.lists(path));
  }

  /** Keeps the response and gives it back, unless it is another release's. A full cache is no reason to fail. */
  async accept(path: string, response: Response, mustKeep = false): Promise<Response | undefined> {
    const bytes = await response.arrayBuffer();
    if (!response.ok || (await hashOf(bytes)) !== this.manifest.files[path]) return undefined;
    const kept = this.cache.put(this.root + path, copyOf(response, bytes));
    await (mustKeep ? kept : kept.catch(() => {}));
    return copyOf(response, bytes);
  }

  /** Downloads those that are missing. It rejects at the first that cannot be had. */
  async keep(paths: Iterable<string>, onProgress?: (share: number) => void): Promise<void> {
    const here = new Set(await this.paths());
    const missing = [...new Set(paths)].filter((path) => this.lists(path) && !here.has(path));
    const total = missing.length;
    const work = async () => {
      for (let path = missing.pop(); path !== undefined; path = missing.pop()) {
        // The browser's own cache may have it, but only a name with a hash in it is sure to be current there.
        const cache = path.startsWith("_next/static/") ? "default" : "no-cache";
        const kept = await this.accept(path, await fetch(this.root + path, { cache }), true);
        if (!kept) throw new Error("the site has a newer release");
        onProgress?.(1 - missing.length / total);
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work)).finally(() => missing.splice(0));
  }

  async keepWhole(onProgress?: (share: number) => void): Promise<void> {
    await this.keep(Object.keys(this.manifest.files), onProgress);
    await this.cache.put(this.root + WHOLE, new Response());
  }

  async isWhole(): Promise<boolean> {
    return (await this.cache.match(this.root + WHOLE)) !== undefined;
  }
}
