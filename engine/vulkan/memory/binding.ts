// Binding buffers and images to memory.
import type { Pointer } from "../../language/library";
import type { VkMemoryRequirements2 } from "../../registry/generated/views";
import { spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { chainOf } from "../core/chain";
import { fill } from "../core/enumerate";
import { nameOf } from "../core/names";
import type { ExplicitRule } from "../core/rule";
import { capitalized, code, list } from "../core/words";
import { MEMORY_TYPES } from "../device/memoryTypes";
import { bindingFault, type Memory, type Resource } from "./deviceMemory";

export type Requirements = { size: number; alignment: number; memoryTypeBits: number };

export interface Bindable {
  needs: Requirements;
  binding?: { memory: Memory; offset: number; line: number };
  /** A swapchain's image, or something that the playground gives. */
  hasOwnMemory?: boolean;
}

const ALIGNMENT = 256;
export const ANY_MEMORY_TYPE = 2 ** MEMORY_TYPES.length - 1;

export const requirementsFor = (bytes: number, memoryTypeBits: number): Requirements => ({
  size: Math.ceil(bytes / ALIGNMENT) * ALIGNMENT,
  alignment: ALIGNMENT,
  memoryTypeBits,
});

export function storeRequirements2(pointer: Pointer<VkMemoryRequirements2> | null, needs?: Requirements): void {
  if (!pointer?.available || !needs) return;
  fill(pointer, { memoryRequirements: needs });
  for (const [, link] of chainOf("VkMemoryRequirements2", pointer.at(0))) fill(link, {});
}

export type BindRules = Record<
  "again" | "offset" | "type" | "alignment" | "size" | "dedicated" | "dedicatedToOtherKind",
  ExplicitRule
>;

export const bindWording = (noun: string) => ({
  again: `Memory is bound to ${noun} once, for good.`,
  offset: "`memoryOffset` has to lie inside the memory.",
  type: `The memory's type has to be one of the \`memoryTypeBits\` that ${noun} requires.`,
  alignment: `\`memoryOffset\` has to be a multiple of the \`alignment\` that ${noun} requires.`,
  size: `From \`memoryOffset\` on, the memory has to hold the \`size\` that ${noun} requires.`,
  dedicated: "Dedicated memory takes only what it was dedicated to, at offset 0.",
});

function checkFit(call: Call, resource: Resource, memory: Memory, offset: number, rules: BindRules): void {
  const { size, alignment, memoryTypeBits } = resource.needs;
  const name = nameOf(resource);
  const query = code(`vkGet${resource.kind.slice(2)}MemoryRequirements`);
  const allocated = `line ${memory.creation?.span.line} allocated`;
  if (!(memoryTypeBits & (1 << memory.type))) {
    const allowed = MEMORY_TYPES.flatMap((_, type) => (memoryTypeBits & (1 << type) ? [String(type)] : []));
    const flags = spellValue("VkMemoryPropertyFlags", MEMORY_TYPES[memory.type].propertyFlags);
    call.report(
      rules.type,
      `${capitalized(allocated)} memory of type ${memory.type} (${code(flags)}), and ${name} can lie only in type ${list(allowed, "or")}.`,
      `Choose a type whose bit is set in the \`memoryTypeBits\` from ${query}. To fill an optimal image from the host, copy from a staging buffer.`,
    );
  }
  if (offset % alignment)
    call.report(
      rules.alignment,
      `\`memoryOffset\` is ${offset}, and ${name} requires a multiple of ${alignment}.`,
      `Round the offset up to the \`alignment\` from ${query}.`,
    );
  if (offset >= memory.size)
    call.report(
      rules.offset,
      `\`memoryOffset\` is ${offset}, and ${allocated} ${memory.size} bytes.`,
      "Use an offset inside the memory; for an allocation of its own, 0.",
    );
  if (offset + size > memory.size)
    call.report(
      rules.size,
      `${capitalized(name)} requires ${size} bytes${offset ? ` from offset ${offset} on` : ""}, and ${allocated} ${memory.size}.`,
      `Allocate by the \`size\` from ${query}, which can be more than the data's.`,
    );
  const { dedicatedTo } = memory;
  if (dedicatedTo && (dedicatedTo !== resource || offset))
    call.report(
      dedicatedTo.kind === resource.kind ? rules.dedicated : rules.dedicatedToOtherKind,
      `The memory is dedicated to ${nameOf(dedicatedTo)}, and this binds ${name} at offset ${offset}.`,
      "Bind only that, at offset 0, or leave out the dedication.",
    );
}

/** Returns the memory if this call has bound it. */
export function bind(call: Call, resource: Resource, handle: number, offset: number, rules: BindRules) {
  if (resource.binding || resource.hasOwnMemory) {
    const since = resource.binding ? `, since line ${resource.binding.line}` : "";
    call.report(rules.again, `${capitalized(nameOf(resource))} already has memory${since}.`, "Bind it once.");
    return undefined;
  }
  const memory = call.find("VkDeviceMemory", handle);
  if (memory && !memory.broken && !resource.broken) checkFit(call, resource, memory, offset, rules);
  if (!memory) {
    resource.broken = true;
    return undefined;
  }
  resource.binding = { memory, offset, line: call.line };
  memory.resources.push(resource);
  return memory;
}

export function checkBound(call: Call, resource: Resource, rule: ExplicitRule): void {
  const fault = bindingFault(resource);
  if (!fault) return;
  call.report(
    rule,
    fault,
    resource.binding
      ? "Free the memory after the last use."
      : `Allocate memory for it, and call ${code(`vkBind${resource.kind.slice(2)}Memory`)} before this.`,
  );
}
