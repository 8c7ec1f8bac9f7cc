import { readdirSync } from "node:fs";
import { type Project, SNIPPET_PATH } from "@/engine/files";
import { findMains } from "@/engine/project/programs";
import type { Check } from "../judge/check";
import { cached } from "./cached";
import { contentPath } from "./document";
import { firstDifference } from "./keyLine";
import { openProgram, readProject, textOf } from "./program";
import { type Overlay, type ProgramPage, readWithFields } from "./programPages";

export const LESSON_KINDS = {
  match: "Match the picture",
  blank: "Find why it is blank",
  vuid: "Clear the errors",
  warning: "Clear the warning",
};

/** A text of the solution, and what the start has in its place. */
interface Mistake {
  file?: string;
  right: string;
  wrong: string;
}

interface Brief {
  title: string;
  description: string;
  kind: keyof typeof LESSON_KINDS;
  /** This, the hints and the takeaway are Markdown. */
  task: string;
  hints: string[];
  /** The solution's picture in words, for those who cannot see it. */
  target: string;
  /** Shown once the task is done. */
  takeaway: string;
  /** What must hold besides a valid program and the solution's picture. */
  checks?: Check[];
  overlays?: Overlay[];
}

interface FrontMatter extends Brief {
  /** A program elsewhere under content/, in place of solution.cpp. */
  solution?: string;
  /** In place of start.cpp. The editor opens at the first one. */
  mistakes?: Mistake[];
  /** Opens it at this name instead, which gives nothing away. */
  lineWith?: string;
}

/** Its `program` is the one to start from. */
export interface Lesson extends ProgramPage, Required<Brief> {
  solution: Project;
}

const LESSON_FOLDER = /^\d+-(.+)$/;

function withMistake(project: Project, { file = SNIPPET_PATH, right, wrong }: Mistake): Project {
  const parts = textOf(project, file).split(right);
  if (parts.length !== 2) throw new Error(`A lesson's ${file} has "${right}" ${parts.length - 1} times, not once.`);
  return { files: project.files.map((each) => (each.path === file ? { ...each, content: parts.join(wrong) } : each)) };
}

function readLesson(folder: string): Lesson {
  const slug = folder.replace(LESSON_FOLDER, "$1");
  const href = `/learn/${slug}/`;
  const { data, markdown } = readWithFields<FrontMatter>(`course/${folder}/lesson.md`, [
    "title",
    "description",
    "kind",
    "task",
    "hints",
    "target",
    "takeaway",
  ]);
  const { solution: name = `course/${folder}/solution`, mistakes, lineWith, ...brief } = data;
  const solution = readProject(name);
  const start = mistakes?.reduce(withMistake, solution) ?? readProject(`course/${folder}/start`);
  const file = mistakes?.[0].file ?? SNIPPET_PATH;
  const place = lineWith
    ? { lineWith: [lineWith] }
    : { keyLine: firstDifference(textOf(start, file), textOf(solution, file)) };
  const url = findMains(start).length > 0 ? `${href}start.json` : undefined;
  // A mistake must not lie in a fold.
  const program = { ...openProgram(start, { file, ...place }), url, shown: undefined };
  return { checks: [], overlays: [], ...brief, slug, href, markdown, program, solution };
}

const lessonsIn = cached((course) =>
  readdirSync(contentPath(course))
    .filter((folder) => LESSON_FOLDER.test(folder))
    .sort()
    .map(readLesson),
);

/** In the order of their folders' numbers, which are not part of the slug. */
export const listLessons = () => lessonsIn("course");
