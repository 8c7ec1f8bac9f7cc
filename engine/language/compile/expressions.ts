import type { Span } from "../../problem";
import { CompileError, reject, typeError } from "../diagnostics";
import { asScalar } from "../runtime/arithmetic";
import { statics } from "../runtime/statics";
import type { Expression, ExpressionOf, TemplateArgument } from "../syntax/ast";
import { literalBytes, numberLiteral } from "../text/literals";
import {
  alignOf,
  BOOL,
  BRACES,
  CHAR,
  defined,
  INT,
  LONG,
  memberPointerTo,
  NULLPTR,
  quoteType,
  referred,
  SIZE,
  sizeOf,
  type Type,
  VOID,
} from "../types";
import { compileDelete, compileNew } from "./allocation";
import { assign } from "./assignment";
import { compileCall } from "./calls";
import { cast } from "./casts";
import { conditional } from "./conditional";
import { compileRequires } from "./constraints";
import { compileInitializer, constructNamed } from "./construct";
import type { Context } from "./context";
import { compileThrow } from "./exceptions";
import { memberThroughPointer } from "./functionPointers";
import { makeGlobal } from "./globals";
import { compileLambda } from "./lambdas";
import { elementOf, membersOf, memberValue, objectOf, rejectMember } from "./members";
import { compileName, lookUp, thisPointer } from "./names";
import { binary, unary } from "./operators";
import { compileList, expandValue, packNamed } from "./packs";
import { guardEffects } from "./pausing";
import { bareTemplate, integerConstant, requireObject, resolveType } from "./resolveType";
import { unwinding } from "./statements";
import { blockTemporary, stringLiteral } from "./storage";
import { typeEntity } from "./templateArguments";
import { compileTypeid } from "./typeInfo";
import { compoundAssign, increment } from "./updates";
import { tryUserOperator } from "./userOperators";
import { builderOf, type Item, knownValue, type Value } from "./value";

/** The parser does not always know whether a name is a type. */
export function typeOrValue(c: Context, of: TemplateArgument): Type | Value {
  const name =
    "type" in of
      ? of.type.kind === "named" && !of.type.tag && of.type.name
      : of.value.kind === "name" && !c.probe && !of.value.name.parts[0].token.text.startsWith("__") && of.value.name;
  const entity = name && lookUp(c, name);
  if (name && entity && entity.kind !== "template")
    return entity.kind === "type" ? entity.type : compileName(c, { kind: "name", name, span: name.span });
  return "type" in of ? resolveType(c, of.type) : compileExpression(c, of.value);
}

/** The type that `sizeof`, `alignof` or `alignas` asks about. An expression there is not evaluated. */
export function measuredType(c: Context, of: TemplateArgument): Type {
  const operand = c.withoutEvaluating(() => typeOrValue(c, of));
  const type = "span" in operand ? operand.type : referred(operand);
  if (type.kind === "cursor") throw new CompileError();
  return requireObject(type, ("type" in of ? of.type : of.value).span);
}

function compileSizeof(c: Context, of: TemplateArgument, span: Span): Value {
  const [part] = "value" in of && of.value.kind === "name" ? of.value.name.parts : [];
  const entity = part && c.scope.find(part.token.text);
  const read = entity?.kind === "variable" && entity.variable.frame === c.frame && entity.variable.byteSize;
  return read ? { type: SIZE, span, read } : knownValue(SIZE, sizeOf(measuredType(c, of)), span);
}

function offsetOf(c: Context, node: ExpressionOf<"offsetof">): Value {
  let type = requireObject(resolveType(c, node.type), node.span);
  let offset = 0;
  for (const step of node.path) {
    if ("text" in step) {
      c.observe(step, { object: type });
      const member = membersOf(type).find(({ name }) => name === step.text) ?? rejectMember(type, step);
      offset += member.offset;
      type = member.type;
    } else {
      if (type.kind !== "array") typeError(step.span, `${quoteType(type)} has no elements.`);
      type = type.element;
      offset += Number(integerConstant(c, step, "This index")) * sizeOf(type);
    }
  }
  return knownValue(SIZE, offset, node.span);
}

/** C's `(T){…}` is a variable, of its block or of its file. */
function compoundLiteral(c: Context, value: Value): Value {
  const { type, span } = value;
  if (c.scope.isNamespace) {
    const global = makeGlobal(c, { ...span, kind: "word", text: "(literal)", startsLine: false, spaced: false }, type);
    global.definedAt = span;
    c.runNow(span, () => builderOf(value)(global.block().start));
    statics().keep(global.block());
    return { type, span, constant: true, place: global.variable.place(span) };
  }
  const place = blockTemporary(c, value);
  return { type, span, place };
}

function construction(c: Context, { type: node, initializer, literal, span }: ExpressionOf<"construct">): Value {
  const entity = bareTemplate(c, node) ?? typeEntity(resolveType(c, node));
  if (entity.kind !== "type" && entity.kind !== "template") throw new CompileError();
  const value = constructNamed(c, entity, compileInitializer(c, initializer), span);
  return literal && c.isC ? compoundLiteral(c, value) : value;
}

function compileItems(c: Context, { items }: ExpressionOf<"braces">): Item[] {
  return items.flatMap(({ designator, index, value: node }) =>
    expandValue(c, node).map((value) => ({
      designator,
      index: index && integerConstant(c, index, "An element's index"),
      value,
    })),
  );
}

function operate(c: Context, operator: string, left: Value, right: Value, span: Span): Value {
  if (!/^([^=!<>]*|<<|>>)=$/.test(operator)) return binary(c, operator, left, right, span);
  return operator === "=" ? assign(c, left, right, span) : compoundAssign(c, operator.slice(0, -1), left, right, span);
}

function fold(c: Context, { operator, operands, left, span }: ExpressionOf<"fold">): Value {
  // Of two operands, only one has a pack. That the other comes first makes it a left fold.
  const hasPack = (node: Expression) =>
    node.kind === "expansion" && node.words.some((word) => packNamed(c.scope, word));
  const nodes = operands.map((node) =>
    node.kind === "expansion" && !hasPack(node) && operands.length > 1 ? node.pattern : node,
  );
  const values = compileList(c, nodes);
  if (!values.length) {
    if (operator === ",") return { type: VOID, span, read: () => 0, constant: true };
    if (operator === "&&" || operator === "||") return knownValue(BOOL, Number(operator === "&&"), span);
    typeError(span, `A fold over \`${operator}\` has no value for an empty pack.`);
  }
  if (left || nodes[0].kind !== "expansion")
    return values.reduce((result, next) => operate(c, operator, result, next, span));
  return values.reduceRight((result, next) => operate(c, operator, next, result, span));
}

function compileUnary(c: Context, { operator, operand, span }: ExpressionOf<"unary">): Value {
  const isQualified =
    operator === "&" && operand.kind === "name" && operand.name.parts.length > 1 && !operand.parenthesized;
  const entity = isQualified ? lookUp(c, operand.name) : undefined;
  if (entity?.kind === "member")
    return knownValue(memberPointerTo(entity.of, entity.member.type), entity.member.offset + 1, span);
  return unary(c, operator, compileExpression(c, operand), span);
}

/** Four of them make the codes of file formats. Any other number is most likely meant as a string. */
function severalCharacters(c: Context, bytes: number[], span: Span): Value {
  if (bytes.length !== 4)
    c.warn("PG-narrowing", span, `${c.source.quote(span)} has several characters, so it is an \`int\`.`, {
      fix: "A string takes double quotes.",
    });
  return knownValue(
    INT,
    bytes.reduce((code, byte) => (code << 8) | byte, 0),
    span,
  );
}

function keyword(c: Context, { word, span }: ExpressionOf<"keyword">): Value {
  if (word === "this") return thisPointer(c, span);
  if (word === "__null") return { ...knownValue(LONG, 0, span), zeroLiteral: true };
  return word === "nullptr" ? knownValue(NULLPTR, 0, span) : knownValue(BOOL, Number(word === "true"), span);
}

function compileNode(c: Context, node: Expression): Value {
  const { span } = node;
  switch (node.kind) {
    case "number": {
      const { type, value } = numberLiteral(node.token);
      const literal = knownValue(type, asScalar(value), span);
      if (value === 0 && type.kind === "int") literal.zeroLiteral = true;
      return literal;
    }
    case "character": {
      const bytes = literalBytes(node.token);
      if (bytes.length === 0) reject("PG-syntax", span, "A character literal cannot be empty.");
      if (bytes.length > 1) return severalCharacters(c, bytes, span);
      return knownValue(CHAR, (bytes[0] << 24) >> 24, span);
    }
    case "string":
      return stringLiteral(c, node.tokens.flatMap(literalBytes), span);
    case "keyword":
      return keyword(c, node);
    case "name":
      return compileName(c, node);
    case "unary":
      return compileUnary(c, node);
    case "increment":
      return increment(c, node.operator, node.prefix, compileExpression(c, node.operand), span);
    case "binary":
      if (node.operator === ".*" || node.operator === "->*") return memberThroughPointer(c, node);
      return binary(c, node.operator, compileExpression(c, node.left), compileExpression(c, node.right), span);
    case "assign": {
      const [target, source] = [compileExpression(c, node.left), compileExpression(c, node.right)];
      return node.operator ? compoundAssign(c, node.operator, target, source, span) : assign(c, target, source, span);
    }
    case "conditional":
      return conditional(c, node);
    case "call":
      return compileCall(c, node);
    case "index": {
      const [object, index] = [compileExpression(c, node.object), compileExpression(c, node.index)];
      return tryUserOperator(c, "[]", [object, index], span) ?? elementOf(c, object, index, span);
    }
    case "member":
      return memberValue(c, objectOf(c, node), node);
    case "cast": {
      const type = resolveType(c, node.type);
      return cast(c, node.style, compileExpression(c, node.operand), type, span);
    }
    case "construct":
      return construction(c, node);
    case "braces":
      return { type: BRACES, span, items: compileItems(c, node) };
    case "sizeof":
      return compileSizeof(c, node.of, span);
    case "typeid":
      return compileTypeid(c, node);
    case "new":
      return compileNew(c, node);
    case "delete":
      return compileDelete(c, node);
    case "fold":
      return fold(c, node);
    case "requires":
      return compileRequires(c, node);
    case "packSize":
      return knownValue(
        SIZE,
        (packNamed(c.scope, node.name.text) ?? typeError(node.name, `\`${node.name.text}\` is not a pack.`)).length,
        span,
      );
    case "expansion":
      return typeError(span, "A `...` cannot stand here.");
    case "alignof":
      return knownValue(SIZE, alignOf(measuredType(c, node.of)), span);
    case "offsetof":
      return offsetOf(c, node);
    case "throw":
      return compileThrow(c, node);
    case "lambda":
      return compileLambda(c, node);
  }
}

export function compileExpression(c: Context, node: Expression): Value {
  c.descend(node.span);
  const value = c.ascend(c.pausable ? guardEffects(c, node, () => compileNode(c, node)) : compileNode(c, node));
  if (value.type.kind === "struct" && !c.unevaluated) defined(value.type.layout);
  const isNamed = (node.kind === "name" || node.kind === "member") && !node.parenthesized;
  if (value.declared && !isNamed) return { ...value, declared: undefined };
  return value;
}

/** Ends the temporaries of what `compile` makes, each time it has run. */
export function fullExpression<Input = void, Output = number>(
  c: Context,
  compile: () => (input: Input) => Output,
  before = c.temporaries,
) {
  const run = compile();
  return c.temporaries === before || c.isC ? run : unwinding(c, run);
}
