import type { Project } from "@/engine/files";
import type { Problem, QuickFix } from "@/engine/problem";
import type { Playground } from "../playground/context";
import { fileAt, withFile } from "../playground/projects";
import { editableText, pathOf } from "../playground/selectors";
import { applyEdits } from "./textEdits";

/** An edit that names no file is one of `home`. */
export function withQuickFix(project: Project, { edits, creates = [] }: QuickFix, home: string): Project {
  const edited = [...new Set(edits.map(({ file = home }) => file))].map((path) => {
    const own = edits.filter(({ file = home }) => file === path);
    return { path, content: applyEdits(editableText(fileAt(project, path)) ?? "", own) };
  });
  return [...edited, ...creates].reduce(withFile, project);
}

/** One step of Undo, in however many files. It then shows the first change. */
export function applyQuickFix({ store, actions }: Playground, problem: Problem, fix: QuickFix, focus: boolean) {
  const { project, resultProject } = store.get();
  if (project !== resultProject) return;
  const home = pathOf(problem, project);
  actions.edit(withQuickFix(project, fix, home));
  for (const { path } of fix.creates ?? []) actions.showFile(path);
  const [edit] = fix.edits;
  if (edit) actions.reveal(edit.file ?? home, edit.span.line, { focus });
  else if (fix.creates?.length) actions.showFile(fix.creates[0].path);
}
