// VkPipelineCreationFeedbackCreateInfo. The device measures nothing, and says so by leaving the valid bit out.
import type { View } from "../../language/library";
import type { VkPipelineCreationFeedbackCreateInfo } from "../../registry/generated/views";
import type { Call } from "../core/call";
import { findChained } from "../core/chain";
import { store } from "../core/pointers";
import type { ExplicitRule } from "../core/rule";
import { count } from "../core/words";

const EACH_STAGE = "`pipelineStageCreationFeedbackCount` is 0, or the number of the pipeline's stages.";

export const CREATION_FEEDBACK_RULES = {
  VkGraphicsPipelineCreateInfo: { "pipelineStageCreationFeedbackCount-06594": EACH_STAGE },
  VkComputePipelineCreateInfo: { "pipelineStageCreationFeedbackCount-06566": EACH_STAGE },
} as const;

export function giveFeedback(call: Call, info: View, stages: number, rule: ExplicitRule): void {
  const asked = findChained<VkPipelineCreationFeedbackCreateInfo>(info, "VkPipelineCreationFeedbackCreateInfo");
  if (!asked) return;
  const amount = asked.pipelineStageCreationFeedbackCount;
  if (amount && amount !== stages)
    call.report(
      rule,
      `This asks for feedback on ${count(amount, "stage")}, and the pipeline has ${stages}.`,
      `Use ${stages}, or 0.`,
    );
  const none = { flags: 0, duration: 0 };
  store(asked.pPipelineCreationFeedback, 0, none);
  for (let stage = 0; stage < Math.min(amount, stages); stage++)
    store(asked.pPipelineStageCreationFeedbacks, stage, none);
}
