import { isCpp, type Project, type ProjectFile, withPlainLineEnds } from "@/engine/files";
import { firstStep } from "@/engine/gpu/geometry/scene";
import { fileIndexOf, lineIn, localLine } from "@/engine/lines";
import type { Problem } from "@/engine/problem";
import { GIVEN_SHADERS } from "@/engine/shaders/givenSources";
import type { Step } from "@/engine/timeline";
import { fileAt } from "./projects";
import type { PlaygroundState } from "./store";

/** Data beyond this is shown like a binary file: an editor would stall on it. */
const MAX_EDITED_LENGTH = 4 * 1024 * 1024;

export const GIVEN_FILES: readonly ProjectFile[] = Object.values(GIVEN_SHADERS);

/** A project's file, or a given shader that it has not changed. */
export const fileOrGiven = (project: Project, path: string): ProjectFile | undefined =>
  fileAt(project, path) ?? GIVEN_FILES.find((file) => file.path === path);

export const shownFile = ({ project, path }: PlaygroundState) => fileOrGiven(project, path);

export function editableText(file: ProjectFile | undefined): string | undefined {
  const content = file?.content;
  if (typeof content !== "string" || content.length > MAX_EDITED_LENGTH) return undefined;
  return content.includes("\r") ? withPlainLineEnds(content) : content;
}

/** Undefined while a preview stands in the editor's place. */
export const shownText = (state: PlaygroundState) => editableText(shownFile(state));

/** The path of a problem's file. */
export const pathOf = (problem: Problem, { files }: Project): string => problem.file ?? files[0].path;

export function problemsIn({ result, resultProject }: PlaygroundState, path: string): Problem[] {
  return result && resultProject ? result.problems.filter((problem) => pathOf(problem, resultProject) === path) : [];
}

/** The file whose lines need no name beside them: the only one of C++, if there is only one. */
export function homeOf({ files }: Project): string | undefined {
  const cpp = files.filter(({ path }) => isCpp(path));
  return cpp.length === 1 ? cpp[0].path : undefined;
}

/** The chosen step, unless an edit has left the timeline too short for it. */
export function stepIndex({ step, pictured }: PlaygroundState): number | undefined {
  return step !== undefined && pictured && step < pictured.timeline.steps.length ? step : undefined;
}

/** Where the picture's frame starts in the timeline. A whole program's earlier frames have no picture. */
export const frameStart = ({ pictured }: PlaygroundState): number =>
  pictured && pictured.frames > 1 ? firstStep(pictured.scene) : 0;

export function currentStep({ step, pictured }: PlaygroundState): Step | undefined {
  return step === undefined ? undefined : pictured?.timeline.steps[step];
}

/** The chosen step's line, where it is in the file that is shown. */
export function shownStepLine(state: PlaygroundState): number | undefined {
  const line = currentStep(state)?.line;
  return line && state.picturedProject?.files[fileIndexOf(line)]?.path === state.path ? localLine(line) : undefined;
}

/** The cursor's line as the timeline has it. */
export const cursorLine = ({ project, path, cursor }: PlaygroundState): number =>
  lineIn(
    project.files.findIndex((file) => file.path === path),
    cursor.line,
  );

/** The project did not compile, or the engine failed on it, so the picture is that of an earlier one. */
export function isPictureStale({ result, resultProject }: PlaygroundState): boolean {
  return resultProject !== undefined && (!result || result.status === "rejected");
}
