import { createContext, use } from "react";
import styles from "./Details.module.css";

export const RevealLine = createContext<((line: number) => void) | undefined>(undefined);

export function LineLink({ line }: { line?: number }) {
  const reveal = use(RevealLine);
  if (line === undefined) return null;
  if (!reveal) return <span>line {line}</span>;
  return (
    <button type="button" className={styles.link} onClick={() => reveal(line)}>
      line {line}
    </button>
  );
}
