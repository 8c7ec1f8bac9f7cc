import type { Summaries } from "@/content/formats";
import { fetchOnce } from "./fetchOnce";
import { referenceHref } from "./links";

export interface Summary {
  href: string;
  /** One sentence of Markdown. */
  summary: string;
  /** Markdown for each parameter, member or enumerant, by its name. */
  parameters: Record<string, string>;
}

export function findSummary({ pages, aliases }: Summaries, topic: string): Summary | undefined {
  const name = Object.hasOwn(aliases, topic) ? aliases[topic] : topic;
  const isPage = Object.hasOwn(pages, name);
  const page = isPage ? name : Object.keys(pages).find((each) => pages[each].enumerants?.includes(name));
  if (!page) return undefined;
  const { summary, fields } = pages[page];
  if (isPage) return { href: referenceHref(page), summary, parameters: fields };
  return { href: referenceHref(page, name), summary: fields[name] ?? summary, parameters: fields };
}

export const loadSummaries = () => fetchOnce<Summaries>("/ref/summaries.json");

/** What the reference says of a command, type, enumerant or alias; undefined without a page or a connection. */
export const loadSummary = (topic: string): Promise<Summary | undefined> =>
  loadSummaries().then(
    (summaries) => findSummary(summaries, topic),
    () => undefined,
  );
