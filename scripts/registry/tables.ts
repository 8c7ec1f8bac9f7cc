// The parts of vk.xml that are tables and not declarations.
import type { Facts, FormatFacts, SyncFacts } from "../../engine/registry/facts";
import { attribute, children, type Element, listAttribute, nameOf } from "./xml";

const rows = (root: Element, table: string, row: string) => children(children(root, table)[0], row);

const byName = <T>(elements: Element[], read: (element: Element) => T): Record<string, T> =>
  Object.fromEntries(elements.map((element) => [nameOf(element), read(element)]));

type Component = FormatFacts["components"][number];

export const readFormats = (root: Element): Facts["formats"] =>
  byName(rows(root, "formats", "format"), (format) => ({
    class: attribute(format, "class") ?? "",
    blockSize: Number(attribute(format, "blockSize")),
    blockExtent: (listAttribute(format, "blockExtent")?.map(Number) ?? [1, 1, 1]) as FormatFacts["blockExtent"],
    packed: Number(attribute(format, "packed")) || undefined,
    compressed: attribute(format, "compressed"),
    chroma: attribute(format, "chroma") ? true : undefined,
    planes: children(format, "plane").length || undefined,
    components: children(format, "component").map((component) => ({
      name: nameOf(component) as Component["name"],
      bits: Number(attribute(component, "bits")) || 0,
      numeric: attribute(component, "numericFormat") as Component["numeric"],
    })),
    spirv: children(format, "spirvimageformat").map(nameOf)[0],
  }));

export function readSync(root: Element, row: "syncstage" | "syncaccess"): Record<string, SyncFacts> {
  const [support, own] = row === "syncstage" ? ["queues", "stage"] : ["stage", "access"];
  const listIn = (element: Element, tag: string, key: string) =>
    children(element, tag).map((child) => listAttribute(child, key))[0];
  return byName(rows(root, "sync", row), (element) => ({
    supportedBy: listIn(element, "syncsupport", support),
    equivalent: listIn(element, "syncequivalent", own),
  }));
}

export function readSpirv(root: Element): Facts["spirv"] {
  const all = [
    ...rows(root, "spirvcapabilities", "spirvcapability"),
    ...rows(root, "spirvextensions", "spirvextension"),
  ];
  const way = (enable: Element) =>
    ["feature", "version", "extension", "member"].flatMap((key) => attribute(enable, key) ?? []);
  return byName(all, (element) => [...new Set(children(element, "enable").flatMap(way))]);
}
