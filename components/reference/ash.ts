// A command's signature as the ash crate spells it.
import type { FieldFacts } from "@/engine/registry/facts";
import { canonicalName, facts, own } from "@/engine/registry/registry";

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

const PRIMITIVES: Record<string, string> = { uint32_t: "u32", int32_t: "i32", float: "f32", void: "u8" };

const UNWRAPPED_EXTENSIONS = ["VK_EXT_conditional_rendering"];

/** Where ash departs from the C names. */
const PARAMETER_NAMES: Record<string, Record<string, string>> = {
  vkDestroyCommandPool: { commandPool: "pool" },
  vkDestroyShaderModule: { shaderModule: "shader" },
  vkDestroyShaderEXT: { pAllocator: "allocator" },
  vkCmdExecuteCommands: { commandBuffer: "primary_command_buffer", pCommandBuffers: "secondary_command_buffers" },
  vkCmdPushConstants: { pValues: "constants" },
  vkCmdSetDepthBias: {
    depthBiasConstantFactor: "constant_factor",
    depthBiasClamp: "clamp",
    depthBiasSlopeFactor: "slope_factor",
  },
};

/** A failed call still hands back the pipelines that it made. */
const RETURN_TYPES: Record<string, string> = {
  vkCreateGraphicsPipelines: "Result<Vec<vk::Pipeline>, (Vec<vk::Pipeline>, vk::Result)>",
};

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

function wrapper(command: string, vendor: string): Pick<AshSignature, "parameters" | "returns"> {
  const { returns } = facts.commands[command];
  // An extension's method takes that extension's name for a promoted struct.
  const parameters = facts.commands[command].parameters.map((each) =>
    own(facts.aliases, each.base + vendor) ? { ...each, base: each.base + vendor } : each,
  );
  const output = parameters.find(isOutput);
  const isImplied = ({ name }: FieldFacts) => name === "device" || parameters.some(({ length }) => length === name);
  const nameOf = ({ name }: FieldFacts) =>
    PARAMETER_NAMES[command]?.[name] ??
    (name === "pAllocator" ? "allocation_callbacks" : snakeCase(name).replace(/^p_/, ""));
  const value = output && (output.length ? `Vec<${typeName(output.base)}>` : typeName(output.base));
  return {
    parameters: [
      "&self",
      ...parameters
        .filter((each) => each !== output && !isImplied(each))
        .map((each) => `${nameOf(each)}: ${wrappedType(each)}`),
    ],
    returns: RETURN_TYPES[command] ?? (returns === "VkResult" ? `VkResult<${value ?? "()"}>` : value),
  };
}

const rawParameter = ({ name, type, base }: FieldFacts) =>
  `${snakeCase(name)}: ${type.endsWith("*") ? "*const " : ""}${typeName(base)}`;

const receiverOf = (provider: string) =>
  provider.startsWith("VK_VERSION_")
    ? "ash::Device"
    : provider.replace(/^VK_([A-Z]+)_(.+)/, (_, vendor, rest) => `ash::${vendor.toLowerCase()}::${rest}::Device`);

/** One signature for the command's own name, and one for each alias. */
export function ashSignatures(command: string): AshSignature[] {
  const { names, parameters } = facts.commands[command];
  return names.map(({ name, providers }) => {
    const raw = UNWRAPPED_EXTENSIONS.includes(providers[0][0]);
    const vendor = /(EXT|KHR)$/.exec(name)?.[0] ?? "";
    return {
      name,
      raw,
      receivers: [...new Set(providers.map(([first]) => receiverOf(first)))],
      method: snakeCase(raw ? name.slice(2) : name.slice(2, name.length - vendor.length)),
      ...(raw ? { parameters: parameters.map(rawParameter) } : wrapper(command, vendor)),
    };
  });
}
