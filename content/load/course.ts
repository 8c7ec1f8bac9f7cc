import { readdirSync } from "node:fs";
import type { Check } from "../judge/check";
import { contentPath, readContent } from "./document";
import { firstDifference } from "./keyLine";
import { type Overlay, type ProgramPage, readWithFields } from "./programPages";

export const LESSON_KINDS = { match: "Match the picture", blank: "Find why it is blank", vuid: "Clear the errors" };

interface FrontMatter {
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

/** Its `program` is the one to start from. */
export interface Lesson extends ProgramPage, Required<FrontMatter> {
  solution: string;
}

const LESSON_FOLDER = /^\d+-(.+)$/;

/** In the order of their folders' numbers, which are not part of the slug. */
export function listLessons(): Lesson[] {
  return readdirSync(contentPath("course"))
    .filter((folder) => LESSON_FOLDER.test(folder))
    .sort()
    .map((folder) => {
      const slug = folder.replace(LESSON_FOLDER, "$1");
      const { data, markdown } = readWithFields<FrontMatter>(`course/${folder}/lesson.md`, [
        "title",
        "description",
        "kind",
        "task",
        "hints",
        "target",
        "takeaway",
      ]);
      const [program, solution] = ["start", "solution"].map((name) => readContent(`course/${folder}/${name}.cpp`));
      return {
        checks: [],
        overlays: [],
        ...data,
        slug,
        href: `/learn/${slug}/`,
        markdown,
        program,
        solution,
        keyLine: firstDifference(program, solution),
      };
    });
}
