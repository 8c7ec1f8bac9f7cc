// Secondary command buffers that continue a render pass instance: what they say of it, and whether that is so.
import type * as Vk from "../../registry/generated/views";
import { enumName, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { findChained } from "../core/chain";
import { nameOf } from "../core/names";
import { code, count } from "../core/words";
import { spellFormat } from "../images/formats";
import { incompatibility } from "./compatibility";
import { readFormats } from "./declaredFormats";
import { describeSubpass } from "./instances";
import { NO_ATTACHMENTS, type Pass } from "./pass";
import { CONTENTS_SECONDARY } from "./suspension";

const ASPECT_RULES = {
  color: { differs: "imageView-06028", absent: "imageView-07606", samples: "pNext-06035" },
  depth: { differs: "pDepthAttachment-06029", absent: "pDepthAttachment-06774", samples: "pNext-06036" },
  stencil: { differs: "pStencilAttachment-06030", absent: "pStencilAttachment-06775", samples: "pNext-06037" },
} as const;

function inheritSubpass(call: Call, info: Vk.VkCommandBufferInheritanceInfo): Partial<Pass> {
  const { objects } = call.model;
  const { subpass } = info;
  const renderPass = call.find("VkRenderPass", info.renderPass);
  const framebuffer = call.find("VkFramebuffer", info.framebuffer);
  if (!renderPass)
    call.report(
      "VkCommandBufferBeginInfo-flags-06000",
      `The inherited \`renderPass\` ${objects.fault("VkRenderPass", info.renderPass)}.`,
      "Name the render pass that the primary will begin.",
    );
  const difference = renderPass && framebuffer?.renderPass && incompatibility(renderPass, framebuffer.renderPass);
  const fault = difference
    ? `was created for another render pass than the inherited one. ${difference}`
    : info.framebuffer && objects.fault("VkFramebuffer", info.framebuffer);
  if (fault)
    call.report(
      "VkCommandBufferBeginInfo-flags-00055",
      `The inherited \`framebuffer\` ${fault}.`,
      "Name the framebuffer that the primary will use, or `VK_NULL_HANDLE`.",
    );
  if (renderPass && subpass >= renderPass.subpasses.length)
    call.report(
      "VkCommandBufferBeginInfo-flags-06001",
      `The inherited \`subpass\` is ${subpass}, and the render pass has ${count(renderPass.subpasses.length, "subpass", "subpasses")}.`,
      "Count subpasses from 0.",
    );
  return { ...describeSubpass(renderPass?.subpasses[subpass]), renderPass, framebuffer, subpass };
}

/** What a secondary command buffer says of the render pass instance that it continues. */
export function inheritPass(call: Call, info: Vk.VkCommandBufferInheritanceInfo | undefined): Omit<Pass, "broken"> {
  const pass = {
    dynamic: !info?.renderPass,
    formats: NO_ATTACHMENTS,
    flags: 0,
    secondaries: false,
    samples: 0,
    subpass: 0,
    line: call.line,
  };
  if (!info) return pass;
  if (info.renderPass) return { ...pass, ...inheritSubpass(call, info) };
  const rendering = findChained<Vk.VkCommandBufferInheritanceRenderingInfo>(
    info,
    "VkCommandBufferInheritanceRenderingInfo",
  );
  if (!rendering) {
    call.report(
      "VkCommandBufferBeginInfo-flags-06002",
      "The command buffer continues a render pass instance, but its inheritance info describes none.",
      "Set `renderPass`, or chain a `VkCommandBufferInheritanceRenderingInfo`.",
    );
    return pass;
  }
  const formats = readFormats(call, rendering, {
    multiview: "VkCommandBufferInheritanceRenderingInfo-multiview-06008",
    color: "VkCommandBufferInheritanceRenderingInfo-pColorAttachmentFormats-06492",
    depthUsable: "VkCommandBufferInheritanceRenderingInfo-depthAttachmentFormat-06007",
    stencilUsable: "VkCommandBufferInheritanceRenderingInfo-stencilAttachmentFormat-06199",
    depthAspect: "VkCommandBufferInheritanceRenderingInfo-depthAttachmentFormat-06540",
    stencilAspect: "VkCommandBufferInheritanceRenderingInfo-stencilAttachmentFormat-06541",
    same: "VkCommandBufferInheritanceRenderingInfo-depthAttachmentFormat-06200",
  });
  const samples = rendering.rasterizationSamples;
  if (!enumName("VkSampleCountFlagBits", samples)) {
    const complaint = [
      `The inherited \`rasterizationSamples\` is ${samples}.`,
      "Use `VK_SAMPLE_COUNT_1_BIT`.",
    ] as const;
    if (formats.colors.length)
      call.report("VkCommandBufferInheritanceRenderingInfo-colorAttachmentCount-06004", ...complaint);
    call.report("VkCommandBufferInheritanceRenderingInfo-variableMultisampleRate-06005", ...complaint);
  }
  return { ...pass, formats, flags: rendering.flags, samples };
}

function checkInheritedSubpass(call: Call, began: string, inherited: Pass, pass: Pass): void {
  const { renderPass, framebuffer } = inherited;
  const difference = renderPass && pass.renderPass && incompatibility(renderPass, pass.renderPass);
  if (difference)
    call.report(
      "vkCmdExecuteCommands-pBeginInfo-06020",
      `${began} for ${nameOf(renderPass)}, and line ${pass.line} began another render pass. ${difference}.`,
      "Inherit the render pass that the primary begins.",
    );
  if (inherited.subpass !== pass.subpass)
    call.report(
      "vkCmdExecuteCommands-pCommandBuffers-06019",
      `${began} for subpass ${inherited.subpass}, and this is subpass ${pass.subpass}.`,
      "Inherit the subpass that it is executed in.",
    );
  if (framebuffer && pass.framebuffer && framebuffer !== pass.framebuffer)
    call.report(
      "vkCmdExecuteCommands-pCommandBuffers-00099",
      `${began} for ${nameOf(framebuffer)}, and line ${pass.line} began the render pass with ${nameOf(pass.framebuffer)}.`,
      "Inherit `VK_NULL_HANDLE` as the framebuffer, which suits any.",
    );
}

export function checkInheritedPass(call: Call, began: string, inherited: Pass, pass: Pass): void {
  const match = "Make the inheritance info and the primary's render pass instance agree.";
  const actual = `the instance from line ${pass.line}`;
  if (inherited.dynamic !== pass.dynamic) {
    if (pass.dynamic)
      call.report(
        "vkCmdExecuteCommands-pBeginInfo-06025",
        `${began} for a \`VkRenderPass\`, but ${actual} is dynamic rendering.`,
        "Leave the inherited `renderPass` null, and chain a `VkCommandBufferInheritanceRenderingInfo` with the attachments' formats.",
      );
    else
      call.report(
        "vkCmdExecuteCommands-pBeginInfo-06020",
        `${began} for dynamic rendering, but ${actual} is a \`VkRenderPass\`.`,
        "Set the inherited `renderPass` to the one that the primary begins, and take the `VkCommandBufferInheritanceRenderingInfo` out of the chain.",
      );
    return;
  }
  if (!pass.dynamic) {
    checkInheritedSubpass(call, began, inherited, pass);
    return;
  }
  const [claimed, flags] = [inherited, pass].map((each) => each.flags & ~CONTENTS_SECONDARY);
  if (claimed !== flags)
    call.report(
      "vkCmdExecuteCommands-flags-06026",
      `${began} for the rendering flags ${code(spellValue("VkRenderingFlags", claimed))}, and ${actual} has ${code(spellValue("VkRenderingFlags", flags))}.`,
      match,
    );
  const { colors, depth, stencil } = inherited.formats;
  if (colors.length !== pass.formats.colors.length)
    call.report(
      "vkCmdExecuteCommands-colorAttachmentCount-06027",
      `${began} for ${count(colors.length, "color attachment")}, and ${actual} has ${pass.formats.colors.length}.`,
      match,
    );
  const pairs = [
    ...pass.formats.colors.slice(0, colors.length).map((format, index) => ["color", colors[index], format] as const),
    ["depth", depth, pass.formats.depth] as const,
    ["stencil", stencil, pass.formats.stencil] as const,
  ];
  for (const [aspect, wanted, present] of pairs) {
    const rules = ASPECT_RULES[aspect];
    if (wanted !== present)
      call.report(
        `vkCmdExecuteCommands-${present ? rules.differs : rules.absent}`,
        `${began} for the ${aspect} format ${spellFormat(wanted)}, and ${actual} has ${present ? spellFormat(present) : "no such attachment"}.`,
        match,
      );
    if (present && inherited.samples !== pass.samples)
      call.report(
        `vkCmdExecuteCommands-${rules.samples}`,
        `${began} for ${count(inherited.samples, "sample")}, and the ${aspect} attachment has ${pass.samples}.`,
        `Use \`VK_SAMPLE_COUNT_${pass.samples}_BIT\`.`,
      );
  }
}
