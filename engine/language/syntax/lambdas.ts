import { AUTO } from "../types";
import type { Capture, Expression, FunctionNode } from "./ast";
import { parseParameters } from "./declarators";
import { parseArguments, parseAssignment } from "./expressions";
import { inventParameters, parseFunctionBody } from "./functions";
import { isIdentifier, type Parser } from "./parser";
import { parseRequiresClause, parseTemplateParameters } from "./templates";
import { parseAttributes, parseType } from "./types";

function parseCapture(p: Parser): Capture {
  if (p.at("*") && p.next()) return { name: p.expect("this"), byReference: false };
  const byReference = p.accept("&") || p.at("this");
  if (p.accept("...")) {
    const name = p.identifier("a name to capture");
    p.expect("=");
    const { index } = p;
    const pattern = parseAssignment(p);
    return {
      name,
      byReference,
      initializer: { kind: "expansion", pattern, words: p.packWords(index), span: pattern.span },
    };
  }
  const name = p.at("this") ? p.next() : p.identifier("a name to capture");
  p.accept("...");
  if (p.at("(")) return { name, byReference, initializer: parseArguments(p)[0] };
  const braced = p.accept("{");
  const initializer = braced || p.accept("=") ? parseAssignment(p) : undefined;
  if (braced) p.expect("}");
  return { name, byReference, initializer };
}

export function parseLambda(p: Parser): Expression {
  const start = p.next();
  let captureDefault: string | undefined;
  const captures: Capture[] = [];
  p.list("]", () => {
    if (p.at("=") || (p.at("&") && !isIdentifier(p.peek()))) captureDefault = p.next().text;
    else captures.push(parseCapture(p));
  });
  return p.scoped(() => {
    for (const { name } of captures) p.declare(name.text, "value");
    const node: FunctionNode = {
      name: { ...start, text: "operator()" },
      template: p.at("<") ? parseTemplateParameters(p) : undefined,
      returns: { kind: "builtin", type: AUTO, span: start },
      ...(p.at("(") ? parseParameters(p) : { parameters: [] }),
      specifiers: { constexpr: true },
    };
    inventParameters(node);
    let mutable = false;
    for (parseAttributes(p); /^(mutable|constexpr|consteval|noexcept)$/.test(p.token.text); parseAttributes(p)) {
      if (p.next().text === "mutable") mutable = true;
      if (p.at("(")) p.skipBrackets();
    }
    if (p.accept("->")) Object.assign(node, { returns: parseType(p), trailing: true });
    node.requires = parseRequiresClause(p);
    const bodyStart = p.index;
    parseFunctionBody(p, node);
    const mentions = new Set<string>();
    for (let index = bodyStart; captureDefault && index < p.index; index++) {
      const isMember = /^(\.|->)$/.test(p.tokens[index - 1].text);
      if (p.tokens[index].kind === "word" && !isMember) mentions.add(p.tokens[index].text);
    }
    return { kind: "lambda", captureDefault, captures, mutable, function: node, mentions, span: p.from(start) };
  });
}
