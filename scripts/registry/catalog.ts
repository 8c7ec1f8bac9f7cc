// Everything in vk.xml by name, with what provides it.
import type { ExtensionFacts, Providers } from "../../engine/registry/facts";
import { attribute, children, type Element, nameOf } from "./xml";

export interface Catalog {
  types: Map<string, Element>;
  commands: Map<string, Element>;
  enumerants: Map<string, { type: string; value?: number; alias?: string }>;
  constants: Map<string, string>;
  providers: Map<string, Providers>;
  extensions: Map<string, ExtensionFacts>;
  /** The extensions of vulkan_core.h; those of a platform and the provisional ones have other headers. */
  portable: Map<string, Element>;
}

const FIRST_EXTENSION_VALUE = 1_000_000_000;
const VALUES_PER_EXTENSION = 1000;

/** The registry splits each core version into base, compute and graphics parts. */
const publicName = (name: string) => name.replace(/VK_(BASE|COMPUTE|GRAPHICS)_VERSION/g, "VK_VERSION");

/** Multiplies out an expression such as `(A,B)+C`; operators bind equally, left to right. */
export function alternatives(expression: string): Providers {
  const tokens = publicName(expression).match(/[\w:]+|[(),+]/g) ?? [];
  const operand = (): Providers => {
    const token = tokens.shift() ?? "";
    return token === "(" ? sequence() : [[token]];
  };
  const sequence = (): Providers => {
    let left = operand();
    for (let operator = tokens.shift(); operator && operator !== ")"; operator = tokens.shift()) {
      const right = operand();
      left = operator === "," ? [...left, ...right] : left.flatMap((a) => right.map((b) => [...a, ...b]));
    }
    return left;
  };
  return sequence();
}

function enumerantValue(element: Element, extensionNumber: number | undefined): number | undefined {
  const [value, bit, offset] = ["value", "bitpos", "offset"].map((name) => attribute(element, name));
  if (value) return Number(value);
  if (bit) return 2 ** Number(bit);
  if (!offset) return undefined;
  const extension = Number(attribute(element, "extnumber") ?? extensionNumber);
  const magnitude = FIRST_EXTENSION_VALUE + (extension - 1) * VALUES_PER_EXTENSION + Number(offset);
  return attribute(element, "dir") ? -magnitude : magnitude;
}

function addEnum(catalog: Catalog, element: Element, type: string | undefined, extensionNumber?: number) {
  const [name, alias] = [nameOf(element), attribute(element, "alias")];
  const text = attribute(element, "value") ?? alias;
  const isUnsigned = attribute(element, "type") === "uint32_t";
  if (type) catalog.enumerants.set(name, { type, alias, value: enumerantValue(element, extensionNumber) });
  else if (text) catalog.constants.set(name, isUnsigned && /^\d+$/.test(text) ? `${text}U` : text);
}

function addProvider(catalog: Catalog, provider: Element) {
  const name = publicName(nameOf(provider));
  const isExtension = provider.tagName === "extension";
  const facts = catalog.extensions.get(name) ?? { commands: [], types: [] };
  catalog.extensions.set(name, facts);
  if (isExtension) facts.number = Number(attribute(provider, "number"));
  if (isExtension) facts.depends = attribute(provider, "depends");
  if (isExtension && !attribute(provider, "platform")) catalog.portable.set(name, provider);
  facts.promotedTo = attribute(provider, "promotedto");
  for (const block of children(provider, "require")) {
    const depends = attribute(block, "depends");
    const ways = (depends ? alternatives(depends) : [[]]).map((others) => [name, ...others]);
    for (const element of ["type", "command", "enum"].flatMap((tag) => children(block, tag))) {
      const item = nameOf(element);
      const known = catalog.providers.get(item) ?? [];
      catalog.providers.set(item, [...known, ...ways.filter((way) => !known.some((old) => `${old}` === `${way}`))]);
      if (element.tagName === "enum") addEnum(catalog, element, attribute(element, "extends"), facts.number);
      else if (!known.some(([first]) => first === name))
        facts[element.tagName === "type" ? "types" : "commands"].push(item);
      if (item.endsWith("_SPEC_VERSION")) facts.revision ??= Number(attribute(element, "value"));
    }
  }
}

export function readCatalog(root: Element): Catalog {
  const byName = (group: string, tag: string) =>
    new Map(children(children(root, group)[0], tag).map((element) => [nameOf(element), element]));
  const catalog: Catalog = {
    types: byName("types", "type"),
    commands: byName("commands", "command"),
    enumerants: new Map(),
    constants: new Map(),
    providers: new Map(),
    extensions: new Map(),
    portable: new Map(),
  };
  for (const group of children(root, "enums")) {
    const type = attribute(group, "type") === "constants" ? undefined : nameOf(group);
    for (const element of children(group, "enum")) addEnum(catalog, element, type);
  }
  for (const provider of [...children(root, "feature"), ...children(children(root, "extensions")[0], "extension")])
    addProvider(catalog, provider);
  return catalog;
}
