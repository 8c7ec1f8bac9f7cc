import { useEffect, useRef } from "react";
import type { LineValues } from "@/engine/explain/trace/lineValues";
import { colorTokens } from "../../code/highlight";
import { tokenizeLine } from "../../code/tokenize";
import { usePlaygroundState } from "../../playground/context";
import styles from "./trace.module.css";

interface ListingProps {
  text: string;
  values: Map<number, LineValues>;
  current?: number;
}

/** A narrow screen has no room beside a line, so the values stand below it. */
export function Listing({ text, values, current }: ListingProps) {
  const list = useRef<HTMLOListElement>(null);
  const reveal = usePlaygroundState((state) => (state.reveal?.path === state.path ? state.reveal : undefined));
  useEffect(() => {
    const row = reveal && list.current?.children[reveal.line - 1];
    // Not scrollIntoView, which would also scroll the page.
    if (row instanceof HTMLElement) list.current?.scrollTo(0, row.offsetTop - list.current.clientHeight / 2);
  }, [reveal]);

  let inComment = false;
  const rows = text.split("\n").map((line, index) => {
    const number = index + 1;
    const tokenized = tokenizeLine(line, inComment, "glsl");
    inComment = tokenized.inComment;
    const { did, read, mark } = values.get(number) ?? {};
    const indent = line.replaceAll("\t", "    ").search(/\S|$/);
    return (
      <li
        key={number}
        className={number === current ? styles.currentLine : mark === "fault" ? styles.faultLine : undefined}
      >
        <code>{colorTokens(tokenized.tokens)}</code>
        {(did || read) && (
          <p style={{ marginLeft: `${Math.min(indent, 12)}ch` }}>
            {did && <span className={mark === "fault" ? styles.fault : styles.did}>{did}</span>}{" "}
            {read && <span className={styles.read}>{read}</span>}
          </p>
        )}
      </li>
    );
  });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <ol ref={list} className={styles.listing} aria-label="The shader's lines and their values" tabIndex={0} data-covers>
      {rows}
    </ol>
  );
}
