// Names a built site's release, and writes its list of files and its service worker.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { hashOf, MANIFEST_PATH, type Manifest, OFFLINE_PAGE, RELEASE } from "../../components/offline/release";

const WORKER = "sw.js";
const RELEASE_TAG = new RegExp(`(<meta name="${RELEASE}"[^>]*>)?</head>`);

/** Next's router has a `.txt` or several for each page, and does without them offline. */
const isServed = (file: string) =>
  !file.startsWith(".") && file !== WORKER && file !== MANIFEST_PATH && !/(^|\/)(index|__next[^/]*)\.txt$/.test(file);

/** Fonts for other scripts than Latin are kept once a page has used them. */
const isCore = (path: string) =>
  path.startsWith("_next/static/")
    ? !path.endsWith(".woff2") || /-latin-wght/.test(path)
    : /^(play\/[^/]*|[^/]*\.(json|svg|webmanifest)|ref\/summaries\.json)$/.test(path) || path === OFFLINE_PAGE;

export async function addRelease(site: string): Promise<string> {
  const files = readdirSync(site, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll(sep, "/"))
    .filter((file) => isServed(file) && statSync(join(site, file)).isFile())
    .sort();
  const everything = createHash("sha256");
  for (const file of files) everything.update(file).update(readFileSync(join(site, file)));
  const release = everything.digest("hex").slice(0, 12);

  const hashes: Manifest["files"] = {};
  for (const file of files) {
    const place = join(site, file);
    if (file.endsWith(".html"))
      writeFileSync(
        place,
        readFileSync(place, "utf8").replace(RELEASE_TAG, `<meta name="${RELEASE}" content="${release}"/></head>`),
      );
    // Hosts redirect these, or answer them with their own status.
    if (!/^(404|_not-found)\b/.test(file))
      hashes[file.replace(/(^|\/)index\.html$/, "$1")] = await hashOf(readFileSync(place));
  }
  const manifest: Manifest = { release, files: hashes, core: Object.keys(hashes).filter(isCore) };
  writeFileSync(join(site, MANIFEST_PATH), JSON.stringify(manifest));
  await build({
    entryPoints: [fileURLToPath(new URL("../../components/offline/serviceWorker.ts", import.meta.url))],
    outfile: join(site, WORKER),
    bundle: true,
    minify: true,
    define: { OWN_RELEASE: JSON.stringify(release) },
  });
  return release;
}
