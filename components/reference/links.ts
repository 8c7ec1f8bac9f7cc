// Addresses for plain anchors: they include the base path. Client code imports this, so it needs no registry.
import { ownerOf } from "@/engine/vulkan/core/rule";
import { withBasePath } from "../basePath";

export const referenceHref = (name: string, anchor?: string) =>
  withBasePath(`/ref/${name}/${anchor ? `#${anchor}` : ""}`);

/** Where a rule that the engine checks stands; undefined for the playground's own identifiers. */
export function ruleHref(id: string): string | undefined {
  const owner = ownerOf(id);
  return owner && referenceHref(owner, id);
}

/** The Khronos page of a command, type or extension, or the normative text of a VUID. */
export function officialHref(name: string): string {
  const owner = ownerOf(name);
  return `https://docs.vulkan.org/refpages/latest/refpages/source/${owner ?? name}.html${owner ? `#${name}` : ""}`;
}
