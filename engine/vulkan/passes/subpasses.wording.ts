import { needsFeature } from "../core/phrases";
import { LIMITS } from "../device/limits";
import { twinRules } from "./twins";

const notIn = (role: string, layouts: string) => `${role} attachment cannot be in ${layouts}.`;
const DEPTH_OR_SHADER = "the depth/stencil attachment layout or the shader read-only one";
const MIXED = "a layout that makes just one of depth and stencil read-only";
const SEPARATE = "a layout for depth alone or for stencil alone";
const READ_ONLY = "`VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL`";
const usable = (role: string, as: string) =>
  `Each ${role} attachment needs a format that the device can use for ${as} attachment.`;

export const REFERENCE_RULES = twinRules("VkAttachmentReference", {
  "layout-03077":
    "During a subpass an attachment cannot be in the undefined, the preinitialized or the present layout.",
  "separateDepthStencilLayouts-03313": needsFeature(`\`layout\` can be ${SEPARATE}`, "separateDepthStencilLayouts"),
  "synchronization2-06910": needsFeature(
    `\`layout\` can be \`VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL\` or ${READ_ONLY}`,
    "synchronization2",
  ),
  "dynamicRenderingLocalRead-09546": needsFeature("`layout` can be the local read layout", "dynamicRenderingLocalRead"),
});

export const SUBPASS_RULES = twinRules("VkSubpassDescription", {
  "pipelineBindPoint-04952 pipelineBindPoint-04953":
    "A subpass is for graphics: use `VK_PIPELINE_BIND_POINT_GRAPHICS`.",
  "colorAttachmentCount-00845": `\`colorAttachmentCount\` cannot exceed \`maxColorAttachments\`, here ${LIMITS.maxColorAttachments}.`,
  "inputAttachmentCount-12293": `\`inputAttachmentCount\` cannot exceed \`maxPerStageDescriptorInputAttachments\`, here ${LIMITS.maxPerStageDescriptorInputAttachments}.`,
  "attachment-06912": notIn("An input", "the color or the depth/stencil attachment layout"),
  "attachment-06918": notIn("An input", "the attachment layout of depth alone or of stencil alone"),
  "attachment-06921": notIn("An input", "`VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL`"),
  "attachment-06913": notIn("A color", DEPTH_OR_SHADER),
  "attachment-06916": notIn("A color", MIXED),
  "attachment-06919": notIn("A color", SEPARATE),
  "attachment-06922": notIn("A color", READ_ONLY),
  "attachment-06914": notIn("A resolve", DEPTH_OR_SHADER),
  "attachment-06917": notIn("A resolve", MIXED),
  "attachment-06920": notIn("A resolve", SEPARATE),
  "attachment-06923": notIn("A resolve", READ_ONLY),
  "attachment-06915": notIn("The depth/stencil", "the color attachment layout or the shader read-only one"),
  "- attachment-06251":
    "With a stencil layout of its own, the depth/stencil attachment's `layout` cannot be one for stencil alone.",
  "loadOp-00846": "An attachment that is first used as an input, and only as that, cannot be cleared.",
  "pInputAttachments-02647 pInputAttachments-02897": usable("input", "a color or depth/stencil"),
  "pColorAttachments-02648 pColorAttachments-02898": usable("color", "a color"),
  "pResolveAttachments-02649 pResolveAttachments-09343": usable("resolve", "a color"),
  "pDepthStencilAttachment-02650 pDepthStencilAttachment-02900": usable("depth/stencil", "such an"),
  "pResolveAttachments-00847 externalFormatResolve-09335":
    "Each resolve attachment needs a color attachment at the same index.",
  "pResolveAttachments-00848 externalFormatResolve-09338":
    "A color attachment that is resolved has more than one sample.",
  "pResolveAttachments-00849 pResolveAttachments-03067": "A resolve attachment has one sample.",
  "pResolveAttachments-00850 externalFormatResolve-09339":
    "A resolve attachment has the format of its color attachment.",
  "pColorAttachments-09430 multisampledRenderToSingleSampled-06872":
    "All attachments that a subpass draws into have the same number of samples.",
  "pDepthStencilAttachment-01418 multisampledRenderToSingleSampled-06872":
    "All attachments that a subpass draws into have the same number of samples.",
  "attachment-00853 attachment-03073": "`pPreserveAttachments` cannot hold `VK_ATTACHMENT_UNUSED`.",
  "pPreserveAttachments-00854 pPreserveAttachments-03074": "A subpass cannot both use and preserve an attachment.",
  "layout-02519 layout-02528": "All uses of an attachment in one subpass name the same layout.",
  "pDepthStencilAttachment-04438 pDepthStencilAttachment-04440":
    "One attachment cannot be both a color and the depth/stencil attachment.",
  "- attachment-02800": "An input attachment's `aspectMask` cannot be 0.",
  "- attachment-02801": "An input attachment's `aspectMask` cannot name the metadata aspect.",
  "- multiview-06558": needsFeature("Use a `viewMask` other than 0", "multiview"),
});

const firstUse = (op: string, layouts: string) =>
  `An attachment whose \`${op}\` clears it cannot first be used in ${layouts}.`;
const ALL_READ_ONLY = "a layout that makes it read-only";
const exists = (member: string) =>
  `Each dependency's \`${member}\` is \`VK_SUBPASS_EXTERNAL\` or below \`subpassCount\`.`;
const graphicsStages = (side: string) =>
  `Unless \`${side}Subpass\` is external, \`${side}StageMask\` names only stages of the graphics pipeline.`;

export const RENDER_PASS_RULES = twinRules("VkRenderPassCreateInfo", {
  "attachment-00834 attachment-03051": "Each attachment that a subpass names has to be below `attachmentCount`.",
  "- pSubpasses-06473": "A depth/stencil resolve attachment has to be below `attachmentCount`.",
  "pAttachments-00836 pAttachments-02522": firstUse("loadOp", ALL_READ_ONLY),
  "pAttachments-01566 pAttachments-02522": firstUse("loadOp", ALL_READ_ONLY),
  "pAttachments-02511 pAttachments-02523": firstUse("stencilLoadOp", ALL_READ_ONLY),
  "pAttachments-01567 pAttachments-02523": firstUse("stencilLoadOp", ALL_READ_ONLY),
  "pDependencies-06866 srcSubpass-02526": exists("srcSubpass"),
  "pDependencies-06867 dstSubpass-02527": exists("dstSubpass"),
  "pDependencies-00837 pDependencies-03054": graphicsStages("src"),
  "pDependencies-00838 pDependencies-03055": graphicsStages("dst"),
  "None-10915 None-10916":
    "A subpass that preserves an attachment has to depend on an earlier one that uses or preserves it.",
  "- None-03049":
    "Two subpasses whose attachments share memory need a chain of dependencies between them, if either writes there.",
  "- attachment-03050": "Attachments that share memory need `VK_ATTACHMENT_DESCRIPTION_MAY_ALIAS_BIT`.",
  "pNext-01926 -": "Each chained input aspect has to name a subpass that exists.",
  "pNext-01927 -": "Each chained input aspect has to name an input attachment that its subpass has.",
  "pNext-01963 attachment-02525": "An input attachment's `aspectMask` can name only aspects that its format has.",
  "- viewMask-03057": "Without view masks, `correlatedViewMaskCount` has to be 0.",
  "- viewMask-03059": "Without view masks, no dependency can be view-local.",
  "- attachment-06244":
    "A format with stencil cannot be used in a layout for depth alone, unless its stencil gets a layout of its own.",
  "- attachment-06245": "A format with depth cannot be used in a layout for stencil alone.",
  "- attachment-06246": "A format with only stencil cannot be used in a layout for depth alone.",
});

const made = (side: string) =>
  `Each access in \`${side}AccessMask\` has to be one that a stage in \`${side}StageMask\` makes.`;
const stage = (side: string, what: string, feature: string) =>
  needsFeature(`\`${side}StageMask\` can ${what}`, feature);

export const DEPENDENCY_RULES = twinRules("VkSubpassDependency", {
  "srcSubpass-00864 srcSubpass-03084": "A dependency runs forwards: `srcSubpass` cannot lie after `dstSubpass`.",
  "srcSubpass-00865 srcSubpass-03085": "`srcSubpass` and `dstSubpass` cannot both be `VK_SUBPASS_EXTERNAL`.",
  "srcSubpass-06809 srcSubpass-06810":
    "A subpass's dependency on itself that starts from a per-pixel stage can lead only to such stages.",
  "srcSubpass-02243 srcSubpass-02245":
    "A subpass's dependency on itself between per-pixel stages needs `VK_DEPENDENCY_BY_REGION_BIT`.",
  "srcAccessMask-00868 srcAccessMask-03088": made("src"),
  "dstAccessMask-00869 dstAccessMask-03089": made("dst"),
  "dependencyFlags-02520 dependencyFlags-03090": "A view-local dependency cannot come from outside the render pass.",
  "dependencyFlags-02521 dependencyFlags-03091": "A view-local dependency cannot lead outside the render pass.",
  "- dependencyFlags-03092": "Only a view-local dependency can have a `viewOffset`.",
  "srcStageMask-03937": stage("src", "be 0", "synchronization2"),
  "dstStageMask-03937": stage("dst", "be 0", "synchronization2"),
  "srcStageMask-04092": stage("src", "name conditional rendering", "conditionalRendering"),
  "dstStageMask-04092": stage("dst", "name conditional rendering", "conditionalRendering"),
  "srcStageMask-04090": stage("src", "name the geometry shader", "geometryShader"),
  "dstStageMask-04090": stage("dst", "name the geometry shader", "geometryShader"),
  "srcStageMask-04091": stage("src", "name a tessellation shader", "tessellationShader"),
  "dstStageMask-04091": stage("dst", "name a tessellation shader", "tessellationShader"),
});
