import type { CSSProperties } from "react";
import { SNIPPET_PATH } from "@/engine/files";
import { foldedRanges, type LineRange } from "@/engine/project/folds";
import { CodeLines } from "./CodeLines";
import code from "./code.module.css";
import styles from "./EditorPane.module.css";
import files from "./files/files.module.css";
import { languageOf } from "./languageOf";
import { middleOfLine } from "./measures";
import { foldLabel, passagesOf } from "./passages";

interface CodePreviewProps {
  text: string;
  keyLine: number;
  hasTabs: boolean;
  path?: string;
  /** The lines that are open; all others are folded. */
  shown?: readonly LineRange[];
}

/** The editor's pane as the static HTML has it. */
export function CodePreview({ text, keyLine, hasTabs, path = SNIPPET_PATH, shown }: CodePreviewProps) {
  const folds = foldedRanges(text, shown).map(([first, last]) => ({ first, last, origin: first }));
  const place = { "--key-line": `${middleOfLine(keyLine, folds)}px` } as CSSProperties;
  return (
    <>
      <div className={styles.toolbar} />
      <div className={styles.code}>
        <div className={styles.documents}>
          {hasTabs && <div className={files.tabs} />}
          <div className={styles.document}>
            <div className={`${code.scroller} ${code.preview}`}>
              <pre className={code.sheet} style={place}>
                {passagesOf(text, folds).map((passage) =>
                  passage.fold ? (
                    <span key={passage.fold.first} className={code.fold}>
                      {foldLabel(passage.fold)}
                    </span>
                  ) : (
                    <CodeLines key={passage.first} {...passage} language={languageOf(path)} />
                  ),
                )}
              </pre>
            </div>
          </div>
        </div>
      </div>
      <div className={styles.reports} />
    </>
  );
}
