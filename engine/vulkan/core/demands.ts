// What the registry's facts demand of each parameter and member. The checks and the pages both read this.
import type { CommandFacts, FieldFacts } from "../../registry/facts";
import { canonicalName, facts } from "../../registry/registry";

/** What one value, or each element behind a pointer, must be. */
export type ValueKind = "handle" | "enum" | "flags" | "reserved" | "struct" | "bool" | "plain";

export interface Demand {
  field: FieldFacts;
  /** The canonical name of the value's type. */
  type: string;
  kind: ValueKind;
  shape: "value" | "pointer" | "array" | "string" | "strings" | "inline";
  /** The command writes there. */
  output: boolean;
  /** As a count, it must not be zero. */
  countsRequiredArray: boolean;
  /** What holds an array's length: a sibling, and perhaps a member of what that points to. */
  counter?: string[];
  /** It points to bytes of any type. */
  isBytes: boolean;
}

function kindOf(type: string): ValueKind {
  if (type in facts.handles) return "handle";
  if (type in facts.enums) return "enum";
  if (type in facts.flags) return facts.flags[type] ? "flags" : "reserved";
  if (type in facts.structs) return facts.structs[type].union ? "plain" : "struct";
  return type === "VkBool32" ? "bool" : "plain";
}

function shapeOf(field: FieldFacts): Demand["shape"] {
  if (field.length === "null-terminated") return "string";
  if (field.length?.endsWith(",null-terminated")) return "strings";
  if (!field.type.includes("*")) return field.type.includes("[") ? "inline" : "value";
  return field.length ? "array" : "pointer";
}

const cache = new Map<string, Demand[]>();

/** For a command or a struct. sType and pNext have rules of their own, and are left out. */
export function demandsOf(owner: string): Demand[] {
  let demands = cache.get(owner);
  if (!demands) {
    const fields = facts.commands[owner]?.parameters ?? facts.structs[owner].members;
    demands = fields
      .filter((field) => !field.noAutoValidity && field.name !== "sType" && field.name !== "pNext")
      .map((field) => ({
        field,
        type: canonicalName(field.base),
        kind: kindOf(canonicalName(field.base)),
        shape: shapeOf(field),
        output: field.type.includes("*") && !field.type.startsWith("const"),
        counter: field.length?.split(",")[0].split("->"),
        isBytes: field.base === "void" && !field.type.endsWith("**"),
        countsRequiredArray:
          !field.optional &&
          !field.type.includes("*") &&
          kindOf(field.base) === "plain" &&
          fields.some(({ length }) => length === field.name),
      }));
    cache.set(owner, demands);
  }
  return demands;
}

/** Commands that do work or order it cannot stand between a suspended render pass instance and its resumption. */
export const interruptsSuspension = (command: CommandFacts | undefined): boolean =>
  command?.tasks?.some((task) => task === "action" || task === "synchronization") ?? false;

export function hasChainRules(struct: string): boolean {
  const { chainable, members } = facts.structs[struct];
  return !chainable && !members[1].noAutoValidity;
}

const aboveDevice = new Map<string, boolean>();

/** Whether a command is called on no object, on an instance or on a physical device. */
export function isAboveDevice(name: string): boolean {
  let isAbove = aboveDevice.get(name);
  if (isAbove === undefined) {
    const first = facts.commands[name]?.parameters[0].base;
    isAbove = first !== undefined && first !== "VkDevice" && first !== "VkQueue" && first !== "VkCommandBuffer";
    aboveDevice.set(name, isAbove);
  }
  return isAbove;
}

/** Chained structs that would change what a call does, and that no subject reads. */
const NOT_MODELLED =
  /DeviceGroup(?!Device)|^VkE(xternal|xport)|Ycbcr|ImagePlane|Opaque|^VkProtected|Swapchain|Multiview|RenderPassAttachmentBegin|FramebufferAttachments|InlineUniform|Rendering(AttachmentLocation|InputAttachmentIndex)|ReductionMode|StencilUsage|CustomBorder|DepthClip|ColorWrite|LineState|DivisorState|RequiredSubgroup|Flags2CreateInfo/;

export const isModelledInChain = (type: string) =>
  type in facts.structs && (type.startsWith("VkPhysicalDevice") || !NOT_MODELLED.test(type));
