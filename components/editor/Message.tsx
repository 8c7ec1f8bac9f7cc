import type { ReactNode } from "react";
import { usePlaygroundActions } from "../playground/context";
import { useLineNames } from "../playground/useLineNames";
import styles from "./ProblemList.module.css";

/** Puts the editor's cursor on a line of a file. */
export function PlaceLink(props: { path: string; line: number; column?: number; children: ReactNode }) {
  const { reveal } = usePlaygroundActions();
  const { path, line, column, children } = props;
  return (
    <button type="button" className={styles.lineLink} onClick={() => reveal(path, line, { column })}>
      {children}
    </button>
  );
}

/** The same for a line as the timeline has it, with its file's index in it. */
export function LineLink({ line, column, children }: { line: number; column?: number; children?: ReactNode }) {
  const { revealLine } = usePlaygroundActions();
  const { nameLine } = useLineNames();
  return (
    <button type="button" className={styles.lineLink} onClick={() => revealLine(line, { column })}>
      {children ?? nameLine(line)}
    </button>
  );
}

const NOTATION = /`([^`]+)`|\b([Ll]ine (\d+))(?: of `([^`]+\.[\w+]+)`)?/g;

/**
 * The engine's notation: `backticks` mark code, and "line 7" is a link into the file `path`, as "line 7 of `a.h`" is
 * into that one. All else stays text.
 */
export function Message({ text, path }: { text: string; path?: string }) {
  const parts: ReactNode[] = [];
  let end = 0;
  for (const { 0: whole, 1: code, 2: words, 3: line, 4: other, index } of text.matchAll(NOTATION)) {
    const target = other ?? path;
    parts.push(text.slice(end, index));
    if (code) parts.push(<code key={index}>{code}</code>);
    else if (!target) parts.push(whole);
    else {
      parts.push(
        <PlaceLink key={index} path={target} line={Number(line)}>
          {other ? `${words} of ${other}` : words}
        </PlaceLink>,
      );
    }
    end = index + whole.length;
  }
  return [...parts, text.slice(end)];
}
