// Template heads, concepts and requirements.
import type { Token } from "../text/lexer";
import type { Expression, Requirement, Statement, TemplateHead, TemplateParameter } from "./ast";
import { parseDeclaration, parseUsing } from "./declarations";
import { parseDeclarator, parseParameters } from "./declarators";
import { parseAssignment, parseConstraintTerm, parseExpression } from "./expressions";
import { parseKnownName, parseName, parseTemplateArgument, startsName } from "./names";
import { isIdentifier, type Parser } from "./parser";
import { Symbols } from "./symbols";
import { parseBaseType, parseType } from "./types";

function parseParameterHead(p: Parser): Omit<TemplateParameter, "name"> & { name?: Token } {
  if (p.accept("template")) {
    p.scoped(() => parseTemplateParameters(p), new Symbols(p.symbols, true));
    p.next();
    return { kind: "template" };
  }
  const isType = /^(typename|class)$/.test(p.token.text) && !/^(::|<)$/.test(p.peek(2).text);
  if (isType && p.next()) return { kind: "type" };
  const isConcept = startsName(p) && p.lookAhead(() => parseKnownName(p).meaning?.kind === "template" && !p.at("auto"));
  if (isConcept) return { kind: "type", constraint: parseName(p) };
  const { type, name, pack } = parseDeclarator(p, parseBaseType(p));
  return { kind: "value", type, name, pack };
}

const PARAMETER_KINDS = { type: "type", value: "value", template: "class-template" } as const;

/** Their names are declared in the scope in progress. */
export function parseTemplateParameters(p: Parser): TemplateHead {
  p.expect("<");
  let count = 0;
  const parameters = p.nested(() =>
    p.list(">", (): TemplateParameter => {
      const start = p.token;
      const head = parseParameterHead(p);
      const pack = head.pack || p.accept("...");
      const name = head.name ?? (isIdentifier(p.token) ? p.next() : { ...start, text: `(parameter ${++count})` });
      p.declare(name.text, PARAMETER_KINDS[head.kind], p.symbols);
      return { ...head, name, pack, initializer: p.accept("=") ? parseTemplateArgument(p) : undefined };
    }),
  );
  return { parameters, requires: parseRequiresClause(p) };
}

function parseJoined(p: Parser, operator: string, parseOperand: () => Expression): Expression {
  let left = parseOperand();
  for (let count = 0; p.accept(operator); count++) {
    p.limitChain(count);
    left = { kind: "binary", operator, left, right: parseOperand(), span: p.from(left.span) };
  }
  return left;
}

export const parseRequiresClause = (p: Parser): Expression | undefined =>
  p.accept("requires") ? parseJoined(p, "||", () => parseJoined(p, "&&", () => parseConstraintTerm(p))) : undefined;

function parseRequirement(p: Parser): Requirement {
  if (p.accept("requires")) return { kind: "true", value: parseAssignment(p) };
  if (p.at("typename")) {
    const type = p.attempt(() => [parseType(p)].find(() => p.at(";")));
    if (type) return { kind: "type", type };
  }
  if (!p.accept("{")) return { kind: "valid", value: parseExpression(p) };
  const value = parseExpression(p);
  p.expect("}");
  p.accept("noexcept");
  return { kind: "valid", value, constraint: p.accept("->") ? parseName(p) : undefined };
}

export function parseRequiresExpression(p: Parser): Expression {
  const start = p.next();
  return p.scoped(() => {
    const parameters = p.at("(") ? parseParameters(p).parameters : [];
    const requirements: Requirement[] = [];
    p.expect("{");
    while (!p.accept("}")) {
      requirements.push(p.nested(() => parseRequirement(p)));
      p.expect(";");
    }
    return { kind: "requires", parameters, requirements, span: p.from(start) };
  });
}

function parseConcept(p: Parser, start: Token, template: TemplateHead): Statement {
  const name = p.identifier();
  p.declare(name.text, "template");
  p.expect("=");
  const value = parseAssignment(p);
  p.endStatement();
  return { kind: "concept", name, value, template, span: p.from(start) };
}

/** At `template`. `className` is that of the class whose member this is. */
export function parseTemplate(p: Parser, className?: string): Statement {
  const start = p.token;
  if (p.peek().text !== "<") {
    // An explicit instantiation asks for what the first use makes anyway.
    while (!p.at(";") && p.token.kind !== "end") p.skipBrackets();
    p.endStatement();
    return { kind: "empty", span: p.from(start) };
  }
  return p.scoped(() => {
    const heads: TemplateHead[] = [];
    while (p.accept("template")) p.limitChain(heads.push(parseTemplateParameters(p)));
    if (p.accept("concept")) return parseConcept(p, start, heads[0]);
    const statement = p.at("using") ? parseUsing(p, heads[0]) : parseDeclaration(p, { heads, className });
    return { ...statement, span: p.from(start) };
  }, new Symbols(p.symbols, true));
}
