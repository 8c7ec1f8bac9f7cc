// The definitions of structs, classes, unions and enums.
import type { Token } from "../text/lexer";
import { type Access, lastPart, ownerOf, type Specifiers, type Statement, type StatementOf } from "./ast";
import { parseDeclaration, type Surroundings, splitHeads } from "./declarations";
import { parseAssignment } from "./expressions";
import { meaningOfName, parseKnownName, parseName, startsName } from "./names";
import { isIdentifier, type Parser } from "./parser";
import { parseStatement, parseUntilBrace } from "./statements";
import { type Meaning, Symbols } from "./symbols";
import { parseTemplate } from "./templates";
import { parseAttributes, parseSimpleType, parseSpecifiers, parseType } from "./types";

const isAccess = (text: string): text is Access => text === "public" || text === "protected" || text === "private";

/** It is the same in every file that includes it. */
const unnamed = (keyword: Token): Token => ({
  ...keyword,
  text: `(unnamed ${keyword.text} ${keyword.line}:${keyword.column})`,
});

function parseEnum(p: Parser): StatementOf<"enum"> {
  const start = p.next();
  const scoped = p.accept("class") || p.accept("struct");
  parseAttributes(p);
  const name = isIdentifier(p.token) ? lastPart(parseName(p)).token : unnamed(start);
  const members = new Symbols(p.symbols);
  if (!p.isC) p.declare(name.text, { kind: "type", members });
  const underlying = p.accept(":") ? parseType(p) : undefined;
  if (p.at(";") && (scoped || underlying))
    return { kind: "enum", name, scoped, underlying, enumerators: [], opaque: true, span: p.from(start) };
  p.expect("{");
  const { declaring } = p;
  const parseEnumerator = () => {
    const name = p.identifier();
    p.declare(name.text, "value");
    if (!scoped) p.declare(name.text, "value", declaring);
    parseAttributes(p);
    return { name, value: p.accept("=") ? parseAssignment(p) : undefined };
  };
  const enumerators = p.scoped(() => p.list("}", parseEnumerator), members);
  return { kind: "enum", name, scoped, underlying, enumerators, span: p.from(start) };
}

function parseMember(p: Parser, className: string): Statement {
  if (p.at("template")) return parseTemplate(p, className);
  return /^(using|static_assert|;)$/.test(p.token.text) ? parseStatement(p) : parseDeclaration(p, { className });
}

function parseBase(p: Parser, usual: Access, members: Symbols) {
  const base = { access: usual, virtual: false };
  while (isAccess(p.token.text) || p.at("virtual")) {
    const { text } = p.next();
    if (isAccess(text)) base.access = text;
    else base.virtual = true;
  }
  const start = p.index;
  const type = parseSimpleType(p);
  const meaning = type.kind === "named" ? meaningOfName(p, type.name) : undefined;
  if (meaning?.members) members.used.push(meaning);
  if (!p.at("...")) return { ...base, type };
  const words = p.packWords(start);
  return { ...base, type: { kind: "expansion", of: type, words, span: p.next() } as const };
}

function parseMembers(p: Parser, node: StatementOf<"struct">, usual: Access, symbols: Symbols) {
  const members: NonNullable<typeof node.members> = [];
  const outer = p.deferred;
  const deferred = outer ?? [];
  const problemCount = p.problems.length;
  let access = usual;
  const parseItem = () => {
    const { text } = p.token;
    if (isAccess(text)) {
      access = text;
      p.next();
      p.expect(":");
    } else members.push({ access, statement: p.nested(() => parseMember(p, node.name.text)) });
  };
  p.deferred = deferred;
  try {
    p.scoped(() => parseUntilBrace(p, p.expect("{"), parseItem), symbols);
  } finally {
    p.deferred = outer;
  }
  Object.assign(node, { members, damaged: p.problems.length > problemCount });
  if (!outer) for (const parse of deferred) p.lookAhead(parse);
}

function parseStruct(p: Parser, { heads }: Surroundings): StatementOf<"struct"> {
  const start = p.next();
  const specifiers: Specifiers = { pack: start.pack };
  parseSpecifiers(p, specifiers);
  const written = startsName(p) && !(p.at("final") && p.peek().text === "{") ? parseKnownName(p) : undefined;
  const { token: name, templateArguments } = written ? lastPart(written.name) : { token: unnamed(start) };
  const owner = written && ownerOf(written.name);
  const union = start.text === "union";
  const node: StatementOf<"struct"> = {
    kind: "struct",
    ...{ name, owner, templateArguments, union, specifiers, ...splitHeads(heads, owner) },
    span: start,
  };
  const earlier = owner || templateArguments ? written?.meaning : p.declaring.names.get(name.text);
  const members = new Symbols(p.symbols);
  const meaning: Meaning = { kind: node.template ? "class-template" : "type", members };
  if (owner) members.used.push(meaningOfName(p, owner) ?? meaning);
  if (!owner && !templateArguments && !p.isC && !(earlier?.members && p.at(";"))) p.declare(name.text, meaning);
  else if (earlier?.members && !earlier.guessed) earlier.members.used.push(meaning);
  if (!p.at(";")) {
    node.final = p.accept("final");
    const usual = start.text === "class" ? "private" : "public";
    if (p.accept(":")) {
      node.bases = [];
      do p.limitChain(node.bases.push(parseBase(p, usual, members)));
      while (p.accept(","));
    }
    parseMembers(p, node, usual, members);
    parseAttributes(p, specifiers);
    node.anonymous = !written && p.at(";");
  }
  node.span = p.from(start);
  return node;
}

/** A struct or an enum, if one is defined here or declared by itself. */
export function parseTypeDefinition(p: Parser, around: Surroundings): StatementOf<"struct" | "enum"> | undefined {
  const isEnum = p.at("enum");
  if (!isEnum && !/^(struct|class|union)$/.test(p.token.text)) return undefined;
  const defines = p.lookAhead(() => {
    p.next();
    if (isEnum && (p.at("class") || p.at("struct"))) return true;
    parseSpecifiers(p, {});
    if (startsName(p)) parseName(p);
    return /^({|:|;|final)$/.test(p.token.text);
  });
  if (!defines) return undefined;
  return isEnum ? parseEnum(p) : parseStruct(p, around);
}
