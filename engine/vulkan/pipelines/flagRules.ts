// VkPipelineCreateFlags, and the derivatives that they ask for.
import type { VkGraphicsPipelineCreateInfo } from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { flagsFault } from "../core/values";

const flag = (name: string) => enumValue(`VK_PIPELINE_CREATE_${name}`);

export const ALLOW_DERIVATIVES = flag("ALLOW_DERIVATIVES_BIT");
const CACHE_CONTROL = flag("FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT") | flag("EARLY_RETURN_ON_FAILURE_BIT");
const PROTECTED_ACCESS = flag("NO_PROTECTED_ACCESS_BIT") | flag("PROTECTED_ACCESS_ONLY_BIT");

export function checkFlags(call: Call, infos: VkGraphicsPipelineCreateInfo[], index: number): void {
  const { flags } = infos[index];
  if (!flags) return;
  const fault = flagsFault(call.device, "VkPipelineCreateFlags", flags);
  if (fault) call.report("VkGraphicsPipelineCreateInfo-None-09497", `\`flags\` ${fault}.`, "Use 0.");
  if (flags & flag("DISPATCH_BASE_BIT"))
    call.report(
      "VkGraphicsPipelineCreateInfo-flags-00764",
      "`flags` includes `VK_PIPELINE_CREATE_DISPATCH_BASE_BIT`, which is for compute pipelines.",
      "Take it out.",
    );
  if (flags & CACHE_CONTROL)
    call.requireFeature(
      "pipelineCreationCacheControl",
      "VkGraphicsPipelineCreateInfo-pipelineCreationCacheControl-02878",
      "`flags` asks to fail or return early",
      "Take that flag out",
    );
  if (flags & PROTECTED_ACCESS)
    call.requireFeature(
      "pipelineProtectedAccess",
      "VkGraphicsPipelineCreateInfo-pipelineProtectedAccess-07368",
      "`flags` restricts protected access",
      "Take that flag out",
    );
  if (flags & flag("LIBRARY_BIT_KHR"))
    call.requireFeature(
      "graphicsPipelineLibrary",
      "VkGraphicsPipelineCreateInfo-graphicsPipelineLibrary-06606",
      "`flags` asks for a pipeline library",
      "Take that flag out",
    );
  if (flags & flag("DERIVATIVE_BIT")) checkDerivative(call, infos, index);
}

function checkDerivative(call: Call, infos: VkGraphicsPipelineCreateInfo[], index: number): void {
  const { basePipelineHandle: handle, basePipelineIndex: base } = infos[index];
  const byIndex = `The pipeline derives from element ${base} of \`pCreateInfos\``;
  const oneWay = "Name the base by a handle with index -1, or by the index of an earlier element with a null handle.";
  if (base !== -1 && handle)
    call.report("VkGraphicsPipelineCreateInfo-flags-07986", `${byIndex}, and from \`basePipelineHandle\` too.`, oneWay);
  else if (base === -1) {
    const fault = call.model.objects.fault("VkPipeline", handle);
    if (fault)
      call.report(
        "VkGraphicsPipelineCreateInfo-flags-07984",
        `The pipeline is a derivative, and \`basePipelineHandle\` ${fault}.`,
        oneWay,
      );
  }
  if (!handle && !infos[base])
    call.report("VkGraphicsPipelineCreateInfo-flags-07985", `${byIndex}, which has ${infos.length}.`, oneWay);
  if (base >= index)
    call.report("vkCreateGraphicsPipelines-flags-00720", `${byIndex}, which does not come before it.`, oneWay);

  const allowed =
    base === -1
      ? call.find("VkPipeline", handle)?.allowsDerivatives
      : base < index && infos[base]
        ? (infos[base].flags & ALLOW_DERIVATIVES) !== 0
        : undefined;
  if (allowed === false)
    call.report(
      "vkCreateGraphicsPipelines-flags-00721",
      "The base pipeline does not allow derivatives.",
      "Create it with `VK_PIPELINE_CREATE_ALLOW_DERIVATIVES_BIT`.",
    );
}
