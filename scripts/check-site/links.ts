import { officialHref } from "@/components/reference/links";
import { hasOfficialPage } from "@/content/load/topics";
import { decodeLink } from "@/engine/project/links/link";
import { programPath } from "@/engine/project/links/programHash";
import type { Site } from "./site";

const ORIGIN = "https://site.invalid";

/** Other hosts are not asked. A link to the official reference must name something that has a page there. */
function externalProblem({ origin, pathname }: URL): string | undefined {
  const name = /(\w+)\.html$/.exec(pathname)?.[1];
  const isReferencePage = name && origin + pathname === officialHref(name);
  return isReferencePage && !hasOfficialPage(name) ? `Khronos has no page for ${name}` : undefined;
}

/** Why a link on the page at `from` leads nowhere, if it does. */
function linkProblem({ basePath, files, pages }: Site, from: string, href: string): string | undefined {
  const url = new URL(href, ORIGIN + basePath + from);
  if (url.origin !== ORIGIN) return externalProblem(url);
  if (!url.pathname.startsWith(`${basePath}/`)) return `it lacks the base path ${basePath}`;
  const path = decodeURIComponent(url.pathname.slice(basePath.length));
  if (!files.has(path)) return files.has(`${path}/`) ? "it lacks its last slash" : "there is no such page or file";
  const shared = decodeLink(url.hash);
  if (shared && "error" in shared) return "its program cannot be read";
  if (shared) {
    return "hash" in shared.program && !files.has(programPath(shared.program.hash))
      ? "its program is not published"
      : undefined;
  }
  const anchor = decodeURIComponent(url.hash.slice(1));
  return anchor && !pages.get(path)?.ids.includes(anchor) ? "that page has no such anchor" : undefined;
}

export function deadLinks(site: Site, from: string, hrefs: string[]): string[] {
  return [...new Set(hrefs)].flatMap((href) => {
    const problem = linkProblem(site, from, href);
    return problem ? [`${from}: dead link to ${href}: ${problem}`] : [];
  });
}

/** Dead links, doubled anchors, and missing titles and descriptions. */
export function pageProblems(site: Site): string[] {
  return [...site.pages.values()].flatMap(({ path, title, description, ids, links }) => [
    ...(title ? [] : [`${path}: no title`]),
    ...(description ? [] : [`${path}: no description`]),
    ...ids.filter((id, index) => ids.indexOf(id) < index).map((id) => `${path}: two elements have the id ${id}`),
    ...deadLinks(site, path, links),
  ]);
}
