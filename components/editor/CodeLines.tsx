import { memo } from "react";
import type { Severity } from "@/engine/problem";
import { colorTokens } from "../code/highlight";
import { tokenizeLine } from "../code/tokenize";
import styles from "./code.module.css";

export type LineMark = Severity | "step";

/** Above this, coloring on each key press would be felt. */
const MAX_COLORED_LENGTH = 40_000;

const Line = memo(function Line({ text, inComment, mark }: { text: string; inComment: boolean; mark?: LineMark }) {
  return (
    <span className={styles.line} data-mark={mark}>
      {colorTokens(tokenizeLine(text, inComment).tokens)}
      {"\n"}
    </span>
  );
});

/** Numbered, colored lines, laid out to the pixel as Monaco will lay them out. */
export function CodeLines({ text, marks }: { text: string; marks?: Map<number, LineMark> }) {
  if (text.length > MAX_COLORED_LENGTH) return <span className={styles.uncolored}>{`${text}\n`}</span>;
  const lines = [];
  let inComment = false;
  for (const line of text.split("\n")) {
    const number: number = lines.length + 1;
    lines.push(<Line key={number} text={line} inComment={inComment} mark={marks?.get(number)} />);
    inComment = tokenizeLine(line, inComment).inComment;
  }
  return lines;
}
