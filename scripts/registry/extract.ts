// Picks from the catalog what the modelled commands need.
import type { CommandFacts, EnumFacts, Facts, PageFacts } from "../../engine/registry/facts";
import {
  MODELLED_CHAINED_STRUCTS,
  MODELLED_COMMANDS,
  MODELLED_EXTRA_TYPES,
  OPTIONAL_EXTENSIONS,
} from "../../engine/vulkan/modelled";
import type { Catalog } from "./catalog";
import { attribute, children, childText, type Element, listAttribute, nameOf, readField } from "./xml";

const ENUMS_WITHOUT_PROVIDERS = ["VkStructureType", "VkResult"];

const aliasesOf = (elements: Map<string, Element>, name: string) =>
  [...elements].filter(([, element]) => attribute(element, "alias") === name).map(([alias]) => alias);

const sTypeOf = (struct: Element) => attribute(children(struct, "member")[0], "values");

function readCommand(catalog: Catalog, name: string): CommandFacts {
  const element = catalog.commands.get(name);
  if (!element) throw new Error(`the registry has no command ${name}`);
  const scope = (key: string) => attribute(element, key) as CommandFacts["renderPass"];
  const conditional = attribute(element, "conditionalrendering");
  return {
    returns: childText(children(element, "proto")[0], "type") ?? "void",
    parameters: children(element, "param").map(readField),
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
  const facts: EnumFacts = { bitmask: name.includes("FlagBits") || undefined, values: {} };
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
  if (category === "basetype") facts.baseTypes[name] = childText(element, "type") ?? "";
  if (category === "bitmask") {
    const bits = attribute(element, "requires");
    facts.flags[name] = bits ?? null;
    for (const other of ["VkFlags", bits ?? ""]) need(other);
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

export function extractFacts(catalog: Catalog): Facts {
  const header = catalog.types.get("VK_HEADER_VERSION")?.textContent?.match(/(\d+)\s*$/)?.[1];
  const newest = [...catalog.extensions.keys()].filter((name) => name.startsWith("VK_VERSION_")).sort();
  const facts: Facts = {
    version: `${newest.at(-1)?.slice("VK_VERSION_".length).replace("_", ".")}.${header}`,
    commands: {},
    structs: {},
    enums: {},
    flags: {},
    handles: {},
    baseTypes: {},
    constants: {},
    aliases: {},
  };
  const seen = new Set<string>();
  for (const name of MODELLED_COMMANDS) {
    const command = readCommand(catalog, name);
    facts.commands[name] = command;
    for (const alias of command.names.slice(1)) facts.aliases[alias.name] = name;
    for (const type of [command.returns, ...command.parameters.map(({ base }) => base)])
      addType(catalog, facts, type, seen);
  }
  for (const type of [...MODELLED_CHAINED_STRUCTS, ...MODELLED_EXTRA_TYPES]) addType(catalog, facts, type, seen);
  for (const [name, text] of catalog.constants) if (!name.endsWith("_SPEC_VERSION")) facts.constants[name] = text;
  return facts;
}

export function extractPageFacts(catalog: Catalog, facts: Facts): PageFacts {
  const typeNames = [facts.structs, facts.enums, facts.flags, facts.handles, facts.baseTypes, facts.aliases]
    .flatMap(Object.keys)
    .filter((name) => catalog.types.has(name));
  const extensions = [...OPTIONAL_EXTENSIONS, "VK_KHR_dynamic_rendering", "VK_VERSION_1_3"];
  return {
    extensions: Object.fromEntries([...catalog.extensions].filter(([name]) => extensions.includes(name))),
    typeProviders: Object.fromEntries(typeNames.map((name) => [name, catalog.providers.get(name) ?? []])),
  };
}

/** Real names that the facts leave out, so that using one is not taken for a typo. */
export function otherNames(catalog: Catalog, facts: Facts): string[] {
  const { commands, structs, enums, flags, handles, baseTypes, constants, aliases } = facts;
  const values = Object.values(enums).map((each) => each.values);
  const known = new Set(
    [commands, structs, enums, flags, handles, baseTypes, constants, aliases, ...values].flatMap(Object.keys),
  );
  const all = [...catalog.providers.keys(), ...catalog.enumerants.keys(), ...catalog.extensions.keys()];
  return [...new Set(all)].filter((name) => /^(vk[A-Z]|Vk|VK_)/.test(name) && !known.has(name)).sort();
}
