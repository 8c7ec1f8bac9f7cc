import type { SearchIndex } from "@/content/formats";
import { fetchOnce } from "../reference/fetchOnce";
import { TextFinder } from "./fullText";
import { OFFICIAL } from "./hits";
import { NameFinder } from "./names";
import type { Hit } from "./types";
import { findVuids } from "./vuids";

export type Search = (query: string) => Hit[];

const MAX_HITS = 30;
/** For plain words, each way of matching gets this many hits before any gets more. */
const LEADERS = 8;
/** Anything longer was pasted, and matching its every word would be slow and useless. */
const LONGEST_TYPED_QUERY = 120;

const isOurs = ({ kind }: Hit) => kind !== OFFICIAL;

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
    const strong = [...names.takerOfConstant(query), ...named.flatMap(({ hit, isWeak }) => (isWeak ? [] : hit))];
    const weak = named.flatMap(({ hit, isWeak }) => (isWeak ? hit : []));
    const guesses = named.length ? [] : [...names.typeOfEnumerant(query), ...names.guess(query)];
    const prose = texts.find(query, "AND");
    const isName = /^(vk|pg|glfw)\S*$|^\w+_\w+$/i.test(query);
    const values = distinct(weak.filter(isOurs));
    const leaders = [
      strong,
      values.length <= LEADERS ? values : [],
      guesses.filter(isOurs),
      prose,
      weak.filter((hit) => !isOurs(hit)),
    ];
    const hits = isName
      ? [...strong, ...weak, ...guesses, ...prose]
      : [...leaders.flatMap((list) => list.slice(0, LEADERS)), ...strong, ...weak, ...prose, ...guesses];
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
