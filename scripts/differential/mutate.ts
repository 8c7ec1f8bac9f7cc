// Writes edited copies of the reference's examples, for the conformance rig to record.
//   tsx scripts/differential/mutate.ts FOLDER [COUNT] [FIRST_SEED]
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Random } from "./generator/random";
import { mutate } from "./mutations";

const [folder, count = "400", firstSeed = "0"] = process.argv.slice(2);
if (!folder || !/^\d+ \d+$/.test(`${count} ${firstSeed}`)) {
  console.error("usage: mutate.ts FOLDER [COUNT] [FIRST_SEED]");
  process.exit(2);
}

const reference = new URL("../../content/reference/", import.meta.url);
const examples = readdirSync(reference)
  .filter((file) => file.endsWith(".cpp"))
  .sort()
  .map((file) => ({ file, text: readFileSync(new URL(file, reference), "utf8") }));

mkdirSync(folder, { recursive: true });
const written = new Set<string>();
for (let seed = Number(firstSeed); written.size < Number(count); seed++) {
  const random = new Random(seed);
  const { file, text } = random.pick(examples);
  const mutant = mutate(text, random);
  if (!mutant || written.has(mutant)) continue;
  written.add(mutant);
  writeFileSync(join(folder, `${String(seed).padStart(5, "0")}-${file}`), mutant);
}
console.log(`wrote ${count} programs to ${folder}`);
