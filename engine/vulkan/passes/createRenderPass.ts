// Creating and destroying render passes: the rules that span subpasses, and those of dependencies.

import type { Pointer, View } from "../../language/library";
import type * as Vk from "../../registry/generated/views";
import { enumValue, hasBit, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { findChained } from "../core/chain";
import { destroy } from "../core/destroy";
import { fill } from "../core/enumerate";
import { notInUse } from "../core/phrases";
import { elements, store, target } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { code, count } from "../core/words";
import { hasDepth, hasStencil } from "../images/formats";
import { spellLayout } from "../sync/layouts";
import { EXTERNAL } from "../sync/passes";
import { FRAMEBUFFER_STAGES, stageBit, stagesIn, unsupportedAccess } from "../sync/stages";
import { checkDescription, usualLayout } from "./attachmentDescriptions";
import { isLayout, LAYOUTS } from "./pass";
import { firstSubpassUsing, type RenderPass, readRenderPass, type Subpass, usesOf } from "./renderPass";
import { checkSubpass } from "./subpasses";
import { DEPENDENCY_RULES, RENDER_PASS_RULES, SUBPASS_RULES } from "./subpasses.wording";
import { isSecondGeneration, type RuleOf } from "./twins";

export const DESTROY_RENDER_PASS_RULES = {
  vkDestroyRenderPass: { "renderPass-00873": notInUse("render pass") },
} as const;

export const CLEAR = enumValue("VK_ATTACHMENT_LOAD_OP_CLEAR");
const BY_REGION = enumValue("VK_DEPENDENCY_BY_REGION_BIT");
const VIEW_LOCAL = enumValue("VK_DEPENDENCY_VIEW_LOCAL_BIT");
const READ_ONLY = ["SHADER_READ_ONLY_OPTIMAL", "DEPTH_STENCIL_READ_ONLY_OPTIMAL"];
const NOT_OF_A_DRAW = ["COMPUTE_SHADER", "HOST", "ALL_TRANSFER", "COPY", "BLIT", "RESOLVE", "CLEAR"].map(stageBit);

type Dependency = RenderPass["dependencies"][number];

function checkFirstUse(call: Call, renderPass: RenderPass, attachment: number): void {
  const { format, loadOp, stencilLoadOp } = renderPass.attachments[attachment];
  const subpass = firstSubpassUsing(renderPass, attachment);
  if (!subpass) return;
  const uses = usesOf(subpass).filter(({ reference }) => reference.attachment === attachment);
  const { layout } = uses[0].reference;
  const clears = loadOp === CLEAR && (hasDepth(format) || !hasStencil(format));
  const clearsStencil = stencilLoadOp === CLEAR && hasStencil(format);
  const report = (rule: RuleOf<typeof RENDER_PASS_RULES>) =>
    RENDER_PASS_RULES.report(
      call,
      rule,
      `Attachment ${attachment} is cleared, and its first use is in ${spellLayout(layout)}, which allows no writes.`,
      `Load it instead, or first use it in ${usualLayout(format)}.`,
    );
  if (clears && isLayout(layout, READ_ONLY)) report("pAttachments-00836 pAttachments-02522");
  if (clears && isLayout(layout, LAYOUTS.mixed[0])) report("pAttachments-01566 pAttachments-02522");
  if (clearsStencil && isLayout(layout, READ_ONLY)) report("pAttachments-02511 pAttachments-02523");
  if (clearsStencil && isLayout(layout, LAYOUTS.mixed[1])) report("pAttachments-01567 pAttachments-02523");
  if (loadOp === CLEAR && uses.every(({ role }) => role === "input"))
    SUBPASS_RULES.report(
      call,
      "loadOp-00846",
      `Attachment ${attachment} is cleared, and its first use is as an input.`,
      "Let an earlier subpass draw into it, or use `VK_ATTACHMENT_LOAD_OP_LOAD`.",
    );
}

function checkSide(call: Call, dependency: Dependency, side: "src" | "dst", subpasses: number, name: string): void {
  const subpass = dependency[`${side}Subpass`];
  const stages = dependency[`${side}StageMask`];
  const spelled = code(spellValue("VkPipelineStageFlags", stages));
  const is = `${name}'s ${code(`${side}StageMask`)} is ${spelled}`;
  if (subpass !== EXTERNAL && subpass >= subpasses)
    RENDER_PASS_RULES.report(
      call,
      side === "src" ? "pDependencies-06866 srcSubpass-02526" : "pDependencies-06867 dstSubpass-02527",
      `${name}'s ${code(`${side}Subpass`)} is ${subpass}, and the render pass has ${count(subpasses, "subpass", "subpasses")}.`,
      "Count subpasses from 0, and use `VK_SUBPASS_EXTERNAL` for what lies outside.",
    );
  else if (subpass !== EXTERNAL && NOT_OF_A_DRAW.some((bit) => hasBit(stages, bit)))
    RENDER_PASS_RULES.report(
      call,
      side === "src" ? "pDependencies-00837 pDependencies-03054" : "pDependencies-00838 pDependencies-03055",
      `${is}, and subpass ${subpass} has only the stages of a draw.`,
      "Name other stages only on the side that is `VK_SUBPASS_EXTERNAL`.",
    );
  const needs = (feature: string, number: "03937" | "04090" | "04091" | "04092", otherwise: string) => {
    if (!call.device.features.has(feature))
      DEPENDENCY_RULES.report(
        call,
        `${side}StageMask-${number}`,
        `${is}, which needs the ${code(feature)} feature.`,
        call.enabling(feature, otherwise).fix,
      );
  };
  const names = (stage: string) => hasBit(stages, stageBit(stage));
  if (!stages && !dependency.hasBarrier)
    needs("synchronization2", "03937", "Name the stage, such as `VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT`");
  if (names("GEOMETRY_SHADER")) needs("geometryShader", "04090", "Leave that stage out");
  if (names("TESSELLATION_CONTROL_SHADER") || names("TESSELLATION_EVALUATION_SHADER"))
    needs("tessellationShader", "04091", "Leave that stage out");
  if (hasBit(stages, enumValue("VK_PIPELINE_STAGE_CONDITIONAL_RENDERING_BIT_EXT")))
    needs("conditionalRendering", "04092", "Leave that stage out");
  const access = unsupportedAccess(stages, dependency[`${side}AccessMask`]);
  if (access)
    DEPENDENCY_RULES.report(
      call,
      side === "src" ? "srcAccessMask-00868 srcAccessMask-03088" : "dstAccessMask-00869 dstAccessMask-03089",
      `${is}, and none of that makes the access ${code(access)}.`,
      "Add the stage that makes it, or take the access out.",
    );
}

function checkDependency(call: Call, dependency: Dependency, index: number, subpasses: number): void {
  const { srcSubpass, dstSubpass, dependencyFlags: flags } = dependency;
  const name = `Dependency ${index}`;
  const report = (rule: RuleOf<typeof DEPENDENCY_RULES>, fault: string, fix: string) =>
    DEPENDENCY_RULES.report(call, rule, `${name} ${fault}.`, fix);
  checkSide(call, dependency, "src", subpasses, name);
  checkSide(call, dependency, "dst", subpasses, name);
  if (srcSubpass === EXTERNAL && dstSubpass === EXTERNAL)
    report("srcSubpass-00865 srcSubpass-03085", "is external at both ends", "Let one end be a subpass, such as 0.");
  else if (srcSubpass !== EXTERNAL && srcSubpass > dstSubpass)
    report(
      "srcSubpass-00864 srcSubpass-03084",
      `runs back from subpass ${srcSubpass} to subpass ${dstSubpass}`,
      "Swap the two.",
    );
  else if (srcSubpass === dstSubpass) {
    const [src, dst] = [dependency.srcStageMask, dependency.dstStageMask].map(stagesIn);
    const itself = `leads from subpass ${srcSubpass} to itself`;
    const external = "For what comes before the render pass, set `srcSubpass` to `VK_SUBPASS_EXTERNAL`.";
    if (src & FRAMEBUFFER_STAGES && dst & ~FRAMEBUFFER_STAGES & ~stagesIn(stageBit("BOTTOM_OF_PIPE")))
      report("srcSubpass-06809 srcSubpass-06810", `${itself}, from a per-pixel stage to another kind`, external);
    else if (src & FRAMEBUFFER_STAGES && dst & FRAMEBUFFER_STAGES && !(flags & BY_REGION))
      report(
        "srcSubpass-02243 srcSubpass-02245",
        `${itself}, without \`VK_DEPENDENCY_BY_REGION_BIT\``,
        `${external} Or else add that flag.`,
      );
  }
  const notLocal = "Take out `VK_DEPENDENCY_VIEW_LOCAL_BIT`.";
  if (!(flags & VIEW_LOCAL)) {
    if (dependency.viewOffset)
      report("- dependencyFlags-03092", `has the \`viewOffset\` ${dependency.viewOffset}`, "Use 0.");
    return;
  }
  if (srcSubpass === EXTERNAL)
    report("dependencyFlags-02520 dependencyFlags-03090", "is view-local, and comes from outside", notLocal);
  if (dstSubpass === EXTERNAL)
    report("dependencyFlags-02521 dependencyFlags-03091", "is view-local, and leads outside", notLocal);
  RENDER_PASS_RULES.report(
    call,
    "- viewMask-03059",
    `${name} is view-local, and no subpass has a view mask.`,
    notLocal,
  );
}

function checkPreserved(call: Call, { subpasses, dependencies }: RenderPass, index: number): void {
  const has = (subpass: Subpass, attachment: number) =>
    subpass.preserved.includes(attachment) ||
    usesOf(subpass).some(({ reference }) => reference.attachment === attachment);
  const sources = dependencies.filter(({ srcSubpass, dstSubpass }) => dstSubpass === index && srcSubpass < index);
  const orphan = subpasses[index].preserved.find(
    (attachment) => !sources.some(({ srcSubpass }) => has(subpasses[srcSubpass], attachment)),
  );
  if (orphan !== undefined)
    RENDER_PASS_RULES.warn(
      call,
      "None-10915 None-10916",
      `Subpass ${index} preserves attachment ${orphan}, and depends on no subpass that uses or preserves it.`,
      "Add a dependency from the subpass that fills it, or take it out of `pPreserveAttachments`.",
    );
}

/** In the first generation, the aspects of input attachments come in a chained struct. */
function addInputAspects(call: Call, info: View, { subpasses }: RenderPass): void {
  const chained = findChained<Vk.VkRenderPassInputAttachmentAspectCreateInfo>(
    info,
    "VkRenderPassInputAttachmentAspectCreateInfo",
  );
  for (const { subpass, inputAttachmentIndex: index, aspectMask } of chained
    ? elements(chained.pAspectReferences, chained.aspectReferenceCount)
    : []) {
    const inputs = subpasses[subpass]?.inputs;
    const input = inputs?.[index];
    if (input) input.aspectMask = aspectMask;
    else if (index >= (inputs?.length ?? 0))
      RENDER_PASS_RULES.report(
        call,
        inputs ? "pNext-01927 -" : "pNext-01926 -",
        `An aspect is given for input attachment ${index} of subpass ${subpass}, and there is no such ${inputs ? "input" : "subpass"}.`,
        "Count both from 0.",
      );
  }
}

function createRenderPass(
  call: Call,
  values: {
    pCreateInfo: Pointer<Vk.VkRenderPassCreateInfo | Vk.VkRenderPassCreateInfo2> | null;
    pRenderPass: Pointer<number> | null;
  },
): void {
  const info = target(values.pCreateInfo);
  if (!info) return;
  const second = isSecondGeneration(call);
  const renderPass = readRenderPass(info, second);
  const { attachments, subpasses, dependencies } = renderPass;
  if (!second) addInputAspects(call, info, renderPass);
  // Finding each attachment's first use looks at every subpass.
  call.model.budget.spendElements(attachments.length * subpasses.length);
  for (const [index, attachment] of attachments.entries()) {
    checkDescription(call, attachment, index);
    checkFirstUse(call, renderPass, index);
  }
  for (const [index, subpass] of subpasses.entries()) checkSubpass(call, subpass, attachments, index);
  for (const [index, dependency] of dependencies.entries()) checkDependency(call, dependency, index, subpasses.length);
  if (second && (info as Vk.VkRenderPassCreateInfo2).correlatedViewMaskCount)
    RENDER_PASS_RULES.report(
      call,
      "- viewMask-03057",
      "Views are correlated, and no subpass has a view mask.",
      "Set `correlatedViewMaskCount` to 0.",
    );
  for (const index of call.invalid ? [] : subpasses.keys()) checkPreserved(call, renderPass, index);
  store(values.pRenderPass, 0, call.model.create(call, "VkRenderPass", renderPass).handle);
}

const ANY_AREA = { width: 1, height: 1 };

export const RENDER_PASS_COMMANDS: Handlers = {
  vkCreateRenderPass: createRenderPass,
  vkCreateRenderPass2: createRenderPass,
  vkDestroyRenderPass: (call, { renderPass }) =>
    destroy(call, "VkRenderPass", renderPass, "vkDestroyRenderPass-renderPass-00873"),
  vkGetRenderAreaGranularity: (_, { pGranularity }) => fill(pGranularity, ANY_AREA),
  vkGetRenderingAreaGranularity: (_, { pGranularity }) => fill(pGranularity, ANY_AREA),
};
