// Looking a name up while parsing, in the program and in the libraries.
import { libraryMemberKind, libraryNameKind } from "../std/names";
import type { Parser } from "./parser";
import type { Meaning, Symbols } from "./symbols";

const LIBRARY_TYPES = new Set(["alias", "enum", "handle", "struct", "union"]);

function atPath(p: Parser, path: string): Meaning | undefined {
  const kind = libraryNameKind(p.library, path);
  return kind && { kind, path };
}

function inSymbols(p: Parser, symbols: Symbols, name: string, seen: Symbols[]): Meaning | undefined {
  const own = symbols.names.get(name);
  if (own || !symbols.used.length || seen.includes(symbols)) return own;
  seen.push(symbols);
  for (const used of symbols.used) {
    const meaning = inside(p, used, name, seen);
    if (meaning) return meaning;
  }
  return undefined;
}

function inside(p: Parser, outer: Meaning, name: string, seen: Symbols[]): Meaning | undefined {
  const own = outer.members && inSymbols(p, outer.members, name, seen);
  return own ?? (outer.path && outer.kind === "namespace" ? atPath(p, `${outer.path}::${name}`) : undefined);
}

/** What some member of this name is, for where its class is not known. */
export function guessMember(p: Parser, name: string): Meaning | undefined {
  const isUsualType = /^((const_)?iterator|(size|value)_type)$/.test(name);
  const kind = p.guesses.get(name) ?? (isUsualType ? "type" : libraryMemberKind(p.library, name));
  return kind && { kind, guessed: true };
}

export function memberMeaning(p: Parser, outer: Meaning | undefined, name: string): Meaning | undefined {
  return (outer && inside(p, outer, name, [])) ?? (outer?.kind === "namespace" ? undefined : guessMember(p, name));
}

function inLibraries(p: Parser, name: string): Meaning | undefined {
  for (let path = p.options.namespace; path; path = path.slice(0, Math.max(0, path.lastIndexOf("::")))) {
    const meaning = atPath(p, `${path}::${name}`);
    if (meaning) return meaning;
  }
  const declared = p.library?.lookup(name);
  if (!declared) return atPath(p, name);
  const isType = LIBRARY_TYPES.has(declared.kind) || (declared.kind === "unmodelled" && /^(Vk|PFN_)/.test(name));
  return { kind: isType ? "type" : "value" };
}

/** Before a `::`, only namespaces and types count. */
export function meaningOf(p: Parser, name: string, qualifies = false, from = p.symbols): Meaning | undefined {
  for (let symbols: Symbols | undefined = from; symbols; symbols = symbols.parent) {
    const meaning = symbols.used.length ? inSymbols(p, symbols, name, []) : symbols.names.get(name);
    if (meaning && !(qualifies && meaning.kind === "value")) return meaning;
  }
  const guess = p.guesses.get(name);
  return inLibraries(p, name) ?? (guess && { kind: guess, guessed: true });
}

/** A template without its `std::` is still read as one, so that the error can say what is missing. */
export const isStandardTemplate = (p: Parser, name: string) => atPath(p, `std::${name}`)?.kind === "class-template";
