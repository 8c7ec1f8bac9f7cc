import { notModelled } from "../diagnostics";
import { isStandardTemplate, isStandardType, rejectUnmodelled } from "../std/names";
import { standardEntity } from "../std/namespaces";
import type { Name, NamePart, TemplateArgument } from "./ast";
import { parseTemplateValue } from "./expressions";
import { isIdentifier, type Parser } from "./parser";
import { parseParameters, parseType, parseTypeOr } from "./types";

const LIBRARY_TYPES = new Set(["alias", "enum", "handle", "struct", "union"]);

/** Every way to spell these parts in full that the program's `using` directives allow. */
function standardSpellings(p: Parser, parts: NamePart[]): string[] {
  const written = parts.map((part) => part.token.text).join("::");
  if (p.meaningOf(parts[0].token.text)) return [];
  // A template without its `std::` is still read as one, so that the error can say what is missing.
  const namespaces = parts[0].templateArguments || p.at("<") ? ["std", ...p.usedNamespaces] : [...p.usedNamespaces];
  return [written, ...namespaces.map((namespace) => `${namespace}::${written}`)];
}

function parseSignature(p: Parser): TemplateArgument {
  const of = parseType(p);
  return { type: { kind: "function", of, parameters: parseParameters(p), span: p.from(of.span) } };
}

function parseTemplateArguments(p: Parser): TemplateArgument[] {
  const isFunction = p.previous.text === "function";
  p.next();
  return p.nested(() =>
    p.list(">", () => (isFunction ? parseSignature(p) : parseTypeOr(p, [",", ">"], parseTemplateValue))),
  );
}

/** `std::vectr<int>` is better reported as an unknown name than as a comparison that makes no sense. */
const isMisspelled = ([namespace, name, more]: NamePart[]) =>
  name && !more && /^(std|glm)$/.test(namespace.token.text) && !standardEntity(namespace.token.text, name.token.text);

export const startsName = (p: Parser) => isIdentifier(p.token) || p.at("::");

/** Each name is read once, however often the parser looks ahead over it. */
export function parseName(p: Parser): Name {
  const { index } = p;
  const known = p.names.get(index) ?? { name: readName(p), end: p.index };
  p.names.set(index, known);
  p.index = known.end;
  return known.name;
}

/** `Mesh::draw` as the struct and what is declared in it. */
export const splitName = (name: Name) => ({
  owner: { ...name, parts: name.parts.slice(0, -1) },
  name: name.parts[name.parts.length - 1].token,
});

function readName(p: Parser): Name {
  const start = p.token;
  const global = p.accept("::");
  const parts: NamePart[] = [];
  do {
    if (p.at("~")) notModelled(p.token, "A destructor", "Call a member function instead.");
    const part: NamePart = { token: p.identifier() };
    p.limitChain(parts.push(part));
    if (
      parts.length > 1 ||
      (p.at("<") && p.usedNamespaces.size && !isIdentifier(p.peek(2)) && !p.meaningOf(p.peek().text))
    ) {
      for (const spelling of standardSpellings(p, parts)) rejectUnmodelled(spelling, p.from(start));
    }
    if (p.at("<") && (standardSpellings(p, parts).some(isStandardTemplate) || isMisspelled(parts))) {
      part.templateArguments = parseTemplateArguments(p);
    }
  } while (p.peek().text !== "operator" && p.accept("::"));
  return { span: p.from(start), parts, global };
}

export function namesType(p: Parser, { parts }: Name): boolean {
  const last = parts[parts.length - 1].token.text;
  if (parts.length === 1) {
    const meaning = p.meaningOf(last);
    if (meaning) return meaning === "type";
    const declared = p.library?.lookup(last);
    if (declared)
      return LIBRARY_TYPES.has(declared.kind) || (declared.kind === "unmodelled" && /^(Vk|PFN_)/.test(last));
  } else if (/^((const_)?iterator|(size|value)_type)$/.test(last)) return true;
  if (standardSpellings(p, parts).some(isStandardType) || (parts[1]?.templateArguments && isMisspelled(parts)))
    return true;
  return p.typeNames.has(last) && !/^(std|glm)$/.test(parts[0].token.text);
}

/** Whether nothing is known of this name, so that only what follows it can tell a type from a value. */
export function isUnknown(p: Parser, { parts }: Name): boolean {
  const { text } = parts[0].token;
  return parts.length === 1 && !p.meaningOf(text) && !p.library?.lookup(text);
}
