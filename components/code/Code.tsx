import styles from "./code.module.css";
import { highlight, type WrapName } from "./highlight";
import type { Language } from "./tokenize";

interface CodeProps {
  code: string;
  language?: Language;
  wrapName?: WrapName;
}

/** A block of code. Long lines wrap, so that nothing has to be scrolled sideways. */
export function Code({ code, language, wrapName }: CodeProps) {
  return (
    <pre className={styles.block}>
      <code>{highlight(code.trimEnd(), language, wrapName)}</code>
    </pre>
  );
}
