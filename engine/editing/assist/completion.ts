import type { Project } from "../../files";
import { membersOf } from "../../language/compile/members";
import type { Entity, Scope } from "../../language/compile/scope";
import type { Library } from "../../language/library";
import { methodNames } from "../../language/std/methods";
import { onlyListHeaders } from "../../language/std/namespaces";
import { KEYWORDS } from "../../language/syntax/parser";
import { PREDEFINED } from "../../language/text/predefined";
import { isArithmetic, isHandle, referred, spell, type Type } from "../../language/types";
import { detailOf } from "./describe";
import { finished, type Prefix, type Probed, prefixAt, probe } from "./probe";
import type { Completion, Position } from "./types";

const FITS = 0;
const OWN = 1;
const LIBRARY = 2;
const RARE = 3;

const KINDS: Partial<Record<Entity["kind"], Completion["kind"]>> = {
  variable: "variable",
  constant: "constant",
  member: "member",
  type: "type",
  template: "type",
  namespace: "type",
  functions: "function",
  host: "function",
  builtin: "function",
};

const OFFERED_KEYWORDS = [...KEYWORDS].filter((word) => !/^(co_|asm|thread_|const(ev|in))/.test(word));

function typeOf(entity: Entity): Type | undefined {
  if (entity.kind === "variable") return referred(entity.variable.type);
  if (entity.kind === "constant") return entity.type;
  if (entity.kind === "member") return entity.member.type;
  if (entity.kind === "host") return entity.host.returns;
  return entity.kind === "functions" ? entity.overloads[0].type.returns : undefined;
}

/** The value of `VkStructureType` that is spelled like the struct being filled in. */
function ownStructureType({ expected, struct }: Probed): string | undefined {
  if (expected?.kind !== "enum" || expected.name !== "VkStructureType" || struct?.kind !== "struct") return undefined;
  const wanted = `VKSTRUCTURETYPE${struct.layout.name.slice("Vk".length).toUpperCase()}`;
  return expected.scope.ownNames().find((name) => name.replaceAll("_", "") === wanted);
}

/** For a plain number, only the program's own variables are suggested first: everything else would fit too. */
function fits(type: Type, expected: Type, isOwn: boolean): boolean {
  if (type.kind === "enum" && type.id === expected.bits) return true;
  if (expected.kind === "pointer" && !isHandle(expected)) {
    const held = type.kind === "array" || type.kind === "vector" ? type.element : type;
    return isOwn && (type.id === expected.id || held.id === expected.to.id);
  }
  if (type.id !== expected.id) return false;
  return !isArithmetic(expected) || (isOwn && (type.alias === expected.alias || !expected.alias?.startsWith("Vk")));
}

function fittingMacros(expected: Type | undefined): string[] {
  if (expected?.alias === "VkBool32") return ["VK_TRUE", "VK_FALSE"];
  return expected?.id === "bool" ? ["true", "false"] : [];
}

function memberCompletions(object: Type, { tokens, open }: Prefix): Completion[] {
  const isDesignator = /^[{,]$/.test(tokens.at(-3)?.text ?? "");
  const start = isDesignator ? (open.at(-1)?.index ?? 0) : tokens.length;
  const members = membersOf(object);
  let depth = 0;
  const written = tokens.slice(start + 1).flatMap(({ text }, index, inside) => {
    depth += Number(text === "{") - Number(text === "}");
    return depth === 0 && inside[index - 1]?.text === "." && inside[index + 1]?.text === "=" ? text : [];
  });
  const last = members.findLastIndex(({ name }) => written.includes(name));
  const data = members.flatMap(({ name, type, hidden }, index): Completion[] => {
    if (
      written.includes(name) ||
      /^(\(|__)/.test(name) ||
      (hidden && object.kind === "struct" && object.layout.origin === "lambda")
    )
      return [];
    return [{ label: name, kind: "member", detail: spell(type), rank: index > last ? FITS : OWN }];
  });
  if (isDesignator) return data;
  const scope = object.kind === "struct" ? object.layout.scope : undefined;
  const inner = (scope ? scopeCompletions(scope, scope.ownNames()) : []).filter(
    ({ kind }) => kind === "function" || kind === "variable",
  );
  return [
    ...data,
    ...inner,
    ...methodNames(object).map(
      (label): Completion => ({ label, kind: "function", detail: "member function", rank: OWN }),
    ),
  ];
}

function scopeCompletions(
  scope: Scope,
  names: Iterable<string>,
  expected?: Type,
  isOwn: (name: string) => boolean = () => true,
): Completion[] {
  return [...new Set(names)].flatMap((label): Completion[] => {
    const entity = /^[\p{L}_$]/u.test(label) && !/^(operator\W|__)/.test(label) ? scope.find(label) : undefined;
    const kind = entity && KINDS[entity.kind];
    if (!entity || !kind) return [];
    const own = isOwn(label);
    const type = typeOf(entity);
    const rank = expected && type && fits(type, expected, own) ? FITS : own ? OWN : LIBRARY;
    return [{ label, kind, detail: detailOf(entity, label), rank }];
  });
}

function nameCompletions(probed: Probed): Completion[] {
  const { scope: found, context, preprocessor, expected } = probed;
  const { library } = context.library;
  const scope = found ?? context.fileScope;
  const outermost = context.fileScope.parent;
  const isOwn = (name: string) => {
    for (let each: Scope | undefined = scope; each && each !== outermost; each = each.parent)
      if (each.entities.has(name)) return true;
    return false;
  };
  const wanted = expected && referred(expected);
  const sType = ownStructureType(probed);
  const names = scopeCompletions(scope, scope.visibleNames(), sType ? undefined : wanted, isOwn);
  const preferred = fittingMacros(wanted);
  const plain = (labels: Iterable<string>, kind: Completion["kind"], detail: string, rank: number) =>
    [...labels].map((label) => ({ label, kind, detail, rank: preferred.includes(label) ? FITS : rank }));
  const scoped =
    wanted?.kind === "enum" && wanted.scoped ? wanted.scope.ownNames().map((name) => `${wanted.name}::${name}`) : [];
  return [
    ...names,
    ...plain(sType ? [sType] : scoped, "constant", wanted ? spell(wanted) : "", FITS),
    ...plain(
      [...preprocessor.macros.keys()].filter((name) => preprocessor.find(name)),
      "constant",
      "macro",
      OWN,
    ),
    ...plain(
      library.names().filter((name) => library.lookup(name)?.kind === "macro"),
      "constant",
      "macro",
      LIBRARY,
    ),
    ...plain(OFFERED_KEYWORDS, "keyword", "keyword", LIBRARY),
    ...plain(
      [...PREDEFINED.keys()].filter((name) => name[0] !== "_"),
      "constant",
      "macro",
      RARE,
    ),
  ];
}

/** Everything that can stand at the position, the best first. The editor filters by what is typed. */
export function complete(text: string, position: Position, library: Library, project?: Project): Completion[] {
  const prefix = prefixAt(text, position);
  if (!prefix) return [];
  const { source, tokens, cursor } = prefix;
  const lineStart = tokens.findLast(({ startsLine }) => startsLine);
  if (lineStart?.text === "#" && tokens[tokens.lastIndexOf(lineStart) + 1].text !== "define") return [];
  const before = tokens.at(-2)?.text;
  const all = probe(source, finished(prefix), cursor, { library, project }, (probed) => {
    if (before === "." || before === "->") return probed.object ? memberCompletions(probed.object, prefix) : [];
    // The members of a class may name other classes of a header.
    if (before !== "::" || probed.scope?.isNamespace) onlyListHeaders();
    if (before === "::")
      return probed.qualified && probed.scope ? scopeCompletions(probed.scope, probed.scope.ownNames()) : [];
    // The name of something being declared is the user's to choose.
    return probed.entity && !probed.scope ? [] : nameCompletions(probed);
  });
  const seen = new Set([cursor.text]);
  return all.toSorted((a, b) => a.rank - b.rank).filter(({ label }) => !seen.has(label) && seen.add(label));
}
