import { notModelled } from "../diagnostics";
import type { Token } from "../text/lexer";
import type { Declarator, FunctionNode, Initializer, Specifiers, Statement, TypeNode } from "./ast";
import { parseAssignment, parseDirectInitializer } from "./expressions";
import { parseName, splitName } from "./names";
import { isIdentifier, type Parser } from "./parser";
import { parseBlock, parseStatement, parseUntilBrace } from "./statements";
import {
  constOf,
  type DeclaredName,
  parseBaseType,
  parseDeclarator,
  parseParameters,
  parseSimpleType,
  parseSpecifiers,
  parseType,
  skipNoexcept,
  startsDeclaration,
} from "./types";

export function parseFunctionBody(p: Parser, node: FunctionNode) {
  p.scoped(() => {
    for (const { name } of node.parameters) if (name) p.declare(name.text, "value");
    if (!node.returns && p.accept(":")) {
      node.memberInitializers = [];
      do node.memberInitializers.push({ name: p.identifier("a member"), initializer: parseDirectInitializer(p) });
      while (p.accept(","));
    }
    node.body = parseBlock(p);
  });
}

function parseFunction(p: Parser, start: Token, head: Omit<FunctionNode, "parameters">): Statement {
  if (head.returns) p.declare(head.name.text, "value");
  const node: FunctionNode = { ...head, parameters: parseParameters(p) };
  node.constMethod = p.accept("const");
  skipNoexcept(p);
  if (p.accept("->")) node.returns = parseType(p);
  if (p.accept("=")) {
    if (!p.at("default")) notModelled(p.token, "A deleted or pure virtual function");
    node.defaulted = p.accept("default");
  }
  if (p.at("{") || p.at(":")) parseFunctionBody(p, node);
  else p.endStatement();
  return { kind: "function", function: node, span: p.from(start) };
}

/** Tells `int f(int a)` from `glm::vec3 v(1.0f)`, at the `(`. */
function startsParameters(p: Parser): boolean {
  if (p.peek().text === ")" || p.peek().text === "...") return true;
  return p.lookAhead(() => p.next() && startsDeclaration(p)) || p.lookAhead(() => p.skipBrackets() ?? p.at("{"));
}

function parseInitializer(p: Parser): Initializer | undefined {
  if (p.accept("=")) return { style: "copy", value: parseAssignment(p) };
  return p.at("(") || p.at("{") ? parseDirectInitializer(p) : undefined;
}

function nameVariable(p: Parser, { type, name, owner }: DeclaredName): Declarator {
  if (name) {
    p.declare(name.text, "value");
    return { name, owner, type };
  }
  const start = p.token;
  if (!p.accept("[")) p.expected("a name to declare");
  const bindings = p.list("]", () => p.identifier());
  for (const binding of bindings) p.declare(binding.text, "value");
  return {
    name: { ...start, ...p.from(start), text: `[${bindings.map(({ text }) => text).join(", ")}]` },
    type,
    bindings,
  };
}

/** The variable of a range-for or of a condition, with its initializer if it has one. */
export function parseSingleDeclarator(p: Parser): Declarator {
  const declarator = nameVariable(p, parseDeclarator(p, parseBaseType(p)));
  return { ...declarator, initializer: parseInitializer(p) };
}

function parseDeclarators(p: Parser, start: Token, base: TypeNode, specifiers: Specifiers): Statement {
  const declarators: Declarator[] = [];
  do {
    const declared = parseDeclarator(p, base);
    const { name, owner, type } = declared;
    if (name && !declarators.length && p.at("(") && startsParameters(p)) {
      return parseFunction(p, start, { name, owner, returns: type, specifiers });
    }
    const declarator = nameVariable(p, declared);
    if (p.at(":") && p.peek().kind === "number") notModelled(p.token, "A bit-field");
    declarator.initializer = parseInitializer(p);
    declarators.push(declarator);
  } while (p.accept(","));
  p.endStatement();
  return { kind: "variables", specifiers, declarators, span: p.from(start) };
}

function typeName(p: Parser, keyword: Token): Token {
  const name = isIdentifier(p.token) ? p.next() : { ...keyword, text: `(unnamed ${keyword.text} ${p.index})` };
  p.declare(name.text, "type");
  return name;
}

function parseEnum(p: Parser): Statement & { name: Token } {
  const start = p.next();
  const scoped = p.accept("class") || p.accept("struct");
  const name = typeName(p, start);
  const underlying = p.accept(":") ? parseType(p) : undefined;
  if (p.at(";") && (scoped || underlying)) notModelled(name, "Declaring an enum ahead of its definition");
  p.expect("{");
  const enumerators = p.list("}", () => {
    const name = p.identifier();
    if (!scoped) p.declare(name.text, "value");
    return { name, value: p.accept("=") ? parseAssignment(p) : undefined };
  });
  return { kind: "enum", name, scoped, underlying, enumerators, span: p.from(start) };
}

function parseMember(p: Parser, struct: Token): Statement {
  const start = p.token;
  if (p.at("~")) notModelled(start, "A destructor", "Call a member function instead.");
  if (p.at("operator")) notModelled(start, "A conversion operator");
  const specifiers: Specifiers = {};
  const isConstructor = p.lookAhead(() => !parseSpecifiers(p, {}) && p.accept(struct.text) && p.at("("));
  if (isConstructor) {
    parseSpecifiers(p, specifiers);
    return parseFunction(p, start, { name: p.next(), specifiers });
  }
  return /^(using|typedef|static_assert|template|;)$/.test(start.text) ? parseStatement(p) : parseDeclaration(p);
}

function parseStruct(p: Parser): Statement & { name: Token } {
  const start = p.next();
  const specifiers: Specifiers = {};
  parseSpecifiers(p, specifiers);
  const name = typeName(p, start);
  const union = start.text === "union";
  if (p.at(";")) return { kind: "struct", name, union, span: p.from(start) };
  p.accept("final");
  if (p.at(":")) notModelled(p.token, "Inheritance", "Make the base a member.");
  let hidden = start.text === "class";
  const members: { statement: Statement; hidden: boolean }[] = [];
  const problemCount = p.problems.length;
  p.scoped(() =>
    parseUntilBrace(p, p.expect("{"), () => {
      if (/^(public|private|protected)$/.test(p.token.text)) {
        hidden = p.next().text !== "public";
        p.expect(":");
      } else members.push({ hidden, statement: p.nested(() => parseMember(p, name)) });
    }),
  );
  return {
    kind: "struct",
    name,
    union,
    specifiers,
    members,
    damaged: p.problems.length > problemCount,
    span: p.from(start),
  };
}

function parseTypeDefinition(p: Parser): (Statement & { name: Token }) | undefined {
  const isEnum = p.at("enum");
  if (!isEnum && !/^(struct|class|union)$/.test(p.token.text)) return undefined;
  const defines = /^({|:|class|struct|alignas)$/.test(p.peek().text) || /^({|:|;|final)$/.test(p.peek(2).text);
  if (!defines) return undefined;
  return isEnum ? parseEnum(p) : parseStruct(p);
}

function parseTypedefNames(p: Parser, start: Token, base: TypeNode): Statement[] {
  const aliases: Statement[] = [];
  do {
    const { name, type } = parseDeclarator(p, base);
    if (!name) return p.expected("a name for the type");
    p.declare(name.text, "type");
    aliases.push({ kind: "alias", name, type, span: p.from(start) });
  } while (p.accept(","));
  p.endStatement();
  return aliases;
}

/** Variables, a function, a struct, an enum or a typedef. */
export function parseDeclaration(p: Parser): Statement {
  const start = p.token;
  const isTypedef = p.accept("typedef");
  const specifiers: Specifiers = {};
  const constBefore = parseSpecifiers(p, specifiers);
  const definition = parseTypeDefinition(p);
  if (definition && !isTypedef && (p.at(";") || (p.token.line > p.previous.line && p.peek().text !== ";"))) {
    p.endStatement();
    return { ...definition, span: p.from(start) };
  }
  const simple: TypeNode = definition
    ? {
        kind: "named",
        name: { parts: [{ token: definition.name }], global: false, span: definition.name },
        span: start,
      }
    : parseSimpleType(p);
  const base = parseSpecifiers(p, specifiers) || constBefore ? constOf(simple) : simple;
  const rest = isTypedef ? parseTypedefNames(p, start, base) : [parseDeclarators(p, start, base, specifiers)];
  if (!definition && rest.length === 1) return rest[0];
  return { kind: "group", statements: definition ? [definition, ...rest] : rest, span: p.from(start) };
}

/** `Mesh::Mesh(…) {…}`, if that stands here. */
export function tryConstructorDefinition(p: Parser): Statement | undefined {
  const start = p.token;
  if (p.peek().text !== "::" || p.peek(2).text !== start.text || p.peek(3).text !== "(") return undefined;
  return parseFunction(p, start, { ...splitName(parseName(p)), specifiers: {} });
}

export function parseUsing(p: Parser): Statement {
  const start = p.next();
  if (p.peek().text === "=") {
    const name = p.identifier();
    p.next();
    const type = parseType(p);
    if (p.at("(")) notModelled(p.token, "An alias of a function type", "Alias a pointer to it, or a `std::function`.");
    p.declare(name.text, "type");
    p.endStatement();
    return { kind: "alias", name, type, span: p.from(start) };
  }
  const namespace = p.accept("namespace") || p.accept("enum");
  const name = parseName(p);
  const path = name.parts.map((part) => part.token.text).slice(0, namespace ? undefined : -1);
  if (/^(std|glm)$/.test(path[0]) && path.length < 3 && p.usedNamespaces.size < 8)
    p.usedNamespaces.add(path.join("::"));
  p.endStatement();
  return { kind: "using", name, namespace, span: p.from(start) };
}
