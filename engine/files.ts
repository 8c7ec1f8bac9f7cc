// What the engine runs: a project. A snippet is a project of one file.

export interface ProjectFile {
  /** From the project's root, with forward slashes and no `.` or `..`. */
  path: string;
  /** Decoded text for sources, headers, shaders and models; bytes for all else. */
  content: string | Uint8Array;
}

export interface Project {
  /** A file's index here is its index in every line number: see lines.ts. */
  files: readonly ProjectFile[];
  /** The path of the source to start from, where several define `main`. */
  entry?: string;
  /** Of the folder or archive that it came from. */
  name?: string;
  /** What a build would pass to the compiler, which `configure` works out: macros, and the indices of the sources. */
  defines?: Record<string, string>;
  units?: number[];
  forcedIncludes?: ForcedInclude[];
}

/** A header that the build includes before each source. */
export interface ForcedInclude {
  path: string;
  quoted: boolean;
  /** Of the build script, with its file's index. */
  line: number;
}

export const SNIPPET_PATH = "main.cpp";

export const snippetProject = (text: string): Project => ({ files: [{ path: SNIPPET_PATH, content: text }] });

/** The editors hold text with \n only. */
export const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, "\n");

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));

export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

export type FileKind = "source" | "header" | "shader" | "model" | "picture" | "spirv" | "build" | "other";

const KINDS: [FileKind, RegExp][] = [
  ["source", /\.(c|cc|cpp|cxx|c\+\+)$/],
  ["header", /\.(h|hh|hpp|hxx|h\+\+|inl|inc|ipp|tpp)$/],
  ["shader", /\.(vert|frag|comp|geom|tesc|tese|glsl|glslh|[vfcg]sh|[vf]s)$/],
  ["model", /\.(obj|mtl)$/],
  ["picture", /\.(png|jpe?g|bmp|tga|gif|hdr)$/],
  ["spirv", /\.(spv|spirv|sprv)$/],
  ["build", /(^|\/)(cmakelists\.txt|makefile|meson\.build)$|\.(cmake|mk|sh|bat|cmd|ps1)$/],
];

export function fileKind(path: string): FileKind {
  const lower = path.toLowerCase();
  return KINDS.find(([, pattern]) => pattern.test(lower))?.[0] ?? "other";
}

export const isCpp = (path: string): boolean => /^(source|header)$/.test(fileKind(path));

export const isCode = (path: string): boolean => isCpp(path) || fileKind(path) === "shader";

export type ShaderStage = "vert" | "frag" | "comp" | "geom" | "tesc" | "tese";

const STAGE_WORDS: [ShaderStage, RegExp][] = [
  ["vert", /^(vert|vertex|vs|vsh)$/],
  ["frag", /^(frag|fragment|fs|fsh|ps)$/],
  ["comp", /^(comp|compute|cs|csh)$/],
  ["geom", /^(geom|geometry|gs|gsh)$/],
  ["tesc", /^tesc$/],
  ["tese", /^tese$/],
];

export const stageNamed = (word: string) => STAGE_WORDS.find(([, pattern]) => pattern.test(word))?.[0];

/** The words of a file's name, in lower case: `skyBox_vs.glsl` has sky, box, vs and glsl. */
export const wordsOf = (path: string): string[] =>
  nameOf(path)
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** What a GLSL file's name says. Undefined for one that is only included, such as `common.glsl`. */
export function shaderStage(path: string): ShaderStage | undefined {
  if (fileKind(path) !== "shader") return undefined;
  return wordsOf(path).map(stageNamed).findLast(Boolean);
}

/** What a program reads from the file. */
export const bytesOf = ({ content }: ProjectFile): Uint8Array =>
  typeof content === "string" ? new TextEncoder().encode(content) : content;
