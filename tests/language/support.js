import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execute, executeProject } from "../../engine/language/execute";
import { vulkanLibrary } from "../../engine/libraries/library";

const SILENT_HOST = { call: () => undefined };

export const runText = (text, host = SILENT_HOST) => execute(text, vulkanLibrary, host);

/** The one problem that the text has. */
export function onlyProblem(text) {
  const { problems } = runText(text);
  if (problems.length !== 1) throw new Error(`Expected one problem, but found ${JSON.stringify(problems, null, 1)}`);
  return problems[0];
}

export const PROGRAMS = readdirSync(join(import.meta.dirname, "programs"))
  .filter((file) => file.endsWith(".cpp"))
  .map((name) => {
    const path = join(import.meta.dirname, "programs", name);
    return { name, text: readFileSync(path, "utf8"), outputPath: path.replace(/cpp$/, "txt") };
  });

/** Each line is the id of the error, and a program that g++ rejects. */
export const REJECTED = readFileSync(join(import.meta.dirname, "rejected.txt"), "utf8")
  .trim()
  .split(/\r?\n/)
  .map((line) => ({ id: line.split(" ")[0], text: line.replace(/^\S+ +/, "") }));

/** Each line is a snippet that g++ accepts, and whose assertions hold. */
export const ACCEPTED = readFileSync(join(import.meta.dirname, "accepted.txt"), "utf8")
  .trim()
  .split(/\r?\n/);

const isGiven = (name) => /^(pg|Pg|PG_)|^(device|commandBuffer|extent)$/.test(name);
const WITHOUT_PLAYGROUND = {
  ...vulkanLibrary,
  lookup: (name) => (isGiven(name) ? undefined : vulkanLibrary.lookup(name)),
};

/** `files` maps paths to their contents. */
export function runFiles(files, host = SILENT_HOST, settings = {}) {
  const project = { ...settings, files: Object.entries(files).map(([path, content]) => ({ path, content })) };
  return executeProject(project, { snippet: vulkanLibrary, whole: WITHOUT_PLAYGROUND, host: () => host });
}
