// The exported site, as far as the checks read it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Page {
  /** Its address without the base path: "/ref/vkCmdDraw/". */
  path: string;
  title?: string;
  description?: string;
  ids: string[];
  links: string[];
}

export interface Site {
  folder: string;
  basePath: string;
  /** The addresses that a static host would answer. */
  files: Set<string>;
  pages: Map<string, Page>;
}

const ENTITIES: Record<string, string> = { "&amp;": "&", "&quot;": '"', "&#x27;": "'", "&lt;": "<", "&gt;": ">" };

/** React and our Markdown renderer quote every attribute and escape every `<` in text, so patterns are enough. */
function readPage(path: string, html: string): Page {
  const tags = html.replace(/(<script[^>]*>).*?<\/script>/gs, "$1").match(/<[a-z][^>]*>/g) ?? [];
  const values = (attribute: RegExp) =>
    tags.flatMap((tag) => attribute.exec(tag)?.[1].replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? entity) ?? []);
  return {
    path,
    title: /<title>([^<]*)/.exec(html)?.[1],
    description: values(/^<meta name="description" content="([^"]*)"/)[0],
    ids: values(/\sid="([^"]*)"/),
    // Next's preconnect hint names the origin, not a page.
    links: values(/^(?!<link rel="preconnect").*?\s(?:href|src)="([^"]*)"/s),
  };
}

export function readSite(folder: string, basePath: string): Site {
  const site: Site = { folder, basePath, files: new Set(), pages: new Map() };
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    // A folder counts only through its index.html.
    if (!/\.\w+$/.test(file)) continue;
    const path = `/${file.replaceAll("\\", "/")}`.replace(/\/index\.html$/, "/");
    site.files.add(path);
    if (file.endsWith(".html")) site.pages.set(path, readPage(path, readFileSync(join(folder, file), "utf8")));
  }
  return site;
}
