// A page's side of working offline.
import { withBasePath } from "../basePath";
import { OUTDATED_EVENT } from "./ownRelease";
import { keptReleases, Shelf } from "./shelf";

const root = () => new URL(withBasePath("/"), location.href).href;

/** Resolves once a service worker has taken over, and rejects if the one being installed fails. */
function installed(registration: ServiceWorkerRegistration): Promise<void> {
  const worker = registration.installing ?? registration.waiting;
  return new Promise((resolve, reject) => {
    if (!worker) return resolve();
    worker.addEventListener("statechange", () => {
      if (worker.state === "activated") resolve();
      if (worker.state === "redundant") reject(new Error("the download failed"));
    });
  });
}

export async function openShelf(release: string): Promise<Shelf> {
  const { serviceWorker } = navigator;
  const known = await serviceWorker.getRegistration(root());
  const isOurs = known?.scope === root() && known.active;
  const registration = isOurs ? known : await serviceWorker.register(withBasePath("/sw.js"));
  if (isOurs && !(await keptReleases(root())).includes(release)) await registration.update();
  await installed(registration);
  registration.active?.postMessage({ release });
  const shelf = await Shelf.open(root(), release);
  if (!shelf) throw new Error("the site has a newer release");
  return shelf;
}

/** The first page loads before there is a service worker, and the router's pages never pass it whole. */
export async function keepPage(release: string): Promise<Shelf> {
  const shelf = await openShelf(release);
  const urls = [location.href, ...performance.getEntriesByType("resource").map(({ name }) => name)];
  const paths = urls.filter((url) => url.startsWith(root())).map((url) => url.slice(root().length).split(/[?#]/)[0]);
  // What a page fetches at a click lies in its own folder.
  const isBeside = (path: string) => path.startsWith(paths[0]) && !path.slice(paths[0].length).includes("/");
  await shelf.keep([...paths, ...Object.keys(shelf.manifest.files).filter(isBeside)]);
  return shelf;
}

export function watchReleases(release: string, signal: AbortSignal): void {
  const look = async () => {
    const releases = await keptReleases(root());
    const isBehind = releases.includes(release) && releases.at(-1) !== release;
    if (isBehind) dispatchEvent(new Event(OUTDATED_EVENT));
  };
  navigator.serviceWorker.addEventListener("controllerchange", look, { signal });
}
