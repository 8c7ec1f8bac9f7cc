// Packs the facts as engine/registry/unpack.ts reads them.
import { deepStrictEqual } from "node:assert";
import type { EnumFacts, Facts, FieldFacts, FormatFacts, Providers, StructFacts } from "../../engine/registry/facts";
import { structureTypeOf, withoutVendor } from "../../engine/registry/spelling";
import { ACCESS_PREFIX, headOf, type PackedFacts, STAGE_PREFIX, unpackFacts } from "../../engine/registry/unpack";

const mapValues = <T, U>(table: Record<string, T>, change: (value: T, name: string) => U): Record<string, U> =>
  Object.fromEntries(Object.entries(table).map(([name, value]) => [name, change(value, name)]));

const columns = (...cells: unknown[]) => cells.join("|").replace(/\|+$/, "");

const marksOf = (marks: Record<string, boolean | undefined>) =>
  Object.keys(marks)
    .filter((mark) => marks[mark])
    .join("");

const packProviders = (providers: Providers = []) =>
  providers.map((all) => all.map((name) => name.replace(/^VK_/, "")).join("+")).join(",");

const packFields = (fields: FieldFacts[]) =>
  fields
    .map(({ type, name, optional: o, optionalElements: e, noAutoValidity: n, externSync: x, length }) =>
      columns(type, name, marksOf({ o, e, n, x }), length),
    )
    .join(";");

function sharedLength(first: string, second: string): number {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return length;
}

function packStruct({ members, providers, sType, union, chainable }: StructFacts, name: string) {
  const pNext = sType ? members[1] : undefined;
  const marks = marksOf({ u: union, c: chainable, w: pNext?.type === "void*", n: pNext?.noAutoValidity });
  const fields = packFields(members.slice(sType ? headOf(marks).split(";").length : 0));
  const packedType = sType === structureTypeOf(name) ? 1 : (sType ?? 0);
  return [fields, packProviders(providers), packedType, marks] as PackedFacts["structs"][string];
}

function packLinks(structs: Facts["structs"]): PackedFacts["links"] {
  const owners = new Map<string, string[]>();
  for (const [owner, { extendedBy = {} }] of Object.entries(structs))
    for (const [sType, name] of Object.entries(extendedBy)) {
      const link = sType === structureTypeOf(name) ? name : `${name}:${sType}`;
      owners.set(link, [...(owners.get(link) ?? []), owner]);
    }
  const links: Record<string, string[]> = {};
  for (const [link, list] of owners) links[list.join(",")] = [...(links[list.join(",")] ?? []), link];
  return mapValues(links, (list) => list.join(" "));
}

function packEnum({ values, providers = {}, bitmask, wide }: EnumFacts): PackedFacts["enums"][string] {
  const names = Object.keys(values);
  const prefix = names.reduce((shared, name) => shared.slice(0, sharedLength(shared, name)), names[0] ?? "");
  const entries = names.map((name) => {
    const bit = Math.log2(values[name]);
    const value = bitmask && Number.isInteger(bit) ? `^${bit}` : values[name];
    return [name.slice(prefix.length), value, ...(providers[name] ? [packProviders(providers[name])] : [])].join(":");
  });
  return [prefix, entries.join(" "), marksOf({ b: bitmask, w: wide })];
}

function packFormat({ components, blockExtent, chroma, ...format }: FormatFacts): string {
  const parts = components.map(({ name, bits, numeric }) => name + bits + numeric).join(" ");
  const extent = `${blockExtent}` === "1,1,1" ? "" : blockExtent;
  const { blockSize, spirv, packed, compressed, planes } = format;
  return columns(format.class, blockSize, parts, spirv, packed, extent, compressed, chroma && "c", planes);
}

function packSync(table: Facts["stages"], supportPrefix: string, ownPrefix: string): PackedFacts["stages"] {
  const endings = (names: string[], prefix: string) => names.map((name) => name.slice(prefix.length)).join(" ");
  return mapValues(table, ({ supportedBy = [], equivalent = [] }) => [
    endings(supportedBy, supportPrefix),
    endings(equivalent, ownPrefix),
  ]);
}

export function packFacts(facts: Facts): PackedFacts {
  const properties: string[] = [];
  const commands: PackedFacts["commands"] = mapValues(facts.commands, ({ returns, parameters, names, ...rest }) => {
    const text = JSON.stringify(rest);
    if (!properties.includes(text)) properties.push(text);
    const spelled = names.map(({ name, providers }, index) => `${index ? name : ""}=${packProviders(providers)}`);
    return [returns, packFields(parameters), spelled.join(" "), properties.indexOf(text)];
  });
  const packed: PackedFacts = {
    ...facts,
    commands,
    properties: properties.map((text) => JSON.parse(text)),
    structs: mapValues(facts.structs, packStruct),
    links: packLinks(facts.structs),
    enums: mapValues(facts.enums, packEnum),
    aliases: Object.entries(facts.aliases).map(([alias, to]) =>
      to === withoutVendor(alias) ? alias : `${alias}:${to}`,
    ),
    extensions: mapValues(facts.extensions, ({ level, revision, depends, promotedTo }) =>
      columns(level[0], revision, packProviders(depends), promotedTo),
    ),
    formats: mapValues(facts.formats, packFormat),
    stages: packSync(facts.stages, "VK_QUEUE_", STAGE_PREFIX),
    accesses: packSync(facts.accesses, STAGE_PREFIX, ACCESS_PREFIX),
  };
  const plain = (value: unknown) => JSON.parse(JSON.stringify(value));
  deepStrictEqual(plain(unpackFacts(packed)), plain(facts));
  return packed;
}

export const packNames = (sorted: string[]): string[] =>
  sorted.map((name, index) => {
    const shared = sharedLength(sorted[index - 1] ?? "", name);
    return `${shared} ${name.slice(shared)}`;
  });
