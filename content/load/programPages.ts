import { readdirSync } from "node:fs";
import type { OVERLAYS } from "@/engine/project/links/link";
import { cached } from "./cached";
import { contentPath, readDocument } from "./document";
import { openProgram, type PageProgram } from "./program";

export type Overlay = (typeof OVERLAYS)[number];

/** A page that is a Markdown file beside a live program. */
export interface ProgramPage {
  slug: string;
  href: string;
  title: string;
  description: string;
  markdown: string;
  program: PageProgram;
  overlays: Overlay[];
}

interface FrontMatter {
  title: string;
  description: string;
  order: number;
  /** By default the one of the page's own name. */
  program?: string;
  /** The file that the editor opens, and a name on its line that matters. */
  file?: string;
  lineWith: string;
  overlays?: Overlay[];
}

/** Like readDocument, but a missing field fails the build. */
export function readWithFields<Fields extends object>(path: string, required: (keyof Fields & string)[]) {
  const document = readDocument<Fields>(path);
  const missing = required.filter((field) => document.data[field] === undefined);
  if (missing.length > 0) throw new Error(`content/${path}: the front matter lacks ${missing.join(", ")}`);
  return document;
}

/** The pages of one folder of content/, which is also their route. */
export const listProgramPages = cached((folder): ProgramPage[] =>
  readdirSync(contentPath(folder))
    .filter((file) => file.endsWith(".md"))
    .map((file) => ({
      slug: file.slice(0, -".md".length),
      ...readWithFields<FrontMatter>(`${folder}/${file}`, ["title", "description", "order", "lineWith"]),
    }))
    .sort((a, b) => a.data.order - b.data.order)
    .map(({ slug, markdown, data: { title, description, program, file, lineWith, overlays = [] } }) => ({
      slug,
      href: `/${folder}/${slug}/`,
      title,
      description,
      markdown,
      program: openProgram(program ?? `${folder}/${slug}`, { file, lineWith: [lineWith] }),
      overlays,
    })),
);

export interface Place<Page> {
  page: Page;
  previous?: Page;
  next?: Page;
  /** Counts from 1. */
  number: number;
  total: number;
}

export function placeOf<Page extends ProgramPage>(pages: Page[], slug: string): Place<Page> {
  const index = pages.findIndex((page) => page.slug === slug);
  if (index < 0) throw new Error(`There is no page "${slug}".`);
  const [previous, page, next] = [index - 1, index, index + 1].map((at) => pages[at]);
  return { page, previous, next, number: index + 1, total: pages.length };
}
