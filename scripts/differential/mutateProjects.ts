// Copies whole programs, each with a list of blind edits in the form that the rig records.
//   tsx scripts/differential/mutateProjects.ts PROJECTS FOLDER [COUNT] [FIRST_SEED]
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Random } from "./generator/random";
import { mutateSource } from "./mutations";

interface Edit {
  file: string;
  from: string;
  to: string;
}

/** The lines that differ, with enough of those before them to stand only once in the text. */
function editOf(file: string, text: string, changed: string): Edit {
  const [before, after] = [text, changed].map((each) => each.split("\n"));
  let start = before.findIndex((line, index) => line !== after[index]);
  let shared = 0;
  while (start + shared + 1 < Math.min(before.length, after.length) && before.at(-1 - shared) === after.at(-1 - shared))
    shared++;
  const part = (lines: string[]) => lines.slice(start, lines.length - shared).join("\n");
  while (start > 0 && text.split(part(before)).length !== 2) start--;
  return { file, from: part(before), to: part(after) };
}

const [projects, folder, count = "300", firstSeed = "0"] = process.argv.slice(2);
if (!folder || !/^\d+ \d+$/.test(`${count} ${firstSeed}`)) {
  console.error("usage: mutateProjects.ts PROJECTS FOLDER [COUNT] [FIRST_SEED]");
  process.exit(2);
}

const sources = readdirSync(projects, { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /\/.*\.c(pp)?$/.test(path))
  .sort()
  .map((path) => ({ path, text: readFileSync(join(projects, path), "utf8") }));
// A source is drawn as often as it names something of Vulkan.
const lots = sources.flatMap((source) => Array.from(source.text.matchAll(/\bvk[A-Z]/g), () => source));

const lists = new Map<string, Record<string, Edit[]>>();
const made = new Set<string>();
for (let seed = Number(firstSeed); made.size < Number(count); seed++) {
  const random = new Random(seed);
  const { path, text } = random.pick(lots);
  const changed = mutateSource(text, random);
  if (changed === text || made.has(changed)) continue;
  made.add(changed);
  const [project, ...file] = path.split("/");
  lists.set(project, { ...lists.get(project), [`seed-${seed}`]: [editOf(file.join("/"), text, changed)] });
}
for (const [project, edits] of lists) {
  cpSync(join(projects, project), join(folder, project), { recursive: true });
  writeFileSync(join(folder, `${project}.edits.json`), JSON.stringify(edits, null, 1));
}
console.log(`wrote ${count} edits of ${lists.size} programs to ${folder}`);
