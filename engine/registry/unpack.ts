// generated/facts.json is packed, since every worker loads it; scripts/registry/pack.ts is the other half.
// Commands, structs and formats are unpacked one by one, when first asked for.
import type { CommandFacts, EnumFacts, Extension, Facts, FieldFacts, FormatFacts, Providers } from "./facts";
import { structureTypeOf, withoutVendor } from "./spelling";

type Plain = Omit<
  Facts,
  "commands" | "structs" | "enums" | "aliases" | "extensions" | "formats" | "stages" | "accesses"
>;

export interface PackedFacts extends Plain {
  /** Each of `properties` serves many commands. */
  commands: Record<string, [returns: string, fields: string, names: string, properties: number]>;
  properties: Omit<CommandFacts, "returns" | "parameters" | "names">[];
  /** `sType` is 0 for none and 1 for the usual one; where there is one, `fields` starts after `pNext`. */
  structs: Record<string, [fields: string, providers: string, sType: string | 0 | 1, marks: string]>;
  /** Each list of structs with those that extend them, whose `sType` follows a colon unless it is the usual one. */
  links: Record<string, string>;
  enums: Record<string, [prefix: string, values: string, marks: string]>;
  /** Each alias, with its target after a colon unless that is the usual one. */
  aliases: string[];
  extensions: Record<string, string>;
  formats: Record<string, string>;
  stages: Record<string, [supportedBy: string, equivalent: string]>;
  accesses: PackedFacts["stages"];
}

export const STAGE_PREFIX = "VK_PIPELINE_STAGE_2_";
export const ACCESS_PREFIX = "VK_ACCESS_2_";

const split = (text: string | undefined, separator: string) => (text ? text.split(separator) : []);

const marked = (marks: string, mark: string) => marks.includes(mark) || undefined;

function lazily<Packed, T>(
  table: Record<string, Packed>,
  unpack: (packed: Packed, name: string) => T,
): Record<string, T> {
  // Without a prototype it is a plain hash table from the start, and adding hundreds of getters stays cheap.
  const result: Record<string, T> = Object.create(null);
  for (const name in table) {
    let value: T | undefined;
    const get = () => {
      value ??= unpack(table[name], name);
      return value;
    };
    Object.defineProperty(result, name, { get, enumerable: true });
  }
  return result;
}

const unpackProviders = (text: string): Providers =>
  split(text, ",").map((all) => all.split("+").map((name) => (name.includes("::") ? name : `VK_${name}`)));

const unpackFields = (text: string): FieldFacts[] =>
  split(text, ";").map((field) => {
    const [type, name, marks = "", length] = field.split("|");
    return {
      name,
      type,
      base: /(?!const\b)\b\w+/.exec(type)?.[0] ?? type,
      optional: marked(marks, "o"),
      optionalElements: marked(marks, "e"),
      length,
      noAutoValidity: marked(marks, "n"),
      externSync: marked(marks, "x"),
    };
  });

/** The first two members of a struct with an sType, by its marks. */
export const headOf = (marks: string): string =>
  `VkStructureType|sType;${marks.includes("w") ? "" : "const "}void*|pNext|o${marks.includes("n") ? "n" : ""}`;

function unpackLinks(links: PackedFacts["links"], owner: string): Record<string, string> | undefined {
  const entries = Object.keys(links)
    .filter((owners) => owners.includes(owner) && owners.split(",").includes(owner))
    .flatMap((owners) => links[owners].split(" "))
    .map((link) => link.split(":"))
    .map(([name, sType]) => [sType ?? structureTypeOf(name), name]);
  return entries.length ? Object.fromEntries(entries) : undefined;
}

function unpackEnum([prefix, text, marks]: PackedFacts["enums"][string]): EnumFacts {
  const facts: EnumFacts = { bitmask: marked(marks, "b"), wide: marked(marks, "w"), values: {} };
  for (const entry of split(text, " ")) {
    const [ending, value, providers] = entry.split(":");
    facts.values[prefix + ending] = value[0] === "^" ? 2 ** Number(value.slice(1)) : Number(value);
    if (!providers) continue;
    facts.providers ??= {};
    facts.providers[prefix + ending] = unpackProviders(providers);
  }
  return facts;
}

function unpackExtension(text: string): Extension {
  const [level, revision, depends, promotedTo] = text.split("|");
  return {
    level: level === "i" ? "instance" : "device",
    revision: Number(revision),
    depends: depends ? unpackProviders(depends) : undefined,
    promotedTo,
  };
}

function unpackFormat(text: string): FormatFacts {
  const [name, blockSize, components, spirv, packed, extent, compressed, chroma, planes] = text.split("|");
  return {
    class: name,
    blockSize: Number(blockSize),
    blockExtent: (extent ? extent.split(",").map(Number) : [1, 1, 1]) as FormatFacts["blockExtent"],
    packed: Number(packed) || undefined,
    compressed: compressed || undefined,
    chroma: chroma ? true : undefined,
    planes: Number(planes) || undefined,
    components: components.split(" ").map((component) => {
      const [, letter, bits, numeric] = /(.)(\d+)(.*)/.exec(component) as string[];
      return { name: letter, bits: Number(bits), numeric } as FormatFacts["components"][number];
    }),
    spirv: spirv || undefined,
  };
}

function unpackSync(table: PackedFacts["stages"], supportPrefix: string, ownPrefix: string): Facts["stages"] {
  const names = (text: string, prefix: string) => (text ? text.split(" ").map((name) => prefix + name) : undefined);
  return lazily(table, ([supportedBy, equivalent]) => ({
    supportedBy: names(supportedBy, supportPrefix),
    equivalent: names(equivalent, ownPrefix),
  }));
}

export const unpackFacts = ({ properties, links, ...packed }: PackedFacts): Facts => ({
  ...packed,
  commands: lazily(packed.commands, ([returns, fields, names, index], name) => ({
    returns,
    parameters: unpackFields(fields),
    names: names.split(" ").map((each) => {
      const [alias, providers] = each.split("=");
      return { name: alias || name, providers: unpackProviders(providers) };
    }),
    ...properties[index],
  })),
  structs: lazily(packed.structs, ([fields, providers, sType, marks], name) => ({
    union: marked(marks, "u"),
    members: [...(sType ? unpackFields(headOf(marks)) : []), ...unpackFields(fields)],
    sType: sType === 1 ? structureTypeOf(name) : sType || undefined,
    chainable: marked(marks, "c"),
    extendedBy: unpackLinks(links, name),
    providers: unpackProviders(providers),
  })),
  enums: Object.fromEntries(Object.entries(packed.enums).map(([name, each]) => [name, unpackEnum(each)])),
  aliases: Object.fromEntries(
    packed.aliases.map((entry) => entry.split(":")).map(([alias, target]) => [alias, target ?? withoutVendor(alias)]),
  ),
  extensions: lazily(packed.extensions, unpackExtension),
  formats: lazily(packed.formats, unpackFormat),
  stages: unpackSync(packed.stages, "VK_QUEUE_", STAGE_PREFIX),
  accesses: unpackSync(packed.accesses, STAGE_PREFIX, ACCESS_PREFIX),
});

/** In a sorted list, each name starts with how many characters it shares with the one before. */
export function unpackNames(packed: readonly string[]): string[] {
  let last = "";
  return packed.map((entry) => {
    const [shared, ending] = entry.split(" ");
    last = last.slice(0, Number(shared)) + ending;
    return last;
  });
}
