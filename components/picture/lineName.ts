import { fileIndexOf, localLine } from "../../engine/lines";

/** "line 7" or, where there are several files, "main.cpp:7". */
export function lineName(line: number, paths: readonly string[] = []): string {
  const file = paths.length > 1 ? paths[fileIndexOf(line)]?.split("/").at(-1) : undefined;
  return file ? `${file}:${localLine(line)}` : `line ${localLine(line)}`;
}
