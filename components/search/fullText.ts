// Finds words, and near misses of them, in the prose and in the rules.
import MiniSearch, { type SearchOptions } from "minisearch";
import type { SearchIndex } from "@/content/formats";
import { pageHit, ruleHit, termHit } from "./hits";
import type { Hit } from "./types";

interface Passage {
  id: number;
  title?: string;
  heading?: string;
  text: string;
  hit: Hit;
  /** Only the best passage of each group is shown. */
  group: string;
}

const STOP_WORDS = new Set(
  "a an and are be by do does for how i in is it my of on or that the to vk what why".split(" "),
);
const BOOSTS: Record<string, number> = { command: 1.3, concept: 1.4, rule: 0.5, GLSL: 0.5, GLFW: 0.5 };
const EXCERPT_LEAD = 40;
const EXCERPT_LENGTH = 140;

const tokenize = (text: string) => text.replace(/([a-z0-9])([A-Z])/g, "$1 $2").split(/[^\p{L}\p{N}]+/u);

function* listPassages({ pages, rules, terms }: SearchIndex): Iterable<Omit<Passage, "id">> {
  for (const page of pages) {
    yield { title: page.title, text: page.summary, hit: pageHit(page), group: page.path };
    for (const { heading, anchor, text } of page.sections)
      yield { heading, text, hit: pageHit(page, anchor), group: page.path };
  }
  for (const term of terms) yield { text: term.text, hit: termHit(term, term.names[0]), group: term.text };
  for (const rule of rules) yield { text: rule.text, hit: ruleHit(rule), group: rule.text };
}

/** The words around the term that is rarest in the text, which says most about why it was found. */
function excerpt(text: string, terms: string[]): string {
  const splits = terms.map((term) => text.toLowerCase().split(term)).filter((pieces) => pieces.length > 1);
  const at = splits.sort((a, b) => a.length - b.length)[0]?.[0].length ?? 0;
  const start = at > EXCERPT_LEAD * 2 ? text.lastIndexOf(" ", at - EXCERPT_LEAD) + 1 : 0;
  const end = text.indexOf(" ", start + EXCERPT_LENGTH);
  return (start ? "…" : "") + (end < 0 ? text.slice(start) : `${text.slice(start, end)}…`);
}

export class TextFinder {
  private readonly passages: Passage[];
  private readonly engine = new MiniSearch<Passage>({
    fields: ["title", "heading", "text"],
    tokenize,
    processTerm: (term) => (STOP_WORDS.has(term.toLowerCase()) ? null : term.toLowerCase()),
  });

  constructor(index: SearchIndex) {
    this.passages = Array.from(listPassages(index), (passage, id) => ({ ...passage, id }));
    this.engine.addAll(this.passages);
  }

  find(query: string, combineWith: SearchOptions["combineWith"]): Hit[] {
    const results = this.engine.search(query, {
      combineWith,
      prefix: (term) => term.length > 2,
      // A word that occurs is no misspelling: "winding" must not find "binding".
      fuzzy: (term) => term.length > 4 && !/\d/.test(term) && this.engine.search(term).length === 0 && 0.25,
      boost: { title: 5, heading: 2 },
      boostDocument: (id) => BOOSTS[this.passages[id].hit.kind] ?? 1,
    });
    const best = new Map<string, Hit>();
    for (const { id, terms } of results) {
      const { hit, text, group } = this.passages[id];
      if (!best.has(group)) best.set(group, { ...hit, detail: excerpt(text, terms) });
    }
    return [...best.values()];
  }
}
