import { CodeLines } from "./CodeLines";
import code from "./code.module.css";
import styles from "./EditorPane.module.css";

/** The editor's pane as the static HTML has it. */
export function CodePreview({ text }: { text: string }) {
  return (
    <>
      <div className={styles.toolbar} />
      <div className={styles.code}>
        <div className={code.scroller}>
          <pre className={code.sheet}>
            <CodeLines text={text} />
          </pre>
        </div>
      </div>
      <div className={styles.reports} />
    </>
  );
}
