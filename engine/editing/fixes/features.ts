// Enabling a feature of a program's own device.
import type { TextEdit } from "../../problem";
import { facts } from "../../registry/registry";
import type { Remedy } from "../../remedy";
import { certain, insertBefore } from "./edits";
import type { Outline } from "./outline";
import { setMembers, structAt } from "./structs";

export function enableFeature(outline: Outline, remedy: Extract<Remedy, { kind: "set-feature" }>): TextEdit[] {
  const { feature, type, site, holder } = remedy;
  if (holder)
    return setMembers(outline, structAt(outline, { ...holder, type }, site.statement), { [feature]: "VK_TRUE" });
  const { path } = certain(remedy.createInfo);
  const { sType } = facts.structs[type];
  const name = outline.freshName(sType ? `${feature}Features` : "enabledFeatures");
  const link = sType
    ? [`${name}.pNext = (void*)${path}.pNext;`, `${path}.pNext = &${name};`]
    : [`${path}.pEnabledFeatures = &${name};`];
  const lines = [
    `${type} ${name} = {${sType ?? (outline.isC(site.span) ? "0" : "")}};`,
    `${name}.${feature} = VK_TRUE;`,
    ...link,
  ];
  return insertBefore(outline, certain(outline.statementAt(site.statement)), lines);
}
