// Finds rules by VUID: a part of one, a whole one, or those in a pasted validation-layer message.

import type { SearchIndex } from "@/content/formats";
import { ownerOf } from "@/engine/vulkan/core/rule";
import { demoHit, officialHit, pageHit, ruleHit } from "./hits";
import type { Hit } from "./types";

const IMPLICIT_ENDINGS =
  "parameter|sType|pNext|recording|cmdpool|videocoding|arraylength|parent|suspended|commonparent|unique|renderpass|" +
  "zerobitmask|requiredbitmask|queuecount|queuetype|bufferlevel";
// The endings are spelled out because a one-line field may glue the next line of a message to the VUID.
const WHOLE_VUID = new RegExp(`VUID-\\w+-(?:[\\w:]+-)?(?:\\d{5}|${IMPLICIT_ENDINGS})(?!-)`, "g");

/** What is left of a VUID without its owner. All draw commands, for one, share the numbers of their rules. */
const numberOf = (id: string) => /-(\d{5})$/.exec(id)?.[1];

function hitsForWhole(id: string, { rules, pages }: SearchIndex, fromMessage: boolean): Hit[] {
  const show = fromMessage ? demoHit : ruleHit;
  const owner = ownerOf(id) as string;
  // Messages from before a promotion name the extension's command or struct.
  const page = pages.find(({ aliases }) => aliases.includes(owner))?.title ?? owner;
  const rule = rules.find((each) => each.id === id) ?? rules.find((each) => each.id === id.replace(owner, page));
  if (rule) return [show(rule)];
  const twin = numberOf(id) && rules.find((each) => numberOf(each.id) === numberOf(id));
  return [
    officialHit(id),
    ...(twin ? [{ ...show(twin), detail: `The same rule, on ${twin.owner}: ${twin.text}` }] : []),
  ];
}

/** The layer writes a hazard's name with hyphens as its identifier, and with underscores in its text. */
const HAZARD = /\b(READ|WRITE|PRESENT)[-_ ](AFTER|RACING)[-_ ](READ|WRITE|PRESENT)/gi;

/** The rules that have a name of the validation layer's in place of a VUID. */
function findNamedRules(query: string, { rules }: SearchIndex): Hit[] {
  const hazards = Array.from(query.matchAll(HAZARD), ([, ...words]) => `SYNC-HAZARD-${words.join("-").toUpperCase()}`);
  const unassigned = rules.map(({ id }) => id).filter((id) => id.startsWith("UNASSIGNED-") && query.includes(id));
  return [...new Set([...hazards, ...unassigned])].flatMap((id) => {
    const rule = rules.find((each) => each.id === id);
    return rule ? (query.length > id.length ? demoHit : ruleHit)(rule) : [];
  });
}

/** A pasted hazard also leads to the explanation of barriers. */
function withExplanation(hits: Hit[], { pages }: SearchIndex): Hit[] {
  const page =
    hits.some(({ title }) => title.startsWith("SYNC-HAZARD")) &&
    pages.find(({ path }) => path === "/concepts/barriers/");
  return page ? [...hits, pageHit(page)] : hits;
}

export function findVuids(query: string, index: SearchIndex): Hit[] {
  const ids = [...new Set(query.match(WHOLE_VUID))];
  const part = query.toLowerCase();
  const isPart = /^(vuid\b.*|\d{3,5}|[\w:]*-[\w:-]+)$/.test(part);
  const partial = isPart ? index.rules.filter(({ id }) => id.toLowerCase().includes(part)) : [];
  if (partial.length === 0)
    return withExplanation(
      [...findNamedRules(query, index), ...ids.flatMap((id) => hitsForWhole(id, index, query !== id))],
      index,
    );
  const endsThere = ({ id }: { id: string }) => Number(id.toLowerCase().endsWith(part));
  return withExplanation(partial.sort((a, b) => endsThere(b) - endsThere(a)).map(ruleHit), index);
}
