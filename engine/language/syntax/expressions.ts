import type { Span } from "../../problem";
import { notModelled, reject } from "../diagnostics";
import type { Token } from "../text/lexer";
import { type Expression, type Initializer, lastPart, namedType, type TypeNode } from "./ast";
import { parseBraces } from "./braces";
import { parseLambda } from "./lambdas";
import { meaningOf } from "./meanings";
import { parseKnownName, startsName } from "./names";
import { isIdentifier, type Parser } from "./parser";
import {
  parseDelete,
  parseNamedCast,
  parseNew,
  parseOffsetof,
  parsePackSize,
  parseSuffixedNumber,
  parseSuffixedString,
  parseTypeid,
} from "./specialForms";
import { isTypeKind } from "./symbols";
import { parseRequiresExpression } from "./templates";
import { isTypeWord, parseSimpleType, tryType } from "./types";

const LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<=>", "<< >>", "+ -", "* / %", ".* ->*"];
const PRECEDENCE = new Map(
  LEVELS.flatMap((level, index) => level.split(" ").map((text) => [text, index + 1] as const)),
);
const ASSIGNMENTS = new Set("= += -= *= /= %= &= |= ^= <<= >>=".split(" "));
const UNARY = new Set("+ - ! ~ * &".split(" "));
const CASTS = new Set(["static_cast", "reinterpret_cast", "const_cast", "dynamic_cast"]);
const UNMODELLED = new Set("noexcept co_await co_yield asm __asm__ _Generic".split(" "));

export function parseExpression(p: Parser): Expression {
  let left = parseAssignment(p);
  for (let count = 0; p.peek().text !== "..." && p.accept(","); count++) {
    p.limitChain(count);
    left = { kind: "binary", operator: ",", left, right: parseAssignment(p), span: p.from(left.span) };
  }
  return left;
}

/** The operator here, with the tokens that the lexer keeps apart put together. */
function operatorAt(p: Parser): string {
  if ((p.at(".") || p.at("->")) && p.peek().text === "*") return `${p.token.text}*`;
  const following = p.at(">") ? p.peek() : undefined;
  return following && !following.spaced && following.text[0] === ">" ? `>${following.text}` : p.token.text;
}

function takeOperator(p: Parser, operator: string) {
  if (p.next().text !== operator) p.next();
}

export function parseAssignment(p: Parser): Expression {
  return p.nested((): Expression => {
    const start = p.token;
    if (p.at("{")) return parseBraces(p);
    if (p.accept("throw"))
      return {
        kind: "throw",
        operand: /^[;):]$/.test(p.token.text) ? undefined : parseAssignment(p),
        span: p.from(start),
      };
    const left = parseBinary(p, 1);
    if (p.accept("?")) {
      const whenTrue = parseExpression(p);
      p.expect(":");
      return { kind: "conditional", condition: left, whenTrue, whenFalse: parseAssignment(p), span: p.from(start) };
    }
    const operator = operatorAt(p);
    if (!ASSIGNMENTS.has(operator) || p.peek().text === "...") return left;
    takeOperator(p, operator);
    return { kind: "assign", operator: operator.slice(0, -1), left, right: parseAssignment(p), span: p.from(start) };
  });
}

/** Stops before a `>`. */
export function parseTemplateValue(p: Parser): Expression {
  const condition = parseBinary(p, 1, true);
  if (!p.accept("?")) return condition;
  const whenTrue = parseExpression(p);
  p.expect(":");
  const whenFalse = p.nested(() => parseTemplateValue(p));
  return { kind: "conditional", condition, whenTrue, whenFalse, span: p.from(condition.span) };
}

/** An argument or an item of a list, which a `...` may follow. */
export function parseListed(p: Parser): Expression {
  const start = p.index;
  const pattern = parseAssignment(p);
  if (!p.at("...")) return pattern;
  const words = p.packWords(start);
  p.next();
  return { kind: "expansion", pattern, words, span: pattern.span };
}

const startsFold = (p: Parser) => p.peek(operatorAt(p) === p.token.text ? 1 : 2).text === "...";

function parseBinary(p: Parser, lowest: number, inTemplate = false): Expression {
  const start = p.token;
  let left = parseUnary(p);
  for (let count = 0; ; count++) {
    const operator = operatorAt(p);
    const level = PRECEDENCE.get(operator);
    if (!level || level < lowest || (inTemplate && p.at(">")) || startsFold(p)) return left;
    p.limitChain(count);
    takeOperator(p, operator);
    left = { kind: "binary", operator, left, right: parseBinary(p, level + 1, inTemplate), span: p.from(start) };
  }
}

export function parseUnary(p: Parser): Expression {
  const start = p.token;
  const { text } = start;
  if (start.kind === "number") return parsePostfix(p);
  const operand = () => p.nested(() => parseUnary(p));
  if (UNARY.has(text) && p.next()) return { kind: "unary", operator: text, operand: operand(), span: p.from(start) };
  if ((text === "++" || text === "--") && p.next()) {
    return { kind: "increment", operator: text[0], prefix: true, operand: operand(), span: p.from(start) };
  }
  if (text === "sizeof" && p.peek().text === "...") return parsePackSize(p);
  const keyword = text === "::" ? p.peek().text : text;
  if (keyword === "new") return parseNew(p);
  if (keyword === "delete") return parseDelete(p);
  if ((text === "sizeof" || text === "alignof") && p.next()) {
    const type = tryBracketedType(p);
    return { kind: text, of: type ? { type } : { value: operand() }, span: p.from(start) };
  }
  const { index } = p;
  const type = tryBracketedType(p) ?? tryMisspelledCast(p);
  // A name that was only guessed to be a type may be a value in parentheses.
  if (!type || /^([;,)\]}?:<>/%|^=.]|[<>=!]=|&&|\|\||<<|->)$/.test(p.token.text)) {
    p.index = index;
    return parsePostfix(p);
  }
  if (!p.at("{")) return { kind: "cast", style: "c", type, operand: operand(), span: p.from(start) };
  const initializer: Initializer = { style: "braces", value: parseBraces(p) };
  return parsePostfix(p, { kind: "construct", type, initializer, literal: true, span: p.from(start) });
}

function tryBracketedType(p: Parser): TypeNode | undefined {
  if (!p.accept("(")) return undefined;
  const type = p.nested(() => tryType(p, [")"]));
  if (type) p.next();
  else p.index--;
  return type;
}

/** `(unit32_t)x` can only be a cast, and is better reported as an unknown type. */
function tryMisspelledCast(p: Parser): TypeNode | undefined {
  if (!p.at("(") || !isIdentifier(p.peek()) || p.peek(2).text !== ")") return undefined;
  if (!(isIdentifier(p.peek(3)) || p.peek(3).kind === "number") || meaningOf(p, p.peek().text)) return undefined;
  p.next();
  const type = parseSimpleType(p);
  p.next();
  return type;
}

export function parseArguments(p: Parser): Expression[] {
  p.expect("(");
  return p.list(")", () => parseListed(p));
}

function parseMemberAccess(p: Parser, object: Expression, start: Span): Expression {
  const arrow = p.next().text === "->";
  const isWord = !/^(~|operator|template)$/.test(p.token.text) && !/^(::|<)$/.test(p.peek().text);
  const written = isWord ? undefined : parseKnownName(p, true).name;
  const name = written ? lastPart(written).token : p.identifier("a member's name");
  return { kind: "member", object, name, arrow, written, span: p.from(start) };
}

function parsePostfix(p: Parser, primary?: Expression): Expression {
  const start = primary?.span ?? p.token;
  let object = primary ?? parsePrimary(p);
  for (let count = 0; ; count++) {
    p.limitChain(count);
    const { text } = p.token;
    if (text === "(") object = { kind: "call", callee: object, arguments: parseArguments(p), span: p.from(start) };
    else if (!(p.peek().text === "[" && p.peek(2).kind === "word") && p.accept("[")) {
      const index = parseExpression(p);
      p.expect("]");
      object = { kind: "index", object, index, span: p.from(start) };
    } else if ((text === "." || text === "->") && p.peek().text !== "*") {
      object = parseMemberAccess(p, object, start);
    } else if (p.accept("++") || p.accept("--")) {
      object = { kind: "increment", operator: text[0], prefix: false, operand: object, span: p.from(start) };
    } else return object;
  }
}

/** `{…}` or `(…)`. */
export function parseDirectInitializer(p: Parser): Initializer {
  const start = p.token;
  if (p.at("{")) return { style: "braces", value: p.nested(() => parseBraces(p)) };
  return { style: "parentheses", values: parseArguments(p), span: p.from(start) };
}

function parseConstruction(p: Parser, type: TypeNode): Expression {
  if (!p.at("(") && !p.at("{")) p.expected("`(` or `{` after this type, since a value is needed here");
  return { kind: "construct", type, initializer: parseDirectInitializer(p), span: p.from(type.span) };
}

/** What stands in parentheses where a `...` is among its operands. `first` is the operand before that, if any. */
function parseFold(p: Parser, start: Token, first?: Expression): Expression {
  const operands = first ? [first] : [];
  let operator = "";
  const takeFoldOperator = () => {
    operator = operatorAt(p);
    if (!PRECEDENCE.has(operator) && !ASSIGNMENTS.has(operator) && operator !== ",")
      p.expected("an operator to fold with");
    if (operator.endsWith("*") && operator !== "*") notModelled(p.token, `A fold over \`${operator}\``);
    takeOperator(p, operator);
  };
  if (first) takeFoldOperator();
  p.expect("...");
  if (!p.at(")")) {
    takeFoldOperator();
    const { index } = p;
    const pattern = p.nested(() => parseUnary(p));
    operands.push({ kind: "expansion", pattern, words: p.packWords(index), span: pattern.span });
  }
  p.expect(")");
  return { kind: "fold", operator, left: !first, operands, span: p.from(start) };
}

function parseParenthesized(p: Parser): Expression {
  const start = p.next();
  if (p.at("...")) return parseFold(p, start);
  const { index } = p;
  if (p.at("{") && p.lookAhead(() => p.skipBrackets() ?? p.tokens[p.index - 2].text === ";"))
    notModelled(start, "A block of statements as an expression", "Call a lambda instead.");
  const inner = parseExpression(p);
  if (startsFold(p) && !p.at(")"))
    return parseFold(p, start, { kind: "expansion", pattern: inner, words: p.packWords(index), span: inner.span });
  if (inner.kind === "braces") reject("PG-syntax", inner.span, "A braced list cannot stand in parentheses of its own.");
  p.expect(")");
  return { ...inner, parenthesized: true };
}

/** A `{` after it opens the function's body. */
export const parseConstraintTerm = (p: Parser): Expression =>
  p.nested(() => {
    if (p.at("!")) return { kind: "unary", operator: "!", span: p.next(), operand: parseConstraintTerm(p) };
    if (!startsName(p)) return parsePrimary(p);
    const { name } = parseKnownName(p);
    return { kind: "name", name, span: name.span };
  });

function parsePrimary(p: Parser): Expression {
  const token = p.token;
  const { kind, text } = token;
  if (kind === "number" && text.includes("_")) return parseSuffixedNumber(p);
  if (kind === "number" || kind === "character") return { kind, token: p.next(), span: token };
  if (kind === "string") {
    const tokens: Token[] = [];
    while (p.token.kind === "string") tokens.push(p.next());
    const string: Expression = { kind, tokens, span: p.from(token) };
    return p.token.text.startsWith("_") && !p.token.spaced ? parseSuffixedString(p, string) : string;
  }
  if (text === "(") return parseParenthesized(p);
  if (text === "[") return parseLambda(p);
  if (text === "true" || text === "false" || text === "nullptr" || text === "__null" || text === "this") {
    return { kind: "keyword", word: text, span: p.next() };
  }
  if (text === "offsetof") return parseOffsetof(p);
  if (text === "typeid") return parseTypeid(p);
  if (text === "requires") return parseRequiresExpression(p);
  if (CASTS.has(text)) return parseNamedCast(p);
  if (UNMODELLED.has(text)) notModelled(token, `\`${text}\``);
  if (isTypeWord(token) || text === "typename") return parseConstruction(p, parseSimpleType(p));
  if (text === "decltype") {
    const type = parseSimpleType(p);
    const isName = type.kind === "named" && !p.at("{");
    return isName ? { kind: "name", name: type.name, span: type.span } : parseConstruction(p, type);
  }
  if (!startsName(p)) p.expected("an expression");
  const { name, meaning } = parseKnownName(p);
  const isType = meaning && !meaning.guessed ? isTypeKind(meaning.kind) : p.at("{");
  return isType ? parseConstruction(p, namedType(name)) : { kind: "name", name, span: name.span };
}
