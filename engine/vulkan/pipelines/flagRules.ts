// VkPipelineCreateFlags, and the derivatives that they ask for.
import type { VkComputePipelineCreateInfo } from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { needsFeature } from "../core/phrases";
import { flagsFault } from "../core/values";
import type { PipelineInfo } from "./layoutRules";

type Info = Pick<VkComputePipelineCreateInfo, "flags" | "basePipelineHandle" | "basePipelineIndex">;

const DERIVATIVE = "With `VK_PIPELINE_CREATE_DERIVATIVE_BIT`";
const EARLIER_BASE = `${DERIVATIVE}, a \`basePipelineIndex\` other than -1 has to name an earlier element of \`pCreateInfos\`.`;
const WILLING_BASE = `${DERIVATIVE}, the base has to be a pipeline with \`VK_PIPELINE_CREATE_ALLOW_DERIVATIVES_BIT\`.`;

const SHARED = {
  "None-09497":
    "`flags` may hold only bits of `VkPipelineCreateFlagBits` that the device's version and extensions provide.",
  "pipelineCreationCacheControl-02878": needsFeature(
    "Use the flags that make creation fail on a compile or return early",
    "pipelineCreationCacheControl",
  ),
  "pipelineProtectedAccess-07368": needsFeature("Use the two flags about protected access", "pipelineProtectedAccess"),
  "flags-07984": `${DERIVATIVE} and a \`basePipelineIndex\` of -1, \`basePipelineHandle\` has to be an existing pipeline of the same kind.`,
  "flags-07985": `${DERIVATIVE} and a null \`basePipelineHandle\`, \`basePipelineIndex\` has to be an index into \`pCreateInfos\`.`,
  "flags-07986": `${DERIVATIVE}, name the base by its handle or by its index, not by both.`,
} as const;

export const FLAG_RULES = {
  vkCreateGraphicsPipelines: { "flags-00720": EARLIER_BASE, "flags-00721": WILLING_BASE },
  vkCreateComputePipelines: { "flags-00695": EARLIER_BASE, "flags-00696": WILLING_BASE },
  VkGraphicsPipelineCreateInfo: {
    ...SHARED,
    "flags-00764": "`VK_PIPELINE_CREATE_DISPATCH_BASE_BIT` is not for graphics pipelines.",
    "graphicsPipelineLibrary-06606": needsFeature(
      "Use `VK_PIPELINE_CREATE_LIBRARY_BIT_KHR`",
      "graphicsPipelineLibrary",
    ),
  },
  VkComputePipelineCreateInfo: SHARED,
} as const;

const flag = (name: string) => enumValue(`VK_PIPELINE_CREATE_${name}`);

export const allowsDerivatives = ({ flags }: Info) => (flags & flag("ALLOW_DERIVATIVES_BIT")) !== 0;

const CACHE_CONTROL = flag("FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT") | flag("EARLY_RETURN_ON_FAILURE_BIT");
const PROTECTED_ACCESS = flag("NO_PROTECTED_ACCESS_BIT") | flag("PROTECTED_ACCESS_ONLY_BIT");

export function checkFlags(call: Call, owner: PipelineInfo, infos: Info[], index: number): void {
  const { flags } = infos[index];
  if (!flags) return;
  const isGraphics = owner === "VkGraphicsPipelineCreateInfo";
  const fault = flagsFault(call.device, "VkPipelineCreateFlags", flags);
  if (fault) call.report(`${owner}-None-09497`, `\`flags\` ${fault}.`, "Use 0.");
  if (isGraphics && flags & flag("DISPATCH_BASE_BIT"))
    call.report(
      "VkGraphicsPipelineCreateInfo-flags-00764",
      "`flags` includes `VK_PIPELINE_CREATE_DISPATCH_BASE_BIT`, which is for compute pipelines.",
      "Take it out.",
    );
  if (flags & CACHE_CONTROL)
    call.requireFeature(
      "pipelineCreationCacheControl",
      `${owner}-pipelineCreationCacheControl-02878`,
      "`flags` asks to fail or return early",
      "Take that flag out",
    );
  if (flags & PROTECTED_ACCESS)
    call.requireFeature(
      "pipelineProtectedAccess",
      `${owner}-pipelineProtectedAccess-07368`,
      "`flags` restricts protected access",
      "Take that flag out",
    );
  if (isGraphics && flags & flag("LIBRARY_BIT_KHR"))
    call.requireFeature(
      "graphicsPipelineLibrary",
      "VkGraphicsPipelineCreateInfo-graphicsPipelineLibrary-06606",
      "`flags` asks for a pipeline library",
      "Take that flag out",
    );
  if (flags & flag("DERIVATIVE_BIT")) checkDerivative(call, owner, infos, index);
}

function checkDerivative(call: Call, owner: PipelineInfo, infos: Info[], index: number): void {
  const { basePipelineHandle: handle, basePipelineIndex: base } = infos[index];
  const isGraphics = owner === "VkGraphicsPipelineCreateInfo";
  const byIndex = `The pipeline derives from element ${base} of \`pCreateInfos\``;
  const oneWay = "Name the base by a handle with index -1, or by the index of an earlier element with a null handle.";
  if (base !== -1 && handle)
    call.report(`${owner}-flags-07986`, `${byIndex}, and from \`basePipelineHandle\` too.`, oneWay);
  else if (base === -1) {
    const isOtherKind = call.find("VkPipeline", handle)?.point === (isGraphics ? "compute" : "graphics");
    const fault = isOtherKind ? "is a pipeline of the other kind" : call.model.objects.fault("VkPipeline", handle);
    if (fault)
      call.report(`${owner}-flags-07984`, `The pipeline is a derivative, and \`basePipelineHandle\` ${fault}.`, oneWay);
  }
  if (!handle && !infos[base]) call.report(`${owner}-flags-07985`, `${byIndex}, which has ${infos.length}.`, oneWay);
  if (base >= index)
    call.report(
      isGraphics ? "vkCreateGraphicsPipelines-flags-00720" : "vkCreateComputePipelines-flags-00695",
      `${byIndex}, which does not come before it.`,
      oneWay,
    );

  const allowed =
    base === -1
      ? call.find("VkPipeline", handle)?.allowsDerivatives
      : base < index && infos[base]
        ? allowsDerivatives(infos[base])
        : undefined;
  if (allowed === false)
    call.report(
      isGraphics ? "vkCreateGraphicsPipelines-flags-00721" : "vkCreateComputePipelines-flags-00696",
      "The base pipeline does not allow derivatives.",
      "Create it with `VK_PIPELINE_CREATE_ALLOW_DERIVATIVES_BIT`.",
    );
}
