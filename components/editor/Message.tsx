import type { ReactNode } from "react";
import { usePlaygroundActions } from "../playground/context";
import styles from "./ProblemList.module.css";

/** Puts the editor's cursor on a line. */
export function LineLink({ line, column, children }: { line: number; column?: number; children?: ReactNode }) {
  const { revealLine } = usePlaygroundActions();
  return (
    <button type="button" className={styles.lineLink} onClick={() => revealLine(line, { column })}>
      {children ?? `line ${line}`}
    </button>
  );
}

/** The engine's notation: `backticks` mark code, and "line 7" is a link. All else stays text. */
export function Message({ text }: { text: string }) {
  const parts: ReactNode[] = [];
  let end = 0;
  for (const { 0: whole, 1: code, 2: line, index } of text.matchAll(/`([^`]+)`|\b[Ll]ine (\d+)/g)) {
    parts.push(
      text.slice(end, index),
      code ? (
        <code key={index}>{code}</code>
      ) : (
        <LineLink key={index} line={Number(line)}>
          {whole}
        </LineLink>
      ),
    );
    end = index + whole.length;
  }
  return [...parts, text.slice(end)];
}
