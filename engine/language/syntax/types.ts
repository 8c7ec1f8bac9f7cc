// Specifiers, and the types that declarations start with.
import { notModelled, reject } from "../diagnostics";
import type { Token } from "../text/lexer";
import { AUTO, builtinType, DECLTYPE_AUTO } from "../types";
import { type Expression, namedType, type Specifiers, type TemplateArgument, type TypeNode } from "./ast";
import { parseDeclarator, startsMemberPointer } from "./declarators";
import { parseAssignment, parseExpression } from "./expressions";
import { parseKnownName, parseName, startsName } from "./names";
import { isIdentifier, type Parser } from "./parser";
import { isTypeKind } from "./symbols";

const words = (text: string) => new Set(text.split(" "));

const TYPE_WORDS = words("void bool char short int long signed unsigned float double auto");
const TAGS = words("struct class union enum");
const IGNORED_SPECIFIERS = words("volatile constinit register __restrict __restrict__ __extension__ __stdcall __cdecl");
const FLAGS = new Map<string, keyof Specifiers>([
  ...[...words("static extern inline constexpr explicit mutable virtual friend typedef")].map(
    (word) => [word, word] as [string, keyof Specifiers],
  ),
  ["consteval", "constexpr"],
  ["thread_local", "threadLocal"],
  ["__inline", "inline"],
  ["__forceinline", "inline"],
  ["__inline__", "inline"],
]);
const SPECIFIERS = new Set([
  ...words("const alignas __attribute__ __declspec"),
  ...IGNORED_SPECIFIERS,
  ...FLAGS.keys(),
]);

export const isTypeWord = (token: Token) => TYPE_WORDS.has(token.text);

export const isTypeKeyword = ({ text }: Token) =>
  TYPE_WORDS.has(text) || SPECIFIERS.has(text) || TAGS.has(text) || text === "typename" || text === "decltype";

/** After a type: `T(x);` declares `x`, and so do `T (*x)(…)` and `T (&x)[…]`. */
function declaresInBrackets(p: Parser, startsStatement: boolean): boolean {
  if (isIdentifier(p.peek()) && p.peek(2).text === ")") return startsStatement && /^[;=]$/.test(p.peek(3).text);
  return p.lookAhead(() => {
    const isPointer = /^[*&]$/.test(p.peek().text) || p.lookAhead(() => p.next() && startsMemberPointer(p));
    p.skipBrackets();
    return isPointer && /^[([]$/.test(p.token.text);
  });
}

/** Whether a type and then a declarator start here, rather than an expression. */
export function startsDeclaration(p: Parser): boolean {
  const startsStatement = p.index === 0 || /^[;{}]$/.test(p.previous.text);
  const declaratorFollows = () => (p.at("(") ? declaresInBrackets(p, startsStatement) : !p.at("{") && !p.at("."));
  if (isTypeWord(p.token)) return p.lookAhead(() => p.next() && declaratorFollows());
  if (p.at("typename")) return p.lookAhead(() => parseSimpleType(p) && declaratorFollows());
  if (p.at("decltype") && p.peek(2).text !== "auto")
    return p.lookAhead(() => parseSimpleType(p) && declaratorFollows() && !/^([;<=]|<<)$/.test(p.token.text));
  if (isTypeKeyword(p.token)) return true;
  if (!startsName(p) || p.at("operator")) return false;
  return p.lookAhead(() => {
    const { name, meaning } = parseKnownName(p);
    if (isTypeKind(meaning?.kind) && !(meaning?.guessed && name.parts.length > 1)) return declaratorFollows();
    if (meaning?.kind === "template" && p.at("auto")) return true;
    const isOpen = !meaning || meaning.guessed;
    if (isIdentifier(p.token) || p.at("const"))
      return (isOpen || name.parts.length > 1) && (p.token.line === p.previous.line || isTypeKind(meaning?.kind));
    if (!isOpen || !/^(\*|&&?)$/.test(p.token.text) || !isIdentifier(p.peek())) return false;
    return (isTypeKind(meaning?.kind) ? /^[=:;,)(]$/ : /^[=:]$/).test(p.peek(2).text);
  });
}

/** A type if one stands here and one of `followers` comes after it. */
export function tryType(p: Parser, followers: readonly string[], orFunction = false): TypeNode | undefined {
  if (!isTypeKeyword(p.token)) {
    if (!startsName(p)) return undefined;
    const isType = p.lookAhead(() => {
      const { meaning } = parseKnownName(p);
      return (
        isTypeKind(meaning?.kind) || (!meaning && /^[*&]$/.test(p.token.text) && followers.includes(p.peek().text))
      );
    });
    if (!isType) return undefined;
  }
  const start = p.index;
  const type = parseType(p, orFunction);
  if (followers.includes(p.token.text)) return type;
  p.index = start;
  return undefined;
}

export function parseTypeOr(
  p: Parser,
  followers: string[],
  parseValue: (p: Parser) => Expression,
  orFunction = false,
): TemplateArgument {
  const type = tryType(p, followers, orFunction);
  return type ? { type } : { value: parseValue(p) };
}

function parseAlignment(p: Parser): TemplateArgument {
  p.expect("(");
  const alignment = p.nested(() => parseTypeOr(p, [")"], parseAssignment));
  p.expect(")");
  return alignment;
}

/** Only those that change a layout mean anything here. */
export function parseAttributes(p: Parser, specifiers: Specifiers = {}) {
  while ((p.at("[") && p.peek().text === "[") || p.accept("__attribute__") || p.accept("__declspec")) {
    const start = p.index;
    p.skipBrackets();
    const end = p.index;
    for (p.index = start; p.index < end; ) {
      const { text } = p.next();
      if (/^(__)?packed(__)?$/.test(text)) specifiers.pack = 1;
      else if (/^(__)?align(ed)?(__)?$/.test(text) && p.at("(")) specifiers.alignment = parseAlignment(p);
    }
  }
}

/** Reads `const`, `static` and their like into `specifiers`, and says whether `const` was among them. */
export function parseSpecifiers(p: Parser, specifiers: Specifiers): boolean {
  let isConst = false;
  for (parseAttributes(p, specifiers); SPECIFIERS.has(p.token.text); parseAttributes(p, specifiers)) {
    const { text } = p.next();
    const flag = FLAGS.get(text);
    if (text === "const") isConst = true;
    else if (text === "alignas") specifiers.alignment = parseAlignment(p);
    else if (text === "extern" && p.token.kind === "string") specifiers.extern = !!p.next();
    else if (text === "explicit" && p.accept("(")) {
      specifiers.explicitIf = parseAssignment(p);
      p.expect(")");
    } else if (flag) Object.assign(specifiers, { [flag]: true });
  }
  return isConst;
}

function parseDecltype(p: Parser): TypeNode {
  const start = p.token;
  const qualifies = p.lookAhead(() => p.next() && (p.skipBrackets() ?? (p.at("::") && p.peek().text !== "*")));
  if (qualifies) return namedType(parseName(p));
  p.next();
  p.expect("(");
  const of = p.accept("auto") ? undefined : parseExpression(p);
  p.expect(")");
  const span = p.from(start);
  return of ? { kind: "decltype", of, span } : { kind: "builtin", type: DECLTYPE_AUTO, span };
}

/** A type without qualifiers or declarator: `unsigned int`, `std::vector<int>`, `decltype(x)`. */
export function parseSimpleType(p: Parser): TypeNode {
  const start = p.token;
  p.accept("typename");
  if (p.at("decltype")) return parseDecltype(p);
  const written: string[] = [];
  let isConst = false;
  while (isTypeWord(p.token)) {
    written.push(p.next().text);
    if (p.at("const") && isTypeWord(p.peek())) isConst = p.accept("const");
  }
  if (written.length) {
    const span = p.from(start);
    const isLongDouble = written.includes("long") && written.includes("double");
    // A literal's operator can take no other kind of fraction.
    const isForLiteral = p.tokens.slice(Math.max(0, p.index - 6), p.index).some(({ text }) => text.startsWith('""'));
    if (isLongDouble && !isForLiteral) notModelled(span, "`long double`", "Use `double`.");
    const type = builtinType(isLongDouble ? ["double"] : written);
    if (!type) reject("PG-syntax", span, `\`${written.slice(0, 5).join(" ")}\` is not a type.`);
    return isConst ? constOf({ kind: "builtin", type, span }) : { kind: "builtin", type, span };
  }
  const tag = TAGS.has(p.token.text) ? p.next().text : undefined;
  if (!startsName(p)) p.expected("a type");
  const { name, meaning } = parseKnownName(p);
  if (p.accept("auto")) return { kind: "builtin", type: AUTO, constraint: name, span: p.from(start) };
  if (tag && !meaning && !p.isC) p.declare(name.parts[0].token.text, "type", p.root);
  return { kind: "named", name, tag, span: name.span };
}

export const constOf = (of: TypeNode): TypeNode => ({ kind: "const", of, span: of.span });

export function parseBaseType(p: Parser, specifiers: Specifiers = {}): TypeNode {
  const constBefore = parseSpecifiers(p, specifiers);
  const type = parseSimpleType(p);
  return parseSpecifiers(p, specifiers) || constBefore ? constOf(type) : type;
}

export function parsePointers(p: Parser, base: TypeNode): TypeNode {
  let of = base;
  for (let count = 0; /^(\*|&&?)$/.test(p.token.text) || startsMemberPointer(p); count++) {
    p.limitChain(count);
    const owner = startsName(p) ? parseName(p) : undefined;
    if (owner) p.next();
    const { text } = p.next();
    const span = p.from(base.span);
    if (owner) of = { kind: "memberPointer", of, owner, span };
    else of = text === "*" ? { kind: "pointer", of, span } : { kind: "reference", of, rvalue: text === "&&", span };
    if (parseSpecifiers(p, {})) of = constOf(of);
  }
  return of;
}

/** `orFunction` lets `T(…)` be the type of a function, which in an expression it is not. */
export const parseType = (p: Parser, orFunction = false): TypeNode =>
  parseDeclarator(p, parseBaseType(p), orFunction ? "type or function" : "type").type;
