// The programs that the site publishes under their content hash. Build time only.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { encodeLink } from "@/engine/project/links/link";
import { programHash } from "@/engine/project/links/programHash";

const UNPUBLISHED = /^demos\//;

export interface PublishedProgram {
  /** From the project's root. */
  file: string;
  text: string;
}

/** A program under content/, with the same line ends on every checkout. */
export function readProgram(name: string): string {
  return readFileSync(join(process.cwd(), "content", name), "utf8").replaceAll("\r\n", "\n");
}

function readCatalog(): Map<string, PublishedProgram> {
  const names = readdirSync(join(process.cwd(), "content"), { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => name.endsWith(".cpp") && !UNPUBLISHED.test(name))
    .sort();
  return new Map(
    names.map((name) => {
      const text = readProgram(name);
      return [programHash(text), { file: `content/${name}`, text }];
    }),
  );
}

let catalog: Map<string, PublishedProgram> | undefined;

export function publishedPrograms(): Map<string, PublishedProgram> {
  // The dev server outlives edits to content/.
  if (!catalog || process.env.NODE_ENV === "development") catalog = readCatalog();
  return catalog;
}

export function isPublished(text: string): boolean {
  return publishedPrograms().get(programHash(text))?.text === text;
}

/** The link that opens a program in the playground: a short one where the program is published. */
export function playHref(text: string): string {
  return `/play/${encodeLink({ program: isPublished(text) ? { hash: programHash(text) } : { text } })}`;
}
