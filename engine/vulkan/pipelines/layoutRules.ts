// Whether a pipeline's layout has what its shaders declare.
import type { Descriptor, Shader } from "../../shaders/reflection";
import { type Call, ifGiven } from "../core/call";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { code, count } from "../core/words";
import { describeVariable, usesDescriptor } from "../descriptors/describe";
import { resourcesFor } from "../descriptors/limits";
import { describeRanges } from "../descriptors/pipelineLayouts";
import { bindingOf, describeBindings } from "../descriptors/setLayouts";
import { STAGE_BITS, spellStages, stageNames } from "../descriptors/stages";
import { serves, typeFor } from "../descriptors/types";
import { LIMITS } from "../device/device";

type Layout = Live<"VkPipelineLayout">;

export type PipelineInfo = "VkGraphicsPipelineCreateInfo" | "VkComputePipelineCreateInfo";

const SHARED = {
  "layout-07987": "A shader that reads push constants needs a range for its stage in `layout`.",
  "layout-10069":
    "The range that `layout` has for a shader's stage has to cover all the push constants that the shader declares.",
  "layout-07988":
    "Each descriptor that a shader uses needs a binding in `layout` whose `stageFlags` include that stage.",
  "layout-07990": "Each such binding needs a descriptor type that fits what the shader declares.",
  "layout-07991": "Each such binding needs at least as many descriptors as the shader's array is long.",
} as const;

const FEW_RESOURCES = `\`layout\` can give a stage no more resources than \`maxPerStageResources\`, here ${LIMITS.maxPerStageResources}.`;

export const LAYOUT_RULES = {
  VkGraphicsPipelineCreateInfo: {
    "layout-06602": "`layout` has to be a pipeline layout that still exists.",
    "None-07826": "A complete pipeline, which every pipeline here is, needs a `layout` that still exists.",
    ...SHARED,
    "layout-01688": FEW_RESOURCES,
  },
  VkComputePipelineCreateInfo: {
    "None-11367": "`layout` cannot be null.",
    ...SHARED,
    "layout-01687": FEW_RESOURCES,
  },
} as const;

function checkPushConstants(call: Call, owner: PipelineInfo, layout: Layout, { stage, pushConstants: block }: Shader) {
  if (!block?.used) return;
  const bit = STAGE_BITS[stage];
  const end = block.offset + block.size;
  const range = layout.ranges.find(({ stageFlags }) => stageFlags & bit);
  if (range && range.offset <= block.offset && range.offset + range.size >= end) return;
  const covering = layout.ranges.find(({ offset, size }) => offset <= block.offset && offset + size >= end);
  const start = Math.min(block.offset, range?.offset ?? block.offset);
  const wanted = `\`{${stageNames(range?.stageFlags ?? bit)}, ${start}, ${Math.max(end, range ? range.offset + range.size : 0) - start}}\``;
  const fix =
    end > LIMITS.maxPushConstantsSize
      ? `This device has ${LIMITS.maxPushConstantsSize} bytes of push constants: move some of the block to a uniform buffer.`
      : !range && covering
        ? `Add ${spellStages(bit)} to that range's \`stageFlags\`, and to those of \`vkCmdPushConstants\`.`
        : `Give the layout the range ${wanted}${range ? " in place of that one" : " and count it in `pushConstantRangeCount`"}; then push all of those bytes.`;
  call.report(
    `${owner}-layout-${range ? "10069" : "07987"}`,
    `The ${stage} shader reads ${describeVariable(block, "a block")} from push constant bytes ${block.offset} to ${end - 1}, and ${nameOf(layout)} has ${describeRanges(layout)}.`,
    fix,
  );
}

function checkDescriptor(
  call: Call,
  owner: PipelineInfo,
  layout: Layout,
  shader: Shader,
  descriptor: Descriptor,
): void {
  const uses = usesDescriptor(shader, descriptor);
  const stage = STAGE_BITS[shader.stage];
  const type = typeFor(descriptor.kind) ?? call.notModelled(`${uses}, whose kind`);
  const setLayout = layout.setLayouts[descriptor.set];
  if (!setLayout) {
    call.report(
      `${owner}-layout-07988`,
      `${uses}, and ${nameOf(layout)} has ${layout.setLayouts.length ? `only ${count(layout.setLayouts.length, "set layout")}` : "no set layouts"}.`,
      `Give the pipeline layout a set layout with a ${code(type.name)} at binding ${descriptor.binding}, as element ${descriptor.set} of \`pSetLayouts\`, and count it in \`setLayoutCount\`.`,
    );
    return;
  }
  const binding = bindingOf(setLayout, descriptor.binding);
  const where = `${nameOf(setLayout)}, created on line ${setLayout.source?.site.span.line},`;
  if (!binding) {
    const written = `{${descriptor.binding}, ${type.name}, ${descriptor.count || 1}, ${stageNames(stage)}, nullptr}`;
    call.report(`${owner}-layout-07988`, `${uses}, and ${where} has ${describeBindings(setLayout)}.`, {
      fix: `Use a binding that the layout has, or add ${code(written)} to it; the pool then needs room for that descriptor, and the sets a write.`,
      remedies: setLayout.source && [{ kind: "add-binding", binding: written, ...setLayout.source }],
    });
  } else if (!(binding.stageFlags & stage))
    call.report(
      `${owner}-layout-07988`,
      `${uses}, but ${where} gives that binding to ${binding.stageFlags ? `${spellStages(binding.stageFlags)} only` : "no stage"}.`,
      {
        fix: `Add ${spellStages(stage)} to the binding's \`stageFlags\`.`,
        remedies: setLayout.source && [
          {
            kind: "add-flag",
            creation: setLayout.source.site,
            struct: binding.origin,
            member: "stageFlags",
            flag: stageNames(stage),
          },
        ],
      },
    );
  else if (!serves(binding.type, descriptor.kind))
    call.report(
      `${owner}-layout-07990`,
      `${uses}, which takes a ${code(type.name)}, but ${where} makes that binding a ${code(binding.type.name)}.`,
      "Use that type in the layout, the pool and the write, or change what the shader declares.",
    );
  else if (binding.count < Math.max(descriptor.count, 1))
    call.report(
      `${owner}-layout-07991`,
      `${uses}, which takes ${count(descriptor.count, "descriptor")}, but ${where} gives that binding ${binding.count}.`,
      `Set the binding's \`descriptorCount\` to ${descriptor.count}, and write that many.`,
    );
}

/** Undefined where the layout is of no use. */
export function checkLayout(call: Call, owner: PipelineInfo, handle: number, shaders: Shader[]): Layout | undefined {
  const isGraphics = owner === "VkGraphicsPipelineCreateInfo";
  const fault = call.model.objects.fault("VkPipelineLayout", handle);
  const faultRules = isGraphics
    ? ([`${owner}-layout-06602`, `${owner}-None-07826`] as const)
    : handle
      ? []
      : ([`${owner}-None-11367`] as const);
  for (const rule of fault ? faultRules : [])
    call.report(
      rule,
      `\`layout\` ${fault}.`,
      `Use ${ifGiven(call, "`pipelineLayout`, or ")}one from \`vkCreatePipelineLayout\`.`,
    );
  const layout = call.find("VkPipelineLayout", handle);
  if (!layout || layout.broken) return undefined;
  for (const shader of shaders) {
    checkPushConstants(call, owner, layout, shader);
    for (const descriptor of shader.descriptors)
      if (descriptor.used) checkDescriptor(call, owner, layout, shader, descriptor);
    const resources = resourcesFor(layout.setLayouts, STAGE_BITS[shader.stage]);
    if (resources > LIMITS.maxPerStageResources)
      call.report(
        isGraphics ? `${owner}-layout-01688` : `${owner}-layout-01687`,
        `The layout gives the ${shader.stage} stage ${resources} resources, and this device's \`maxPerStageResources\` is ${LIMITS.maxPerStageResources}.`,
        "Give each binding only to the stages that use it.",
      );
  }
  return layout;
}
