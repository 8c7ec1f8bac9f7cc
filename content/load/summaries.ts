import { facts } from "@/engine/registry/registry";
import type { Summaries } from "../formats";
import { readReference } from "./reference";
import { enumerantsOf, PAGE_ALIASES, TOPICS } from "./topics";

/** What hovers and peeks need of every page. */
export function buildSummaries(): Summaries {
  const pages = [...TOPICS.keys()].map((name) => {
    const { summary, fields } = readReference(name);
    const enumerants = enumerantsOf(name);
    return [name, { summary, fields, enumerants: enumerants.length ? enumerants : undefined }];
  });
  return { pages: Object.fromEntries(pages), aliases: { ...facts.aliases, ...Object.fromEntries(PAGE_ALIASES) } };
}
