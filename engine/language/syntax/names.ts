import { isUnmodelled } from "../std/names";
import type { Token } from "../text/lexer";
import { CONVERSION_FUNCTION, DESTRUCTOR, type Name, type NamePart, type TemplateArgument } from "./ast";
import { parseExpression, parseTemplateValue } from "./expressions";
import { guessMember, isStandardTemplate, meaningOf, memberMeaning } from "./meanings";
import { isIdentifier, type Parser } from "./parser";
import { isTypeKind, type Meaning } from "./symbols";
import { isTypeKeyword, parseBaseType, parsePointers, parseTypeOr } from "./types";

export function parseTemplateArgument(p: Parser): TemplateArgument {
  const start = p.index;
  const argument = parseTypeOr(p, [",", ">", "..."], parseTemplateValue, true);
  if (!p.at("...")) return argument;
  const words = p.packWords(start);
  p.next();
  if ("type" in argument) return { type: { kind: "expansion", of: argument.type, words, span: argument.type.span } };
  return { value: { kind: "expansion", pattern: argument.value, words, span: argument.value.span } };
}

function parseTemplateArguments(p: Parser): TemplateArgument[] {
  p.next();
  return p.nested(() => p.list(">", () => parseTemplateArgument(p)));
}

/** After a name that may or may not be a template, the `<` opens arguments only where no comparison makes sense. */
function likelyArguments(p: Parser, meaning: Meaning | undefined): TemplateArgument[] | undefined {
  const first = p.peek();
  const startsType = isTypeKeyword(first) || (isIdentifier(first) && isTypeKind(meaningOf(p, first.text)?.kind));
  const isShort = /^(>|,|::|<)$/.test(p.peek(2).text);
  if (!startsType && !isShort && !meaning?.kind.includes("template")) return undefined;
  return p.attempt(() => {
    const list = parseTemplateArguments(p);
    const isType = list.some((argument) => "type" in argument);
    return isType || /^(\(|::|\{)$/.test(p.token.text) || meaning?.kind === "class-template" ? list : undefined;
  });
}

export const startsName = (p: Parser) =>
  isIdentifier(p.token) || (p.at("::") && !/^(new|delete)$/.test(p.peek().text)) || p.at("operator");

function parseOperatorPart(p: Parser): NamePart {
  const start = p.next();
  const named = (text: string): Token => ({ ...start, ...p.from(start), text });
  if (p.token.kind === "string") {
    const suffix = p.next().text.slice(2) || p.identifier("a suffix").text;
    return { token: named(`operator""${suffix}`) };
  }
  if (p.at("new") || p.at("delete")) {
    const word = p.next().text;
    return { token: named(`operator ${word}${p.accept("[") && p.expect("]") ? "[]" : ""}`) };
  }
  if (p.token.kind !== "symbol" || p.at("::")) {
    const type = parsePointers(p, parseBaseType(p));
    return { token: named(CONVERSION_FUNCTION), type };
  }
  let text = p.next().text;
  if (text === "(" || text === "[" || (text === ">" && /^>=?$/.test(p.token.text) && !p.token.spaced))
    text += p.next().text;
  return { token: named(`operator${text}`) };
}

function parsePart(p: Parser): NamePart {
  if (p.at("operator")) return parseOperatorPart(p);
  const start = p.token;
  if (p.accept("decltype")) {
    p.expect("(");
    const of = parseExpression(p);
    p.expect(")");
    return { token: start, type: { kind: "decltype", of, span: p.from(start) } };
  }
  if (!p.accept("~")) return { token: p.identifier() };
  p.identifier("the name of the class");
  if (p.at("<")) parseTemplateArguments(p);
  return { token: { ...start, ...p.from(start), text: DESTRUCTOR } };
}

function readName(p: Parser, isMember: boolean) {
  const start = p.token;
  const global = p.accept("::");
  const parts: NamePart[] = [];
  let meaning: Meaning | undefined;
  do {
    const forced = p.accept("template");
    const part = parsePart(p);
    const { text } = part.token;
    const outer = meaning;
    if (parts.length) meaning = memberMeaning(p, outer, text);
    else if (isMember && !p.at("::")) meaning = guessMember(p, text);
    else meaning = meaningOf(p, text, p.at("::"), global ? p.root : p.symbols);
    p.limitChain(parts.push(part));
    const inLibrary = outer?.kind === "namespace" && outer.path !== undefined;
    // What a library lacks is reported when it is looked up. Here it is read as whatever fits.
    if (inLibrary && !meaning && isUnmodelled(`${outer.path}::${text}`)) meaning = { kind: "type", guessed: true };
    if (!p.at("<")) continue;
    const isLacking = inLibrary
      ? !meaning || meaning.guessed
      : !meaning && parts.length === 1 && !isMember && isStandardTemplate(p, text);
    if (isLacking) meaning = { kind: "class-template", guessed: true };
    const isCertain = meaning && !meaning.guessed;
    if (forced || (isCertain && meaning?.kind.includes("template"))) part.templateArguments = parseTemplateArguments(p);
    else if (!isCertain) part.templateArguments = likelyArguments(p, meaning);
  } while (p.at("::") && p.peek().text !== "*" && p.next());
  return { name: { span: p.from(start), parts, global }, meaning, end: p.index };
}

/** Each name is read once, however often the parser looks ahead over it. */
export function parseKnownName(p: Parser, isMember = false): { name: Name; meaning?: Meaning } {
  const { index } = p;
  let known = p.names.get(index);
  if (!known) {
    known = readName(p, isMember);
    p.names.set(index, known);
  }
  p.index = known.end;
  return known;
}

export const parseName = (p: Parser): Name => parseKnownName(p).name;

/** What a name that has been read means, by the scopes of this place. */
export function meaningOfName(p: Parser, { parts, global }: Name): Meaning | undefined {
  let meaning = meaningOf(p, parts[0].token.text, true, global ? p.root : p.symbols);
  for (const { token } of parts.slice(1)) meaning = memberMeaning(p, meaning, token.text);
  return meaning;
}
