import { memo } from "react";
import type { Severity } from "@/engine/problem";
import { colorTokens } from "../code/highlight";
import { tokenizeLine } from "../code/tokenize";
import styles from "./code.module.css";
import type { EditorLanguage } from "./languageOf";

export type LineMark = Severity | "step";

/** Above this, coloring on each key press would be felt. */
const MAX_COLORED_LENGTH = 80_000;

interface LineProps {
  text: string;
  language: EditorLanguage;
  inComment: boolean;
  mark?: LineMark;
  /** Its number, where lines before it are left out. */
  restart?: number;
}

const Line = memo(function Line({ text, language, inComment, mark, restart }: LineProps) {
  return (
    <span className={styles.line} data-mark={mark} style={restart ? { counterSet: `line ${restart}` } : undefined}>
      {colorTokens(tokenizeLine(text, inComment, language).tokens)}
      {"\n"}
    </span>
  );
});

interface CodeLinesProps {
  text: string;
  /** The number of its first line. */
  first?: number;
  language?: EditorLanguage;
  marks?: Map<number, LineMark>;
}

/** Numbered, colored lines, laid out to the pixel as Monaco will lay them out. */
export function CodeLines({ text, first = 1, language = "cpp", marks }: CodeLinesProps) {
  if (text.length > MAX_COLORED_LENGTH) return <span className={styles.uncolored}>{`${text}\n`}</span>;
  const lines = [];
  let inComment = false;
  for (const line of text.split("\n")) {
    const number: number = first + lines.length;
    const shown = { text: line, language, inComment, mark: marks?.get(number) };
    lines.push(<Line key={number} {...shown} restart={number === first && first > 1 ? first : undefined} />);
    inComment = tokenizeLine(line, inComment, language).inComment;
  }
  return lines;
}
