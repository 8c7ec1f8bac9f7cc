// Writes the broken program of every demo, for the conformance rigs to record.
//   tsx scripts/differential/demos.ts FOLDER
// A snippet of one file becomes FOLDER/NAME.cpp, and a whole program the folder FOLDER/whole/NAME.
// The rig for snippets takes no shader files, so snippets that have some are left out.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { RECIPES } from "../../content/demos";
import { type Demo, demoFor, projectOf } from "../../content/load/demos";

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error("usage: demos.ts FOLDER");
  process.exit(2);
}

function write(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}

let written = 0;
for (const id of RECIPES.keys()) {
  const demo = demoFor(id) as Demo;
  const { files } = projectOf(demo, "broken");
  const name = id.replace("VUID-", "");
  if (demo.base) for (const { path, content } of files) write(`whole/${name}/${path}`, content);
  else if (files.length === 1) write(`${name}.cpp`, files[0].content);
  else continue;
  written++;
}
console.log(`wrote ${written} of ${RECIPES.size} programs to ${folder}`);
