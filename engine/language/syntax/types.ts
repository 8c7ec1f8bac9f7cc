import { notModelled, reject } from "../diagnostics";
import type { Token } from "../text/lexer";
import { builtinType } from "../types";
import type { Expression, Name, Parameter, Specifiers, TemplateArgument, TypeNode } from "./ast";
import { parseAssignment } from "./expressions";
import { isUnknown, namesType, parseName, splitName, startsName } from "./names";
import { isIdentifier, type Parser } from "./parser";

const TYPE_WORDS = new Set("void bool char short int long signed unsigned float double auto".split(" "));
const ELABORATIONS = new Set(["struct", "class", "union", "enum", "typename"]);
const IGNORED_SPECIFIERS = new Set(["inline", "volatile", "constinit"]);
const UNMODELLED_SPECIFIERS = new Set(["extern", "thread_local", "virtual", "friend", "consteval", "__attribute__"]);
const SPECIFIERS = new Set([
  ..."const static constexpr explicit mutable alignas".split(" "),
  ...IGNORED_SPECIFIERS,
  ...UNMODELLED_SPECIFIERS,
]);

export const isTypeWord = (token: Token) => TYPE_WORDS.has(token.text) || token.text === "decltype";

const isTypeKeyword = (token: Token) => isTypeWord(token) || SPECIFIERS.has(token.text) || ELABORATIONS.has(token.text);

/** Whether a type and then a declarator start here, rather than an expression. */
export function startsDeclaration(p: Parser): boolean {
  const startsStatement = p.index === 0 || /^[;{}]$/.test(p.previous.text);
  const ahead = () =>
    [1, 2, 3, 4].map((distance) => (isIdentifier(p.peek(distance)) ? "x" : p.peek(distance).text)).join("");
  // `T(x);` declares `x`, and so do `T (*x)(…)` and `T (&x)[…]`.
  const declaresInBrackets = () =>
    /^[*&]x(\)[([]|\[)/.test(ahead()) || (startsStatement && /^x\)[;=](?!=)/.test(ahead()));
  if (isTypeWord(p.token) && p.peek().text === "(" && !p.at("decltype")) {
    return p.lookAhead(() => p.next() && declaresInBrackets());
  }
  if (isTypeKeyword(p.token)) return !(isTypeWord(p.token) && p.peek().text === "{");
  if (!startsName(p)) return false;
  return p.lookAhead(() => {
    const name = parseName(p);
    if (namesType(p, name)) return p.at("(") ? declaresInBrackets() : !p.at("{") && !p.at(".");
    const plausible = isUnknown(p, name) || (name.parts.length > 1 && p.token.line === p.previous.line);
    if (isIdentifier(p.token)) return plausible && p.token.line === p.previous.line;
    return isUnknown(p, name) && /^[*&]$/.test(p.token.text) && isIdentifier(p.peek()) && /^[=:]$/.test(p.peek(2).text);
  });
}

/** A type if one stands here and one of `followers` comes after it. */
export function tryType(p: Parser, followers: readonly string[]): TypeNode | undefined {
  const start = p.index;
  if (!isTypeKeyword(p.token)) {
    if (!startsName(p)) return undefined;
    const isType = p.lookAhead(() => {
      const name = parseName(p);
      return namesType(p, name) || (isUnknown(p, name) && p.at("*") && followers.includes(p.peek().text));
    });
    if (!isType) return undefined;
  }
  const type = parseType(p);
  if (followers.includes(p.token.text)) return type;
  p.index = start;
  return undefined;
}

export function parseTypeOr(p: Parser, followers: string[], parseValue: (p: Parser) => Expression): TemplateArgument {
  const type = tryType(p, followers);
  return type ? { type } : { value: parseValue(p) };
}

export function skipAttributes(p: Parser) {
  while (p.at("[") && p.peek().text === "[") p.skipBrackets();
}

export function skipNoexcept(p: Parser) {
  if (p.accept("noexcept") && p.at("(")) p.skipBrackets();
}

/** Reads `const`, `static` and their like into `specifiers`, and says whether `const` was among them. */
export function parseSpecifiers(p: Parser, specifiers: Specifiers): boolean {
  let isConst = false;
  for (skipAttributes(p); SPECIFIERS.has(p.token.text); skipAttributes(p)) {
    const token = p.next();
    const { text } = token;
    if (UNMODELLED_SPECIFIERS.has(text)) notModelled(token, `\`${text}\``);
    if (text === "const") isConst = true;
    else if (text === "static" || text === "constexpr" || text === "explicit" || text === "mutable")
      specifiers[text] = true;
    else if (text === "alignas") {
      p.expect("(");
      specifiers.alignment = p.nested(() => parseTypeOr(p, [")"], parseAssignment));
      p.expect(")");
    }
  }
  return isConst;
}

/** A type without qualifiers or declarator: `unsigned int`, `std::vector<int>`, `decltype(x)`. */
export function parseSimpleType(p: Parser): TypeNode {
  const start = p.token;
  if (p.accept("decltype")) {
    p.expect("(");
    if (p.at("auto")) notModelled(start, "`decltype(auto)`", "Use `auto` or `auto&`.");
    const of = parseAssignment(p);
    p.expect(")");
    return { kind: "decltype", of, span: p.from(start) };
  }
  const words: string[] = [];
  while (TYPE_WORDS.has(p.token.text)) words.push(p.next().text);
  if (words.length) {
    const span = p.from(start);
    if (words.includes("long") && words.includes("double")) notModelled(span, "`long double`", "Use `double`.");
    const type = builtinType(words);
    if (!type) reject("PG-syntax", span, `\`${words.slice(0, 5).join(" ")}\` is not a type.`);
    return { kind: "builtin", type, span };
  }
  if (ELABORATIONS.has(p.token.text)) p.next();
  if (!startsName(p)) p.expected("a type");
  const name = parseName(p);
  return { kind: "named", name, span: name.span };
}

export const constOf = (of: TypeNode): TypeNode => ({ kind: "const", of, span: of.span });

export function parseBaseType(p: Parser, specifiers: Specifiers = {}): TypeNode {
  const constBefore = parseSpecifiers(p, specifiers);
  const type = parseSimpleType(p);
  return parseSpecifiers(p, specifiers) || constBefore ? constOf(type) : type;
}

function parsePointers(p: Parser, base: TypeNode): TypeNode {
  let type = base;
  for (let count = 0; /^(\*|&&?)$/.test(p.token.text); count++) {
    p.limitChain(count);
    const { text } = p.next();
    const span = p.from(base.span);
    type =
      text === "*" ? { kind: "pointer", of: type, span } : { kind: "reference", of: type, rvalue: text === "&&", span };
    if (parseSpecifiers(p, {})) type = constOf(type);
  }
  return type;
}

function parseBounds(p: Parser, element: TypeNode): TypeNode {
  if (!p.accept("[")) return element;
  const length = p.at("]") ? undefined : parseAssignment(p);
  p.expect("]");
  const of = p.nested(() => parseBounds(p, element));
  return { kind: "array", of, length, span: p.from(element.span) };
}

function parseOperatorName(p: Parser): Token {
  const start = p.next();
  if (p.token.kind !== "symbol") notModelled(start, "A conversion operator");
  let text = p.next().text;
  if (text === "(" || text === "[" || (text === ">" && !p.at("("))) text += p.next().text;
  if (/^(=|->|<=>|,|&&|\|\|)$/.test(text)) notModelled(p.from(start), `Overloading \`operator${text}\``);
  return { ...start, ...p.from(start), text: `operator${text}` };
}

export interface DeclaredName {
  type: TypeNode;
  name?: Token;
  owner?: Name;
}

/** What stands around a declared name, up to a function's parameters or an initializer. */
export function parseDeclarator(p: Parser, base: TypeNode, named = true): DeclaredName {
  const type = parsePointers(p, base);
  const closesAt = p.peek(2).text === ")" ? 2 : 3;
  if (
    p.at("(") &&
    /^[*&]$/.test(p.peek().text) &&
    p.peek(closesAt).text === ")" &&
    /^[([]$/.test(p.peek(closesAt + 1).text)
  ) {
    p.next();
    const isPointer = p.next().text === "*";
    const name = closesAt === 3 ? p.identifier() : undefined;
    p.next();
    const { span } = type;
    const of: TypeNode = p.at("(")
      ? { kind: "function", of: type, parameters: parseParameters(p), span }
      : parseBounds(p, type);
    return { name, type: isPointer ? { kind: "pointer", of, span } : { kind: "reference", of, rvalue: false, span } };
  }
  if (p.at("(") && p.peek().text === "*" && p.peek(3).text === "[") {
    notModelled(
      p.token,
      "An array of pointers to functions, written in one declarator,",
      "Name the pointer type with `using` first.",
    );
  }
  if (p.peek().text === "::" && p.peek(2).text === "*") notModelled(p.token, "A pointer to a member");
  if (named && p.at("(") && isIdentifier(p.peek()) && p.peek(2).text === ")") {
    const [, name] = [p.next(), p.next(), p.next()];
    return { type, name };
  }
  if (named && p.at("operator")) return { type, name: parseOperatorName(p) };
  if (!named || !isIdentifier(p.token)) return { type: p.at("[") && !named ? parseBounds(p, type) : type };
  if (p.peek().text !== "::") return { name: p.next(), type: parseBounds(p, type) };
  const qualified = parseName(p);
  if (p.accept("::")) return { owner: qualified, name: parseOperatorName(p), type };
  return { ...splitName(qualified), type: parseBounds(p, type) };
}

export const parseType = (p: Parser): TypeNode => parseDeclarator(p, parseBaseType(p), false).type;

export function parseParameters(p: Parser): Parameter[] {
  p.expect("(");
  if (p.at("void") && p.peek().text === ")") p.next();
  return p.nested(() =>
    p.list(")", () => {
      const start = p.token;
      if (p.at("...")) notModelled(start, "A function with a variable number of arguments");
      const declared = parseDeclarator(p, parseBaseType(p));
      if (p.at("...")) notModelled(p.token, "A parameter pack");
      const type = declared.name ? declared.type : parseBounds(p, declared.type);
      const initializer = p.accept("=") ? parseAssignment(p) : undefined;
      return { type, name: declared.name, initializer, span: p.from(start) };
    }),
  );
}
