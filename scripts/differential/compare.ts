// Holds the engine against a folder of recordings, and groups the disagreements by kind.
//   tsx scripts/differential/compare.ts FOLDER [NAME-PREFIX...]
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { paint } from "../../engine/gpu/fragments/paint";
import type { Scene } from "../../engine/gpu/geometry/scene";
import { run } from "../../engine/run";
import { compareErrors, type LineError } from "./errors";
import { KNOWN_KINDS } from "./known";
import { comparePictures } from "./pictures";
import { DRIVER_QUIRKS } from "./quirks";

interface Finding {
  kind: string;
  detail: string;
  isKnown: boolean;
}

function pictureFindings(stem: string, text: string, scene: Scene): Finding[] {
  const picture = PNG.sync.read(readFileSync(`${stem}.png`));
  const painted = paint(scene);
  const { wrong, moved, agree } = comparePictures(picture.data, painted);
  if (agree) return [];
  const quirk = DRIVER_QUIRKS.find(({ imitate }) => comparePictures(picture.data, paint(imitate(text))).agree);
  const detail = `${wrong} wrong, ${moved} moved`;
  if (quirk) return [{ kind: quirk.name, detail, isKnown: true }];
  picture.data.set(painted);
  writeFileSync(`${stem}.engine.png`, PNG.sync.write(picture));
  return [{ kind: "another picture (see NAME.engine.png)", detail, isKnown: false }];
}

function compare(stem: string): { findings: Finding[]; startsAlike: boolean } {
  const text = readFileSync(`${stem}.cpp`, "utf8");
  const recorded: LineError[] = JSON.parse(readFileSync(`${stem}.json`, "utf8")).problems;
  const { problems, scene, timeline } = run(text);
  const found = problems
    .filter(({ severity }) => severity === "error")
    .map(({ id, span }) => ({ id, line: span.line }));
  const startsAlike = recorded.length ? found.some(({ line }) => line === recorded[0].line) : !found.length;
  if (!found.length && existsSync(`${stem}.png`)) return { findings: pictureFindings(stem, text, scene), startsAlike };
  const findings = compareErrors(recorded, found).map((disagreement) => {
    const known = Object.keys(KNOWN_KINDS).find((name) =>
      KNOWN_KINDS[name](disagreement, { text, recorded, found, timeline }),
    );
    const kind = known ?? `${disagreement.kind} ${disagreement.id.replace("DrawIndexed", "Draw")}`;
    return { kind, detail: `line ${disagreement.line}`, isKnown: Boolean(known) };
  });
  return { findings, startsAlike };
}

const [folder, ...prefixes] = process.argv.slice(2);
if (!folder || !existsSync(folder)) {
  console.error("usage: compare.ts FOLDER [NAME-PREFIX...]");
  process.exit(2);
}

const names = readdirSync(folder)
  .filter((file) => file.endsWith(".cpp") && (!prefixes.length || prefixes.some((prefix) => file.startsWith(prefix))))
  .map((file) => file.slice(0, -".cpp".length));
const recordedNames = names.filter((name) => existsSync(join(folder, `${name}.json`)));
const programsByKind = new Map<string, Map<string, string>>();
const tally = { agree: 0, known: 0, unexplained: 0 };
const startingElsewhere: string[] = [];

for (const name of recordedNames) {
  const { findings: all, startsAlike } = compare(join(folder, name));
  if (!startsAlike) startingElsewhere.push(name);
  tally[all.some(({ isKnown }) => !isKnown) ? "unexplained" : all.length ? "known" : "agree"]++;
  for (const { kind, detail, isKnown } of all) {
    const heading = `${isKnown ? "known" : "UNEXPLAINED"}: ${kind}`;
    programsByKind.set(heading, (programsByKind.get(heading) ?? new Map()).set(name, detail));
  }
}

for (const [heading, programs] of [...programsByKind].sort(([a], [b]) => a.localeCompare(b))) {
  console.log(
    `${heading} (${programs.size})\n    ${[...programs].map(([name, detail]) => `${name} (${detail})`).join(", ")}`,
  );
}
console.log(`no error where the layer has its first, or errors where it has none (${startingElsewhere.length})`);
console.log(`    ${startingElsewhere.join(", ")}`);
console.log(
  `${recordedNames.length} recordings: ${tally.agree} agree, ${tally.known} differ in a known way, ` +
    `${tally.unexplained} are unexplained; ${names.length - recordedNames.length} programs have no recording`,
);
process.exitCode = tally.unexplained || !recordedNames.length ? 1 : 0;
