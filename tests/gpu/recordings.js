// Programs with the picture that lavapipe drew for each.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";

export function recordings(folder) {
  const path = join(import.meta.dirname, "../fixtures", folder);
  return readdirSync(path)
    .filter((file) => file.endsWith(".png"))
    .map((file) => ({
      name: file.slice(0, -4),
      text: readFileSync(join(path, file.replace(/png$/, "cpp")), "utf8"),
      pixels: () => PNG.sync.read(readFileSync(join(path, file))).data,
    }));
}
