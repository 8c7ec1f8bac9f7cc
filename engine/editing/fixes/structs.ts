// Where a struct's members get their values, and how to give them others.
import type { Origin } from "../../language/library";
import type { Expression } from "../../language/syntax/ast";
import type { Span, TextEdit } from "../../problem";
import { type Braces, bracesOf, certain, insertAfter, insertBefore, insertItems, replace } from "./edits";
import { type Assigned, compareStarts, type Declared, type Outline } from "./outline";

/** A struct as the text builds it, up to the call that reads it. */
interface WrittenStruct {
  /** In the order of its definition. */
  members: string[];
  /** The list that it last got as a whole. */
  braces?: Braces;
  /** Absent for a list that is written as the argument. */
  variable?: {
    path: string;
    declared: Declared;
    /** Where it last got a value as a whole. */
    reset?: Assigned;
    /** To its members, since then. */
    assignments: Assigned[];
    /** The statement of the call, if the variable is visible there. */
    reader?: Span;
  };
}

export function membersOf({ library }: Outline, type: string): string[] {
  let declaration = library.lookup(type);
  if (declaration?.kind === "alias") declaration = library.lookup(declaration.type);
  return certain(declaration?.kind === "struct" && declaration.members.map(({ name }) => name));
}

export function initializerOf({ declarator: { initializer } }: Declared): Expression | undefined {
  return initializer?.style === "parentheses" ? initializer.values[0] : initializer?.value;
}

export function declarationFor(outline: Outline, { path, declaration }: Origin): Declared {
  const name = /^[^.[]+/.exec(path)?.[0];
  return certain(
    outline.declarations.find(
      ({ statement, declarator }) => declarator.name.text === name && compareStarts(statement.span, declaration) === 0,
    ),
  );
}

/** The list of elements, inside the second pair of braces that a std::array may have. */
export function elementsOf(outline: Outline, declared: Declared): Braces | undefined {
  const braces = bracesOf(outline, initializerOf(declared));
  const wraps = /\barray\b/.test(outline.source.slice(declared.declarator.type.span)) && braces?.items.length === 1;
  return (wraps && braces.items[0].value.kind === "braces" && bracesOf(outline, braces.items[0].value)) || braces;
}

function initialBraces(outline: Outline, declared: Declared, path: string): Braces | undefined {
  const rest = path.slice(declared.declarator.name.text.length);
  if (!rest) return bracesOf(outline, initializerOf(declared));
  const index = /^\[(\d+)\]$/.exec(rest)?.[1];
  const items = index ? elementsOf(outline, declared)?.items : undefined;
  return items?.every(({ value }) => value.kind === "braces" || value.kind === "construct" || value.kind === "name")
    ? bracesOf(outline, items[Number(index)]?.value)
    : undefined;
}

export function structInVariable(
  outline: Outline,
  declared: Declared,
  path: string,
  type: string,
  reader: Span,
): WrittenStruct {
  const name = declared.declarator.name.text;
  const means = (at: Span) => outline.declarationOf(name, at) === declared;
  const visible = means(reader);
  const related = outline.assignments.filter((each) => {
    const { span } = each.statement;
    return (
      (each.path === path || each.path.startsWith(`${path}.`)) &&
      means(span) &&
      (!visible || compareStarts(span, reader) < 0)
    );
  });
  const resetIndex = related.findLastIndex((each) => each.path === path);
  const reset = related[resetIndex];
  return {
    members: membersOf(outline, type),
    braces: reset ? bracesOf(outline, reset.value) : initialBraces(outline, declared, path),
    variable: {
      path,
      declared,
      reset,
      assignments: related.slice(resetIndex + 1),
      reader: visible ? reader : undefined,
    },
  };
}

export const structAt = (outline: Outline, origin: Origin, reader: Span) =>
  structInVariable(outline, declarationFor(outline, origin), origin.path, origin.type, reader);

/** The struct that a call takes as its first argument. */
export function structArgument(outline: Outline, argument: Expression, type: string, reader: Span): WrittenStruct {
  if (argument.kind !== "name")
    return { members: membersOf(outline, type), braces: certain(bracesOf(outline, argument)) };
  const { text } = argument.name.parts[0].token;
  return structInVariable(outline, certain(outline.declarationOf(text, reader)), text, type, reader);
}

export function writtenValue({ members, braces, variable }: WrittenStruct, member: string): Expression | undefined {
  const assigned = variable?.assignments.filter(({ path }) => path === `${variable.path}.${member}`) ?? [];
  const last = assigned.at(-1);
  // With assignments in different branches, the text does not tell which one counts.
  if (last) return certain((assigned.length === 1 || last.parent === variable?.declared.parent) && last.value);
  const items = braces?.items ?? [];
  if (items[0]?.designator) return items.find(({ designator }) => designator?.text === member)?.value;
  return items[members.indexOf(member)]?.value;
}

const isConstant = ({ statement, declarator }: Declared) => {
  const { type } = declarator;
  return (
    (statement.kind === "variables" && statement.specifiers.constexpr) ||
    (type.kind === "array" ? type.of : type).kind === "const"
  );
};

function addToBraces(outline: Outline, { members, braces }: WrittenStruct, entries: [string, string][]): TextEdit[] {
  const list = certain(braces);
  const { items } = list;
  if (items.length && !items[0].designator) {
    const values = new Map(entries);
    const rest = members.slice(items.length, Math.max(...entries.map(([member]) => members.indexOf(member))) + 1);
    return insertItems(
      outline,
      list,
      rest.map((member) => ({ index: Infinity, text: values.get(member) ?? "{}" })),
    );
  }
  const additions = entries.map(([member, value]) => {
    const later = items.findIndex(
      ({ designator }) => members.indexOf(designator?.text ?? "") > members.indexOf(member),
    );
    return { index: later < 0 ? Infinity : later, text: `.${member} = ${value}` };
  });
  return insertItems(outline, list, additions);
}

function addAssignments(
  outline: Outline,
  { members, variable }: WrittenStruct,
  entries: [string, string][],
): TextEdit[] {
  const { path, declared, reset, assignments, reader } = certain(variable);
  const lines = entries.map(([member, value]) => `${path}.${member} = ${value};`);
  const siblings = assignments.filter(({ parent }) => parent === (reset ?? declared).parent);
  const order = (each: Assigned) => members.indexOf(each.path.slice(path.length + 1).split(/[.[]/)[0]);
  const next = siblings.find((each) => order(each) > members.indexOf(entries[0][0]));
  if (next) return insertBefore(outline, next, lines);
  const previous = siblings.at(-1) ?? reset ?? (path.includes("[") || !initializerOf(declared) ? undefined : declared);
  return previous
    ? insertAfter(outline, previous, lines)
    : insertBefore(outline, certain(reader && outline.statementAt(reader)), lines);
}

/** Changes the values that are written, and adds the others as the program writes their neighbors. */
export function setMembers(outline: Outline, struct: WrittenStruct, values: Record<string, string>): TextEdit[] {
  const entries = struct.members
    .filter((member) => member in values)
    .map((member): [string, string] => [member, values[member]]);
  const missing = entries.filter(([member]) => !writtenValue(struct, member));
  const edits = entries.flatMap(([member, text]) => {
    const written = writtenValue(struct, member);
    return written ? [replace(certain(written.kind !== "assign" && written.span), text)] : [];
  });
  if (!missing.length) return edits;
  const { braces, variable } = struct;
  const inBraces = !variable || isConstant(variable.declared) || braces?.items[0]?.designator;
  return [...edits, ...(inBraces ? addToBraces : addAssignments)(outline, struct, missing)];
}
