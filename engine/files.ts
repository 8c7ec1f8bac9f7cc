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
}

export const SNIPPET_PATH = "main.cpp";

export const snippetProject = (text: string): Project => ({ files: [{ path: SNIPPET_PATH, content: text }] });
