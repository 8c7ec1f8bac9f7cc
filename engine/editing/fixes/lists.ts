// Adding to the lists of a device and of a pipeline.
import type { CallSite, Origin } from "../../language/library";
import type { Expression, TypeNode } from "../../language/syntax/ast";
import { startOf } from "../../language/text/source";
import type { TextEdit } from "../../problem";
import type { Remedy } from "../../remedy";
import { appendItems, bracesOf, certain, insertAfter, insertBefore, replace } from "./edits";
import { compareStarts, type Declared, isVisible, type Outline } from "./outline";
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

const listOf = (items: string[]) => `{${items.join(", ")}}`;

function appendToVector(outline: Outline, declared: Declared, items: string[]): TextEdit[] {
  const braces = bracesOf(outline, initializerOf(declared));
  if (braces) return appendItems(outline, braces, items);
  return insertAfter(
    outline,
    declared,
    items.map((item) => `${declared.declarator.name.text}.push_back(${item});`),
  );
}

export const declarationNamed = (outline: Outline, node: Expression) =>
  node.kind === "name" ? outline.declarationOf(node.name.parts[0].token.text, node.span) : undefined;

/** Adds to the vector members of the struct that a `pg…` function takes. */
export function addToHelperLists(
  outline: Outline,
  site: CallSite,
  type: string,
  lists: Record<string, string[]>,
): TextEdit[] {
  const call = certain(outline.callAt(site.span));
  const entries = Object.entries(lists).filter(([, items]) => items.length);
  const [argument] = call.arguments;
  if (!argument) {
    const beforeClose = startOf({ ...call.span, line: call.span.endLine, column: call.span.endColumn - 1 });
    return [replace(beforeClose, listOf(entries.map(([member, items]) => `.${member} = ${listOf(items)}`)))];
  }
  const struct = structArgument(outline, argument, type, site.statement);
  const { variable } = struct;
  const absent: Record<string, string> = {};
  const edits = entries.flatMap(([member, items]) => {
    const written = writtenValue(struct, member);
    const braces = bracesOf(outline, written);
    if (braces) return appendItems(outline, braces, items);
    const vector = written && declarationNamed(outline, written);
    if (vector) return appendToVector(outline, vector, items);
    const isCopy = variable && !struct.braces && (variable.reset || initializerOf(variable.declared));
    if (!written && !isCopy && !(variable && outline.hasWord(`${variable.path}\\.${member}`))) {
      absent[member] = listOf(items);
      return [];
    }
    const lines = items.map((item) => `${certain(variable).path}.${member}.push_back(${item});`);
    return insertBefore(outline, certain(outline.statementAt(site.statement)), lines);
  });
  return [...edits, ...setMembers(outline, struct, absent)];
}

/** The length written in `T a[2]` or `std::array<T, 2>`. */
export function writtenLength(type: TypeNode): Expression | undefined {
  if (type.kind === "const") return writtenLength(type.of);
  if (type.kind === "array") return type.length;
  const argument = type.kind === "named" ? type.name.parts.at(-1)?.templateArguments?.[1] : undefined;
  return argument && "value" in argument ? argument.value : undefined;
}

/** Keeps a count right for a list that grows from `length` elements: a literal is raised, one taken from the list is left. */
export function raise(outline: Outline, count: Expression, list: string, length: number, added: number): TextEdit[] {
  const text = outline.source.slice(count.span);
  if (text.split(/\W+/).includes(list)) return [];
  const variable = declarationNamed(outline, count);
  if (variable) return raise(outline, certain(initializerOf(variable)), list, length, added);
  return [
    replace(
      count.span,
      certain(
        /^\d+u?$/i.test(text) && Number.parseInt(text, 10) === length && text.replace(/\d+/, String(length + added)),
      ),
    ),
  ];
}

type DynamicState = Extract<Remedy, { kind: "add-dynamic-state" }>;

/** Adds to the array or vector that starts at `first`, and raises `count`, the member that gives its length. */
export function growList(outline: Outline, first: Origin | undefined, count: Expression, items: string[]): TextEdit[] {
  const declared = declarationFor(outline, certain(first?.path.endsWith("[0]") && first));
  const { name, type } = declared.declarator;
  const elements = elementsOf(outline, declared);
  const length = elements?.items.length ?? -1;
  const bound = writtenLength(type);
  const raised = [count, ...(bound ? [bound] : [])].flatMap((node) =>
    raise(outline, node, name.text, length, items.length),
  );
  const distinct = raised.filter(
    (edit, index) => !raised.slice(0, index).some((other) => compareStarts(other.span, edit.span) === 0),
  );
  return [
    ...distinct,
    ...(elements ? appendItems(outline, elements, items) : appendToVector(outline, declared, items)),
  ];
}

const INFO_TYPE = "VkPipelineDynamicStateCreateInfo";

/** A dynamic state struct that the program fills with these states and then forgets to point to. */
function forgottenInfo(
  outline: Outline,
  createInfo: Declared,
  { creation }: DynamicState,
  states: string[],
): string | undefined {
  const found = outline.declarations.findLast(
    (each) =>
      isVisible(each, createInfo.statement.span) && outline.source.slice(each.declarator.type.span) === INFO_TYPE,
  );
  if (!found) return undefined;
  const { text } = found.declarator.name;
  const pointer = writtenValue(structInVariable(outline, found, text, INFO_TYPE, creation.statement), "pDynamicStates");
  const list =
    pointer && outline.declarationOf(/\w+/.exec(outline.source.slice(pointer.span))?.[0] ?? "", pointer.span);
  const listed = list ? outline.source.slice(list.statement.span).split(/\W+/) : [];
  return states.every((state) => listed.includes(state)) ? text : undefined;
}

export function addDynamicStates(outline: Outline, remedy: DynamicState, states: string[]): TextEdit[] {
  const { creation, createInfo, dynamicState, list } = remedy;
  if (creation.name === "pgCreatePipeline")
    return addToHelperLists(outline, creation, "PgPipelineInfo", { dynamicStates: states });
  if (list) {
    const count = writtenValue(structAt(outline, certain(dynamicState), creation.statement), "dynamicStateCount");
    return growList(outline, list, certain(count), states);
  }
  const holder = structAt(outline, certain(dynamicState ?? createInfo), creation.statement);
  const { declared } = certain(holder.variable);
  const array = outline.freshName("dynamicStates");
  const lines = [`VkDynamicState ${array}[] = ${listOf(states)};`];
  const members = { dynamicStateCount: String(states.length), pDynamicStates: array };
  const pointer = writtenValue(holder, dynamicState ? "pDynamicStates" : "pDynamicState");
  // A pointer that is written but was not traced to a variable holds states that would be lost.
  certain(!pointer || /^(nullptr|NULL|0|VK_NULL_HANDLE|\{\})$/.test(outline.source.slice(pointer.span)));
  if (dynamicState) return [...insertBefore(outline, declared, lines), ...setMembers(outline, holder, members)];
  const forgotten = forgottenInfo(outline, declared, remedy, states);
  if (forgotten) return setMembers(outline, holder, { pDynamicState: `&${forgotten}` });
  const info = outline.freshName("dynamicState");
  lines.push(
    `${INFO_TYPE} ${info}{VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO};`,
    ...Object.entries(members).map(([member, value]) => `${info}.${member} = ${value};`),
  );
  return [...insertBefore(outline, declared, lines), ...setMembers(outline, holder, { pDynamicState: `&${info}` })];
}
