import type { FormatFacts, Providers } from "./facts";
import generated from "./generated/facts.json";
import { type PackedFacts, unpackFacts } from "./unpack";

export const facts = unpackFacts(generated as unknown as PackedFacts);

/** Looks a user's word up in a table, without finding what every object inherits. */
export const own = <T>(table: Record<string, T>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

/** The name that an alias stands for; any other name as it is. */
export const canonicalName = (name: string): string => own(facts.aliases, name) ?? name;

const enumerants = new Map<string, { type: string; value: number }>();
const namesByValue = new Map<string, Map<number, string>>();
for (const [type, { values }] of Object.entries(facts.enums)) {
  const names = new Map<number, string>();
  namesByValue.set(type, names);
  for (const name in values) {
    enumerants.set(name, { type, value: values[name] });
    names.set(values[name], name);
  }
}

export const findEnumerant = (name: string) => enumerants.get(canonicalName(name));

export function enumValue(name: string): number {
  const found = findEnumerant(name);
  if (!found) throw new Error(`the registry has no ${name}`);
  return found.value;
}

export const enumName = (type: string, value: number) => namesByValue.get(type)?.get(value);

export const formatFacts = (format: number): FormatFacts | undefined =>
  own(facts.formats, enumName("VkFormat", format) ?? "");

/** Unlike `&`, this also works for the upper half of 64-bit flags. `bit` is a single bit. */
export const hasBit = (mask: number, bit: number): boolean => Math.floor(mask / bit) % 2 === 1;

/** The bits that are set, lowest first. */
export function bitsOf(mask: number): number[] {
  const bits: number[] = [];
  for (let bit = 1; bit <= mask; bit *= 2) if (hasBit(mask, bit)) bits.push(bit);
  return bits;
}

/** A value as a program would write it: its enumerant, the bits that make it up, or the bare number. */
export function spellValue(type: string, value: number): string {
  const bits = own(facts.flags, type) ?? type;
  const whole = enumName(bits, value);
  if (whole || !own(facts.enums, bits)?.bitmask || value === 0) return whole ?? String(value);
  const parts: string[] = [];
  let unnamed = 0;
  for (const bit of bitsOf(value)) {
    const name = enumName(bits, bit);
    if (name) parts.push(name);
    else unnamed += bit;
  }
  return [...parts, ...(unnamed ? [`0x${unnamed.toString(16)}`] : [])].join(" | ");
}

/** "VK_VERSION_1_3, or VK_EXT_a with VK_EXT_b". */
export const spellProviders = (providers: Providers): string =>
  providers.map((all) => all.join(" with ")).join(", or ");
