// vkCreateComputePipelines.
import type * as Vk from "../../registry/generated/views";
import type { Call } from "../core/call";
import { Place } from "../core/parameters";
import { elements, store } from "../core/pointers";
import { COMPUTE_STAGE, spellStages } from "../descriptors/stages";
import { noteCacheAccess } from "./caches";
import { giveFeedback } from "./creationFeedback";
import { allowsDerivatives, checkFlags } from "./flagRules";
import { checkLayout } from "./layoutRules";
import { readStage } from "./stageRules";

const OWNER = "VkComputePipelineCreateInfo";

export const COMPUTE_RULES = {
  [OWNER]: { "stage-00701": "The one stage has to be `VK_SHADER_STAGE_COMPUTE_BIT`." },
} as const;

export function vkCreateComputePipelines(call: Call, values: Vk.Arguments["vkCreateComputePipelines"]): void {
  noteCacheAccess(call, values.pipelineCache);
  const infos = elements(values.pCreateInfos, values.createInfoCount);
  infos.forEach((info, index) => {
    checkFlags(call, OWNER, infos, index);
    giveFeedback(call, info, 1, `${OWNER}-pipelineStageCreationFeedbackCount-06566`);
    const place = new Place(`${values.pCreateInfos?.origin(index)?.path ?? `pCreateInfos[${index}]`}.stage`);
    if (info.stage.stage !== COMPUTE_STAGE)
      call.report(
        `${OWNER}-stage-00701`,
        `${place.member("stage")} is ${spellStages(info.stage.stage)}.`,
        "Use `VK_SHADER_STAGE_COMPUTE_BIT`.",
      );
    const shader = readStage(call, info.stage, place);
    const layout = checkLayout(call, OWNER, info.layout, shader ? [shader] : []);
    const pipeline = call.model.create(call, "VkPipeline", {
      point: "compute",
      line: call.line,
      shaderSet: shader && layout && { shaders: [shader], layout },
      allowsDerivatives: allowsDerivatives(info),
    });
    pipeline.broken ||= !pipeline.shaderSet;
    store(values.pPipelines, index, pipeline.handle);
  });
}
