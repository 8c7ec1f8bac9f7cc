import type { Project } from "@/engine/files";
import { fileIndexOf, localLine } from "@/engine/lines";
import type { Knob } from "@/engine/result";
import { applyEdits } from "../editor/textEdits";
import { withFile } from "../playground/projects";

export function withChoice(project: Project, { span }: Knob, choice: string): Project {
  const { path, content } = project.files[fileIndexOf(span.line)];
  const local = { ...span, line: localLine(span.line), endLine: localLine(span.endLine) };
  return withFile(project, { path, content: applyEdits(String(content), [{ span: local, text: choice }]) });
}

/** VK_CULL_MODE_BACK_BIT among its fellows is BACK. */
export function shortName({ choices }: Knob, choice: string): string {
  const words = choice.split("_");
  let common = 0;
  while (common < words.length - 1 && choices.every((other) => other.split("_")[common] === words[common])) common++;
  return words
    .slice(common)
    .join("_")
    .replace(/(_BIT)?(_EXT|_KHR)?$/, "");
}
