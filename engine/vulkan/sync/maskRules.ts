// The rules of stage and access masks.
import { bitsOf, enumValue, hasBit, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import type { ExplicitRule } from "../core/rule";
import { code, list } from "../core/words";
import { ACCESS_RULE_NUMBERS } from "./barriers.wording";
import {
  firstGenerationName,
  type Masks,
  type Side,
  stageBit,
  stageSet,
  stagesIn,
  stagesMaking,
  unsupportedAccesses,
} from "./stages";

export const SIDES = ["src", "dst"] as const;

type Prefix<Suffix extends string, Rule = ExplicitRule> = Rule extends `${infer Start}-${Suffix}` ? Start : never;

export const hasHostStage = (mask: number): boolean => hasBit(mask, stageBit("HOST"));

const OPTIONAL_STAGES = [
  ["geometryShader", stageSet("GEOMETRY_SHADER"), "04090", "03929"],
  ["tessellationShader", stageSet("TESSELLATION_CONTROL_SHADER", "TESSELLATION_EVALUATION_SHADER"), "04091", "03930"],
  ["conditionalRendering", stageSet("CONDITIONAL_RENDERING"), "04092", "03931"],
] as const;

/** For each stage that the mask names by itself and that the device lacks: the feature, its name and its two rules. */
function lackedStages(call: Call, mask: number) {
  return OPTIONAL_STAGES.flatMap(([feature, stages, first, second]) => {
    const bit = call.device.features.has(feature)
      ? 0
      : bitsOf(mask).find((each) => stagesIn(each) && !(stagesIn(each) & ~stages));
    return bit ? [{ feature, stage: code(spellValue("VkPipelineStageFlags", bit)), first, second }] : [];
  });
}

/** `prefix` is the start of the VUIDs: the owner and the member. */
export function checkStageMask(call: Call, mask: number, prefix: Prefix<"03937">): void {
  const member = prefix.split("-")[1];
  const stage = member.startsWith("dst") ? "BOTTOM" : "TOP";
  if (!mask)
    call.requireFeature(
      "synchronization2",
      `${prefix}-03937`,
      `${code(member)} is 0`,
      `Name a stage; \`VK_PIPELINE_STAGE_${stage}_OF_PIPE_BIT\` stands for none`,
    );
  for (const { feature, stage, first } of lackedStages(call, mask))
    call.requireFeature(feature, `${prefix}-${first}`, `${code(member)} has ${stage}`, "Leave it out");
}

export function checkStageMask2(call: Call, mask: number, prefix: Prefix<"03929">): void {
  for (const { feature, stage, second } of lackedStages(call, mask))
    call.requireFeature(feature, `${prefix}-${second}`, `${code(prefix.split("-")[1])} has ${stage}`, "Leave it out");
}

/** `ruleOf` is given the `_2_` name of an access that no stage of its side makes. */
export function checkAccessMask(
  call: Call,
  masks: Masks,
  side: Side,
  second: boolean,
  ruleOf: (access: string) => ExplicitRule | undefined,
): void {
  const stageMask = masks[`${side}StageMask`];
  for (const access of unsupportedAccesses(stageMask, masks[`${side}AccessMask`])) {
    const rule = ruleOf(access);
    const stages = stagesMaking(access).map((stage) => code(second ? stage.replace("STAGE_", "STAGE_2_") : stage));
    const spelled = spellValue(second ? "VkPipelineStageFlags2" : "VkPipelineStageFlags", stageMask);
    if (rule)
      call.report(
        rule,
        `\`${side}AccessMask\` has ${code(second ? access : firstGenerationName(access))}, and \`${side}StageMask\` is ${code(spelled)}, where no such access is made.`,
        `Add ${list(stages, "or")} to \`${side}StageMask\`, or name the accesses that its stages make.`,
      );
  }
}

type Barrier2 = `Vk${"" | "Buffer" | "Image"}MemoryBarrier2`;

/** No command here decodes, so the model of stages does not know these. */
function checkVideoAccesses(call: Call, masks: Masks, side: Side, owner: Barrier2): void {
  const stage = "VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR";
  for (const name of ["VIDEO_DECODE_READ", "VIDEO_DECODE_WRITE"] as const) {
    const access = `VK_ACCESS_2_${name}_BIT_KHR`;
    if (hasBit(masks[`${side}AccessMask`], enumValue(access)) && !hasBit(masks[`${side}StageMask`], enumValue(stage)))
      call.report(
        `${owner}-${side}AccessMask-${ACCESS_RULE_NUMBERS[name]}`,
        `\`${side}AccessMask\` has ${code(access)}, and \`${side}StageMask\` lacks ${code(stage)}.`,
        "Name the accesses that its stages make.",
      );
  }
}

export function checkMasks2(call: Call, masks: Masks, owner: Barrier2): void {
  for (const side of SIDES) {
    checkStageMask2(call, masks[`${side}StageMask`], `${owner}-${side}StageMask`);
    checkVideoAccesses(call, masks, side, owner);
    checkAccessMask(call, masks, side, true, (access) => {
      const short = access.replace(/^VK_ACCESS_2_|_BIT.*/g, "") as keyof typeof ACCESS_RULE_NUMBERS;
      return short in ACCESS_RULE_NUMBERS ? `${owner}-${side}AccessMask-${ACCESS_RULE_NUMBERS[short]}` : undefined;
    });
  }
}
