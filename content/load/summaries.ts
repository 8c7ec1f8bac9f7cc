import { facts } from "@/engine/registry/registry";
import type { Summaries } from "../formats";
import { readReference } from "./reference";
import { enumerantsOf, locate, PAGE_ALIASES, TOPICS } from "./topics";

/** What hovers and peeks need of every page. */
export function buildSummaries(): Summaries {
  const pages = [...TOPICS.keys()].map((name) => {
    const { summary, fields } = readReference(name);
    const enumerants = enumerantsOf(name);
    return [name, { summary, fields, enumerants: enumerants.length ? enumerants : undefined }];
  });
  const aliases = Object.entries(facts.aliases).filter(([alias]) => locate(alias)?.anchor);
  return { pages: Object.fromEntries(pages), aliases: Object.fromEntries([...aliases, ...PAGE_ALIASES]) };
}
