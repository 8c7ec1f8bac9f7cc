// Finds names however they are spelled: cullmode, VK_CULL, cmd_set_cull_mode, vk::CullModeFlags::BACK.
import { distance } from "fastest-levenshtein";
import type { SearchIndex } from "@/content/formats";
import { OFFICIAL, officialHit, pageHit, termHit } from "./hits";
import type { Hit } from "./types";

interface Name {
  hit: Hit;
  text: string;
  key: string;
  /** The key without what many names share: "cullmode" for vkCmdSetCullModeEXT and for VkCullModeFlagBits. */
  core: string;
  weight: number;
}

const SCORE = { exact: 200, sameKey: 110, typedPrefix: 85, sameCore: 70, prefix: 45, inside: 35, allWords: 25 };
const WEIGHTS: Record<string, number> = { command: 12, concept: 11, enumerant: 0, GLSL: 0, GLFW: 0, [OFFICIAL]: -22 };
/** There are thousands of these, so almost any word is inside some of them. */
const STRONG_FROM: Record<string, number> = {
  enumerant: SCORE.prefix,
  GLSL: SCORE.sameCore,
  GLFW: SCORE.prefix,
  [OFFICIAL]: SCORE.sameKey,
};
const USUAL_WEIGHT = 8;
const ALIAS_PENALTY = 0.5;

const GLFW_TAKERS: [constant: RegExp, taker: string][] = [
  [/^(KEY_|PRESS|RELEASE)/, "glfwGetKey"],
  [/^(REPEAT|MOD_)/, "glfwSetKeyCallback"],
  [/^MOUSE_BUTTON/, "glfwGetMouseButton"],
  [/^(CURSOR|STICKY|RAW_MOUSE)/, "glfwSetInputMode"],
  [/^(CLIENT_API|NO_API|RESIZABLE|VISIBLE|DECORATED|MAXIMIZED|FLOATING)/, "glfwWindowHint"],
  [/^INCLUDE_VULKAN/, "glfwCreateWindowSurface"],
];

const keyOf = (text: string) =>
  text
    .toLowerCase()
    .replace(/[^a-z0-9]/g, "")
    .replace(/^vk/, "");

const coreOf = (key: string) => key.replace(/^(cmdset|cmd|pg|glfw|gl(?!sl))|(flagbits|flags)?(ext|khr)?$/g, "");

/** Drops what stands around a name in C++ or Rust: a receiver, a path, arguments. */
const bare = (query: string) =>
  query
    .replace(/\s*\(.*/s, "")
    .replace(/^(\S*Device::|\w+\.|ash::|PFN_)/, "")
    .replace(/Flags(EXT|KHR)?::/, "::");

function* listNames({ pages, terms, official }: SearchIndex): Iterable<[text: string, hit: Hit, isAlias: boolean]> {
  for (const page of pages) {
    const hit = pageHit(page);
    for (const text of [page.title, ...page.aliases]) yield [text, hit, text !== page.title];
    for (const [name, ...aliases] of page.enumerants) {
      const value = { ...pageHit(page, name), title: name, kind: "enumerant", detail: `A value of ${page.title}.` };
      for (const text of [name, ...aliases]) yield [text, value, text !== name];
    }
  }
  for (const term of terms) for (const name of term.names) yield [name, termHit(term, name), false];
  for (const name of official) yield [name, officialHit(name), false];
}

export class NameFinder {
  private readonly names: Name[];

  constructor(index: SearchIndex) {
    this.names = Array.from(listNames(index), ([text, hit, isAlias]) => ({
      hit,
      text,
      key: keyOf(text),
      core: coreOf(keyOf(text)),
      weight: (WEIGHTS[hit.kind] ?? USUAL_WEIGHT) - (isAlias ? ALIAS_PENALTY : 0),
    }));
  }

  /** The names that hold the query, best first. A weak one is a long shot, which prose may well beat. */
  find(query: string): { hit: Hit; isWeak: boolean }[] {
    const text = bare(query);
    const key = keyOf(text);
    const words = text.split(/[\s_]+/).map(keyOf);
    // Someone who types VK_ or Vk has said which kind of name they want.
    const hasPrefix = /^(vk|pg|gl)/i.test(text);
    const score = (name: Name) => {
      if (name.text === text) return SCORE.exact;
      if (key && name.key === key) return SCORE.sameKey;
      if (hasPrefix && name.text.startsWith(text)) return SCORE.typedPrefix;
      if (key.length < 2) return 0;
      if (name.core === key) return SCORE.sameCore;
      if (name.key.startsWith(key) || name.core.startsWith(key)) return SCORE.prefix;
      if (key.length > 2 && name.key.includes(key)) return SCORE.inside;
      return words.length > 1 && words.every((word) => name.key.includes(word)) ? SCORE.allWords : 0;
    };
    return this.names
      .map((name) => ({ name, score: score(name) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score + b.name.weight - a.score - a.name.weight || a.name.text.length - b.name.text.length)
      .map(({ name: { hit }, score }) => ({ hit, isWeak: score < (STRONG_FROM[hit.kind] ?? 0) }));
  }

  /** The names that are a few slips of the hand away from the query, nearest first. */
  guess(query: string): Hit[] {
    const key = keyOf(bare(query));
    const slips = Math.min(3, Math.floor(key.length / 4));
    const away = (name: Name) => Math.min(distance(key, name.key), distance(key, name.core));
    return this.names
      .filter((name) => key.length > 3 && away(name) <= slips)
      .sort((a, b) => away(a) - away(b) || b.weight - a.weight)
      .map(({ hit }) => hit);
  }

  /** Enumerants have no official page of their own, but most begin with the name of their type. */
  typeOfEnumerant(query: string): Hit[] {
    if (!/^VK_[A-Z0-9_]+$/.test(query)) return [];
    const key = keyOf(query);
    return this.names
      .filter(({ text, core, hit }) => hit.kind === OFFICIAL && /^Vk(?!.*Flags)/.test(text) && key.startsWith(core))
      .sort((a, b) => b.core.length - a.core.length)
      .slice(0, 1)
      .map(({ hit }) => hit);
  }

  /** GLFW's constants stand with the function that takes them. */
  takerOfConstant(query: string): Hit[] {
    const [, taker] = (query.startsWith("GLFW_") && GLFW_TAKERS.find(([start]) => start.test(query.slice(5)))) || [];
    return this.names.filter(({ text }) => text === taker).map(({ hit }) => hit);
  }

  /** The names that a longer text spells out exactly, in its order. */
  mentionedIn(text: string): Hit[] {
    // The layer puts an object's type before the command that the message is about.
    const message = text.replace(/\bVK_OBJECT_TYPE_\w+/g, "");
    const words = [...new Set(message.match(/\b(vk[A-Z]|Vk|VK_|glfw[A-Z]|gl_)\w+/g))].slice(0, 20);
    return words.flatMap((word) => this.names.find((name) => name.text === word)?.hit ?? []);
  }
}
