// A command's signature as the ash crate spells it.
import type { FieldFacts } from "@/engine/registry/facts";
import { canonicalName, facts, own } from "@/engine/registry/registry";
import { DEPARTURES, NOT_WRAPPED } from "./ashDepartures";

export const ASH_VERSION = "0.38";

export interface AshSignature {
  /** The C name that this one calls. */
  name: string;
  /** The types that have the method. */
  receivers: string[];
  method: string;
  parameters: string[];
  returns?: string;
  /** ash has no wrapper: `method` is a field of the receiver's `fp()`. */
  raw: boolean;
}

const PRIMITIVES: Record<string, string> = {
  uint32_t: "u32",
  int32_t: "i32",
  uint64_t: "u64",
  size_t: "usize",
  float: "f32",
  void: "u8",
};

const UNWRAPPED_EXTENSIONS = ["VK_EXT_conditional_rendering"];

const snakeCase = (name: string) => name.replace(/(?<=[a-z0-9])(?=[A-Z])/g, "_").toLowerCase();

function typeName(base: string): string {
  const borrows = own(facts.structs, canonicalName(base))?.members.some(({ type }) => type.includes("*"));
  return PRIMITIVES[base] ?? `vk::${base.slice(2).replace("FlagBits", "Flags")}${borrows ? "<'_>" : ""}`;
}

function wrappedType({ type, base, length, optional }: FieldFacts): string {
  const bound = /\[(\d+)\]/.exec(type)?.[1];
  if (bound) return `&[${typeName(base)}; ${bound}]`;
  if (length) return `&[${typeName(base)}]`;
  if (type.endsWith("*")) return optional ? `Option<&${typeName(base)}>` : `&${typeName(base)}`;
  return base === "VkBool32" ? "bool" : typeName(base);
}

const isOutput = ({ type }: FieldFacts) => type.endsWith("*") && !type.startsWith("const");

/** The caller may chain other structs to such an output, so it is a parameter and not the result. */
const isChained = ({ base }: FieldFacts) => Boolean(own(facts.structs, canonicalName(base))?.sType);

function wrapper(name: string, command: string, vendor: string): Pick<AshSignature, "parameters" | "returns"> {
  const { returns, parameters: declared } = facts.commands[command];
  const departure = DEPARTURES[name] ?? {};
  // An extension's method takes that extension's name for a promoted struct.
  const parameters = declared.map((each) =>
    own(facts.aliases, each.base + vendor) ? { ...each, base: each.base + vendor } : each,
  );
  const output = parameters.findLast(isOutput);
  const result = output && !isChained(output) ? output : undefined;
  const isImplied = ({ name }: FieldFacts) =>
    name in departure
      ? departure[name] === ""
      : name === "device" || name === "instance" || parameters.some(({ length }) => length === name);
  function spell(field: FieldFacts): string {
    const given = departure[field.name];
    if (given?.includes(":")) return given;
    const usual = field.name === "pAllocator" ? "allocation_callbacks" : snakeCase(field.name).replace(/^p_/, "");
    return `${given ?? usual}: ${wrappedType(field).replace("&", field === output ? "&mut " : "&")}`;
  }
  const single = result && (result.base === "VkBool32" ? "bool" : typeName(result.base));
  const value = result?.length ? `Vec<${single}>` : single;
  return {
    parameters: ["&self", ...parameters.filter((each) => each !== result && !isImplied(each)).map(spell)],
    returns: departure.returns ?? (returns === "VkResult" ? `VkResult<${value ?? "()"}>` : value),
  };
}

const rawParameter = ({ name, type, base }: FieldFacts) =>
  `${snakeCase(name)}: ${type.endsWith("*") ? "*const " : ""}${typeName(base)}`;

/** A method belongs to the object that its command's first parameter comes from. */
function holderOf(command: string): string {
  const [{ base }] = facts.commands[command].parameters;
  if (command === "vkGetInstanceProcAddr" || !(base in facts.handles)) return "Entry";
  const ofInstance = ["VkInstance", "VkPhysicalDevice"].includes(base) || command === "vkGetDeviceProcAddr";
  return ofInstance ? "Instance" : "Device";
}

const receiverOf = (provider: string, holder: string) =>
  provider.startsWith("VK_VERSION_")
    ? `ash::${holder}`
    : provider.replace(/^VK_([A-Z]+)_(.+)/, (_, vendor, rest) => `ash::${vendor.toLowerCase()}::${rest}::${holder}`);

/** One signature for the command's own name and one for each alias, where ash has a method for it. */
export function ashSignatures(command: string): AshSignature[] {
  const { names, parameters } = facts.commands[command];
  return names
    .filter(({ name }) => !NOT_WRAPPED.includes(name))
    .map(({ name, providers }) => {
      const raw = UNWRAPPED_EXTENSIONS.includes(providers[0][0]);
      const vendor = /(EXT|KHR)$/.exec(name)?.[0] ?? "";
      return {
        name,
        raw,
        receivers: [...new Set(providers.map(([first]) => receiverOf(first, holderOf(command))))],
        method: DEPARTURES[name]?.method ?? snakeCase(raw ? name.slice(2) : name.slice(2, name.length - vendor.length)),
        ...(raw ? { parameters: parameters.map(rawParameter) } : wrapper(name, command, vendor)),
      };
    });
}
