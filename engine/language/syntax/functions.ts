import { CompileError } from "../diagnostics";
import type { Token } from "../text/lexer";
import {
  type FunctionNode,
  type MemberInitializer,
  namedType,
  plainName,
  type Signature,
  type Statement,
  type TemplateParameter,
  type TypeNode,
} from "./ast";
import { parseSignature } from "./declarators";
import { parseDirectInitializer } from "./expressions";
import { meaningOfName, parseName } from "./names";
import type { Definition, Parser } from "./parser";
import { parseBlock, parseTry } from "./statements";
import { Symbols } from "./symbols";
import { parseRequiresClause } from "./templates";
import { parseAttributes, parseType } from "./types";

function parseMemberInitializer(p: Parser): MemberInitializer {
  const start = p.index;
  const initializer: MemberInitializer = { name: parseName(p), initializer: parseDirectInitializer(p) };
  if (!p.at("...")) return initializer;
  initializer.words = p.packWords(start);
  p.next();
  return initializer;
}

function readBody(p: Parser, node: FunctionNode) {
  const start = p.token;
  const guarded = p.accept("try");
  if (!node.returns && p.accept(":")) {
    node.memberInitializers = [];
    do node.memberInitializers.push(parseMemberInitializer(p));
    while (p.accept(","));
  }
  node.body = guarded ? { kind: "block", statements: [parseTry(p, start)], span: p.from(start) } : parseBlock(p);
}

export function parseFunctionBody(p: Parser, node: FunctionNode) {
  const outer = { body: p.body, deferred: p.deferred };
  const body: NonNullable<Parser["body"]> = { returns: [], declared: [] };
  const { failures } = p;
  Object.assign(p, { body, deferred: undefined });
  try {
    readBody(p, node);
  } finally {
    Object.assign(p, outer);
  }
  node.damaged = p.failures > failures;
  const [first, ...others] = body.returns.map((value) =>
    value?.kind === "name" && value.name.parts.length === 1 ? value.name.parts[0].token.text : undefined,
  );
  if (others.every((name) => name === first) && body.declared.filter((name) => name === first).length === 1)
    node.returned = first;
}

function skipBody(p: Parser) {
  p.accept("try");
  if (p.accept(":")) {
    do {
      while (!/^([({;}]|)$/.test(p.token.text)) p.next();
      p.skipBrackets();
      p.accept("...");
    } while (p.accept(","));
  }
  if (!p.at("{")) p.expect("{");
  p.skipBrackets();
  while (p.accept("catch")) for (let part = 0; part < 2; part++) p.skipBrackets();
}

/** A member function may use what its class declares after it. */
function deferBody(p: Parser, node: FunctionNode, deferred: (() => void)[]) {
  const { index, symbols } = p;
  skipBody(p);
  node.body = { kind: "block", statements: [], span: p.from(p.tokens[index]) };
  deferred.push(() => {
    p.index = index;
    try {
      p.scoped(() => parseFunctionBody(p, node), symbols);
    } catch (error) {
      if (!(error instanceof CompileError) || error.fatal) throw error;
      if (error.problem) p.problems.push(error.problem);
    }
  });
}

/** Each `auto` among the parameters stands for a template parameter of its own. */
export function inventParameters(node: FunctionNode) {
  const invented: TemplateParameter[] = [];
  const replace = (type: TypeNode, pack: boolean): TypeNode => {
    if (type.kind === "builtin" && type.type.kind === "auto") {
      const name: Token = { ...node.name, ...type.span, text: `auto:${invented.length + 1}` };
      invented.push({ kind: "type", name, pack, constraint: type.constraint });
      return namedType(plainName(name));
    }
    if (type.kind === "builtin" || type.kind === "named" || type.kind === "decltype") return type;
    const count = invented.length;
    const of = replace(type.of, pack || type.kind === "expansion");
    if (invented.length === count) return type;
    return type.kind === "expansion" ? { ...type, of, words: [invented[count].name.text] } : { ...type, of };
  };
  node.parameters = node.parameters.map((parameter) => ({ ...parameter, type: replace(parameter.type, false) }));
  if (invented.length)
    node.template = { ...node.template, parameters: [...(node.template?.parameters ?? []), ...invented] };
}

/** The scope of a function's parameters, which for `Mesh::draw` also sees what `Mesh` declares. */
function functionScope(p: Parser, { owner }: Pick<FunctionNode, "owner">): Symbols {
  const symbols = new Symbols(p.symbols);
  const around = new Set<Symbols | undefined>([undefined]);
  for (let each: Symbols | undefined = p.symbols; each; each = each.parent) around.add(each);
  for (let members = owner && meaningOfName(p, owner)?.members; !around.has(members); members = members?.parent)
    symbols.used.push({ kind: "type", members });
  return symbols;
}

function parseEnding(p: Parser, node: FunctionNode) {
  if (p.accept("->")) Object.assign(node, { returns: parseType(p), trailing: true });
  while (p.at("override") || p.at("final")) if (p.next().text === "override") node.override = true;
  node.requires = parseRequiresClause(p);
  parseAttributes(p);
  if (p.accept("=")) {
    if (!/^(default|delete|0)$/.test(p.token.text)) p.expected("`default`, `delete` or `0`");
    node[p.at("default") ? "defaulted" : p.at("delete") ? "deleted" : "pure"] = !!p.next();
  }
}

function noteDefinition({ definitions }: Parser, definition: Definition) {
  // What was read before going back does not count.
  while ((definitions.at(-1)?.end ?? 0) > definition.start && definitions.length) definitions.pop();
  definitions.push(definition);
}

/** From the parameters on, unless they have been read as part of the declarator. */
export function parseFunction(
  p: Parser,
  start: Token,
  head: Omit<FunctionNode, "parameters">,
  signature?: Signature,
): Statement {
  const { declaring } = p;
  const symbols = functionScope(p, head);
  const node: FunctionNode = { ...head, ...(signature ?? p.scoped(() => parseSignature(p), symbols)) };
  inventParameters(node);
  if (node.returns && !node.owner && !(node.specifiers.friend && !node.template))
    p.declare(node.name.text, node.template ? "template" : "value", declaring);
  p.scoped(() => {
    parseEnding(p, node);
    if (!/^({|:|try)$/.test(p.token.text)) return;
    const body = p.index;
    if (p.deferred) deferBody(p, node, p.deferred);
    else parseFunctionBody(p, node);
    if (!p.body) noteDefinition(p, { node, start: p.tokens.lastIndexOf(start, body), body, end: p.index });
  }, symbols);
  if (!node.body && !p.at(",")) p.endStatement();
  return { kind: "function", function: node, span: p.from(start) };
}
