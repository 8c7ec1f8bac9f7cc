// Whether a number is a value of its enum or flags type on this device.
import { bitsOf, enumName, facts, spellProviders } from "../../registry/registry";
import type { Enabled } from "./enabled";
import { code, list } from "./words";

const FEW_VALUES = 6;

function unavailable(device: Enabled, type: string, name: string): string | undefined {
  const providers = facts.enums[type].providers?.[name];
  if (!providers || device.provides(providers)) return undefined;
  return `${code(name)}, which comes with ${spellProviders(providers)}; this device has not enabled that`;
}

/** Each fault continues "… is" or "… includes". */
export function enumFault(device: Enabled, type: string, value: number): string | undefined {
  const name = enumName(type, value);
  if (!name || (value === 0 && facts.enums[type].bitmask && !name.includes("_NONE")))
    return `is ${value}, which is no value of ${code(type)}`;
  const missing = unavailable(device, type, name);
  return missing && `is ${missing}`;
}

export function flagsFault(device: Enabled, type: string, value: number): string | undefined {
  const bits = facts.flags[type] as string;
  // A named mask such as VK_SHADER_STAGE_ALL may cover bits that have no name.
  if (enumName(bits, value) && bitsOf(value).length > 1) return undefined;
  for (const bit of bitsOf(value)) {
    const name = enumName(bits, bit);
    if (!name) return `is ${value}, and its bit 0x${bit.toString(16)} is none of ${code(bits)}`;
    const missing = unavailable(device, bits, name);
    if (missing) return `includes ${missing}`;
  }
  return undefined;
}

export function adviseValues(device: Enabled, type: string): string {
  const enumType = facts.flags[type] ?? type;
  const names = Object.keys(facts.enums[enumType].values).filter((name) => !unavailable(device, enumType, name));
  if (!names.length) return "Use 0.";
  return names.length <= FEW_VALUES
    ? `Use ${list(names.map(code), "or")}.`
    : `Use a value of ${code(enumType)} that this device provides.`;
}
