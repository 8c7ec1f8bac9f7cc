import { createContext, use } from "react";
import styles from "./Details.module.css";
import { lineName } from "./lineName";

export interface Source {
  /** The project's files. */
  paths?: readonly string[];
  reveal?(line: number): void;
}

export const SourceContext = createContext<Source>({});

export function LineLink({ line, plain }: { line?: number; plain?: boolean }) {
  const { paths, reveal } = use(SourceContext);
  if (line === undefined) return null;
  if (!reveal || plain) return <span>{lineName(line, paths)}</span>;
  return (
    <button type="button" className={styles.link} onClick={() => reveal(line)}>
      {lineName(line, paths)}
    </button>
  );
}
