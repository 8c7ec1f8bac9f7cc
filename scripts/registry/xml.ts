import { DOMParser, type Element } from "@xmldom/xmldom";
import type { FieldFacts } from "../../engine/registry/facts";

export type { Element };

export function parseRegistry(xml: string): Element {
  const root = new DOMParser().parseFromString(xml, "text/xml").documentElement;
  if (root?.tagName !== "registry") throw new Error("this is not a vk.xml: its root element is not <registry>");
  return root;
}

export const attribute = (element: Element, name: string) => element.getAttribute(name) || undefined;

export const listAttribute = (element: Element, name: string) => attribute(element, name)?.split(",");

/** The children with this tag, less those meant for Vulkan SC alone. */
export function children(parent: Element, tag: string): Element[] {
  return ([...parent.childNodes] as Element[]).filter(
    (child) =>
      child.nodeName === tag &&
      (listAttribute(child, "api") ?? listAttribute(child, "supported") ?? ["vulkan"]).includes("vulkan"),
  );
}

export const childText = (parent: Element, tag: string) => children(parent, tag)[0]?.textContent ?? undefined;

export function nameOf(element: Element): string {
  const [proto] = children(element, "proto");
  return attribute(element, "name") ?? childText(proto ?? element, "name") ?? "";
}

export function readField(element: Element): FieldFacts {
  const spelled = [...element.childNodes]
    .filter((node) => node.nodeName !== "comment" && node.nodeName !== "name")
    .map((node) => node.textContent)
    .join("")
    .replace(/\bstruct\b/, "")
    .replace(/\s+/g, " ")
    .replace(/ (?=[*[])/g, "")
    .replace(/\*const/g, "* const")
    .trim();
  const base = childText(element, "type") ?? "";
  const [optional, optionalElements] = listAttribute(element, "optional") ?? [];
  return {
    name: nameOf(element),
    type: spelled,
    base,
    optional: optional === "true" || undefined,
    optionalElements: optionalElements === "true" || undefined,
    length: attribute(element, "altlen") ?? attribute(element, "len"),
    noAutoValidity: attribute(element, "noautovalidity") === "true" || undefined,
    externSync: attribute(element, "externsync") === "true" || undefined,
  };
}
