import type { CSSProperties } from "react";
import { CodeLines } from "./CodeLines";
import code from "./code.module.css";
import styles from "./EditorPane.module.css";
import files from "./files/files.module.css";
import { middleOfLine } from "./measures";

/** The editor's pane as the static HTML has it. */
export function CodePreview({ text, keyLine, hasTabs }: { text: string; keyLine: number; hasTabs: boolean }) {
  return (
    <>
      <div className={styles.toolbar} />
      <div className={styles.code}>
        <div className={styles.documents}>
          {hasTabs && <div className={files.tabs} />}
          <div className={styles.document}>
            <div className={`${code.scroller} ${code.preview}`}>
              <pre className={code.sheet} style={{ "--key-line": `${middleOfLine(keyLine)}px` } as CSSProperties}>
                <CodeLines text={text} />
              </pre>
            </div>
          </div>
        </div>
      </div>
      <div className={styles.reports} />
    </>
  );
}
