import type { Span } from "../../problem";
import { CompileError, notModelled, reject, typeError } from "../diagnostics";
import { asScalar } from "../runtime/arithmetic";
import { scopeMark, unwind } from "../runtime/blocks";
import { type Eval, halt } from "../runtime/machine";
import { POINTER_CELL } from "../runtime/scalars";
import { readString } from "../runtime/strings";
import { deduceClass } from "../std/templates";
import type { Expression, ExpressionOf, TemplateArgument } from "../syntax/ast";
import { literalBytes, numberLiteral } from "../text/literals";
import {
  alignOf,
  BOOL,
  BRACES,
  CHAR,
  decayed,
  isConst,
  isNumeric,
  LONG,
  NULLPTR,
  quoteType,
  referred,
  SIZE,
  sizeOf,
  type Type,
  unqualified,
  withConst,
} from "../types";
import { assign, compoundAssign, increment } from "./assignment";
import { compileCall, tryUserOperator } from "./calls";
import { cast } from "./casts";
import { compileInitializer, construct } from "./construct";
import { type Context, CURSOR } from "./context";
import { conversionRank, convert, toBool } from "./convert";
import { compileLambda } from "./lambdas";
import { fromList } from "./lists";
import { elementOf, membersOf, memberValue, objectOf, rejectMember } from "./members";
import { entityValue, lookUp, thisPointer } from "./names";
import { binary, commonType, mergedEnums, unary } from "./operators";
import { integerConstant, requireObject, resolveType } from "./resolveType";
import { stringLiteral } from "./storage";
import { builderOf, discard, effect, knownValue, placeOf, reader, type Value } from "./value";

function commonBranchType(c: Context, a: Value, b: Value, span: Span): Type {
  const [first, second] = [decayed(a.type), decayed(b.type)];
  if (first.id === second.id) return first;
  if (isNumeric(first) && isNumeric(second)) return commonType(first, second);
  if (conversionRank(c, a, second) !== undefined && !isNumeric(second)) return second;
  if (conversionRank(c, b, first) !== undefined && !isNumeric(first)) return first;
  typeError(span, `The two results of \`?:\` have no type in common: ${quoteType(a.type)} and ${quoteType(b.type)}.`);
}

function conditional(c: Context, node: ExpressionOf<"conditional">): Value {
  const { span } = node;
  const condition = toBool(c, compileExpression(c, node.condition));
  const [a, b] = [compileExpression(c, node.whenTrue), compileExpression(c, node.whenFalse)];
  if (a.type.kind === "cursor" || b.type.kind === "cursor") return a.type.kind === "cursor" ? a : b;
  if (a.items || b.items)
    typeError(span, "The results of `?:` cannot be bare braced lists.", "Write the type before the braces.");
  const test = reader(condition);
  const choose = (yes: Eval, no: Eval) => () => (test() ? yes() : no());
  const constant = condition.constant && a.constant && b.constant;
  const enums = mergedEnums(a, b);
  if (a.type.kind === "void" && b.type.kind === "void") return effect(span, choose(reader(a), reader(b)));
  if (node.whenTrue.kind === "throw" || node.whenFalse.kind === "throw")
    notModelled(span, "A `throw` as one result of `?:`", "Use an `if`.");
  const [yes, no] = [a.place, b.place];
  if (yes && no && !a.expiring && !b.expiring && !constant && unqualified(a.type).id === unqualified(b.type).id) {
    const place = { address: choose(yes.address, no.address), pointer: () => choose(yes.pointer(), no.pointer()) };
    return { type: withConst(a.type, isConst(b.type)), span, place, enums };
  }
  const type = commonBranchType(c, a, b, span);
  const [first, second] = [convert(c, a, type), convert(c, b, type)];
  const chosen = condition.known ? first : second;
  if (condition.known !== undefined && chosen.known !== undefined) return { ...chosen, span };
  if (!first.build) return { type, span, constant, enums, read: choose(reader(first), reader(second)) };
  const [buildFirst, buildSecond] = [builderOf(first), builderOf(second)];
  return { type, span, constant, build: (address) => (test() ? buildFirst(address) : buildSecond(address)) };
}

/** The type that `sizeof`, `alignof` or `alignas` asks about. An expression there is not evaluated. */
export function measuredType(c: Context, of: TemplateArgument): Type {
  if ("type" in of) return requireObject(referred(resolveType(c, of.type)), of.type.span);
  const { impure } = c.frame;
  const value = compileExpression(c, of.value);
  c.frame.impure = impure;
  if (value.type.kind === "cursor") throw new CompileError();
  return requireObject(value.type, value.span);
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

function construction(c: Context, { type: node, initializer, span }: ExpressionOf<"construct">): Value {
  const entity = node.kind === "named" ? lookUp(c, node.name) : undefined;
  const given = compileInitializer(c, initializer);
  const type = entity?.kind === "template" ? deduceClass(c, entity.name, given) : resolveType(c, node);
  if (type.kind !== "void" && !(type.kind === "array" && type.length < 0)) requireObject(type, span);
  const value =
    given.style === "braces" ? fromList(c, given.values[0], type, "direct") : construct(c, type, given.values, span);
  return { ...value, span };
}

function throwing(c: Context, { operand, span }: ExpressionOf<"throw">): Value {
  const thrown = compileExpression(c, operand);
  c.frame.impure = true;
  const locate = thrown.type.kind === "exception" ? placeOf(c, thrown).address : undefined;
  const run = locate ?? discard(c, thrown);
  return effect(span, () => {
    const address = run();
    const what = locate ? readString(POINTER_CELL.load(address), "The message") : thrown.text;
    halt(
      "PG-exception",
      span,
      `The program throws an exception, and nothing catches it${what === undefined ? "." : `: ${what.slice(0, 300)}`}`,
    );
  });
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
      if (bytes.length > 1) notModelled(span, "A character literal of several bytes", "A string takes double quotes.");
      return knownValue(CHAR, (bytes[0] << 24) >> 24, span);
    }
    case "string":
      return stringLiteral(c, node.tokens.flatMap(literalBytes), span);
    case "keyword":
      return keyword(c, node);
    case "name": {
      const { token } = node.name.parts[0];
      if (token.text === "__func__" || token.text === "__FUNCTION__")
        return stringLiteral(c, [...new TextEncoder().encode(c.frame.name)], span);
      if (token.text !== CURSOR || !c.probe) return entityValue(c, lookUp(c, node.name), span);
      c.observe(token, { scope: c.scope });
      return { type: { kind: "cursor", id: CURSOR }, span };
    }
    case "unary":
      return unary(c, node.operator, compileExpression(c, node.operand), span);
    case "increment":
      return increment(c, node.operator, node.prefix, compileExpression(c, node.operand), span);
    case "binary":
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
      return memberValue(c, objectOf(c, node), node.name, span);
    case "cast": {
      const type = resolveType(c, node.type);
      return cast(c, node.style, compileExpression(c, node.operand), type, span);
    }
    case "construct":
      return construction(c, node);
    case "braces":
      return {
        type: BRACES,
        span,
        items: node.items.map(({ designator, value }) => ({ designator, value: compileExpression(c, value) })),
      };
    case "sizeof":
      return knownValue(SIZE, sizeOf(measuredType(c, node.of)), span);
    case "alignof":
      return knownValue(SIZE, alignOf(measuredType(c, node.of)), span);
    case "offsetof":
      return offsetOf(c, node);
    case "throw":
      return throwing(c, node);
    case "lambda":
      return compileLambda(c, node);
  }
}

export function compileExpression(c: Context, node: Expression): Value {
  c.descend(node.span);
  return c.ascend(compileNode(c, node));
}

/** Ends the temporaries of what `compile` makes, each time it has run. */
export function fullExpression<Input = void, Output = number>(
  c: Context,
  compile: () => (input: Input) => Output,
  before = c.temporaries,
) {
  const run = compile();
  if (c.temporaries === before) return run;
  return (input: Input) => {
    const mark = scopeMark();
    const result = run(input);
    unwind(mark);
    return result;
  };
}
