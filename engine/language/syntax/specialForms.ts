// Expressions that have a grammar of their own.
import type { Token } from "../text/lexer";
import { type Expression, plainName, type TypeNode } from "./ast";
import { parseDeclarator } from "./declarators";
import { parseArguments, parseAssignment, parseDirectInitializer, parseExpression, parseUnary } from "./expressions";
import type { Parser } from "./parser";
import { parseBaseType, parsePointers, parseType, parseTypeOr } from "./types";

export function parseOffsetof(p: Parser): Expression {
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

export function parseNamedCast(p: Parser): Expression {
  const start = p.next();
  p.expect("<");
  const type = parseType(p);
  p.expect(">");
  p.expect("(");
  const operand = parseExpression(p);
  p.expect(")");
  return { kind: "cast", style: start.text, type, operand, span: p.from(start) };
}

export function parseTypeid(p: Parser): Expression {
  const start = p.next();
  p.expect("(");
  const of = p.nested(() => parseTypeOr(p, [")"], parseExpression));
  p.expect(")");
  return { kind: "typeid", of, span: p.from(start) };
}

export function parsePackSize(p: Parser): Expression {
  const [start, first] = [p.token, p.index];
  p.index += 2;
  p.expect("(");
  const name = p.identifier("the name of a pack");
  p.expect(")");
  p.expansions.set(first, p.index);
  return { kind: "packSize", name, span: p.from(start) };
}

export function parseNew(p: Parser): Expression {
  const start = p.token;
  p.accept("::");
  p.next();
  const placement = p.at("(") ? parseArguments(p) : [];
  let type: TypeNode = parsePointers(p, parseBaseType(p));
  let length: Expression | undefined;
  if (p.accept("[")) {
    length = parseAssignment(p);
    p.expect("]");
    if (p.at("[")) type = parseDeclarator(p, type, "type").type;
  }
  const initializer = p.at("(") || p.at("{") ? parseDirectInitializer(p) : undefined;
  return { kind: "new", placement, type, length, initializer, span: p.from(start) };
}

export function parseDelete(p: Parser): Expression {
  const start = p.token;
  p.accept("::");
  p.next();
  const array = p.accept("[") && !!p.expect("]");
  return { kind: "delete", array, operand: p.nested(() => parseUnary(p)), span: p.from(start) };
}

function literalCall(at: Token, suffix: string, args: Expression[]): Expression {
  const name = plainName({ ...at, kind: "word", text: `operator""${suffix}` });
  return { kind: "call", callee: { kind: "name", name, span: at }, arguments: args, span: at };
}

/** `2_kb` calls the program's own operator. */
export function parseSuffixedNumber(p: Parser): Expression {
  const token = p.next();
  const cut = token.text.indexOf("_");
  const digits = token.text.slice(0, cut);
  const isFloat = digits.includes(".") || /^\d+e/i.test(digits);
  const number = { ...token, text: isFloat ? digits : `${digits}ull` };
  return literalCall(token, token.text.slice(cut), [{ kind: "number", token: number, span: token }]);
}

export function parseSuffixedString(p: Parser, string: Expression): Expression {
  const suffix = p.next();
  const span = p.from(string.span);
  const one: Expression = { kind: "number", token: { ...suffix, kind: "number", text: "1" }, span };
  const length: Expression = {
    kind: "binary",
    operator: "-",
    left: { kind: "sizeof", of: { value: string }, span },
    right: one,
    span,
  };
  return literalCall({ ...suffix, ...span }, suffix.text, [string, length]);
}
