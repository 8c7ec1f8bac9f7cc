import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { cached } from "./cached";

interface ContentDocument<FrontMatter> {
  data: FrontMatter;
  markdown: string;
}

export const contentPath = (path: string) => join(process.cwd(), "content", path);

/** The text of a file under content/, with the line endings that a Windows checkout may have changed. */
export const readContent = cached((path) => readFileSync(contentPath(path), "utf8").replaceAll("\r\n", "\n"));

const read = cached((path): ContentDocument<unknown> => {
  const [, frontMatter = "", markdown] = /^(?:---\n(.*?)\n---(?:\n|$))?(.*)$/s.exec(readContent(path)) as string[];
  try {
    return { data: parse(frontMatter) ?? {}, markdown: markdown.trim() };
  } catch (cause) {
    throw new Error(`content/${path}: the front matter is not valid YAML: ${(cause as Error).message}`);
  }
});

/** A Markdown file with YAML front matter, by its path under content/: "concepts/winding.md". */
export const readDocument = <FrontMatter>(path: string) => read(path) as ContentDocument<FrontMatter>;
