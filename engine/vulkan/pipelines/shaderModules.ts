// Shader modules: is the code SPIR-V, and may this device run it?
import { Halt } from "../../language/library";
import type { VkShaderModuleCreateInfo } from "../../registry/generated/views";
import { facts, own } from "../../registry/registry";
import { SHADER_ERROR, ShaderError } from "../../shaders/error";
import type { ShaderModule } from "../../shaders/reflection";
import { readModule } from "../../shaders/shader";
import type { Call } from "../core/call";
import { destroy } from "../core/destroy";
import type { Advice } from "../core/enabled";
import { store, target } from "../core/pointers";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { code, list } from "../core/words";
import { structsWith } from "../device/features";

declare module "../core/objects" {
  interface Kinds {
    /** Without `module` its code could not be read. */
    VkShaderModule: { module?: ShaderModule };
  }
}

export const SHADER_MODULE_RULES = {
  VkShaderModuleCreateInfo: {
    "codeSize-01085": "`codeSize` cannot be 0.",
    "codeSize-08735": "`codeSize` counts bytes, and has to come to whole 4-byte words.",
    "pCode-08737": "The code has to be valid SPIR-V, of a version that the device's Vulkan version takes.",
    "pCode-08738": "The code has to be SPIR-V that declares the `Shader` capability.",
    "pCode-08739": "The code can declare only capabilities that Vulkan knows.",
    "pCode-08740": "Each capability that the code declares needs its feature, extension or Vulkan version enabled.",
    "pCode-08741": "The code can declare only SPIR-V extensions that Vulkan knows.",
    "pCode-08742": "Each SPIR-V extension that the code declares needs its Vulkan extension or version enabled.",
  },
} as const;

const MAGIC = 0x07230203;
/** The newest minor version of SPIR-V that each minor version of Vulkan takes. */
const NEWEST_SPIRV = [0, 3, 5, 6, 6];

/** Runs a part of the shader engine. Damaged code breaks `rule`; what is not modelled or too large ends the run. */
export function withShaderErrors<T>(call: Call, rule: ExplicitRule, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ShaderError)) throw error;
    const { id, line, fix } = error;
    const message = line === undefined ? error.message : `${error.message} That is on line ${line}.`;
    if (id !== SHADER_ERROR) throw new Halt({ id, message, fix });
    call.report(rule, message, fix ?? "Compile the shader again.");
    return undefined;
  }
}

const isFeature = (way: string) => structsWith(way).length > 0;

/** `ways` are features, versions, extensions, and properties, which the device has from Vulkan 1.1 on. */
function lacking(call: Call, ways: string[]): Advice | undefined {
  const { device } = call;
  const holds = (way: string) =>
    way.startsWith("VK_") ? device.enables(way) : isFeature(way) ? device.features.has(way) : device.minorVersion > 0;
  if (ways.some(holds)) return undefined;
  const feature = ways.find((way) => isFeature(way) && device.supports(way));
  if (feature) return call.enabling(feature, "Do without it in the shader");
  const providers = ways.filter((way) => way.startsWith("VK_")).map((way) => [way]);
  return { fix: providers.length ? `${device.providing(providers)}.` : "Do without it in the shader." };
}

function checkDeclared(call: Call, names: string[], noun: string, unknown: ExplicitRule, disabled: ExplicitRule): void {
  for (const name of names) {
    const ways = own(facts.spirv, name);
    const declares = `The shader declares the SPIR-V ${noun} ${code(name.replace(/\W/g, " ").slice(0, 60))}`;
    const advice = ways && lacking(call, ways);
    if (!ways) call.report(unknown, `${declares}, which is not for Vulkan.`, "Compile the shader for Vulkan.");
    else if (advice)
      call.report(
        disabled,
        `${declares}, which needs ${list(ways.map(code), "or")}; this device has not enabled that.`,
        advice,
      );
  }
}

function checkModule(call: Call, { version, capabilities, extensions }: ShaderModule): void {
  const { device } = call;
  const minor = (version >> 8) & 0xff;
  const newest = Math.max(NEWEST_SPIRV[device.minorVersion], device.enables("VK_KHR_spirv_1_4") ? 4 : 0);
  if (minor > newest)
    call.report(
      "VkShaderModuleCreateInfo-pCode-08737",
      `The code is SPIR-V 1.${minor}, and a Vulkan ${device.version} device takes at most 1.${newest}.`,
      `Compile it with \`--target-env=vulkan${device.version}\`, or ask for a later \`apiVersion\`.`,
    );
  checkDeclared(
    call,
    // One that the shader engine has no name for is not modelled, which a draw then says.
    capabilities.filter((name) => !name.startsWith("Capability ")),
    "capability",
    "VkShaderModuleCreateInfo-pCode-08739",
    "VkShaderModuleCreateInfo-pCode-08740",
  );
  checkDeclared(
    call,
    extensions,
    "extension",
    "VkShaderModuleCreateInfo-pCode-08741",
    "VkShaderModuleCreateInfo-pCode-08742",
  );
}

function readCode(call: Call, { codeSize, pCode }: VkShaderModuleCreateInfo): Uint8Array | undefined {
  const inBytes = "Give the size of the whole `.spv` file in bytes, and read the file in binary mode.";
  for (const rule of codeSize ? [] : (["codeSize-01085", "pCode-08737"] as const))
    call.report(`VkShaderModuleCreateInfo-${rule}`, "`codeSize` is 0, so there is no SPIR-V.", inBytes);
  const pointer = pCode?.as("uint8_t");
  if (!pointer || !codeSize) return undefined;
  if (pointer.available < codeSize) {
    call.error(
      "VUID-VkShaderModuleCreateInfo-pCode-parameter",
      `\`codeSize\` is ${codeSize}, and \`pCode\` points to ${pointer.available} bytes.`,
      inBytes,
    );
    return undefined;
  }
  const bytes = pointer.bytes(codeSize);
  if (codeSize % 4)
    call.report(
      "VkShaderModuleCreateInfo-codeSize-08735",
      `\`codeSize\` is ${codeSize}, and SPIR-V is made of 4-byte words.`,
      `${inBytes} Check that the file is not the GLSL source.`,
    );
  else if (new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true) !== MAGIC)
    call.report(
      "VkShaderModuleCreateInfo-pCode-08738",
      "`pCode` does not start as SPIR-V does.",
      "Load the compiled `.spv` file, not the GLSL source, and point `pCode` at its bytes.",
    );
  else return bytes;
  return undefined;
}

export function readShaderModule(call: Call, info: VkShaderModuleCreateInfo): ShaderModule | undefined {
  const bytes = readCode(call, info);
  const module = bytes && withShaderErrors(call, "VkShaderModuleCreateInfo-pCode-08737", () => readModule(bytes));
  if (module) checkModule(call, module);
  return module;
}

export const SHADER_MODULE_COMMANDS: Handlers = {
  vkCreateShaderModule(call, { pCreateInfo, pShaderModule }) {
    const info = target(pCreateInfo);
    const module = info && readShaderModule(call, info);
    store(pShaderModule, 0, call.model.create(call, "VkShaderModule", { module }).handle);
  },
  vkDestroyShaderModule: (call, { shaderModule }) => destroy(call, "VkShaderModule", shaderModule),
};
