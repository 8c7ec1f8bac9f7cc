// Writes random programs for the conformance rig to record.
//   tsx scripts/differential/generate.ts FOLDER [COUNT] [FIRST_SEED]
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateProgram } from "./generator/program";

const [folder, count = "400", firstSeed = "0"] = process.argv.slice(2);
if (!folder || !/^\d+ \d+$/.test(`${count} ${firstSeed}`)) {
  console.error("usage: generate.ts FOLDER [COUNT] [FIRST_SEED]");
  process.exit(2);
}

mkdirSync(folder, { recursive: true });
for (let seed = Number(firstSeed); seed < Number(firstSeed) + Number(count); seed++) {
  writeFileSync(join(folder, `seed-${String(seed).padStart(4, "0")}.cpp`), generateProgram(seed).text);
}
console.log(`wrote ${count} programs to ${folder}`);
