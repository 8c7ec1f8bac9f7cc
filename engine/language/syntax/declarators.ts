// What stands around a declared name, and the parameters of functions.
import type { Token } from "../text/lexer";
import {
  lastPart,
  type Name,
  ownerOf,
  type Parameter,
  type Signature,
  type TemplateArgument,
  type TypeNode,
} from "./ast";
import { parseAssignment } from "./expressions";
import { parseName, startsName } from "./names";
import { isIdentifier, type Parser } from "./parser";
import { parseAttributes, parseBaseType, parsePointers, parseType, startsDeclaration } from "./types";

export interface DeclaredName {
  type: TypeNode;
  name?: Token;
  owner?: Name;
  templateArguments?: TemplateArgument[];
  /** A `...` stands before the name. */
  pack?: boolean;
}

/** A "name" stops before a function's parameters, which may turn out to be an initializer. */
type Mode = "name" | "name or function" | "type" | "type or function";

export const startsMemberPointer = (p: Parser) =>
  isIdentifier(p.token) &&
  (p.peek().text === "::" || p.peek().text === "<") &&
  p.lookAhead(() => parseName(p) && p.at("::") && p.peek().text === "*");

/** Tells `int f(int a)` from `glm::vec3 v(1.0f)`, at the `(`. */
export function startsParameters(p: Parser): boolean {
  if (p.peek().text === ")" || p.peek().text === "..." || (p.peek().text === "[" && p.peek(2).text === "["))
    return true;
  return p.lookAhead(() => {
    p.next();
    if (!startsDeclaration(p)) return false;
    // `T x(Other::value, 1)` looks like a function where the name was guessed to be a type.
    parseBaseType(p);
    while (!/^(,|\)|=|)$/.test(p.token.text)) p.skipBrackets();
    return !(p.at(",") && /^(number|string|character)$/.test(p.peek().kind));
  });
}

/** The parameters, and the qualifiers after them. */
export function parseSignature(p: Parser): Signature & { noexcept?: boolean } {
  const signature: Signature & { noexcept?: boolean } = parseParameters(p);
  for (;;) {
    parseAttributes(p);
    if (p.accept("const")) signature.constMethod = true;
    else if (p.at("&") || p.at("&&")) signature.objectReference = p.next().text;
    else if (p.accept("noexcept") || p.accept("throw")) {
      signature.noexcept = !p.at("(") || p.peek().text === "true" || p.peek().text === ")";
      if (p.at("(")) p.skipBrackets();
    } else if (!p.accept("volatile")) return signature;
  }
}

function parseSuffixes(p: Parser, element: TypeNode, orFunction: boolean): TypeNode {
  if (orFunction && p.at("(")) {
    const signature = p.scoped(() => parseSignature(p));
    const of = p.accept("->") ? parseType(p) : element;
    return { kind: "function", of, ...signature, span: p.from(element.span) };
  }
  if (p.peek().text === "[" || !p.accept("[")) return element;
  while (p.isC && /^(static|const|__restrict)$/.test(p.token.text)) p.next();
  const length = p.at("]") ? undefined : parseAssignment(p);
  p.expect("]");
  const of = p.nested(() => parseSuffixes(p, element, false));
  return { kind: "array", of, length, span: p.from(element.span) };
}

/** Whether the `(` here groups a declarator, as in `void (*f)(int)`. */
function startsGroup(p: Parser, named: boolean): boolean {
  if (!p.at("(")) return false;
  if (named && isIdentifier(p.peek()) && p.peek(2).text === ")") return !startsParameters(p);
  return p.lookAhead(() => {
    const isPointer = /^(\*|&&?)$/.test(p.peek().text) || p.lookAhead(() => p.next() && startsMemberPointer(p));
    if (!isPointer) return false;
    p.skipBrackets();
    return /^[([]$/.test(p.token.text) && (named || !isIdentifier(p.tokens[p.index - 2]));
  });
}

function parseGroup(p: Parser, base: TypeNode, named: boolean): DeclaredName {
  const inner = p.index + 1;
  p.skipBrackets();
  const type = parseSuffixes(p, base, true);
  const end = p.index;
  p.index = inner;
  const declared = p.nested(() => parseDeclarator(p, type, named ? "name or function" : "type"));
  p.expect(")");
  p.index = end;
  return declared;
}

export function parseDeclarator(p: Parser, base: TypeNode, mode: Mode = "name"): DeclaredName {
  const type = parsePointers(p, base);
  const named = mode.startsWith("name");
  if (startsGroup(p, named)) return parseGroup(p, type, named);
  const pack = named && p.accept("...");
  if (!named || !startsName(p)) {
    // After `auto`, a `[` opens the names of a structured binding.
    if (mode === "name") return { type, pack };
    return { type: parseSuffixes(p, type, mode !== "type" && p.at("(") && startsParameters(p)), pack };
  }
  const written = parseName(p);
  const { token: name, templateArguments, type: converted } = lastPart(written);
  parseAttributes(p);
  const declared = parseSuffixes(p, converted ?? type, mode !== "name");
  return { name, owner: ownerOf(written), templateArguments, type: declared, pack };
}

function parseParameter(p: Parser): Parameter {
  const [start, first] = [p.token, p.index];
  const declared = parseDeclarator(p, parseBaseType(p), "name or function");
  const { name } = declared;
  const type: TypeNode = declared.pack
    ? { kind: "expansion", of: declared.type, words: p.packWords(first, p.index - (name ? 2 : 1)), span: p.from(start) }
    : declared.type;
  if (name) p.declare(name.text, "value", p.symbols);
  parseAttributes(p);
  const initializer = p.accept("=") ? parseAssignment(p) : undefined;
  return { type, name, initializer, span: p.from(start) };
}

/** Their names are declared in the scope in progress. */
export function parseParameters(p: Parser): Signature {
  p.expect("(");
  if (p.at("void") && p.peek().text === ")") p.next();
  const signature: Signature = { parameters: [] };
  p.nested(() =>
    p.list(")", () => {
      if (p.accept("...")) signature.variadic = true;
      else signature.parameters.push(parseParameter(p));
    }),
  );
  return signature;
}
