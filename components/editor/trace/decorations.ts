// A trace's values in Monaco: at the ends of their lines, and in full under the pointer.
import { type LineValues, visitText } from "@/engine/explain/trace/lineValues";
import { ALL_DIGITS } from "@/engine/shaders/trace/words";
import type { monaco } from "../monaco/api";
import styles from "./trace.module.css";

const MAX_NOTE = 140;
/** Of a line's first passes, and as many of its last. */
const PASSES_LISTED = 6;
const [NEVER_GROWS, NO_CURSOR_STOPS] = [1, 3];

const shortened = (text: string) => (text.length > MAX_NOTE ? `${text.slice(0, MAX_NOTE)}…` : text);

function hoverOf({ visits }: LineValues): monaco.IMarkdownString | undefined {
  const omitted = visits.length - 2 * PASSES_LISTED;
  const listed = omitted > 1 ? [...visits.slice(0, PASSES_LISTED), ...visits.slice(-PASSES_LISTED)] : visits;
  const rows = listed.map((visit) => {
    const { did, read } = visitText(visit, ALL_DIGITS);
    return read ? `${did}\n    from ${read}` : did;
  });
  if (omitted > 1) rows.splice(PASSES_LISTED, 0, `… ${omitted} more`);
  // SPIR-V's names may hold anything, and must not end the block.
  return rows.length > 0 ? { value: `\`\`\`text\n${rows.join("\n").replaceAll("`", "'")}\n\`\`\`` } : undefined;
}

export function decorationsOf(
  model: monaco.editor.ITextModel,
  values: Map<number, LineValues>,
  current?: number,
): monaco.editor.IModelDeltaDecoration[] {
  return [...values].flatMap(([line, shown]) => {
    if (line > model.getLineCount()) return [];
    const { did, read, mark } = shown;
    const end = model.getLineMaxColumn(line);
    const range = { startLineNumber: line, startColumn: end, endLineNumber: line, endColumn: end };
    const note = (text: string, inlineClassName: string, hoverMessage?: monaco.IMarkdownString) => ({
      range,
      options: {
        showIfCollapsed: true,
        stickiness: NEVER_GROWS,
        hoverMessage,
        after: { content: `  ${shortened(text)}`, inlineClassName, cursorStops: NO_CURSOR_STOPS },
      },
    });
    const className = line === current ? styles.currentLine : mark === "fault" ? styles.faultLine : undefined;
    return [
      ...(did ? [note(did, mark === "fault" ? styles.fault : styles.did, hoverOf(shown))] : []),
      ...(read ? [note(read, styles.read)] : []),
      ...(className ? [{ range, options: { isWholeLine: true, className, marginClassName: className } }] : []),
    ];
  });
}
