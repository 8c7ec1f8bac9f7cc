import { ownerOf } from "@/engine/vulkan/core/rule";
import { fetchOwn } from "../offline/ownRelease";
import { ruleHref } from "./links";
import { findSummary, loadSummaries } from "./lookup";

export interface Peek {
  href: string;
  article: HTMLElement;
  /** Where to scroll to. */
  target?: HTMLElement;
}

/** The address of a name's or a VUID's place in the reference, if it has one. */
export const findHref = async (name: string) =>
  ownerOf(name) ? ruleHref(name) : findSummary(await loadSummaries(), name)?.href;

/** Lifts the article out of a reference page's static HTML. Undefined if there is no such page. */
export async function peekAt(href: string): Promise<Peek | undefined> {
  const [path, anchor] = href.split("#");
  const response = await fetchOwn(path);
  if (response.status === 404) return undefined;
  if (!response.ok) throw new Error(`${path} answered with status ${response.status}`);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const article = page.querySelector<HTMLElement>("[data-reference]");
  if (!article) return undefined;
  const target = (anchor && page.getElementById(anchor)) || undefined;
  target?.setAttribute("data-target", "");
  target?.closest("details")?.setAttribute("open", "");

  // The tabs would be dead here, and the ids would clash with those of the page underneath.
  for (const dead of article.querySelectorAll('[role="tablist"], [role="tabpanel"][hidden]')) dead.remove();
  for (const element of article.querySelectorAll("[id]"))
    for (const attribute of ["id", "role", "aria-labelledby"]) element.removeAttribute(attribute);
  for (const link of article.querySelectorAll("a")) {
    const destination = link.getAttribute("href") ?? "";
    if (destination.startsWith("#")) link.href = path + destination;
    // Links that the peek does not follow itself must not replace the program's page either.
    link.target = "_blank";
  }
  return { href, article, target };
}
