// Beginning and ending render pass instances.

import { type Color, FRAMEBUFFER_SIZE, type Rect } from "../../gpu/operations";
import type { VkClearValue, VkRenderingInfo } from "../../registry/generated/views";
import { enumValue, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { arrayFault } from "../core/parameters";
import { elements, target } from "../core/pointers";
import type { Effect, Recording } from "../core/recording";
import { readRect } from "../core/rect";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { number } from "../core/words";
import { LIMITS } from "../device/device";
import { type Attachment, readAttachment } from "./attachments";
import { GIVEN_RENDER_PASS_FORMATS, type LayoutMismatch, type Pass } from "./pass";

export const CONTENTS_SECONDARY = enumValue("VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT");
export const RESUMING = enumValue("VK_RENDERING_RESUMING_BIT");
const SUSPENDING = enumValue("VK_RENDERING_SUSPENDING_BIT");
const WHOLE_IMAGE: Rect = { x: 0, y: 0, width: FRAMEBUFFER_SIZE, height: FRAMEBUFFER_SIZE };

/** For each fault, the rule about x and the rule about y. */
type AreaRules = Record<"empty" | "negative" | "beyond", [ExplicitRule, ExplicitRule]>;

const RENDERING_AREA: AreaRules = {
  empty: ["VkRenderingInfo-None-08994", "VkRenderingInfo-None-08995"],
  negative: ["VkRenderingInfo-pNext-06077", "VkRenderingInfo-pNext-06078"],
  beyond: ["VkRenderingInfo-pNext-06079", "VkRenderingInfo-pNext-06080"],
};

const RENDER_PASS_AREA: AreaRules = {
  empty: ["VkRenderPassBeginInfo-None-08996", "VkRenderPassBeginInfo-None-08997"],
  negative: ["VkRenderPassBeginInfo-pNext-02850", "VkRenderPassBeginInfo-pNext-02851"],
  beyond: ["VkRenderPassBeginInfo-pNext-02852", "VkRenderPassBeginInfo-pNext-02853"],
};

const describeArea = (area: Rect) => `The render area is ${area.width} × ${area.height} at (${area.x}, ${area.y})`;
const axesOf = (area: Rect) =>
  [
    [area.x, area.width],
    [area.y, area.height],
  ].entries();

function checkArea(call: Call, area: Rect, rules: AreaRules, hasImages: boolean): void {
  const fix = "`{{0, 0}, extent}` is the whole framebuffer.";
  for (const [axis, [start, size]] of axesOf(area)) {
    if (size === 0) call.report(rules.empty[axis], `${describeArea(area)}.`, `Give it a size: ${fix}`);
    if (start < 0) call.report(rules.negative[axis], `${describeArea(area)}.`, `Start at 0 or beyond: ${fix}`);
    if (hasImages && start + size > FRAMEBUFFER_SIZE)
      call.report(
        rules.beyond[axis],
        `${describeArea(area)}, and the attachments are ${FRAMEBUFFER_SIZE} × ${FRAMEBUFFER_SIZE}.`,
        `Keep it inside them: ${fix}`,
      );
  }
}

interface Beginning {
  pass: Omit<Pass, "samples" | "line" | "broken" | "target">;
  area: Rect;
  /** The clear value of each attachment that is cleared. */
  clears: { color?: VkClearValue; depth?: VkClearValue; stencil?: VkClearValue };
  mismatches?: LayoutMismatch[];
}

function begin(call: Call, recording: Recording, { pass, area, clears, mismatches = [] }: Beginning): Effect {
  const { colors, depth, stencil } = pass.formats;
  const resumes = (pass.flags & RESUMING) !== 0;
  const clearDepth = clears.depth?.depthStencil.depth;
  if (clearDepth !== undefined && !(clearDepth >= 0 && clearDepth <= 1))
    call.report(
      "VkClearDepthStencilValue-depth-00022",
      `The depth is cleared to ${number(clearDepth)}.`,
      "Use a value within 0 to 1; 1 is the far plane.",
    );
  const renderTarget = {
    area,
    hasColor: Boolean(colors[0]),
    hasDepth: depth !== 0,
    hasStencil: stencil !== 0,
    line: call.line,
  };
  recording.pass = { ...pass, samples: 1, line: call.line, target: renderTarget, broken: call.invalid };
  recording.suspendedOn = undefined;
  if (call.invalid) return { kind: "begin", resumes, mismatches };
  const clear = {
    kind: "clear" as const,
    area,
    color: clears.color && (elements(clears.color.color.float32, 4) as unknown as Color),
    depth: clearDepth,
    stencil: clears.stencil && clears.stencil.depthStencil.stencil & 0xff,
  };
  const clearsAnything = !resumes && Object.values(clears).some(Boolean);
  return { kind: "begin", target: renderTarget, clear: clearsAnything ? clear : undefined, resumes, mismatches };
}

function checkRenderingInfo(call: Call, recording: Recording, info: VkRenderingInfo, area: Rect): void {
  const { layerCount, viewMask, flags, colorAttachmentCount } = info;
  if (recording.buffer.secondary && flags & CONTENTS_SECONDARY)
    call.requireFeature(
      "nestedCommandBuffer",
      "vkCmdBeginRendering-commandBuffer-06068",
      "A secondary command buffer asks for contents from other secondaries",
      "Record the contents inline",
    );
  if (recording.usage.continuesPass)
    call.report(
      "vkCmdBeginRendering-commandBuffer-10914",
      `Line ${recording.beganOn} began this command buffer to continue the primary's render pass instance.`,
      "Draw without beginning another.",
    );
  if (flags & enumValue("VK_RENDERING_CONTENTS_INLINE_BIT_KHR"))
    call.requireFeature(
      "maintenance7",
      "VkRenderingInfo-flags-10012",
      "`flags` includes `VK_RENDERING_CONTENTS_INLINE_BIT_KHR`",
      "Take it out: contents are inline by default",
    );
  if (!viewMask && !layerCount) call.report("VkRenderingInfo-viewMask-06069", "`layerCount` is 0.", "Set it to 1.");
  if (viewMask)
    call.requireFeature("multiview", "VkRenderingInfo-multiview-06127", `\`viewMask\` is ${viewMask}`, "Use 0");
  if (layerCount > LIMITS.maxFramebufferLayers)
    call.report(
      "VkRenderingInfo-layerCount-07817",
      `\`layerCount\` is ${layerCount}, and the device allows ${LIMITS.maxFramebufferLayers}.`,
      "Set it to 1.",
    );
  if (colorAttachmentCount > LIMITS.maxColorAttachments)
    call.report(
      "VkRenderingInfo-colorAttachmentCount-06106",
      `\`colorAttachmentCount\` is ${colorAttachmentCount}.`,
      `This device allows at most ${LIMITS.maxColorAttachments}.`,
    );
  for (const [axis, [start, size]] of axesOf(area))
    if (start + size > LIMITS.maxFramebufferSize)
      call.report(
        axis ? "VkRenderingInfo-pNext-07816" : "VkRenderingInfo-pNext-07815",
        `${describeArea(area)}.`,
        `No framebuffer of this device is larger than ${LIMITS.maxFramebufferSize}.`,
      );
}

function readColorAttachments(call: Call, info: VkRenderingInfo): (Attachment | undefined)[] {
  const amount = Math.min(info.colorAttachmentCount, LIMITS.maxColorAttachments);
  const colors = Array.from({ length: amount }, (_, index) =>
    readAttachment(call, "color", info.pColorAttachments, index, info.layerCount),
  );
  if (colors.filter(Boolean).length > 1 && !call.invalid)
    call.report(
      "VkRenderingInfo-None-09044",
      "Two color attachments are the same image.",
      "Use it once; give the others a null `imageView`.",
    );
  else if (colors.slice(1).some(Boolean) && !call.invalid)
    call.notModelled("A color image at another attachment than 0", "The fragment shaders write attachment 0.");
  return colors;
}

function end(call: Call, recording: Recording, dynamic: boolean): Effect {
  const { pass } = recording;
  recording.passEndedOn = call.line;
  if (pass && pass.dynamic !== dynamic) {
    const [began, ends] = dynamic
      ? ["vkCmdBeginRenderPass", "vkCmdEndRenderPass"]
      : ["vkCmdBeginRendering", "vkCmdEndRendering"];
    call.report(
      dynamic ? "vkCmdEndRendering-None-06161" : "vkCmdEndRenderPass-None-06170",
      `Line ${pass.line} began this instance for \`${began}\`.`,
      `End it with \`${ends}\`.`,
    );
  }
  if (pass && !pass.target) {
    if (dynamic)
      call.report(
        "vkCmdEndRendering-commandBuffer-06162",
        "This secondary command buffer only continues a render pass instance; the primary began it.",
        "End the secondary with `vkEndCommandBuffer` alone.",
      );
    return { kind: "end", suspends: false };
  }
  const suspends = ((pass?.flags ?? 0) & SUSPENDING) !== 0;
  if (suspends) recording.suspendedOn = call.line;
  recording.pass = undefined;
  return { kind: "end", suspends };
}

export const RENDERING_COMMANDS: Handlers = {
  vkCmdBeginRendering(call, { pRenderingInfo }, recording) {
    const info = target(pRenderingInfo);
    if (!info)
      return begin(call, recording, {
        pass: { dynamic: true, formats: GIVEN_RENDER_PASS_FORMATS, flags: 0, secondaries: false },
        area: WHOLE_IMAGE,
        clears: {},
      });
    const area = readRect(info.renderArea);
    checkRenderingInfo(call, recording, info, area);
    const colors = readColorAttachments(call, info);
    const depth = readAttachment(call, "depth", info.pDepthAttachment, 0, info.layerCount);
    const stencil = readAttachment(call, "stencil", info.pStencilAttachment, 0, info.layerCount);
    if (depth && stencil && depth.info.imageView !== stencil.info.imageView)
      call.report(
        "VkRenderingInfo-pDepthAttachment-06085",
        "The depth and the stencil attachment are different image views.",
        "Use `depthView` for both.",
      );
    const attachments = [...colors, depth, stencil].filter((attachment) => attachment !== undefined);
    checkArea(call, area, RENDERING_AREA, attachments.length > 0);

    const formats = {
      colors: colors.map((color) => color?.format ?? 0),
      depth: depth?.format ?? 0,
      stencil: stencil?.format ?? 0,
    };
    const { flags } = info;
    const omitted = { depth: !info.pDepthAttachment, stencil: !info.pStencilAttachment };
    const readOnly = { depth: depth?.readOnly, stencil: stencil?.readOnly };
    return begin(call, recording, {
      pass: { dynamic: true, formats, flags, secondaries: (flags & CONTENTS_SECONDARY) !== 0, omitted, readOnly },
      area,
      clears: Object.fromEntries(
        attachments.filter(({ clears }) => clears).map((each) => [each.aspect, each.info.clearValue]),
      ),
      mismatches: call.invalid ? [] : attachments.flatMap(({ mismatch }) => mismatch ?? []),
    });
  },

  vkCmdBeginRenderPass(call, { pRenderPassBegin, contents }, recording) {
    const info = target(pRenderPassBegin);
    const area = info ? readRect(info.renderArea) : WHOLE_IMAGE;
    const kind = spellValue("VkSubpassContents", contents);
    if (kind.includes("INLINE_AND"))
      call.requireFeature(
        "maintenance7",
        "vkCmdBeginRenderPass-contents-09640",
        "`contents` mixes inline commands with secondary command buffers",
        "Choose one of the two",
      );
    checkArea(call, area, RENDER_PASS_AREA, true);
    const amount = info?.clearValueCount ?? 0;
    const giveBoth = "Give two: the color, then the depth and stencil.";
    if (info && amount < 2)
      call.report(
        "VkRenderPassBeginInfo-clearValueCount-00902",
        `\`clearValueCount\` is ${amount}, and the render pass clears attachments 0 and 1.`,
        giveBoth,
      );
    const fault = info && amount ? arrayFault(info.pClearValues, amount) : undefined;
    if (fault) call.report("VkRenderPassBeginInfo-clearValueCount-04962", `\`pClearValues\` ${fault}.`, giveBoth);
    const [color, depth] = info && !call.invalid ? elements(info.pClearValues, 2) : [];
    const secondaries = kind === "VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS";
    return begin(call, recording, {
      pass: { dynamic: false, formats: GIVEN_RENDER_PASS_FORMATS, flags: 0, secondaries },
      area,
      clears: { color, depth, stencil: depth },
    });
  },

  vkCmdEndRendering: (call, _, recording) => end(call, recording, true),
  vkCmdEndRenderPass: (call, _, recording) => end(call, recording, false),
};
