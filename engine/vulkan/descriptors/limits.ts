// How many descriptors a pipeline layout may have, in all and for one stage.
import type { DescriptorKind } from "../../shaders/reflection";
import type { Call } from "../core/call";
import { code } from "../core/words";
import { LIMITS } from "../device/device";
import type { LayoutBinding, SetLayout } from "./setLayouts";
import { STAGE_BITS } from "./stages";

interface Limit {
  name: keyof typeof LIMITS;
  number: string;
  kinds: DescriptorKind[];
  /** Absent where both count. */
  dynamic?: boolean;
}

const SAMPLERS: DescriptorKind[] = ["sampler", "combinedImageSampler"];
const SAMPLED: DescriptorKind[] = ["combinedImageSampler", "sampledImage", "uniformTexelBuffer"];
const STORAGE_IMAGES: DescriptorKind[] = ["storageImage", "storageTexelBuffer"];

const PER_STAGE: Limit[] = [
  { name: "maxPerStageDescriptorSamplers", number: "03016", kinds: SAMPLERS },
  { name: "maxPerStageDescriptorUniformBuffers", number: "03017", kinds: ["uniformBuffer"] },
  { name: "maxPerStageDescriptorStorageBuffers", number: "03018", kinds: ["storageBuffer"] },
  { name: "maxPerStageDescriptorSampledImages", number: "06939", kinds: SAMPLED },
  { name: "maxPerStageDescriptorStorageImages", number: "03020", kinds: STORAGE_IMAGES },
  { name: "maxPerStageDescriptorInputAttachments", number: "03021", kinds: ["inputAttachment"] },
];

const IN_ALL: Limit[] = [
  { name: "maxDescriptorSetSamplers", number: "03028", kinds: SAMPLERS },
  { name: "maxDescriptorSetUniformBuffers", number: "03029", kinds: ["uniformBuffer"], dynamic: false },
  { name: "maxDescriptorSetUniformBuffersDynamic", number: "03030", kinds: ["uniformBuffer"], dynamic: true },
  { name: "maxDescriptorSetStorageBuffers", number: "03031", kinds: ["storageBuffer"], dynamic: false },
  { name: "maxDescriptorSetStorageBuffersDynamic", number: "03032", kinds: ["storageBuffer"], dynamic: true },
  { name: "maxDescriptorSetSampledImages", number: "03033", kinds: SAMPLED },
  { name: "maxDescriptorSetStorageImages", number: "03034", kinds: STORAGE_IMAGES },
  { name: "maxDescriptorSetInputAttachments", number: "03035", kinds: ["inputAttachment"] },
];

const wording = (who: string) => (limit: Limit) => [
  `descriptorType-${limit.number}`,
  `${who} can have no more such descriptors than ${code(limit.name)}, here ${LIMITS[limit.name]}.`,
];

export const LIMIT_RULES = {
  VkPipelineLayoutCreateInfo: Object.fromEntries([
    ...PER_STAGE.map(wording("Over all set layouts, one stage")),
    ...IN_ALL.map(wording("All set layouts together")),
  ]) as Record<never, string>,
};

const sum = (bindings: LayoutBinding[]) => bindings.reduce((total, { count }) => total + count, 0);

const bindingsFor = (layouts: SetLayout[], stages?: number) =>
  layouts.flatMap(({ bindings }) => bindings.filter(({ stageFlags }) => !stages || stageFlags & stages));

function check(call: Call, { name, number, kinds, dynamic }: Limit, bindings: LayoutBinding[], whose: string): void {
  const amount = sum(
    bindings.filter(({ type }) => kinds.includes(type.kind) && type.dynamic === (dynamic ?? type.dynamic)),
  );
  if (amount > (LIMITS[name] as number))
    call.error(
      `VUID-VkPipelineLayoutCreateInfo-descriptorType-${number}`,
      `The set layouts give ${whose} ${amount} descriptors that count toward ${code(name)}, which is ${LIMITS[name]} on this device.`,
      "Use fewer: `descriptorCount` is the length of the shader's array, and 1 for a plain variable.",
    );
}

export function checkDescriptorLimits(call: Call, layouts: SetLayout[]): void {
  if (!layouts.length) return;
  for (const [stage, bit] of Object.entries(STAGE_BITS))
    for (const limit of bit ? PER_STAGE : []) check(call, limit, bindingsFor(layouts, bit), `the ${stage} stage`);
  for (const limit of IN_ALL) check(call, limit, bindingsFor(layouts), "the pipeline");
}

/** What counts toward `maxPerStageResources`. */
export const resourcesFor = (layouts: SetLayout[], stage: number): number =>
  sum(bindingsFor(layouts, stage).filter(({ type }) => type.kind !== "sampler"));
