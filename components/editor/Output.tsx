import { usePlaygroundState } from "../playground/context";
import styles from "./EditorPane.module.css";

/** Whole lines where possible. The browser lays out only the blocks in sight; all of a long output would stall it. */
const OUTPUT_BLOCK = /.{1,4000}(?:\n|$)|.{1,4000}/gsu;

function Stream({ title, text }: { title: string; text: string }) {
  if (!text) return null;
  return (
    <details className={styles.output} open>
      <summary>{title}</summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and so needs the keyboard */}
      <pre tabIndex={0}>
        {[...text.matchAll(OUTPUT_BLOCK)].map((block) => (
          <span key={block.index}>{block[0]}</span>
        ))}
      </pre>
    </details>
  );
}

export function Output() {
  const pictured = usePlaygroundState((state) => state.pictured);
  if (!pictured || (!pictured.output && !pictured.exitCode)) return null;
  return (
    <div className={styles.streams}>
      <Stream title="Output" text={pictured.standardOutput} />
      <Stream title="Standard error" text={pictured.errorOutput} />
      {pictured.exitCode ? <p>The program ended with status {pictured.exitCode}.</p> : null}
    </div>
  );
}
