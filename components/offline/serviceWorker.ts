// The service worker. A page comes from the network where there is one, and gets only the files of its own release.
import { MANIFEST_PATH, type Manifest, OFFLINE_PAGE, OUTDATED, RELEASE } from "./release";
import { copyOf, dropRelease, keptReleases, Shelf } from "./shelf";

/** The build puts it in. */
declare const OWN_RELEASE: string;

// TypeScript's types for service workers cannot be used beside the DOM's.
interface Lasting {
  waitUntil(work: Promise<unknown>): void;
}
interface Events {
  install: Lasting;
  activate: Lasting;
  fetch: Lasting & { request: Request; respondWith(response: Promise<Response>): void };
  message: Lasting & { data: { release: string }; source: { id: string } };
}
declare const self: {
  registration: { scope: string; update(): Promise<unknown> };
  clients: { claim(): Promise<void>; matchAll(): Promise<{ id: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;
};

/** How long a page that is kept waits for a poor connection. */
const PATIENCE_MS = 3000;

const root = self.registration.scope;
const shelves = new Map<string, Shelf>();
const releaseOfClient = new Map<string, string>();

async function shelfOf(release: string): Promise<Shelf | undefined> {
  const shelf = shelves.get(release) ?? (await Shelf.open(root, release));
  if (shelf) shelves.set(release, shelf);
  return shelf;
}

async function keptShelves(): Promise<Shelf[]> {
  const all = await Promise.all((await keptReleases(root)).reverse().map(shelfOf));
  return all.filter((shelf) => shelf !== undefined);
}

/** A release takes over only once it has all that the last one had, so that nothing stops working offline. */
async function install(): Promise<void> {
  const manifest: Manifest = await (await fetch(root + MANIFEST_PATH, { cache: "no-cache" })).json();
  if (manifest.release !== OWN_RELEASE) throw new Error("The site is being replaced.");
  const older = await keptShelves();
  const shelf = await Shelf.create(root, manifest);
  await shelf.keep(manifest.core);
  for (const other of older) await ((await other.isWhole()) ? shelf.keepWhole() : shelf.keep(await other.paths()));
  await self.skipWaiting();
}

/** An open page may still load its own release's scripts, which the host no longer has. */
async function dropUnused(): Promise<void> {
  const clients = await self.clients.matchAll();
  if (clients.some(({ id }) => releaseOfClient.get(id) !== OWN_RELEASE)) return;
  const releases = await keptReleases(root);
  for (const release of releases.slice(0, Math.max(0, releases.indexOf(OWN_RELEASE)))) {
    shelves.delete(release);
    await dropRelease(root, release);
  }
}

async function kept(path: string): Promise<Response | undefined> {
  return (await shelfOf(OWN_RELEASE))?.find(path);
}

async function fromNetwork(request: Request, path: string, event: Lasting): Promise<Response> {
  const response = await fetch(request);
  const shelf = response.ok ? await shelfOf(OWN_RELEASE) : undefined;
  if (shelf?.lists(path)) event.waitUntil(shelf.accept(path, response.clone()));
  return response;
}

async function newest(request: Request, path: string, event: Lasting): Promise<Response> {
  const isPage = request.mode === "navigate";
  const network = fromNetwork(request, path, event).catch(() => undefined);
  const spare = await kept(isPage ? path.replace(/(^|\/)index\.html$/, "$1") : path);
  const patience = new Promise<undefined>((done) => spare && setTimeout(done, PATIENCE_MS));
  const response = await Promise.race([network, patience]);
  if (response && !(spare && response.status >= 500)) return response;
  if (spare || !isPage) return spare ?? Response.error();
  if (await kept(`${path}/`)) return Response.redirect(`${root}${path}/${new URL(request.url).search}`);
  return (await kept(OFFLINE_PAGE)) ?? Response.error();
}

/** Its name holds the hash of its content, so any release's copy will do. */
async function hashed(request: Request, path: string, event: Lasting): Promise<Response> {
  const known = await caches.match(root + path, { ignoreVary: true });
  return copyOf(known ?? (await fromNetwork(request, path, event)));
}

async function ofRelease(request: Request, path: string, release: string): Promise<Response> {
  const shelf = await shelfOf(release);
  if (!shelf?.lists(path)) return fetch(request);
  const known = await shelf.find(path);
  if (known) return known;
  const response = await fetch(request, { cache: "no-cache" });
  if (!response.ok && response.status !== 404) return response;
  return (await shelf.accept(path, response)) ?? new Response(null, { status: OUTDATED });
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("message", (event) => {
  releaseOfClient.set(event.source.id, event.data.release);
  event.waitUntil(dropUnused());
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  // A shelf that is being filled checks what it gets by itself.
  const isFilling = request.cache === "no-cache" && request.destination === "";
  if (request.method !== "GET" || !(origin + pathname).startsWith(root) || isFilling) return;
  const path = (origin + pathname).slice(root.length);
  const release = request.headers.get(RELEASE);
  if (path.startsWith("_next/static/")) event.respondWith(hashed(request, path, event));
  else if (release) event.respondWith(ofRelease(request, path, release));
  // Next's router asks for these, and loads the whole page where one is missing or of another release.
  else if (!request.headers.has("RSC")) event.respondWith(newest(request, path, event));
});
