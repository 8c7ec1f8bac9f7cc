// The whole programs whose last frame lavapipe has recorded.
import { readdirSync, readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { comparePictures } from "../../scripts/differential/pictures.ts";

const ROOT = new URL("../fixtures/projects/", import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT));

export const WINDOWS = readdirSync(new URL("recorded", ROOT))
  .filter((file) => file.endsWith(".png"))
  .map((file) => {
    const name = file.slice(0, -".png".length);
    const [folder, edit] = name.split(".");
    return {
      name,
      folder,
      edits: edit ? JSON.parse(read(`${folder}.edits.json`))[edit] : [],
      compare(pixels) {
        const { data, width } = PNG.sync.read(read(`recorded/${file}`));
        return comparePictures(pixels, data, width, 8);
      },
    };
  });
