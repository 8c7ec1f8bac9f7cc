import { fetchOnce } from "../reference/fetchOnce";
import { TextFinder } from "./fullText";
import { OFFICIAL } from "./hits";
import { NameFinder } from "./names";
import type { Hit, SearchIndex } from "./types";
import { findVuids } from "./vuids";

export type Search = (query: string) => Hit[];

const MAX_HITS = 30;
/** Names lead, but leave room for prose on the first screen or two. */
const LEADING_NAMES = 8;
/** Anything longer was pasted, and matching its every word would be slow and useless. */
const LONGEST_TYPED_QUERY = 120;

function distinct(hits: Hit[]): Hit[] {
  const seen = new Set<string>();
  return hits.filter(({ title, kind }) => !seen.has(title + kind) && seen.add(title + kind)).slice(0, MAX_HITS);
}

export function createSearch(index: SearchIndex): Search {
  const names = new NameFinder(index);
  const texts = new TextFinder(index);

  function find(query: string): Hit[] {
    const rules = findVuids(query, index);
    if (rules.length) return rules;
    if (query.length > LONGEST_TYPED_QUERY) return names.mentionedIn(query);
    const named = names.find(query);
    // What we model comes before what only Khronos describes, unless the query is that very name.
    const isOurs = ({ hit, isExact }: (typeof named)[number]) => hit.kind !== OFFICIAL || isExact;
    const ours = named.filter(isOurs).map(({ hit }) => hit);
    const others = named.filter((each) => !isOurs(each)).map(({ hit }) => hit);
    const guesses = named.length ? [] : [...names.typeOfEnumerant(query), ...names.guess(query)];
    const prose = texts.find(query, "AND");
    const hits = /^(vk|pg)\S*$/i.test(query)
      ? [...ours, ...others, ...guesses, ...prose]
      : [
          ...ours.slice(0, LEADING_NAMES),
          ...guesses.filter(({ kind }) => kind !== OFFICIAL),
          ...prose.slice(0, LEADING_NAMES),
          ...others.slice(0, LEADING_NAMES),
          ...ours,
          ...prose,
          ...guesses,
        ];
    return hits.length ? hits : [...names.mentionedIn(query), ...texts.find(query, "OR")];
  }

  return (query) => (query.trim() ? distinct(find(query.trim())) : []);
}

let search: Search | undefined;

export async function loadSearch(): Promise<Search> {
  const index = await fetchOnce<SearchIndex>("/search-index.json");
  search ??= createSearch(index);
  return search;
}
