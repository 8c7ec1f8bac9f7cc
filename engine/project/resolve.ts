// The file that a running program gets when it opens a path. Only the project's list is searched, never a disk.
import { closest, distance } from "fastest-levenshtein";
import { fileKind, nameOf, type Project, type ProjectFile, shaderStage } from "../files";
import { MAX_FILES } from "./limits";
import { bestCandidates, type Candidate, foldersAgree, splitShaderName } from "./opening/candidates";
import { starterContent } from "./opening/starters";
import { faultOfName, listed, projectPath, quoted, stepsOf } from "./paths";
import { codeOf, pathLiterals } from "./programs";

/** A Problem without its place and severity, which the caller knows. */
export interface FileRemark {
  id: string;
  message: string;
  fix?: string;
  quickFixes?: { title: string; edits: []; creates: ProjectFile[] }[];
}

export type Resolved = (Candidate & { remark?: FileRemark }) | { missing: FileRemark };

export const MISSING_FILE = "PG-missing-file";

/** A search goes through every file, so a loop that opens ever new paths gets only exact matches after this many. */
const MAX_SEARCHES = MAX_FILES;
/** After this many paths, a missing file comes without the offer to create it, which reads all the code. */
const MAX_OFFERS = 50;

const searches = new WeakMap<Project, Map<string, Resolved>>();

/** Where to create the file that would answer to a path: for SPIR-V, its GLSL. */
function expectedPath(written: string): string | undefined {
  const { steps } = stepsOf(written);
  // Of a path on someone's own disk, only the last folder is likely to be the project's.
  const path = projectPath((/^([/\\]|[a-z]:)/i.test(written) ? steps.slice(-2) : steps).join("/"));
  if (!path || fileKind(path) !== "spirv") return path;
  const bare = path.replace(/\.\w+$/, "");
  if (shaderStage(bare)) return bare;
  const { stem, stage } = splitShaderName(path);
  return stage && `${path.slice(0, -nameOf(path).length)}${stem || "shader"}.${stage}`;
}

/** The missing file, and with a shader the other shaders that the program names and lacks, since it needs them next. */
function filesToCreate(project: Project, written: string): ProjectFile[] {
  if ((searches.get(project)?.size ?? 0) > MAX_OFFERS) return [];
  const isSpirv = (path: string) => fileKind(path) === "spirv";
  const others = isSpirv(written) ? pathLiterals(codeOf(project)).filter(isSpirv).slice(0, 20) : [];
  const lacking = others.filter((path) => /^[^.]/.test(nameOf(path)) && bestCandidates(project, path).length === 0);
  const files = [...project.files];
  for (const path of [written, ...lacking].map(expectedPath)) {
    const taken = files.map((file) => file.path);
    if (path && !faultOfName(path, taken)) files.push({ path, content: starterContent({ ...project, files }, path) });
  }
  return files.slice(project.files.length);
}

/** A file whose name is a slip of the finger away. */
function lookalike({ files }: Project, expected: string): string | undefined {
  const names = files.map(({ path }) => nameOf(path));
  const name = closest(nameOf(expected), names);
  const isAlike = name !== undefined && distance(name, nameOf(expected)) <= 2;
  return isAlike ? files[names.indexOf(name)].path : undefined;
}

function missingFile(project: Project, written: string): FileRemark {
  const expected = expectedPath(written);
  const isSpirv = fileKind(written) === "spirv";
  const lacks = isSpirv
    ? `neither that file nor ${expected ? quoted(expected) : "a shader"} to compile it from`
    : "no such file";
  const alike = expected && lookalike(project, expected);
  const message = `The program opens ${quoted(written)}, and the project has ${lacks}.${alike ? ` It does have ${quoted(alike)}.` : ""}`;
  if (!expected) {
    const stem = nameOf(written.replaceAll("\\", "/")).replace(/\.\w+$/, "");
    const sources = ["vert", "frag", "comp"].map((stage) => quoted(`${stem}.${stage}`)).join(", ");
    const fix = isSpirv ? `Add the file, or its GLSL as one of ${sources}.` : "Give the path of a file in the project.";
    return { id: MISSING_FILE, message, fix };
  }
  const creates = filesToCreate(project, written);
  const names = creates.map(({ path }) => path);
  const title = `Create ${fileKind(expected) === "picture" || fileKind(expected) === "model" ? "a stand-in for " : ""}${names.length > 2 ? `${names.length} shaders` : names.join(" and ")}`;
  return {
    id: MISSING_FILE,
    message,
    fix: `Add ${quoted(expected)} to the project, or correct the path.`,
    quickFixes: names.includes(expected) ? [{ title, edits: [], creates }] : undefined,
  };
}

function unclearFile(written: string, paths: string[]): FileRemark {
  const isSpirv = fileKind(written) === "spirv";
  const clear = isSpirv && fileKind(paths[0]) === "shader" ? `${paths[0]}.spv` : paths[0];
  return {
    id: MISSING_FILE,
    message: `The program opens ${quoted(written)}. The project has no such file, and ${listed(paths)} fit that name equally well.`,
    fix: `Name the one that is meant, as in ${quoted(clear)}.`,
  };
}

function movedFile(written: string, path: string): FileRemark {
  return {
    id: "PG-file-elsewhere",
    message: `The program opens ${quoted(written)}, and gets ${quoted(path)}, which lies in another folder.`,
    fix: "On your own machine, the build must put the file where the program looks for it.",
  };
}

function search(project: Project, written: string): Resolved {
  const candidates = bestCandidates(project, written);
  const paths = candidates.map(({ index }) => project.files[index].path);
  if (candidates.length === 0) return { missing: missingFile(project, written) };
  if (candidates.length > 1) return { missing: unclearFile(written, paths) };
  const [found] = candidates;
  // Compiled shaders go wherever the build puts them, so their folder says nothing.
  const isInPlace = found.stage !== undefined || foldersAgree(stepsOf(written).steps, paths[0]);
  return isInPlace ? found : { ...found, remark: movedFile(written, paths[0]) };
}

/** With `stage`, the file is GLSL and the program gets its SPIR-V. A `remark` is a hint. */
export function resolvePath(project: Project, written: string): Resolved {
  const known = searches.get(project) ?? new Map<string, Resolved>();
  searches.set(project, known);
  if (!known.has(written) && known.size < MAX_SEARCHES) known.set(written, search(project, written));
  const resolved = known.get(written);
  if (resolved) return resolved;
  const index = project.files.findIndex(({ path }) => path === written);
  const message = `The program opens ${quoted(written)}, and the project has no such file.`;
  return index >= 0 ? { index } : { missing: { id: MISSING_FILE, message } };
}

/** For `std::filesystem::exists` and the like, which report nothing. */
export function kindOfPath(project: Project, written: string): "file" | "directory" | undefined {
  if ("index" in resolvePath(project, written)) return "file";
  const folder = stepsOf(written).steps.join("/");
  const isFolder = folder === "" || project.files.some(({ path }) => `/${path}`.includes(`/${folder}/`));
  return isFolder && written !== "" ? "directory" : undefined;
}
