import { notModelled, reject } from "../diagnostics";
import type { Token } from "../text/lexer";
import { AUTO } from "../types";
import type { BraceItem, Capture, Expression, FunctionNode, Initializer, TypeNode } from "./ast";
import { parseFunctionBody } from "./declarations";
import { isUnknown, namesType, parseName, startsName } from "./names";
import { isIdentifier, type Parser } from "./parser";
import { isTypeWord, parseParameters, parseSimpleType, parseType, skipNoexcept, tryType } from "./types";

const LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];
const PRECEDENCE = new Map(
  LEVELS.flatMap((level, index) => level.split(" ").map((text) => [text, index + 1] as const)),
);
const SHIFT_LEVEL = LEVELS.indexOf("<< >>") + 1;
const ASSIGNMENTS = new Set("= += -= *= /= %= &= |= ^= <<= >>=".split(" "));
const UNARY = new Set("+ - ! ~ * &".split(" "));
const CASTS = new Set(["static_cast", "reinterpret_cast", "const_cast", "dynamic_cast"]);
const UNMODELLED = new Set("new delete noexcept typeid co_await co_yield requires asm".split(" "));

export function parseExpression(p: Parser): Expression {
  let left = parseAssignment(p);
  for (let count = 0; p.accept(","); count++) {
    p.limitChain(count);
    left = { kind: "binary", operator: ",", left, right: parseAssignment(p), span: p.from(left.span) };
  }
  return left;
}

/** The operator here, with the `>` tokens that the lexer keeps apart put together. */
function operatorAt(p: Parser): string {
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
    if (p.accept("throw")) return { kind: "throw", operand: parseAssignment(p), span: p.from(start) };
    const left = parseBinary(p, 1);
    if (p.accept("?")) {
      const whenTrue = parseExpression(p);
      p.expect(":");
      return { kind: "conditional", condition: left, whenTrue, whenFalse: parseAssignment(p), span: p.from(start) };
    }
    const operator = operatorAt(p);
    if (operator === "<=>") notModelled(p.token, "The `<=>` operator");
    if (!ASSIGNMENTS.has(operator)) return left;
    takeOperator(p, operator);
    return { kind: "assign", operator: operator.slice(0, -1), left, right: parseAssignment(p), span: p.from(start) };
  });
}

/** Stops before a `>`. */
export const parseTemplateValue = (p: Parser) => parseBinary(p, SHIFT_LEVEL, true);

function parseBinary(p: Parser, lowest: number, inTemplate = false): Expression {
  const start = p.token;
  let left = parseUnary(p);
  for (let count = 0; ; count++) {
    const operator = operatorAt(p);
    const level = PRECEDENCE.get(operator);
    if (!level || level < lowest || (inTemplate && p.at(">"))) return left;
    p.limitChain(count);
    takeOperator(p, operator);
    left = { kind: "binary", operator, left, right: parseBinary(p, level + 1, inTemplate), span: p.from(start) };
  }
}

function parseUnary(p: Parser): Expression {
  const start = p.token;
  const { text } = start;
  if (start.kind === "number") return parsePostfix(p);
  const operand = () => p.nested(() => parseUnary(p));
  if (UNARY.has(text) && p.next()) return { kind: "unary", operator: text, operand: operand(), span: p.from(start) };
  if ((text === "++" || text === "--") && p.next()) {
    return { kind: "increment", operator: text[0], prefix: true, operand: operand(), span: p.from(start) };
  }
  if ((text === "sizeof" || text === "alignof") && p.next()) {
    const type = tryBracketedType(p);
    return { kind: text, of: type ? { type } : { value: operand() }, span: p.from(start) };
  }
  const type = tryBracketedType(p) ?? tryMisspelledCast(p);
  if (!type) return parsePostfix(p);
  if (!p.at("{")) return { kind: "cast", style: "c", type, operand: operand(), span: p.from(start) };
  return { kind: "construct", type, initializer: { style: "braces", value: parseBraces(p) }, span: p.from(start) };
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
  if (!(isIdentifier(p.peek(3)) || p.peek(3).kind === "number") || p.meaningOf(p.peek().text)) return undefined;
  p.next();
  const type = parseSimpleType(p);
  p.next();
  return type;
}

function parseArguments(p: Parser): Expression[] {
  p.expect("(");
  return p.list(")", () => parseAssignment(p));
}

function parsePostfix(p: Parser): Expression {
  const start = p.token;
  let object = parsePrimary(p);
  for (let count = 0; ; count++) {
    p.limitChain(count);
    const { text } = p.token;
    if (text === "(") object = { kind: "call", callee: object, arguments: parseArguments(p), span: p.from(start) };
    else if (p.accept("[")) {
      const index = parseExpression(p);
      p.expect("]");
      object = { kind: "index", object, index, span: p.from(start) };
    } else if (p.accept(".") || p.accept("->")) {
      if (/^(\*|~|operator|template)$/.test(p.token.text)) notModelled(p.token, `\`${text}${p.token.text}\``);
      const name = p.identifier("a member's name");
      object = { kind: "member", object, name, arrow: text === "->", span: p.from(start) };
    } else if (p.accept("++") || p.accept("--")) {
      object = { kind: "increment", operator: text[0], prefix: false, operand: object, span: p.from(start) };
    } else return object;
  }
}

function parseBraces(p: Parser): Expression {
  const start = p.expect("{");
  const items = p.list("}", (): BraceItem => {
    if (p.at("[") && p.peek(2).text === "]" && p.peek(3).text === "=")
      p.expected("a value", { fix: "C++ has no array designators: give the elements in order." });
    if (!p.accept(".")) return { value: parseAssignment(p) };
    const designator = p.identifier("a member's name");
    if (p.at(".") || p.at("[")) {
      p.expected("`=`", { fix: `C++ designates one level at a time: \`.${designator.text} = {…}\`.` });
    }
    if (!p.at("{")) p.expect("=");
    return { designator, value: parseAssignment(p) };
  });
  return { kind: "braces", items, span: p.from(start) };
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

function parseOffsetof(p: Parser): Expression {
  const start = p.next();
  p.expect("(");
  const type = parseType(p);
  p.expect(",");
  const path: (Token | Expression)[] = [p.identifier()];
  while (!p.accept(")")) {
    if (p.accept("[")) {
      path.push(parseExpression(p));
      p.expect("]");
    } else if (p.accept(".")) path.push(p.identifier());
    else p.expected("`)`");
  }
  return { kind: "offsetof", type, path, span: p.from(start) };
}

function parseNamedCast(p: Parser): Expression {
  const start = p.next();
  if (start.text === "dynamic_cast") notModelled(start, "`dynamic_cast`, which serves inheritance,");
  p.expect("<");
  const type = parseType(p);
  p.expect(">");
  p.expect("(");
  const operand = parseExpression(p);
  p.expect(")");
  return { kind: "cast", style: start.text, type, operand, span: p.from(start) };
}

function parsePrimary(p: Parser): Expression {
  const token = p.token;
  const { kind, text } = token;
  if (kind === "number" || kind === "character") return { kind, token: p.next(), span: token };
  if (kind === "string") {
    const tokens: Token[] = [];
    while (p.token.kind === "string") tokens.push(p.next());
    if (/^sv?$/.test(p.token.text)) notModelled(p.token, "A `std::string` literal", "Leave the suffix out.");
    return { kind, tokens, span: p.from(token) };
  }
  if (p.accept("(")) {
    const inner = parseExpression(p);
    if (inner.kind === "braces")
      reject("PG-syntax", inner.span, "A braced list cannot stand in parentheses of its own.");
    p.expect(")");
    return inner;
  }
  if (text === "[") return parseLambda(p);
  if (text === "true" || text === "false" || text === "nullptr" || text === "__null" || text === "this") {
    return { kind: "keyword", word: text, span: p.next() };
  }
  if (text === "offsetof") return parseOffsetof(p);
  if (CASTS.has(text)) return parseNamedCast(p);
  if (UNMODELLED.has(text)) {
    notModelled(token, `\`${text}\``, /new|delete/.test(text) ? "Use a variable or a `std::vector`." : undefined);
  }
  if (isTypeWord(token)) return parseConstruction(p, parseSimpleType(p));
  if (!startsName(p)) p.expected("an expression");
  if (/^(L|u8?|U)$/.test(text) && /^["']/.test(p.peek().text)) notModelled(token, "A wide or Unicode literal");
  const name = parseName(p);
  const { span } = name;
  const isType = namesType(p, name) || (p.at("{") && isUnknown(p, name));
  return isType ? parseConstruction(p, { kind: "named", name, span }) : { kind: "name", name, span };
}

function parseLambda(p: Parser): Expression {
  const start = p.next();
  let captureDefault: string | undefined;
  const captures: Capture[] = [];
  p.list("]", () => {
    if (p.at("=") || (p.at("&") && !isIdentifier(p.peek()))) captureDefault = p.next().text;
    else {
      if (p.at("*")) notModelled(p.token, "Capturing `*this`", "Capture `this`.");
      const byReference = p.accept("&");
      const name = p.at("this") ? p.next() : p.identifier("a name to capture");
      captures.push({ name, byReference, initializer: p.accept("=") ? parseAssignment(p) : undefined });
    }
  });
  if (p.at("<")) notModelled(p.token, "A lambda with template parameters", "Use `auto` parameters.");
  const node: FunctionNode = {
    name: { ...start, text: "operator()" },
    returns: { kind: "builtin", type: AUTO, span: start },
    parameters: p.at("(") ? parseParameters(p) : [],
    specifiers: { constexpr: true },
  };
  const mutable = p.accept("mutable");
  p.accept("constexpr");
  skipNoexcept(p);
  if (p.accept("->")) node.returns = parseType(p);
  const bodyStart = p.index;
  p.scoped(() => {
    for (const { name } of captures) p.declare(name.text, "value");
    parseFunctionBody(p, node);
  });
  const mentions = new Set<string>();
  for (let index = bodyStart; captureDefault && index < p.index; index++) {
    const isMember = /^(\.|->|::)$/.test(p.tokens[index - 1].text);
    if (p.tokens[index].kind === "word" && !isMember) mentions.add(p.tokens[index].text);
  }
  return { kind: "lambda", captureDefault, captures, mutable, function: node, mentions, span: p.from(start) };
}
