// The inspector's short words for Vulkan's long ones.
import { spellValue } from "../registry/registry";
import type { Journal } from "../vulkan/commandBuffers/journal";
import type { Call } from "../vulkan/core/call";
import { code } from "../vulkan/core/words";
import { placeOfCall } from "../vulkan/sync/hazardReport";
import type { Part } from "../vulkan/sync/hazards";

const PREFIX =
  /\bVK_(IMAGE_LAYOUT|PIPELINE_STAGE_2|ACCESS_2|ATTACHMENT_(LOAD|STORE)_OP|FORMAT|DESCRIPTOR_TYPE)_|_BIT\b/g;

export const shorten = (names: string): string => names.replace(PREFIX, "");
export const short = (type: string, value: number): string => shorten(spellValue(type, value));

export const layoutName = (layout: number): string => short("VkImageLayout", layout);
export const stageNames = (mask: number): string =>
  short("VkPipelineStageFlags2", mask).replace("ALL_TRANSFER", "TRANSFER");
export const accessNames = (mask: number): string => short("VkAccessFlags2", mask);

/** "`vkCmdDraw` on line 7 (called from line 30)". */
export const spellCall = (call: Call): string => `${code(call.site.name)} on ${placeOfCall(call)}`;

function some(noun: string, first: number, amount: number, all: number): string[] {
  if (amount >= all) return [];
  return [amount === 1 ? `${noun} ${first}` : `${noun}s ${first} to ${first + amount - 1}`];
}

/** "`texture` (level 2)", "`staging` (bytes 0 to 63 of 256)". */
export function spellPart(journal: Journal, part: Part): string {
  if ("buffer" in part) {
    const { buffer, offset, size } = part;
    const bytes = size < buffer.size ? `bytes ${offset} to ${offset + size - 1} of ${buffer.size}` : `${size} bytes`;
    return `${journal.names.of(buffer)} (${bytes})`;
  }
  const { image } = part;
  const details = [
    ...some("level", part.baseLevel, part.levelCount, image.levels),
    ...some("layer", part.baseLayer, part.layerCount, image.layers),
    ...(part.aspects.length < image.aspects.length ? part.aspects : []),
  ];
  return journal.names.of(image) + (details.length ? ` (${details.join(", ")})` : "");
}

export const plain = (text: string): string => text.replace(/`([^`]*)`|\{([^{}@]+)@\d+\}/g, "$1$2");
