// Adding a bit to the flags that an object is created with.
import type { Origin } from "../../language/library";
import type { Expression } from "../../language/syntax/ast";
import { endOf, startOf } from "../../language/text/source";
import type { Span, TextEdit } from "../../problem";
import type { Remedy } from "../../remedy";
import { certain, insertBefore, replace } from "./edits";
import { declarationNamed } from "./lists";
import type { Outline } from "./outline";
import {
  declarationFor,
  elementsOf,
  initializerOf,
  setMembers,
  structArgument,
  structAt,
  structInVariable,
  writtenValue,
} from "./structs";

/** Where a value is really chosen: the caller's argument for a parameter, the initializer for a variable. */
function sourceOf(outline: Outline, value: Expression, callers: readonly Span[]): Expression {
  if (value.kind !== "name") return value;
  const name = outline.source.slice(value.span);
  const index = outline.functionAt(value.span)?.parameters.findIndex((each) => each.name?.text === name) ?? -1;
  const argument = index >= 0 && callers.length ? outline.callAt(callers[0])?.arguments[index] : undefined;
  if (argument) return sourceOf(outline, argument, callers.slice(1));
  const declared = index < 0 ? declarationNamed(outline, value) : undefined;
  const isLocal = declared && outline.functionAt(declared.statement.span) === outline.functionAt(value.span);
  const initializer =
    isLocal && !outline.assignments.some(({ path }) => path === name) ? initializerOf(declared) : undefined;
  return initializer && initializer.kind !== "braces" ? sourceOf(outline, initializer, callers) : value;
}

function append(outline: Outline, { kind, span }: Expression, flag: string): TextEdit[] {
  if (/^(0u?|\{\})$/i.test(outline.source.slice(span))) return [replace(span, flag)];
  return kind === "conditional" || kind === "assign"
    ? [replace(startOf(span), "("), replace(endOf(span), `) | ${flag}`)]
    : [replace(endOf(span), ` | ${flag}`)];
}

type AddFlag = Extract<Remedy, { kind: "add-flag" }>;

/** The struct as it is written: an element that is a copy of a variable is written in that variable. */
function writtenStruct(outline: Outline, origin: Origin, reader: Span) {
  const index = /^\w+\[(\d+)\]$/.exec(origin.path)?.[1];
  const element = index ? elementsOf(outline, declarationFor(outline, origin))?.items[Number(index)]?.value : undefined;
  const copied = element && declarationNamed(outline, element);
  return copied
    ? structInVariable(outline, copied, copied.declarator.name.text, origin.type, element.span)
    : structAt(outline, origin, reader);
}

/** A helper takes the member as an argument of the same name; in C, a create info may be written in the call. */
function valueInCall(outline: Outline, { creation, member }: AddFlag): Expression | undefined {
  const call = outline.callAt(creation.span);
  if (!call) return undefined;
  const declaration = outline.library.lookup(creation.name);
  const parameters = declaration?.kind === "function" ? declaration.parameters : [];
  const direct = call.arguments[parameters.findIndex(({ name }) => name === member)];
  if (direct) return direct;
  const [, info] = call.arguments;
  if (info?.kind !== "unary" || info.operand.kind !== "construct") return undefined;
  const literal = info.operand;
  const type = outline.source.slice(literal.type.span).replace("const ", "");
  return certain(writtenValue(structArgument(outline, literal, type, creation.statement), member));
}

export function addFlag(outline: Outline, remedy: AddFlag): TextEdit[] {
  const { creation, member, flag, callers = [] } = remedy;
  const inCall = valueInCall(outline, remedy);
  if (inCall) return append(outline, sourceOf(outline, inCall, callers), flag);
  const origin = certain(remedy.struct);
  const struct = writtenStruct(outline, origin, creation.statement);
  const written = writtenValue(struct, member);
  if (written) return append(outline, sourceOf(outline, written, callers), flag);
  if (struct.braces) return setMembers(outline, struct, { [member]: flag });
  // Its value comes from somewhere that the text does not show, and has to be kept.
  return insertBefore(outline, certain(outline.statementAt(creation.statement)), [
    `${origin.path}.${member} |= ${flag};`,
  ]);
}
