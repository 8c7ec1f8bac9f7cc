import type { Project } from "../../files";
import { Source } from "../../language/text/source";
import { fileIndexOf } from "../../lines";
import type { TextEdit } from "../../problem";

/** `edits` are in the order of the text and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[], fileIndex = 0): string {
  const source = new Source(text, fileIndex);
  return edits.reduceRight((result, { span, text: inserted }) => {
    return (
      result.slice(0, source.offset(span.line, span.column)) +
      inserted +
      result.slice(source.offset(span.endLine, span.endColumn))
    );
  }, text);
}

/** For edits whose lines are still the engine's. */
export function edited(project: Project, edits: readonly TextEdit[]): Project {
  const files = project.files.map((file, index) => {
    const own = edits.filter(({ span }) => fileIndexOf(span.line) === index);
    return own.length && typeof file.content === "string"
      ? { ...file, content: applyEdits(file.content, own, index) }
      : file;
  });
  return { ...project, files };
}
