import { createHash } from "node:crypto";
import { unzipSync } from "fflate";
import { button, download } from "./support.js";

export const STORED = "tests/fixtures/released/stored";

/** The hash of each of the open program's files, by its name. */
export async function fingerprint(page) {
  const isProject = await button(page, "Save as a zip").count();
  const { bytes } = await download(page, isProject ? "Save as a zip" : "Save as a .cpp file");
  const files = isProject ? Object.entries(unzipSync(bytes)) : [["/main.cpp", bytes]];
  const hashOf = (content) => createHash("sha256").update(content).digest("hex").slice(0, 16);
  return Object.fromEntries(files.map(([path, content]) => [path.slice(path.indexOf("/") + 1), hashOf(content)]));
}
