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
}

const Line = memo(function Line({ text, language, inComment, mark }: LineProps) {
  return (
    <span className={styles.line} data-mark={mark}>
      {colorTokens(tokenizeLine(text, inComment, language).tokens)}
      {"\n"}
    </span>
  );
});

/** Numbered, colored lines, laid out to the pixel as Monaco will lay them out. */
export function CodeLines({
  text,
  language = "cpp",
  marks,
}: {
  text: string;
  language?: EditorLanguage;
  marks?: Map<number, LineMark>;
}) {
  if (text.length > MAX_COLORED_LENGTH) return <span className={styles.uncolored}>{`${text}\n`}</span>;
  const lines = [];
  let inComment = false;
  for (const line of text.split("\n")) {
    const number: number = lines.length + 1;
    lines.push(<Line key={number} text={line} language={language} inComment={inComment} mark={marks?.get(number)} />);
    inComment = tokenizeLine(line, inComment, language).inComment;
  }
  return lines;
}
