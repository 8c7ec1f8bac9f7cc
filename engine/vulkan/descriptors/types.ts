// The descriptor types, and what each holds.
import { enumValue, spellValue } from "../../registry/registry";
import type { DescriptorKind } from "../../shaders/reflection";
import type { Call } from "../core/call";
import { code } from "../core/words";

export interface DescriptorType {
  /** The enumerant. */
  name: string;
  /** What a shader declares to read it. */
  kind: DescriptorKind;
  /** The array of a VkWriteDescriptorSet that fills it. */
  source: "pBufferInfo" | "pImageInfo" | "pTexelBufferView";
  hasSampler: boolean;
  hasView: boolean;
  dynamic: boolean;
}

const SOURCES: Partial<Record<DescriptorKind, DescriptorType["source"]>> = {
  uniformBuffer: "pBufferInfo",
  storageBuffer: "pBufferInfo",
  uniformTexelBuffer: "pTexelBufferView",
  storageTexelBuffer: "pTexelBufferView",
};

const KINDS = {
  SAMPLER: "sampler",
  COMBINED_IMAGE_SAMPLER: "combinedImageSampler",
  SAMPLED_IMAGE: "sampledImage",
  STORAGE_IMAGE: "storageImage",
  UNIFORM_TEXEL_BUFFER: "uniformTexelBuffer",
  STORAGE_TEXEL_BUFFER: "storageTexelBuffer",
  UNIFORM_BUFFER: "uniformBuffer",
  STORAGE_BUFFER: "storageBuffer",
  UNIFORM_BUFFER_DYNAMIC: "uniformBuffer",
  STORAGE_BUFFER_DYNAMIC: "storageBuffer",
  INPUT_ATTACHMENT: "inputAttachment",
} as const;

const TYPES = new Map(
  Object.entries(KINDS).map(([ending, kind]): [number, DescriptorType] => {
    const name = `VK_DESCRIPTOR_TYPE_${ending}`;
    const source = SOURCES[kind] ?? "pImageInfo";
    const hasSampler = ending.endsWith("SAMPLER");
    const hasView = source === "pImageInfo" && kind !== "sampler";
    return [enumValue(name), { name, kind, source, hasSampler, hasView, dynamic: ending.endsWith("DYNAMIC") }];
  }),
);

export const knownType = (value: number) => TYPES.get(value);

/** Undefined for a value that the implicit rules have refused. */
export function descriptorType(call: Call, value: number): DescriptorType | undefined {
  const type = TYPES.get(value);
  if (!type && !call.invalid) call.notModelled(code(spellValue("VkDescriptorType", value)));
  return type;
}

/** The plainest type for what a shader declares. */
export const typeFor = (kind: DescriptorKind) => [...TYPES.values()].find((type) => type.kind === kind);

/** A combined image sampler also serves a shader that declares only its image, or only its sampler. */
export const serves = (type: DescriptorType, kind: DescriptorKind): boolean =>
  type.kind === kind || (type.kind === "combinedImageSampler" && (kind === "sampler" || kind === "sampledImage"));
