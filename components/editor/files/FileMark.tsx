import { Binary, Box, FileCode, FileText, Image, Sparkles } from "lucide-react";
import { type FileKind, fileKind } from "@/engine/files";
import { usePlaygroundState } from "../../playground/context";
import { problemsIn } from "../../playground/selectors";
import styles from "./files.module.css";

const ICONS: Partial<Record<FileKind, typeof Box>> = {
  source: FileCode,
  header: FileCode,
  shader: Sparkles,
  model: Box,
  picture: Image,
  spirv: Binary,
};

export function FileIcon({ path }: { path: string }) {
  const Icon = ICONS[fileKind(path)] ?? FileText;
  return <Icon size={14} className={styles.icon} data-kind={fileKind(path)} />;
}

const useCount = (path: string, wanted: string) =>
  usePlaygroundState((state) => problemsIn(state, path).filter(({ severity }) => severity === wanted).length);

/** How many errors a file has, or else how many warnings. */
export function FileProblems({ path }: { path: string }) {
  const errors = useCount(path, "error");
  const warnings = useCount(path, "warning");
  const [count, severity] = errors > 0 ? [errors, "error"] : [warnings, "warning"];
  if (count === 0) return null;
  return (
    <span className={styles.count} data-tone={severity}>
      <span className="visually-hidden">, </span>
      {count}
      <span className="visually-hidden">{` ${severity}${count > 1 ? "s" : ""}`}</span>
    </span>
  );
}
