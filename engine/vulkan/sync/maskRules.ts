// The rules of stage and access masks.
import { hasBit, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import type { ExplicitRule } from "../core/rule";
import { code, list } from "../core/words";
import { ACCESS_RULE_NUMBERS } from "./barriers.wording";
import { firstGenerationName, type Masks, type Side, stageBit, stagesMaking, unsupportedAccesses } from "./stages";

export const SIDES = ["src", "dst"] as const;

type Prefix<Suffix extends string, Rule = ExplicitRule> = Rule extends `${infer Start}-${Suffix}` ? Start : never;

const hasStage = (mask: number, name: string) => hasBit(mask, stageBit(name));
export const hasHostStage = (mask: number): boolean => hasStage(mask, "HOST");

function checkFeatures(call: Call, mask: number, member: string, geometry: ExplicitRule, tessellation: ExplicitRule) {
  // Merely naming such a stage is no use of what is not modelled.
  const require = (feature: string, rule: ExplicitRule, stage: string) => {
    if (!call.device.features.has(feature))
      call.requireFeature(feature, rule, `${code(member)} has ${stage}`, "Leave it out");
  };
  if (hasStage(mask, "GEOMETRY_SHADER")) require("geometryShader", geometry, "the geometry shader's stage");
  if (hasStage(mask, "TESSELLATION_CONTROL_SHADER") || hasStage(mask, "TESSELLATION_EVALUATION_SHADER"))
    require("tessellationShader", tessellation, "a tessellation stage");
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
  checkFeatures(call, mask, member, `${prefix}-04090`, `${prefix}-04091`);
}

export function checkStageMask2(call: Call, mask: number, prefix: Prefix<"03929">): void {
  checkFeatures(call, mask, prefix.split("-")[1], `${prefix}-03929`, `${prefix}-03930`);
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

export function checkMasks2(call: Call, masks: Masks, owner: `Vk${"" | "Buffer" | "Image"}MemoryBarrier2`): void {
  for (const side of SIDES) {
    checkStageMask2(call, masks[`${side}StageMask`], `${owner}-${side}StageMask`);
    checkAccessMask(call, masks, side, true, (access) => {
      const short = access.replace(/^VK_ACCESS_2_|_BIT.*/g, "") as keyof typeof ACCESS_RULE_NUMBERS;
      return short in ACCESS_RULE_NUMBERS ? `${owner}-${side}AccessMask-${ACCESS_RULE_NUMBERS[short]}` : undefined;
    });
  }
}
