import { type UIEvent, useLayoutEffect, useRef } from "react";
import { usePlaygroundState } from "../playground/context";
import styles from "./EditorPane.module.css";

/** Whole lines where possible. The browser lays out only the blocks in sight; all of a long output would stall it. */
const OUTPUT_BLOCK = /.{1,4000}(?:\n|$)|.{1,4000}/gsu;
const LINE_PIXELS = 20;

function Stream({ title, text, open }: { title: string; text: string; open: boolean }) {
  const playing = usePlaygroundState(({ play }) => play !== undefined);
  const box = useRef<HTMLPreElement>(null);
  const follows = useRef(true);
  // In Play it follows its end, as a terminal does, until the reader scrolls back.
  useLayoutEffect(() => {
    if (playing && text && follows.current) box.current?.scrollTo(0, box.current.scrollHeight);
  }, [playing, text]);
  const onScroll = ({ currentTarget: { scrollTop, clientHeight, scrollHeight } }: UIEvent) => {
    follows.current = scrollTop + clientHeight > scrollHeight - LINE_PIXELS;
  };
  if (!text) return null;
  return (
    <details className={styles.output} open={open}>
      <summary>{title}</summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and so needs the keyboard */}
      <pre ref={box} tabIndex={0} onScroll={onScroll}>
        {[...text.matchAll(OUTPUT_BLOCK)].map((block) => (
          <span key={block.index}>{block[0]}</span>
        ))}
      </pre>
    </details>
  );
}

export function Output() {
  const pictured = usePlaygroundState((state) => state.pictured);
  // Errors need the room, and a debug callback only prints them again.
  const errors = usePlaygroundState(
    ({ result }) => result?.problems.filter(({ severity }) => severity === "error").length ?? 0,
  );
  if (!pictured || (!pictured.output && !pictured.exitCode)) return null;
  return (
    <div className={styles.streams}>
      <Stream title="Output" text={pictured.standardOutput} open={errors < 2} />
      <Stream title="Standard error" text={pictured.errorOutput} open={errors === 0} />
      {pictured.exitCode ? <p>The program ended with status {pictured.exitCode}.</p> : null}
    </div>
  );
}
