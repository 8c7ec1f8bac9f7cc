import { zipSync } from "fflate";
import { bytesOf, fileKind, type ProjectFile } from "../files";
import { projectPath } from "./paths";

/** A name for a folder or a download that every system takes. */
export const safeName = (name: string): string =>
  name
    .replace(/[^\p{L}\p{N}._-]+/gu, "-")
    .replace(/^[.-]+|[.-]+$/g, "")
    .slice(0, 80) || "project";

/** A zip with the files in one folder. */
export function zipFiles(folder: string, files: readonly ProjectFile[]): Uint8Array<ArrayBuffer> {
  const entries = files.map((file) => {
    if (projectPath(file.path) !== file.path) throw new Error(`The path ${file.path} leaves the project.`);
    const level = fileKind(file.path) === "picture" ? 0 : 6;
    return [`${safeName(folder)}/${file.path}`, [bytesOf(file), { level }]];
  });
  return zipSync(Object.fromEntries(entries));
}
