import type { Token } from "../text/lexer";
import {
  CONVERSION_FUNCTION,
  DESTRUCTOR,
  type Declarator,
  type Initializer,
  lastPart,
  type Name,
  ownerOf,
  plainName,
  type Specifiers,
  type Statement,
  type Templated,
  type TemplateHead,
  type TypeNode,
} from "./ast";
import { parseTypeDefinition } from "./classes";
import { type DeclaredName, parseDeclarator, startsParameters } from "./declarators";
import { parseAssignment, parseDirectInitializer, parseTemplateValue } from "./expressions";
import { parseFunction } from "./functions";
import { meaningOfName, parseKnownName, parseName, startsName } from "./names";
import { isIdentifier, type Parser } from "./parser";
import { isTypeKind, type Meaning } from "./symbols";
import { constOf, parseAttributes, parseBaseType, parseSimpleType, parseSpecifiers, parseType } from "./types";

export interface Surroundings {
  /** The `template <…>`s before it. */
  heads?: TemplateHead[];
  /** Of the class whose member it is. */
  className?: string;
}

/** In `template <class T> void Box<T>::f()`, the head is the class's. */
export function splitHeads(heads: TemplateHead[] | undefined, owner: Name | undefined): Templated {
  if (!heads) return {};
  const ofClass = owner?.parts.some((part) => part.templateArguments);
  return ofClass ? { classHead: heads[0], template: heads[1] } : { template: heads[0] };
}

function parseInitializer(p: Parser): Initializer | undefined {
  if (p.accept("=")) return { style: "copy", value: parseAssignment(p) };
  return p.at("(") || p.at("{") ? parseDirectInitializer(p) : undefined;
}

function nameVariable(
  p: Parser,
  { type, name, owner, templateArguments }: DeclaredName,
  isTemplate = false,
): Declarator {
  if (name) {
    if (!owner) p.declare(name.text, isTemplate ? "template" : "value");
    return { name, owner, templateArguments, type };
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

function declaresFunction(p: Parser, { name }: DeclaredName, { className }: Surroundings): boolean {
  if (!name || !p.at("(")) return false;
  if (className !== undefined || p.isC || /^operator\b/.test(name.text) || startsParameters(p)) return true;
  return p.lookAhead(() => p.skipBrackets() ?? /^({|const|noexcept|->)$/.test(p.token.text));
}

function parseDeclarators(p: Parser, start: Token, base: TypeNode, specifiers: Specifiers, around: Surroundings) {
  const functions: Statement[] = [];
  const declarators: Declarator[] = [];
  let templated: Templated = {};
  do {
    const declared = parseDeclarator(p, base);
    const { name, owner, templateArguments, type } = declared;
    templated = splitHeads(around.heads, owner);
    const signature = type.kind === "function" ? { parameters: type.parameters, variadic: type.variadic } : undefined;
    if (name && (signature || declaresFunction(p, declared, around))) {
      const head = {
        name,
        owner,
        templateArguments,
        returns: type.kind === "function" ? type.of : type,
        specifiers,
        ...templated,
      };
      functions.push(parseFunction(p, start, head, signature));
      if (!p.at(",") || p.previous.text === "}") return functions;
      continue;
    }
    const isField = around.className !== undefined;
    const padding = isField && p.at(":") ? { ...p.token, text: `(padding ${p.index})` } : undefined;
    const declarator = nameVariable(p, { ...declared, name: name ?? padding }, !!templated.template);
    if (isField && p.accept(":")) declarator.width = parseTemplateValue(p);
    parseAttributes(p, specifiers);
    declarator.initializer = parseInitializer(p);
    declarators.push(declarator);
  } while (p.accept(","));
  p.endStatement();
  return [...functions, { kind: "variables", specifiers, declarators, ...templated, span: p.from(start) } as const];
}

/** An alias has the members of what it stands for. */
function aliasMeaning(p: Parser, type: TypeNode): Meaning {
  return { kind: "type", members: type.kind === "named" ? meaningOfName(p, type.name)?.members : undefined };
}

function parseTypedefNames(p: Parser, start: Token, base: TypeNode): Statement[] {
  const aliases: Statement[] = [];
  do {
    const { name, type } = parseDeclarator(p, base, "name or function");
    if (!name) return p.expected("a name for the type");
    parseAttributes(p);
    p.declare(name.text, aliasMeaning(p, type));
    aliases.push({ kind: "alias", name, type, span: p.from(start) });
  } while (p.accept(","));
  p.endStatement();
  return aliases;
}

/** Whether a function without a return type is named here: a constructor, a destructor, a conversion or a guide. */
export function startsSpecialFunction(p: Parser, className?: string): boolean {
  if (p.isC || (!startsName(p) && !(p.at("~") && className !== undefined))) return false;
  return p.lookAhead(() => {
    const { name, meaning } = parseKnownName(p);
    const { text } = lastPart(name).token;
    if (!p.at("(")) return false;
    if (text === DESTRUCTOR || text === CONVERSION_FUNCTION) return !p.body || className !== undefined;
    if (name.parts.length > 1) return text === name.parts[name.parts.length - 2].token.text;
    if (text === className) return !/^[*&]$/.test(p.peek().text);
    if (p.body || meaning?.kind !== "class-template" || lastPart(name).templateArguments) return false;
    p.skipBrackets();
    return p.at("->") && p.peek().text === text;
  });
}

function parseSpecialFunction(p: Parser, start: Token, specifiers: Specifiers, around: Surroundings): Statement {
  const written = parseName(p);
  const { token: name, type: returns } = lastPart(written);
  const owner = ownerOf(written);
  const statement = parseFunction(p, start, { name, owner, returns, specifiers, ...splitHeads(around.heads, owner) });
  return statement.kind === "function" && statement.function.trailing ? { ...statement, kind: "guide" } : statement;
}

function tryFriendClass(p: Parser, start: Token): Statement | undefined {
  return p.attempt((): Statement | undefined => {
    if (/^(struct|class|union)$/.test(p.token.text)) p.next();
    const name = startsName(p) ? parseName(p) : undefined;
    if (!name || !p.accept(";")) return undefined;
    return { kind: "friend", name, span: p.from(start) };
  });
}

/** Variables, a function, a struct, an enum or a typedef. */
export function parseDeclaration(p: Parser, around: Surroundings = {}): Statement {
  const start = p.token;
  const specifiers: Specifiers = {};
  const constBefore = parseSpecifiers(p, specifiers);
  if (startsSpecialFunction(p, around.className)) return parseSpecialFunction(p, start, specifiers, around);
  const friend = specifiers.friend && tryFriendClass(p, start);
  if (friend) return friend;
  const definition = parseTypeDefinition(p, around);
  const lacksSemicolon = () => p.token.line > p.previous.line && !/^[;=,[]$/.test(p.peek().text);
  if (definition && (p.at(";") || (!specifiers.typedef && lacksSemicolon()))) {
    p.endStatement();
    return { ...definition, span: p.from(start) };
  }
  const simple: TypeNode = definition
    ? { kind: "named", name: plainName(definition.name), tag: definition.kind, span: start }
    : parseSimpleType(p);
  const base = parseSpecifiers(p, specifiers) || constBefore ? constOf(simple) : simple;
  const rest = specifiers.typedef
    ? parseTypedefNames(p, start, base)
    : parseDeclarators(p, start, base, specifiers, around);
  if (!definition && rest.length === 1) return rest[0];
  return { kind: "group", statements: definition ? [definition, ...rest] : rest, span: p.from(start) };
}

function parseAlias(p: Parser, start: Token, template?: TemplateHead): Statement {
  const name = p.identifier();
  parseAttributes(p);
  p.expect("=");
  const type = parseType(p, true);
  p.declare(name.text, { ...aliasMeaning(p, type), kind: template ? "class-template" : "type" });
  p.endStatement();
  return { kind: "alias", name, type, template, span: p.from(start) };
}

function parseUsed(p: Parser, start: Token): Statement {
  const namespace = p.accept("namespace") || p.accept("enum");
  const isType = p.accept("typename");
  const first = p.index;
  const { name, meaning } = parseKnownName(p);
  const { text } = lastPart(name).token;
  const inherits = text === name.parts.at(-2)?.token.text;
  if (namespace && meaning && p.symbols.used.length < 64) p.symbols.used.push(meaning);
  else if (isType && !isTypeKind(meaning?.kind)) p.declare(text, "type");
  else if (meaning && !inherits) p.declare(text, meaning);
  const words = p.at("...") ? p.packWords(first) : undefined;
  p.accept("...");
  return { kind: "using", name, namespace, words, span: p.from(start) };
}

export function parseUsing(p: Parser, template?: TemplateHead): Statement {
  const start = p.next();
  if (isIdentifier(p.token) && /^[=[]$/.test(p.peek().text)) return parseAlias(p, start, template);
  const statements = [parseUsed(p, start)];
  while (p.accept(",")) statements.push(parseUsed(p, start));
  p.endStatement();
  const span = p.from(start);
  return statements.length > 1 ? { kind: "group", statements, span } : { ...statements[0], span };
}
