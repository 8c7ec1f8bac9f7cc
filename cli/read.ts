import { createReadStream, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { fileKind, type Project, SNIPPET_PATH } from "../engine/files";
import { decodeFile, MAX_FILE_BYTES } from "../engine/project/decode";
import { isArchiveName, startsLikeZip } from "../engine/project/intake/archive";
import { hasSource, type Intake, takeInArchive, takeInFiles, withoutSource } from "../engine/project/intake/intake";
import { isToolFolder, type Listed } from "../engine/project/intake/listing";
import { MAX_ARCHIVE_BYTES, MAX_LISTED_FILES, type Refusal } from "../engine/project/limits";
import { listed, projectPath } from "../engine/project/paths";
import { findMains, undecidedMains } from "../engine/project/programs";

const REASONS: Record<string, string> = {
  ENOENT: "There is no such file.",
  ENOTDIR: "There is no such file.",
  EACCES: "You may not read this file.",
};

export interface Program {
  project: Project;
  /** A project's path as the user would write it. */
  shown(path: string): string;
  /** For standard error. */
  remarks: string[];
}

export const nameOfInput = (path: string) => (path === "-" ? "<stdin>" : path);

/** Reading stops at the limit, so an endless stream is refused too. */
async function readBytes(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > (startsLikeZip(chunks[0]) ? MAX_ARCHIVE_BYTES : MAX_FILE_BYTES)) break;
  }
  return Buffer.concat(chunks);
}

/** Only ordinary files: a symbolic link could lead out of the project, and a pipe might never end. */
function listFolder(root: string): { files: Listed[]; links: string[] } {
  const files: Listed[] = [];
  const links: string[] = [];
  const folders = [""];
  for (const folder of folders) {
    if (files.length > MAX_LISTED_FILES) break;
    for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
      const path = folder + entry.name;
      if (isToolFolder(entry.name)) continue;
      if (entry.isDirectory()) folders.push(`${path}/`);
      else if (entry.isSymbolicLink()) links.push(path);
      else if (entry.isFile()) {
        const file = join(root, path);
        files.push({ path, size: statSync(file).size, read: () => new Uint8Array(readFileSync(file)) });
      }
    }
  }
  return { files, links };
}

const refusing = ({ id, message, fix }: Refusal) => ({ error: `${id}: ${message} ${fix}` });

function projectIn(input: string, intake: Intake | Refusal, main?: string): Program | { error: string } {
  if ("id" in intake) return refusing(intake);
  if (!hasSource(intake.project)) {
    const { id, fix } = withoutSource(input, intake);
    return refusing({ id, fix, message: ["It holds no C or C++ source.", ...intake.remarks].join(" ") });
  }
  const mains = findMains(intake.project);
  const chosen = mains.filter((path) => `/${intake.top}${path}`.endsWith(`/${projectPath(main ?? "")}`));
  const entry = chosen.length === 1 ? chosen[0] : chosen.find((path) => path === projectPath(main ?? ""));
  if (main !== undefined && !entry) {
    const others = mains.length > 0 ? `Those that define \`main\` are ${listed(mains, 40)}.` : "None defines `main`.";
    return { error: `--main ${main} does not name one of its programs. ${others}` };
  }
  const project = { ...intake.project, entry };
  if (undecidedMains(project))
    return { error: `${listed(mains, 40)} each define \`main\`. Choose one with --main FILE.` };
  return { project, shown: (path) => join(nameOfInput(input), intake.top, path), remarks: intake.remarks };
}

function loneFile(input: string, bytes: Uint8Array): Program | { error: string } {
  const decoded = decodeFile(bytes);
  if ("error" in decoded) return decoded;
  const content = decoded.text;
  const name = projectPath(basename(input)) ?? "";
  // A whole program keeps its name, which says whether it is C.
  const keepsName = fileKind(name) === "source" && findMains({ files: [{ path: name, content }] }).length > 0;
  // An empty program is valid, but more likely a step that should have written the file has failed.
  const remarks = content.trim() === "" ? ["warning: The file is empty."] : [];
  return {
    project: { files: [{ path: keepsName ? name : SNIPPET_PATH, content }] },
    shown: () => nameOfInput(input),
    remarks,
  };
}

/** A file, a folder or a zip; "-" is standard input. `main` chooses among a project's programs. */
export async function readProgram(input: string, main?: string): Promise<Program | { error: string }> {
  try {
    if (input !== "-" && statSync(input).isDirectory()) {
      const { files, links } = listFolder(input);
      const intake = await takeInFiles(files);
      if (links.length > 0 && "remarks" in intake)
        intake.remarks.push(`Left out ${listed(links)}: symbolic links are not followed.`);
      return projectIn(input, intake, main);
    }
    const bytes = await readBytes(input);
    if (isArchiveName(input) || startsLikeZip(bytes)) return projectIn(input, await takeInArchive(bytes), main);
    return loneFile(input, bytes);
  } catch (error) {
    const { code, message, path } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    return { error: (path === input && REASONS[code]) || message };
  }
}
