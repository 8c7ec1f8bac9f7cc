// Whole programs that were recorded under the validation layer: a folder, the edits beside it, and `recorded/`.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { fileKind } from "../../engine/files";
import { prepare, runProject } from "../../engine/run";
import { findRule } from "../../engine/vulkan/catalog";

const FIXTURES = fileURLToPath(new URL("../fixtures/", import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

function readFolder(folder) {
  const paths = readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => statSync(`${folder}/${path}`).isFile());
  return paths.sort().map((path) => {
    const bytes = readFileSync(`${folder}/${path}`);
    return { path, content: /picture|spirv|other/.test(fileKind(path)) ? new Uint8Array(bytes) : bytes.toString() };
  });
}

export function edited({ files }, edits) {
  const apply = (text, { from, to }) => {
    if (text.split(from).length !== 2) throw new Error(`${JSON.stringify(from)} does not stand exactly once`);
    return text.replace(from, () => to);
  };
  return {
    files: files.map(({ path, content }) => ({
      path,
      content: edits.filter(({ file }) => file === path).reduce(apply, content),
    })),
  };
}

export const fixture = (path) => ({ files: readFolder(FIXTURES + path) });

/** Each as [name, project, recording]. */
export function casesIn(set) {
  const root = FIXTURES + set;
  const folders = readdirSync(root).filter((name) => name !== "recorded" && statSync(`${root}/${name}`).isDirectory());
  return folders.flatMap((folder) => {
    const project = fixture(`${set}/${folder}`);
    const list = `${root}/${folder}.edits.json`;
    const variants = Object.entries(existsSync(list) ? readJson(list) : {}).map(([name, edits]) => [
      `${folder}.${name}`,
      edits,
    ]);
    return [[folder, []], ...variants].map(([name, edits]) => [
      name,
      edited(project, edits),
      readJson(`${root}/recorded/${name}.json`),
    ]);
  });
}

export async function runPrepared(project, options) {
  await prepare(project);
  return runProject(project, options);
}

const isRealRule = (id) => id.startsWith("VUID") && findRule(id);
const isHazard = ({ id }) => id.startsWith("SYNC-HAZARD");
const show = ({ id, file, line }) => `${id} at ${file}:${line}`;

/** Where the result's errors differ from the layer's by more than docs/working/conformance.md allows. */
export function disagreements({ files }, { problems: expected, output, endedEarly }, result) {
  const errors = result.problems
    .filter(({ severity }) => severity === "error")
    .map(({ id, file, span }) => ({ id, file, line: span.line }));
  const textOf = ({ file, line }) => files.find(({ path }) => path === file).content.split("\n")[line - 1];
  // What the layer finds only at a submission or at the end stands on the line that caused it.
  const isLate = (recorded) => /vk(QueueSubmit|QueuePresent|DestroyDevice|DestroyInstance)/.test(textOf(recorded));
  const isAt = (recorded, shown) =>
    isLate(recorded) || (recorded.file === shown.file && Math.abs(recorded.line - shown.line) <= 3);
  const isSame = (recorded, shown) =>
    recorded.id === shown.id ||
    (isLate(recorded) && /-\d{5}$/.test(shown.id) && recorded.id.endsWith(shown.id.slice(-6)));
  const [first] = expected;
  // Past the first faulty call behavior is undefined, unless the program still draws.
  const required = expected.filter(
    (each) => (each.file === first.file && each.line === first.line) || (output !== undefined && !isHazard(each)),
  );
  const missed = required.filter((each) => !errors.some((shown) => isSame(each, shown) && isAt(each, shown)));
  const extra = errors.filter(
    (shown) => !expected.some((each) => isSame(each, shown) || (isHazard(each) && isHazard(shown))),
  );
  const beside = extra.filter((shown) => first && isRealRule(shown.id) && isAt(first, shown)).slice(0, 2);
  const isPastTheEnd = ({ id }) =>
    endedEarly && (isRealRule(id) || /^PG-(exception|abort|assert|waits-forever)$/.test(id));
  return [
    ...missed.map((each) => `misses ${show(each)}`),
    ...extra
      .filter((shown) => !beside.includes(shown) && !isPastTheEnd(shown))
      .map((shown) => `reports ${show(shown)}`),
  ];
}
