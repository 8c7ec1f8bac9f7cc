import { reject } from "../diagnostics";
import { exactOperation } from "../runtime/arithmetic";
import type { Expression } from "../syntax/ast";
import { parseExpression } from "../syntax/expressions";
import { Parser } from "../syntax/parser";
import type { Token } from "./lexer";
import { literalBytes, numberLiteral } from "./literals";

function evaluate(node: Expression): bigint {
  if (node.kind === "number") return BigInt(Math.trunc(Number(numberLiteral(node.token).value)) || 0);
  if (node.kind === "character") return BigInt(literalBytes(node.token)[0] ?? 0);
  if (node.kind === "conditional") return evaluate(evaluate(node.condition) ? node.whenTrue : node.whenFalse);
  if (node.kind === "unary") {
    const value = evaluate(node.operand);
    if (node.operator === "!") return BigInt(!value);
    if (node.operator === "~") return ~value;
    return node.operator === "-" ? -value : value;
  }
  if (node.kind === "binary") {
    const left = evaluate(node.left);
    if (node.operator === "&&") return BigInt(left !== 0n && evaluate(node.right) !== 0n);
    if (node.operator === "||") return BigInt(left !== 0n || evaluate(node.right) !== 0n);
    const result = exactOperation(node.operator, left, evaluate(node.right));
    if (result !== undefined) return BigInt.asIntN(64, result);
  }
  reject("PG-syntax", node.span, "The preprocessor cannot work this out: a condition needs integer constants.");
}

/** The value of an `#if` whose macros are expanded. Names that are left count as 0. */
export function evaluateCondition(directive: Token, tokens: Token[]): boolean {
  const numbers = tokens.map((token): Token => {
    return token.kind === "word" ? { ...token, kind: "number", text: token.text === "true" ? "1" : "0" } : token;
  });
  const parser = new Parser([...numbers, { ...directive, kind: "end", text: "" }]);
  const condition = parseExpression(parser);
  if (parser.token.kind !== "end") parser.expected("the end of the condition");
  return evaluate(condition) !== 0n;
}
