// Adding a bit to the flags that an object is created with.
import type { Expression } from "../../language/syntax/ast";
import { endOf, startOf } from "../../language/text/source";
import type { Span, TextEdit } from "../../problem";
import type { Remedy } from "../../remedy";
import { certain, replace } from "./edits";
import { declarationNamed } from "./lists";
import type { Outline } from "./outline";
import { initializerOf, setMembers, structAt, writtenValue } from "./structs";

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

export function addFlag(outline: Outline, remedy: Extract<Remedy, { kind: "add-flag" }>): TextEdit[] {
  const { creation, member, flag, callers = [] } = remedy;
  if (!remedy.struct) {
    // A helper takes the member as an argument of the same name.
    const declaration = outline.library.lookup(creation.name);
    const index =
      declaration?.kind === "function" ? declaration.parameters.findIndex(({ name }) => name === member) : -1;
    return append(outline, sourceOf(outline, certain(outline.callAt(creation.span)?.arguments[index]), callers), flag);
  }
  const struct = structAt(outline, remedy.struct, creation.statement);
  const written = writtenValue(struct, member);
  return written
    ? append(outline, sourceOf(outline, written, callers), flag)
    : setMembers(outline, struct, { [member]: flag });
}
