// The shapes of the JSON that the build makes of the content, and that pages fetch.

/** The shape of /search-index.json. All its texts are plain, and its paths lack the base path. */
export interface SearchIndex {
  pages: IndexedPage[];
  rules: IndexedRule[];
  /** The names of GLSL and GLFW. */
  terms: IndexedTerm[];
  /** Real commands, types and extensions that have only an official page. */
  official: string[];
}

export interface IndexedPage {
  title: string;
  /** "command", "struct", "concept", "lesson"… */
  kind: string;
  path: string;
  summary: string;
  aliases: string[];
  /** Each value's name, which is its anchor, and then its aliases. */
  enumerants: string[][];
  sections: { heading: string; anchor: string; text: string }[];
}

export interface IndexedTerm {
  /** "GLSL" or "GLFW". */
  kind: string;
  path: string;
  names: string[];
  text: string;
}

export interface IndexedRule {
  id: string;
  owner: string;
  text: string;
  hasDemo: boolean;
}

/** The shape of /ref/summaries.json. All sentences are inline Markdown. */
export interface Summaries {
  pages: Record<string, { summary: string; fields: Record<string, string>; enumerants?: string[] }>;
  /** Other names of pages and of enumerants. */
  aliases: Record<string, string>;
}

/** The shape of /programs/HASH.json: a program that is a folder. A binary file is in base64. */
export interface ServedProject {
  files: ({ path: string; text: string } | { path: string; base64: string })[];
}

/** The broken or the mended program of a rule's demo. */
export interface DemoVersion {
  /** By path. They replace those of the demo's base, or join them. */
  files: Record<string, string>;
  /** Where the comment that marks its point stands. */
  path: string;
  line: number;
  /** What is not folded of that file. */
  shown?: [number, number][];
}

/** /ref/NAME/demos.json has one for each rule, by its id. */
export interface ServedDemo extends Record<"broken" | "mended", DemoVersion> {
  /** The address of a ServedProject. */
  base?: string;
}
