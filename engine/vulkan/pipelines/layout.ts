// Pipeline layouts and their push constant ranges.
import type { Arguments, VkPushConstantRange } from "../../registry/generated/views";
import { enumValue, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import type { Place } from "../core/parameters";
import { elements, store, target } from "../core/pointers";
import { code } from "../core/words";
import { LIMITS } from "../device/device";

export interface PushConstantRange {
  stageFlags: number;
  offset: number;
  size: number;
}

export interface PipelineLayout {
  ranges: PushConstantRange[];
  /** Equal for layouts that are compatible for push constants. */
  signature: string;
}

declare module "../core/objects" {
  interface Kinds {
    VkPipelineLayout: PipelineLayout;
  }
}

export const VERTEX_STAGE = enumValue("VK_SHADER_STAGE_VERTEX_BIT");
export const FRAGMENT_STAGE = enumValue("VK_SHADER_STAGE_FRAGMENT_BIT");

/** The vertex shader's matrix, at offset 0. */
export const TRANSFORM_BYTES = 64;

export const spellStages = (stages: number) => code(spellValue("VkShaderStageFlags", stages));

export function describeRanges({ ranges }: PipelineLayout): string {
  const described = ranges.map(
    ({ stageFlags, offset, size }) => `bytes ${offset} to ${offset + size - 1} for ${spellStages(stageFlags)}`,
  );
  return described.join(" and ") || "no push constant range";
}

function layoutOf(ranges: PushConstantRange[]): PipelineLayout {
  return {
    ranges,
    signature: ranges
      .map(({ stageFlags, offset, size }) => `${stageFlags}:${offset}:${size}`)
      .sort()
      .join(),
  };
}

/** Of `pipelineLayout`, and of the shader objects. */
export const GIVEN_LAYOUT = layoutOf([{ stageFlags: VERTEX_STAGE, offset: 0, size: TRANSFORM_BYTES }]);

export function checkPushConstantRange(call: Call, { offset, size }: VkPushConstantRange, place: Place): void {
  const limit = LIMITS.maxPushConstantsSize;
  const within = `Keep the range within the device's ${limit} bytes.`;
  if (offset >= limit)
    call.report("VkPushConstantRange-offset-00294", `${place.member("offset")} is ${offset}.`, within);
  if (offset % 4)
    call.report("VkPushConstantRange-offset-00295", `${place.member("offset")} is ${offset}.`, "Use a multiple of 4.");
  if (size === 0)
    call.report(
      "VkPushConstantRange-size-00296",
      `${place.member("size")} is 0.`,
      "Give the size of what the shader reads: `sizeof(glm::mat4)`.",
    );
  if (size % 4)
    call.report("VkPushConstantRange-size-00297", `${place.member("size")} is ${size}.`, "Use a multiple of 4.");
  if (offset + size > limit)
    call.report(
      "VkPushConstantRange-size-00298",
      `${place.member("size")} is ${size}, so the range ends at byte ${offset + size}.`,
      within,
    );
}

export function vkCreatePipelineLayout(
  call: Call,
  { pCreateInfo, pPipelineLayout }: Arguments["vkCreatePipelineLayout"],
): void {
  const info = target(pCreateInfo);
  if (info?.setLayoutCount && !call.invalid)
    call.notModelled("A pipeline layout with descriptor sets", "Pass the matrix as a push constant.");
  const ranges = info ? elements(info.pPushConstantRanges, info.pushConstantRangeCount) : [];
  let seen = 0;
  for (const { stageFlags } of ranges) {
    if (seen & stageFlags)
      call.report(
        "VkPipelineLayoutCreateInfo-pPushConstantRanges-00292",
        `Two ranges name ${spellStages(seen & stageFlags)}.`,
        "Give each stage one range that covers all that it reads.",
      );
    seen |= stageFlags;
  }
  const layout = layoutOf(ranges.map(({ stageFlags, offset, size }) => ({ stageFlags, offset, size })));
  store(pPipelineLayout, 0, call.model.create(call, "VkPipelineLayout", layout).handle);
}
