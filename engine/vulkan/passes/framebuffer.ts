import type { VkFramebufferCreateInfo } from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { destroy } from "../core/destroy";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { arrayFault } from "../core/parameters";
import { needsFeature, notInUse } from "../core/phrases";
import { elements, store, target } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { code, count } from "../core/words";
import { LIMITS } from "../device/limits";
import { spellFormat } from "../images/formats";
import { checkImageUsage } from "../images/images";
import { isBroken, type View } from "./pass";
import { type RenderPass, type Role, usesOf } from "./renderPass";

export interface Framebuffer {
  renderPass?: Live<"VkRenderPass">;
  attachments: (View | undefined)[];
  width: number;
  height: number;
  layers: number;
}

declare module "../core/objects" {
  interface Kinds {
    VkFramebuffer: Framebuffer;
  }
}

const usage = (role: string, bit: string) =>
  `A view that the render pass uses as ${role} needs \`VK_IMAGE_USAGE_${bit}_ATTACHMENT_BIT\`.`;
const covers = (member: string) =>
  `Each attachment that the render pass uses has to reach the framebuffer's \`${member}\`.`;
const positive = (member: string) => `\`${member}\` has to be above 0.`;
const within = (member: string, limit: "maxFramebufferWidth" | "maxFramebufferHeight" | "maxFramebufferLayers") =>
  `\`${member}\` cannot exceed \`${limit}\`, here ${LIMITS[limit]}.`;

export const FRAMEBUFFER_RULES = {
  VkFramebufferCreateInfo: {
    "attachmentCount-00876": "A framebuffer has as many attachments as its render pass describes.",
    "flags-02778": "`pAttachments` has to lead to `attachmentCount` image views that exist.",
    "flags-03189": needsFeature("Create a framebuffer without images", "imagelessFramebuffer"),
    "pAttachments-00877": usage("a color or resolve attachment", "COLOR"),
    "pAttachments-02633": usage("a depth/stencil attachment", "DEPTH_STENCIL"),
    "pAttachments-02634": usage("a depth/stencil resolve attachment", "DEPTH_STENCIL"),
    "pAttachments-00879": usage("an input attachment", "INPUT"),
    "pAttachments-00880": "Each view has the format that the render pass describes at the same index.",
    "pAttachments-00881":
      "Each view's image has the number of samples that the render pass describes at the same index.",
    "pAttachments-00883": "Each view has a single mip level.",
    "pAttachments-00884": "No view may swizzle its components.",
    "flags-04533": covers("width"),
    "flags-04534": covers("height"),
    "flags-04535": covers("layers"),
    "width-00885": positive("width"),
    "height-00887": positive("height"),
    "layers-00889": positive("layers"),
    "width-00886": within("width", "maxFramebufferWidth"),
    "height-00888": within("height", "maxFramebufferHeight"),
    "layers-00890": within("layers", "maxFramebufferLayers"),
  },
  vkDestroyFramebuffer: { "framebuffer-00892": notInUse("framebuffer") },
} as const;

type Suffix = keyof typeof FRAMEBUFFER_RULES.VkFramebufferCreateInfo;

const USAGES: Record<Role, [bit: string, Suffix]> = {
  color: ["COLOR", "pAttachments-00877"],
  resolve: ["COLOR", "pAttachments-00877"],
  "depth/stencil": ["DEPTH_STENCIL", "pAttachments-02633"],
  "depth/stencil resolve": ["DEPTH_STENCIL", "pAttachments-02634"],
  input: ["INPUT", "pAttachments-00879"],
};

const SIZES = [
  ["width", "width", LIMITS.maxFramebufferWidth, "width-00885", "width-00886", "flags-04533"],
  ["height", "height", LIMITS.maxFramebufferHeight, "height-00887", "height-00888", "flags-04534"],
  ["layers", "layerCount", LIMITS.maxFramebufferLayers, "layers-00889", "layers-00890", "flags-04535"],
] as const;

function checkView(call: Call, info: VkFramebufferCreateInfo, renderPass: RenderPass, view: View, index: number): void {
  const report = (suffix: Suffix, fault: string, fix: string) =>
    call.report(`VkFramebufferCreateInfo-${suffix}`, `Attachment ${index}, ${nameOf(view)}, ${fault}.`, fix);
  const { format, samples } = renderPass.attachments[index];
  const inOrder = "List the views in the order of the render pass's attachments, and make each match its description.";
  if (view.format !== format)
    report(
      "pAttachments-00880",
      `is ${spellFormat(view.format)}, and the render pass describes ${spellFormat(format)}`,
      inOrder,
    );
  if (view.image.samples !== samples)
    report(
      "pAttachments-00881",
      `has ${count(view.image.samples, "sample")}, and the render pass describes ${samples}`,
      inOrder,
    );
  if (view.levelCount > 1)
    report("pAttachments-00883", `has ${view.levelCount} mip levels`, "Make a view with a `levelCount` of 1 for it.");
  if (!view.identitySwizzle)
    report(
      "pAttachments-00884",
      "swizzles its components",
      "Leave the view's `components` at `VK_COMPONENT_SWIZZLE_IDENTITY`.",
    );
  const uses = renderPass.subpasses.flatMap(usesOf).filter(({ reference }) => reference.attachment === index);
  for (const [bit, suffix] of uses.map(({ role }) => USAGES[role]))
    checkImageUsage(call, view, `VK_IMAGE_USAGE_${bit}_ATTACHMENT_BIT`, `VkFramebufferCreateInfo-${suffix}`);
  for (const [member, ofView, , , , rule] of uses.length ? SIZES : [])
    if (view[ofView] < info[member])
      report(
        rule,
        `has a ${code(ofView)} of ${view[ofView]}, and the framebuffer's ${code(member)} is ${info[member]}`,
        "Give the images the framebuffer's size. After a resize, create them anew first.",
      );
}

function readViews(call: Call, { pAttachments, attachmentCount }: VkFramebufferCreateInfo): (View | undefined)[] {
  const rule = "VkFramebufferCreateInfo-flags-02778";
  const short = attachmentCount ? arrayFault(pAttachments, attachmentCount) : undefined;
  if (short) call.report(rule, `\`pAttachments\` ${short}.`, "Point it at one image view for each attachment.");
  return elements(pAttachments, attachmentCount).map((handle, index) => {
    const fault = call.model.objects.fault("VkImageView", handle);
    if (fault)
      call.report(rule, `\`pAttachments[${index}]\` ${fault}.`, "Create the image views before the framebuffer.");
    return call.find("VkImageView", handle);
  });
}

export const FRAMEBUFFER_COMMANDS: Handlers = {
  vkCreateFramebuffer(call, { pCreateInfo, pFramebuffer }) {
    const info = target(pCreateInfo);
    if (!info) return;
    const { width, height, layers, attachmentCount } = info;
    const renderPass = call.find("VkRenderPass", info.renderPass);
    const isImageless = (info.flags & enumValue("VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT")) !== 0;
    if (isImageless)
      call.requireFeature(
        "imagelessFramebuffer",
        "VkFramebufferCreateInfo-flags-03189",
        "`flags` asks for a framebuffer without images",
        "Give it its image views",
      );
    const attachments = isImageless ? [] : readViews(call, info);
    for (const [member, , limit, zero, beyond] of SIZES) {
      const is = `${code(member)} is ${info[member]}.`;
      if (!info[member])
        call.report(
          `VkFramebufferCreateInfo-${zero}`,
          is,
          member === "layers" ? "Set it to 1." : "Set it to that of the attachments.",
        );
      if (info[member] > limit)
        call.report(`VkFramebufferCreateInfo-${beyond}`, is, `This device allows at most ${limit}.`);
    }
    if (renderPass && attachmentCount !== renderPass.attachments.length)
      call.report(
        "VkFramebufferCreateInfo-attachmentCount-00876",
        `\`attachmentCount\` is ${attachmentCount}, and ${nameOf(renderPass)} describes ${count(renderPass.attachments.length, "attachment")}.`,
        "Give one image view for each of them, in the same order.",
      );
    else if (renderPass && !renderPass.broken)
      for (const [index, view] of attachments.entries())
        if (view && !isBroken(view)) checkView(call, info, renderPass, view, index);
    const framebuffer = call.model.create(call, "VkFramebuffer", { renderPass, attachments, width, height, layers });
    framebuffer.broken ||= renderPass?.broken || attachments.some((view) => view && isBroken(view));
    store(pFramebuffer, 0, framebuffer.handle);
  },

  vkDestroyFramebuffer(call, values) {
    const framebuffer = call.find("VkFramebuffer", values.framebuffer);
    destroy(call, "VkFramebuffer", values.framebuffer, "vkDestroyFramebuffer-framebuffer-00892");
    // Its views were in use only through it, so destroying them next is no further mistake.
    for (const user of framebuffer?.users ?? [])
      for (const view of framebuffer?.attachments ?? []) view?.users?.delete(user);
  },
};
