// Descriptor set layouts.
import type { CallSite, Origin } from "../../language/library";
import type * as Vk from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { findChained } from "../core/chain";
import { destroy } from "../core/destroy";
import type { Live } from "../core/objects";
import { arrayFault, type Place } from "../core/parameters";
import { elements, store, target } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { flagsFault } from "../core/values";
import { code, count, list } from "../core/words";
import { LIMITS } from "../device/device";
import { FRAGMENT_STAGE, spellStages } from "./stages";
import { type DescriptorType, descriptorType } from "./types";

export interface LayoutBinding {
  binding: number;
  type: DescriptorType;
  count: number;
  stageFlags: number;
  immutableSamplers?: (Live<"VkSampler"> | undefined)[];
  /** The VkDescriptorSetLayoutBinding, for quick fixes. */
  origin?: Origin;
}

export interface SetLayout {
  /** In the order of their numbers. */
  bindings: LayoutBinding[];
  /** Equal for identically defined layouts. */
  signature: string;
  source?: { site: CallSite; createInfo?: Origin; first?: Origin };
}

declare module "../core/objects" {
  interface Kinds {
    VkDescriptorSetLayout: SetLayout;
  }
}

const MOST_DESCRIPTORS = LIMITS.maxPerSetDescriptors;

export const SET_LAYOUT_RULES = {
  vkCreateDescriptorSetLayout: {
    "support-09582": `A layout with more than \`maxPerSetDescriptors\` descriptors, here ${MOST_DESCRIPTORS}, needs a yes from \`vkGetDescriptorSetLayoutSupport\`.`,
  },
  VkDescriptorSetLayoutCreateInfo: { "binding-00279": "No two elements of `pBindings` may have the same `binding`." },
  VkDescriptorSetLayoutBinding: {
    "descriptorType-00282":
      "For the two types with a sampler, `pImmutableSamplers` is null or leads to `descriptorCount` samplers that exist.",
    "descriptorCount-09465": "A binding that has descriptors needs `stageFlags` made of stages that the device knows.",
    "descriptorType-04604": "An inline uniform block needs the `inlineUniformBlock` feature.",
    "descriptorType-01510": "Only the fragment stage can be given an input attachment.",
  },
  VkDescriptorSetLayoutBindingFlagsCreateInfo: {
    "bindingCount-03002": "`bindingCount` is 0 or the same as that of the layout's create info.",
    "descriptorBindingUpdateUnusedWhilePending-03012":
      "`VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT` needs the `descriptorBindingUpdateUnusedWhilePending` feature.",
    "descriptorBindingPartiallyBound-03013":
      "`VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT` needs the `descriptorBindingPartiallyBound` feature.",
    "descriptorBindingVariableDescriptorCount-03014":
      "`VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT` needs the `descriptorBindingVariableDescriptorCount` feature.",
  },
} as const;

export const bindingOf = (layout: SetLayout, binding: number) =>
  layout.bindings.find((each) => each.binding === binding);

const describeBinding = ({ type, count: amount, stageFlags }: LayoutBinding) =>
  `${amount} × ${code(type.name)} for ${spellStages(stageFlags)}`;

export const describeBindings = ({ bindings }: SetLayout) =>
  bindings.length
    ? `${bindings.length > 1 ? "bindings" : "only binding"} ${list(
        bindings.slice(0, 12).map(({ binding }) => `${binding}`),
        "and",
      )}`
    : "no bindings";

const signatureOf = ({ binding, type, count: amount, stageFlags, immutableSamplers }: LayoutBinding) =>
  [binding, type.name, amount, stageFlags, JSON.stringify(immutableSamplers?.map((sampler) => sampler?.gpu))].join(":");

/** The first way in which two layouts are not identically defined. */
export function layoutDifference(first: SetLayout, second: SetLayout): string {
  for (const { binding } of [...first.bindings, ...second.bindings]) {
    const [a, b] = [first, second].map((layout) => bindingOf(layout, binding));
    if (a && b && signatureOf(a) === signatureOf(b)) continue;
    const [left, right] = [a, b].map((each) => (each ? describeBinding(each) : "absent"));
    return left === right
      ? `binding ${binding} has other immutable samplers`
      : `binding ${binding} is ${left} in the first and ${right} in the second`;
  }
  return "they differ";
}

export function checkLayoutBinding(call: Call, view: Vk.VkDescriptorSetLayoutBinding, place: Place): void {
  const { descriptorCount: amount, stageFlags } = view;
  if (view.descriptorType === enumValue("VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK"))
    call.requireFeature(
      "inlineUniformBlock",
      "VkDescriptorSetLayoutBinding-descriptorType-04604",
      `Binding ${view.binding} is an inline uniform block`,
      "Use a uniform buffer",
    );
  const type = descriptorType(call, view.descriptorType);
  if (!amount || !type) return;
  const fault = stageFlags ? flagsFault(call.device, "VkShaderStageFlags", stageFlags) : undefined;
  if (fault)
    call.report(
      "VkDescriptorSetLayoutBinding-descriptorCount-09465",
      `${place.member("stageFlags")} ${fault}.`,
      "Name the stages whose shaders use the binding.",
    );
  if (type.kind === "inputAttachment" && stageFlags & ~FRAGMENT_STAGE)
    call.report(
      "VkDescriptorSetLayoutBinding-descriptorType-01510",
      `${place.member("stageFlags")} is ${spellStages(stageFlags)}, and the binding is an input attachment.`,
      "Use `VK_SHADER_STAGE_FRAGMENT_BIT`.",
    );
  if (!type.hasSampler || !view.pImmutableSamplers) return;
  const faults = elements(view.pImmutableSamplers, amount).flatMap((handle) => {
    const each = call.model.objects.fault("VkSampler", handle);
    return each ? `holds a sampler that ${each}` : [];
  });
  const samplerFault = arrayFault(view.pImmutableSamplers, amount) ?? faults[0];
  if (samplerFault)
    call.report(
      "VkDescriptorSetLayoutBinding-descriptorType-00282",
      `${place.member("pImmutableSamplers")} ${samplerFault}.`,
      `Point it at ${count(amount, "sampler")}, or set it to \`nullptr\` and give the sampler when you write the descriptor.`,
    );
}

const BINDING_FLAG_FEATURES = [
  ["UPDATE_UNUSED_WHILE_PENDING", "descriptorBindingUpdateUnusedWhilePending", "03012"],
  ["PARTIALLY_BOUND", "descriptorBindingPartiallyBound", "03013"],
  ["VARIABLE_DESCRIPTOR_COUNT", "descriptorBindingVariableDescriptorCount", "03014"],
] as const;

function checkBindingFlags(call: Call, info: Vk.VkDescriptorSetLayoutCreateInfo): void {
  const owner = "VkDescriptorSetLayoutBindingFlagsCreateInfo";
  const chained = findChained<Vk.VkDescriptorSetLayoutBindingFlagsCreateInfo>(info, owner);
  if (!chained?.bindingCount) return;
  if (chained.bindingCount !== info.bindingCount)
    call.report(
      `${owner}-bindingCount-03002`,
      `The chained struct has flags for ${count(chained.bindingCount, "binding")}, and the layout has ${info.bindingCount}.`,
      "Give one value for each binding, 0 where it needs no flag.",
    );
  const flags = elements(chained.pBindingFlags, chained.bindingCount).reduce((all, each) => all | each, 0);
  for (const [name, feature, number] of BINDING_FLAG_FEATURES)
    if (flags & enumValue(`VK_DESCRIPTOR_BINDING_${name}_BIT`))
      call.requireFeature(
        feature,
        `${owner}-${feature}-${number}` as `${typeof owner}-${keyof (typeof SET_LAYOUT_RULES)[typeof owner]}`,
        `A binding has \`VK_DESCRIPTOR_BINDING_${name}_BIT\``,
        "Leave the flag out",
      );
  if (flags && !call.invalid)
    call.notModelled("A bindless descriptor binding", "Use an array of fixed size, and write all of its elements.");
}

function readBindings(call: Call, info: Vk.VkDescriptorSetLayoutCreateInfo): LayoutBinding[] {
  const bindings = new Map<number, LayoutBinding>();
  elements(info.pBindings, info.bindingCount).forEach((view, index) => {
    const { binding, descriptorCount: amount, stageFlags } = view;
    const type = descriptorType(call, view.descriptorType);
    if (bindings.has(binding))
      call.report(
        "VkDescriptorSetLayoutCreateInfo-binding-00279",
        `\`pBindings[${index}]\` has the number ${binding}, as an earlier element has.`,
        "Give each element its own `binding`: the number that the shader declares.",
      );
    if (!type) return;
    const samplers = type.hasSampler && amount ? view.pImmutableSamplers : null;
    const immutableSamplers = samplers
      ? elements(samplers, amount).map((each) => call.find("VkSampler", each))
      : undefined;
    const origin = info.pBindings?.origin(index);
    bindings.set(binding, { binding, type, count: amount, stageFlags, immutableSamplers, origin });
  });
  return [...bindings.values()].sort((a, b) => a.binding - b.binding);
}

const descriptorsIn = (bindings: LayoutBinding[]) => bindings.reduce((sum, binding) => sum + binding.count, 0);

export const SET_LAYOUT_COMMANDS: Handlers = {
  vkCreateDescriptorSetLayout(call, { pCreateInfo, pSetLayout }) {
    const info = target(pCreateInfo);
    if (info) checkBindingFlags(call, info);
    if (info?.flags && !call.invalid)
      call.notModelled("A layout for push descriptors or for updates after binding", "Set `flags` to 0.");
    const bindings = info ? readBindings(call, info) : [];
    const isTooLarge = descriptorsIn(bindings) > MOST_DESCRIPTORS;
    if (isTooLarge)
      call.report(
        "vkCreateDescriptorSetLayout-support-09582",
        `The layout has ${descriptorsIn(bindings)} descriptors, and this device supports ${MOST_DESCRIPTORS} in a set.`,
        "`descriptorCount` is the length of the shader's array: 1 for a plain variable, whatever its size in bytes.",
      );
    const layout = call.model.create(call, "VkDescriptorSetLayout", {
      bindings: isTooLarge ? [] : bindings,
      signature: bindings.map(signatureOf).join(),
      source: {
        site: call.site,
        createInfo: pCreateInfo?.origin(0),
        first: info?.bindingCount ? info.pBindings?.origin(0) : undefined,
      },
    });
    layout.broken ||= bindings.some(({ immutableSamplers }) => immutableSamplers?.some((sampler) => sampler?.broken));
    store(pSetLayout, 0, layout.handle);
  },

  vkGetDescriptorSetLayoutSupport(call, { pCreateInfo, pSupport }) {
    const info = target(pCreateInfo);
    const supported = info && descriptorsIn(readBindings(call, info)) <= MOST_DESCRIPTORS;
    if (pSupport?.available) pSupport.set(0, { supported }, ["sType", "pNext"]);
  },

  vkDestroyDescriptorSetLayout: (call, { descriptorSetLayout }) =>
    destroy(call, "VkDescriptorSetLayout", descriptorSetLayout),
};
