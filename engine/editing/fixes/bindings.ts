// Adding a binding to a descriptor set layout.
import type { TextEdit } from "../../problem";
import type { Remedy } from "../../remedy";
import { certain, insertBefore } from "./edits";
import { growList, raise, writtenLength } from "./lists";
import { compareStarts, type Outline } from "./outline";
import { declarationFor, elementsOf, setMembers, structAt, writtenValue } from "./structs";

const TYPE = "VkDescriptorSetLayoutBinding";

export function addBinding(outline: Outline, remedy: Extract<Remedy, { kind: "add-binding" }>): TextEdit[] {
  const { site, first } = remedy;
  const isC = outline.isC(site.span);
  const binding = isC ? remedy.binding.replace("nullptr", "NULL") : remedy.binding;
  const info = structAt(outline, certain(remedy.createInfo), site.statement);
  const { declared } = certain(info.variable);
  if (!first?.path.endsWith("[0]")) {
    // The copy of the one binding has to be taken once that is filled in.
    const isLate = (path: string) => first && path.startsWith(`${first.path}.`);
    certain(
      !outline.assignments.some(
        ({ path, statement }) =>
          isLate(path) &&
          compareStarts(statement.span, declared.statement.span) > 0 &&
          compareStarts(statement.span, site.statement) < 0,
      ),
    );
    const items = [...(first ? [first.path] : []), binding];
    const name = outline.freshName("layoutBindings");
    return [
      ...insertBefore(outline, declared, [`${TYPE} ${name}[] = {${items.join(", ")}};`]),
      ...setMembers(outline, info, { bindingCount: `${items.length}`, pBindings: name }),
    ];
  }
  const count = certain(writtenValue(info, "bindingCount"));
  const list = declarationFor(outline, first);
  const bound = writtenLength(list.declarator.type);
  if (!bound || elementsOf(outline, list)?.items.length)
    return growList(outline, first, count, [`${isC ? "" : TYPE}${binding}`]);
  // An array whose elements are assigned one by one.
  const name = list.declarator.name.text;
  const length = Number(outline.source.slice(bound.span));
  return [
    ...[bound, count].flatMap((node) => raise(outline, node, name, length, 1)),
    ...insertBefore(outline, declared, [`${name}[${length}] = ${isC ? `(${TYPE})` : ""}${binding};`]),
  ];
}
