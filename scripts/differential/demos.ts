// Writes the broken program of every demo, for the conformance rig to record.
//   tsx scripts/differential/demos.ts FOLDER
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { RECIPES } from "../../content/demos";
import { demoFor } from "../../content/load/demos";

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error("usage: demos.ts FOLDER");
  process.exit(2);
}

mkdirSync(folder, { recursive: true });
for (const id of RECIPES.keys())
  writeFileSync(join(folder, `${id.replace("VUID-", "")}.cpp`), demoFor(id)?.broken ?? "");
console.log(`wrote ${RECIPES.size} programs to ${folder}`);
