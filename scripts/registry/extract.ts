// Picks from the catalog the selected commands and types, with all that they need.
import type { CommandFacts, EnumFacts, Extension, Facts, PageFacts } from "../../engine/registry/facts";
import { extensionMacro } from "../../engine/registry/spelling";
import { alternatives, type Catalog } from "./catalog";
import { DESCRIBED_EXTENSIONS, QUERIED_STRUCTS, SELECTED_EXTENSIONS } from "./selection";
import { readFormats, readSpirv, readSync } from "./tables";
import { attribute, children, childText, type Element, listAttribute, nameOf, readField } from "./xml";

const ENUMS_WITHOUT_PROVIDERS = ["VkStructureType", "VkResult"];

const aliasesOf = (elements: Map<string, Element>, name: string) =>
  [...elements].filter(([, element]) => attribute(element, "alias") === name).map(([alias]) => alias);

const sTypeOf = (struct: Element) => attribute(children(struct, "member")[0], "values");

const readSignature = (element: Element) => ({
  returns: readField(children(element, "proto")[0]).type,
  parameters: children(element, "param").map(readField),
});

function readCommand(catalog: Catalog, name: string): CommandFacts {
  const element = catalog.commands.get(name);
  if (!element) throw new Error(`the registry has no command ${name}`);
  const scope = (key: string) => attribute(element, key) as CommandFacts["renderPass"];
  const conditional = attribute(element, "conditionalrendering");
  return {
    ...readSignature(element),
    names: [name, ...aliasesOf(catalog.commands, name)].map((each) => ({
      name: each,
      providers: catalog.providers.get(each) ?? [],
    })),
    successCodes: listAttribute(element, "successcodes"),
    errorCodes: listAttribute(element, "errorcodes"),
    queues: listAttribute(element, "queues"),
    levels: listAttribute(element, "cmdbufferlevel") as CommandFacts["levels"],
    renderPass: scope("renderpass"),
    videoCoding: scope("videocoding") ?? (scope("renderpass") && "outside"),
    tasks: listAttribute(element, "tasks"),
    conditionalRendering: conditional ? conditional === "true" : undefined,
    implicitExternSync: children(element, "implicitexternsyncparams").length > 0 || undefined,
  };
}

function readEnum(catalog: Catalog, name: string, aliases: Facts["aliases"]): EnumFacts {
  const wide = [...catalog.types.values()].some((type) => attribute(type, "bitvalues") === name);
  const facts: EnumFacts = { bitmask: name.includes("FlagBits") || undefined, wide: wide || undefined, values: {} };
  const canonical = (each: string): string => {
    const alias = catalog.enumerants.get(each)?.alias;
    return alias ? canonical(alias) : each;
  };
  for (const [enumerant, { type, value }] of catalog.enumerants) {
    if (type !== name) continue;
    const target = canonical(enumerant);
    if (value === undefined) aliases[enumerant] = target;
    else facts.values[enumerant] = value;
    const providers = catalog.providers.get(enumerant);
    // A value of Vulkan 1.0 stays available whichever extension gives it a second name.
    if (!providers || !catalog.providers.has(target) || ENUMS_WITHOUT_PROVIDERS.includes(name)) continue;
    facts.providers ??= {};
    facts.providers[target] = [...(facts.providers[target] ?? []), ...providers];
  }
  return facts;
}

function addType(catalog: Catalog, facts: Facts, name: string, seen: Set<string>): void {
  const element = catalog.types.get(name);
  const category = element && attribute(element, "category");
  if (!element || !category || seen.has(name)) return;
  seen.add(name);
  const need = (other: string) => addType(catalog, facts, other, seen);
  const target = attribute(element, "alias");
  if (target) {
    need(target);
    return;
  }
  for (const alias of aliasesOf(catalog.types, name)) facts.aliases[alias] = name;
  if (category === "enum") facts.enums[name] = readEnum(catalog, name, facts.aliases);
  if (category === "handle") facts.handles[name] = attribute(element, "parent") ?? null;
  if (category === "handle") facts.objectTypes[name] = attribute(element, "objtypeenum") ?? "";
  if (category === "funcpointer") {
    facts.callbacks[name] = readSignature(element);
    for (const { base } of facts.callbacks[name].parameters) need(base);
  }
  if (category === "basetype") facts.baseTypes[name] = childText(element, "type") ?? "";
  if (category === "bitmask") {
    const bits = attribute(element, "requires") ?? attribute(element, "bitvalues");
    facts.flags[name] = bits ?? null;
    const base = childText(element, "type") ?? "VkFlags";
    if (!bits && base !== "VkFlags") facts.baseTypes[name] = base;
    for (const other of [base, bits ?? ""]) need(other);
  }
  if (category === "struct" || category === "union") {
    const extendedBy = [...catalog.types.values()]
      .filter((other) => listAttribute(other, "structextends")?.includes(name) && catalog.providers.has(nameOf(other)))
      .map((other) => [sTypeOf(other), nameOf(other)]);
    facts.structs[name] = {
      union: category === "union" || undefined,
      members: children(element, "member").map(readField),
      sType: sTypeOf(element),
      chainable: attribute(element, "structextends") ? true : undefined,
      extendedBy: extendedBy.length ? Object.fromEntries(extendedBy) : undefined,
      providers: [name, ...aliasesOf(catalog.types, name)].flatMap((each) => catalog.providers.get(each) ?? []),
    };
    for (const member of facts.structs[name].members) need(member.base);
  }
}

function readExtensions(catalog: Catalog): Record<string, Extension> {
  const entries = [...catalog.portable].map(([name, element]) => {
    const { revision = 0, depends, promotedTo } = catalog.extensions.get(name) ?? {};
    const level = attribute(element, "type") as Extension["level"];
    return [name, { level, revision, depends: depends ? alternatives(depends) : undefined, promotedTo }];
  });
  return Object.fromEntries(entries);
}

/** Leaves out the macros of other headers, and those that follow from an extension's name. */
function readConstants(catalog: Catalog, extensions: Facts["extensions"]): Facts["constants"] {
  const regular = new Map(
    Object.entries(extensions).flatMap(([name, { revision }]) => [
      [`${extensionMacro(name)}_EXTENSION_NAME`, `"${name}"`],
      [`${extensionMacro(name)}_SPEC_VERSION`, `${revision}`],
    ]),
  );
  const kept = [...catalog.constants].filter(([name, text]) => regular.get(name) !== text && isPortable(catalog, name));
  return Object.fromEntries(kept);
}

const isCore = (provider: string) => provider.startsWith("VK_VERSION_");

const isPortable = (catalog: Catalog, name: string) =>
  catalog.providers.get(name)?.some(([first]) => isCore(first) || catalog.portable.has(first)) ?? false;

export function extractFacts(catalog: Catalog, root: Element): Facts {
  const header = catalog.types.get("VK_HEADER_VERSION")?.textContent?.match(/(\d+)\s*$/)?.[1];
  const versions = [...catalog.extensions.keys()].filter(isCore).sort();
  const extensions = readExtensions(catalog);
  const facts: Facts = {
    version: `${versions.at(-1)?.slice("VK_VERSION_".length).replace("_", ".")}.${header}`,
    commands: {},
    structs: {},
    enums: {},
    flags: {},
    handles: {},
    objectTypes: {},
    callbacks: {},
    baseTypes: {},
    constants: readConstants(catalog, extensions),
    aliases: {},
    extensions,
    formats: readFormats(root),
    stages: readSync(root, "syncstage"),
    accesses: readSync(root, "syncaccess"),
    spirv: readSpirv(root),
  };
  const seen = new Set<string>();
  const selected = [...versions, ...SELECTED_EXTENSIONS].flatMap((name) => catalog.extensions.get(name) ?? []);
  for (const written of selected.flatMap(({ commands }) => commands)) {
    const name = attribute(catalog.commands.get(written) as Element, "alias") ?? written;
    const command = readCommand(catalog, name);
    facts.commands[name] = command;
    for (const alias of command.names.slice(1)) facts.aliases[alias.name] = name;
    for (const type of [command.returns, ...command.parameters.map(({ base }) => base)])
      addType(catalog, facts, type, seen);
  }
  for (const type of selected.flatMap(({ types }) => types)) addType(catalog, facts, type, seen);
  for (const type of QUERIED_STRUCTS.flatMap((name) => Object.values(facts.structs[name].extendedBy ?? {})))
    if (isPortable(catalog, type)) addType(catalog, facts, type, seen);
  return facts;
}

export function extractPageFacts(catalog: Catalog, facts: Facts): PageFacts {
  const typeNames = [facts.structs, facts.enums, facts.flags, facts.handles, facts.baseTypes, facts.aliases]
    .flatMap(Object.keys)
    .filter((name) => catalog.types.has(name));
  const isDescribed = (name: string) =>
    isCore(name) || SELECTED_EXTENSIONS.includes(name) || DESCRIBED_EXTENSIONS.includes(name);
  return {
    extensions: Object.fromEntries([...catalog.extensions].filter(([name]) => isDescribed(name))),
    typeProviders: Object.fromEntries(typeNames.map((name) => [name, catalog.providers.get(name) ?? []])),
  };
}

/** Real names that the facts leave out, so that using one is not taken for a typo. */
export function otherNames(catalog: Catalog, facts: Facts): string[] {
  const { commands, structs, enums, flags, handles, baseTypes, aliases, extensions } = facts;
  const values = Object.values(enums).map((each) => each.values);
  const known = new Set(
    [commands, structs, enums, flags, handles, baseTypes, aliases, extensions, ...values].flatMap(Object.keys),
  );
  const isMacro = (name: string) =>
    isCore(name) ||
    (isPortable(catalog, name) &&
      (catalog.constants.has(name) || catalog.types.get(name)?.getAttribute("category") === "define"));
  const all = [...catalog.providers.keys(), ...catalog.enumerants.keys(), ...catalog.extensions.keys()];
  return [...new Set(all)]
    .filter(
      (name) => /^(vk[A-Z]|Vk|VK_|PFN_)/.test(name) && !known.has(name) && !facts.callbacks[name] && !isMacro(name),
    )
    .sort();
}
