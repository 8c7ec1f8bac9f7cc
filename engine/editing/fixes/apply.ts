import { Source } from "../../language/text/source";
import type { TextEdit } from "../../problem";

/** `edits` are in the order of the text and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const source = new Source(text);
  return edits.reduceRight((result, { span, text: inserted }) => {
    return (
      result.slice(0, source.offset(span.line, span.column)) +
      inserted +
      result.slice(source.offset(span.endLine, span.endColumn))
    );
  }, text);
}
