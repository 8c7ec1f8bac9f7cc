// Vertex input, which a pipeline and vkCmdSetVertexInputEXT describe alike under different rule identifiers.
import type * as Vk from "../../registry/generated/views";
import { enumValue, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import type { Place } from "../core/parameters";
import type { ExplicitRule } from "../core/rule";
import { count } from "../core/words";
import { LIMITS } from "../device/device";
import { hasFeature } from "../images/formatFeatures";
import { spellFormat } from "../images/formats";

export interface VertexInput {
  bindings: { binding: number; stride: number; perInstance: boolean }[];
  attributes: Vk.VkVertexInputAttributeDescription[];
}

const PER_INSTANCE = enumValue("VK_VERTEX_INPUT_RATE_INSTANCE");

const RULES = {
  pipeline: {
    bindingNumber: "VkVertexInputBindingDescription-binding-00618",
    stride: "VkVertexInputBindingDescription-stride-00619",
    location: "VkVertexInputAttributeDescription-location-00620",
    attributeBinding: "VkVertexInputAttributeDescription-binding-00621",
    offset: "VkVertexInputAttributeDescription-offset-00622",
    format: "VkVertexInputAttributeDescription-format-00623",
    bindingCount: "VkPipelineVertexInputStateCreateInfo-vertexBindingDescriptionCount-00613",
    attributeCount: "VkPipelineVertexInputStateCreateInfo-vertexAttributeDescriptionCount-00614",
    undescribed: "VkPipelineVertexInputStateCreateInfo-binding-00615",
    sameBinding: "VkPipelineVertexInputStateCreateInfo-pVertexBindingDescriptions-00616",
    sameLocation: "VkPipelineVertexInputStateCreateInfo-pVertexAttributeDescriptions-00617",
  },
  command: {
    bindingNumber: "VkVertexInputBindingDescription2EXT-binding-04796",
    stride: "VkVertexInputBindingDescription2EXT-stride-04797",
    location: "VkVertexInputAttributeDescription2EXT-location-06228",
    attributeBinding: "VkVertexInputAttributeDescription2EXT-binding-06229",
    offset: "VkVertexInputAttributeDescription2EXT-offset-06230",
    format: "VkVertexInputAttributeDescription2EXT-format-04805",
    bindingCount: "vkCmdSetVertexInputEXT-vertexBindingDescriptionCount-04791",
    attributeCount: "vkCmdSetVertexInputEXT-vertexAttributeDescriptionCount-04792",
    undescribed: "vkCmdSetVertexInputEXT-binding-04793",
    sameBinding: "vkCmdSetVertexInputEXT-pVertexBindingDescriptions-04794",
    sameLocation: "vkCmdSetVertexInputEXT-pVertexAttributeDescriptions-04795",
  },
} satisfies Record<string, Record<string, ExplicitRule>>;

type Source = keyof typeof RULES;

export function readVertexInput(
  bindings: Vk.VkVertexInputBindingDescription[],
  attributes: Vk.VkVertexInputAttributeDescription[],
): VertexInput {
  return {
    bindings: bindings.map(({ binding, stride, inputRate }) => ({
      binding,
      stride,
      perInstance: inputRate === PER_INSTANCE,
    })),
    attributes: attributes.map(({ location, binding, format, offset }) => ({ location, binding, format, offset })),
  };
}

export function showVertexInput({ bindings, attributes }: VertexInput): string {
  const described = attributes
    .slice(0, LIMITS.maxVertexInputAttributes)
    .map(({ location, binding, format, offset }) => {
      const source = bindings.find((each) => each.binding === binding);
      const rate = source?.perInstance ? " per instance" : "";
      const name = spellValue("VkFormat", format).replace("VK_FORMAT_", "");
      return `location ${location}: ${name} at ${offset} in binding ${binding}, stride ${source?.stride ?? "unknown"}${rate}`;
    });
  return described.join("; ") || "no attributes";
}

function atMost(call: Call, rule: ExplicitRule, subject: () => string, value: number, highest: number): void {
  if (value > highest) call.report(rule, `${subject()} is ${value}.`, `This device allows at most ${highest}.`);
}

export function checkBinding(call: Call, view: Vk.VkVertexInputBindingDescription, place: Place, source: Source): void {
  atMost(
    call,
    RULES[source].bindingNumber,
    () => place.member("binding"),
    view.binding,
    LIMITS.maxVertexInputBindings - 1,
  );
  atMost(call, RULES[source].stride, () => place.member("stride"), view.stride, LIMITS.maxVertexInputBindingStride);
}

export function checkDivisor(
  call: Call,
  { divisor, inputRate }: Vk.VkVertexInputBindingDescription2EXT,
  place: Place,
): void {
  if (divisor === 1) return;
  const use = `${place.member("divisor")} is ${divisor}`;
  const fix = "Set it to 1, also for a binding that advances per vertex";
  if (divisor === 0)
    call.requireFeature(
      "vertexAttributeInstanceRateZeroDivisor",
      "VkVertexInputBindingDescription2EXT-divisor-04798",
      use,
      fix,
    );
  call.requireFeature(
    "vertexAttributeInstanceRateDivisor",
    "VkVertexInputBindingDescription2EXT-divisor-04799",
    use,
    fix,
  );
  if (inputRate !== PER_INSTANCE)
    call.report(
      "VkVertexInputBindingDescription2EXT-divisor-06227",
      `${use}, but the binding advances per vertex.`,
      `${fix}.`,
    );
  if (!call.invalid) call.notModelled("A vertex input divisor other than 1", `${fix}.`);
}

export function checkAttribute(
  call: Call,
  view: Vk.VkVertexInputAttributeDescription,
  place: Place,
  source: Source,
): void {
  const rules = RULES[source];
  atMost(call, rules.location, () => place.member("location"), view.location, LIMITS.maxVertexInputAttributes - 1);
  atMost(call, rules.attributeBinding, () => place.member("binding"), view.binding, LIMITS.maxVertexInputBindings - 1);
  atMost(call, rules.offset, () => place.member("offset"), view.offset, LIMITS.maxVertexInputAttributeOffset);
  if (!hasFeature(view.format, "buffer", "VERTEX_BUFFER"))
    call.report(
      rules.format,
      `${place.member("format")} is ${spellFormat(view.format)}, which cannot be read from a vertex buffer.`,
      "Use a plain color format: `VK_FORMAT_R32G32B32_SFLOAT` for three floats.",
    );
}

function repeated(numbers: number[]): number | undefined {
  const seen = new Set<number>();
  return numbers.find((each) => seen.size === seen.add(each).size);
}

/** The rules about the descriptions as a whole. */
export function checkVertexInput(call: Call, { bindings, attributes }: VertexInput, source: Source): void {
  const rules = RULES[source];
  atMost(
    call,
    rules.bindingCount,
    () => "`vertexBindingDescriptionCount`",
    bindings.length,
    LIMITS.maxVertexInputBindings,
  );
  atMost(
    call,
    rules.attributeCount,
    () => "`vertexAttributeDescriptionCount`",
    attributes.length,
    LIMITS.maxVertexInputAttributes,
  );
  const described = new Set(bindings.map(({ binding }) => binding));
  const orphan = attributes.find(({ binding }) => !described.has(binding));
  if (orphan)
    call.report(
      rules.undescribed,
      `The attribute at location ${orphan.location} reads binding ${orphan.binding}, which is not among the ${count(bindings.length, "binding description")}.`,
      "Describe that binding, and count it in `vertexBindingDescriptionCount`.",
    );
  const binding = repeated(bindings.map((each) => each.binding));
  if (binding !== undefined)
    call.report(
      rules.sameBinding,
      `Binding ${binding} is described twice.`,
      "Give each description its own `binding` number.",
    );
  const location = repeated(attributes.map((each) => each.location));
  if (location !== undefined)
    call.report(
      rules.sameLocation,
      `Two attributes have location ${location}.`,
      "Give each attribute its own `location`.",
    );
}
