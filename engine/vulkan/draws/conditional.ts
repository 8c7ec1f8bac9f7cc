import { enumValue } from "../../registry/registry";
import { target } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { count } from "../core/words";
import { checkBound } from "../memory/binding";
import { checkUsage } from "../memory/buffers";
import { accessBuffer } from "../sync/accesses";

const INVERTED = enumValue("VK_CONDITIONAL_RENDERING_INVERTED_BIT_EXT");

export const CONDITIONAL_COMMANDS: Handlers = {
  vkCmdBeginConditionalRenderingEXT(call, { pConditionalRenderingBegin }, recording) {
    const { buffer: handle = 0, offset = 0, flags = 0 } = target(pConditionalRenderingBegin) ?? {};
    const buffer = call.find("VkBuffer", handle);
    if (recording.condition)
      call.report(
        "vkCmdBeginConditionalRenderingEXT-None-01980",
        `The conditional rendering from line ${recording.condition.line} is still active.`,
        "End it first: conditions do not nest.",
      );
    if (offset % 4)
      call.report(
        "VkConditionalRenderingBeginInfoEXT-offset-01984",
        `\`offset\` is ${offset}.`,
        "Use a multiple of 4.",
      );
    if (buffer) {
      recording.uses(buffer);
      checkBound(call, buffer, "VkConditionalRenderingBeginInfoEXT-buffer-01981");
      checkUsage(
        call,
        buffer,
        "VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT",
        "VkConditionalRenderingBeginInfoEXT-buffer-01982",
      );
      if (offset + 4 > buffer.size && !buffer.broken)
        call.report(
          "VkConditionalRenderingBeginInfoEXT-offset-01983",
          `The predicate takes 4 bytes at offset ${offset}, and the buffer has ${count(buffer.size, "byte")}.`,
          "Store the predicate as a `uint32_t` inside the buffer.",
        );
    }
    const broken = call.invalid || buffer?.broken === true;
    const value = buffer && !broken ? { bytes: buffer.bytes, offset, size: 4, line: call.line } : undefined;
    if (buffer && value)
      accessBuffer(
        recording,
        "CONDITIONAL_RENDERING:CONDITIONAL_RENDERING_READ",
        { buffer, offset, size: 4 },
        "the condition",
      );
    recording.condition = {
      line: call.line,
      gpu: value && { value, inverted: (flags & INVERTED) !== 0 },
      pass: recording.pass,
      broken,
    };
  },

  vkCmdEndConditionalRenderingEXT(call, _, recording) {
    const { condition, pass } = recording;
    recording.condition = undefined;
    if (!condition)
      call.report(
        "vkCmdEndConditionalRenderingEXT-None-01985",
        "Conditional rendering is not active.",
        "Call `vkCmdBeginConditionalRenderingEXT` before it, or remove this call.",
      );
    else if (!condition.pass && pass)
      call.report(
        "vkCmdEndConditionalRenderingEXT-None-01986",
        `Line ${condition.line} began the conditional rendering outside a render pass instance, and this is inside the one from line ${pass.line}.`,
        "End the render pass instance first.",
      );
    else if (condition.pass !== pass)
      call.report(
        "vkCmdEndConditionalRenderingEXT-None-01987",
        `Line ${condition.line} began the conditional rendering inside a render pass instance that has since ended.`,
        "End the conditional rendering before that instance ends.",
      );
  },
};
