// Beginning, ending and resetting a command buffer.

import type * as Vk from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import { type Call, ifGiven } from "../core/call";
import { findChained } from "../core/chain";
import type { Live } from "../core/objects";
import { checkStructs } from "../core/parameters";
import { target } from "../core/pointers";
import { bufferName, describePhase, phaseOf, Recording, waitFirst } from "../core/recording";
import type { Handlers } from "../core/subject";
import { code } from "../core/words";
import { familySupports } from "../device/device";
import { inheritPass } from "../passes/inheritance";
import { checkSwitch } from "../state/valueRules";
import { Replay } from "../sync/replay";
import { checkNotPending, reset } from "./pools";

const usageBit = (name: string) => enumValue(`VK_COMMAND_BUFFER_USAGE_${name}_BIT`);
const [ONE_TIME, CONTINUES, SIMULTANEOUS] = ["ONE_TIME_SUBMIT", "RENDER_PASS_CONTINUE", "SIMULTANEOUS_USE"].map(
  usageBit,
);

const NO_RESET = "its pool was created without `VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT`";
const ALLOW_RESET = "Create the pool with that flag, or reset the whole pool with `vkResetCommandPool`.";

function checkCanBegin(call: Call, buffer: Live<"VkCommandBuffer">): void {
  const phase = phaseOf(buffer);
  const is = `${code(bufferName(call))} ${describePhase(buffer)}`;
  if (phase === "recording" || phase === "pending")
    call.report(
      "vkBeginCommandBuffer-commandBuffer-00049",
      `${is}.`,
      buffer.recording && phase === "pending"
        ? waitFirst(buffer.recording)
        : `Begin once.${ifGiven(call, " `pgBeginFrame` and `pgBeginSecondary` begin the recording themselves.")}`,
    );
  if (phase === "pending") call.model.of(Replay).excuseMissingWait();
  if (phase !== "initial" && !buffer.pool.allowsReset)
    call.report(
      "vkBeginCommandBuffer-commandBuffer-00050",
      `${is}. Beginning again would reset it, and ${NO_RESET}.`,
      ALLOW_RESET,
    );
}

function checkInheritedQueries(call: Call, info: Vk.VkCommandBufferInheritanceInfo): void {
  checkSwitch(
    call,
    info.occlusionQueryEnable,
    "occlusionQueryEnable",
    "inheritedQueries",
    "VkCommandBufferInheritanceInfo-occlusionQueryEnable-00056",
  );
  if (info.queryFlags)
    call.requireFeature(
      "inheritedQueries",
      "VkCommandBufferInheritanceInfo-queryFlags-02788",
      "`queryFlags` is not 0",
      "Use 0",
    );
  if (info.queryFlags & enumValue("VK_QUERY_CONTROL_PRECISE_BIT"))
    call.requireFeature(
      "occlusionQueryPrecise",
      "vkBeginCommandBuffer-commandBuffer-00052",
      "`queryFlags` asks for precise queries",
      "Use 0",
    );
  if (info.pipelineStatistics)
    call.requireFeature(
      "pipelineStatisticsQuery",
      "VkCommandBufferInheritanceInfo-pipelineStatistics-00058",
      "`pipelineStatistics` is not 0",
      "Use 0",
    );
  const conditional = findChained<Vk.VkCommandBufferInheritanceConditionalRenderingInfoEXT>(
    info,
    "VkCommandBufferInheritanceConditionalRenderingInfoEXT",
  );
  checkSwitch(
    call,
    conditional?.conditionalRenderingEnable ?? 0,
    "conditionalRenderingEnable",
    "inheritedConditionalRendering",
    "VkCommandBufferInheritanceConditionalRenderingInfoEXT-conditionalRenderingEnable-01977",
  );
}

export const LIFE_CYCLE_COMMANDS: Handlers = {
  vkBeginCommandBuffer(call, { commandBuffer, pBeginInfo }) {
    const buffer = call.find("VkCommandBuffer", commandBuffer);
    if (!buffer) return;
    const info = target(pBeginInfo);
    const flags = info?.flags ?? 0;
    const usage = {
      oneTime: (flags & ONE_TIME) !== 0,
      simultaneous: (flags & SIMULTANEOUS) !== 0,
      continuesPass: buffer.secondary && (flags & CONTINUES) !== 0,
    };
    checkCanBegin(call, buffer);
    if (!buffer.secondary && usage.oneTime && usage.simultaneous)
      call.report(
        "vkBeginCommandBuffer-commandBuffer-02840",
        "`flags` promises both a single submission and simultaneous use.",
        "Keep one of the two.",
      );
    if (flags & CONTINUES && !familySupports(buffer.pool.family, "VK_QUEUE_GRAPHICS_BIT"))
      call.report(
        "VkCommandBufferBeginInfo-flags-09123",
        `The command buffer continues a render pass instance, but queue family ${buffer.pool.family} does no graphics.`,
        "Allocate it from a pool of family 0.",
      );

    const inheritance = buffer.secondary ? (info?.pInheritanceInfo ?? null) : null;
    const inherited = target(inheritance);
    if (buffer.secondary && info && !inherited)
      call.report(
        "vkBeginCommandBuffer-commandBuffer-00051",
        `${code(bufferName(call))} is a secondary command buffer, and \`pInheritanceInfo\` is null.`,
        `Point it at a \`VkCommandBufferInheritanceInfo\`${ifGiven(call, ", or use `pgBeginSecondary`")}.`,
      );
    checkStructs(call, "VkCommandBufferInheritanceInfo", inheritance, 1, "pInheritanceInfo");
    if (inherited) checkInheritedQueries(call, inherited);
    const pass = usage.continuesPass ? inheritPass(call, inherited) : undefined;

    if (buffer.recording && phaseOf(buffer) === "recording") {
      // The open recording goes on, or all that it had bound and set would be reported as missing.
      buffer.recording.broken = true;
      if (pass) buffer.recording.pass = buffer.recording.inherited = { ...pass, broken: true };
      return;
    }
    reset(call, buffer, "recorded anew");
    const recording = new Recording(buffer, bufferName(call), call.line, usage, call.model.strays.early(buffer));
    recording.broken = call.invalid || buffer.broken === true;
    recording.pass = recording.inherited = pass && { ...pass, broken: call.invalid };
    for (const object of [pass?.renderPass, pass?.framebuffer]) if (object) recording.uses(object);
    buffer.recording = recording;
    call.model.recordings.push(recording);
    call.model.strays.forget(buffer);
  },

  vkEndCommandBuffer(call, { commandBuffer }) {
    const buffer = call.find("VkCommandBuffer", commandBuffer);
    if (!buffer) return;
    const { recording } = buffer;
    if (!recording || phaseOf(buffer) !== "recording") {
      if (!call.model.strays.explains(call, buffer))
        call.report(
          "vkEndCommandBuffer-commandBuffer-00059",
          `${code(bufferName(call))} ${describePhase(buffer)}.`,
          `End each recording once, after \`vkBeginCommandBuffer\`.${ifGiven(call, " `pgEndFrame` ends it too.")}`,
        );
      call.model.strays.note(call, buffer);
      return;
    }
    const { pass, condition, videoCodingSince } = recording;
    if (pass?.target && !buffer.secondary)
      call.report(
        "vkEndCommandBuffer-commandBuffer-00060",
        `The render pass instance from line ${pass.line} is still open.`,
        `Call ${code(pass.dynamic ? "vkCmdEndRendering" : "vkCmdEndRenderPass")} first.`,
      );
    if (condition)
      call.report(
        "vkEndCommandBuffer-None-01978",
        `The conditional rendering from line ${condition.line} is still active.`,
        "Call `vkCmdEndConditionalRenderingEXT` first.",
      );
    if (videoCodingSince)
      call.report(
        "vkEndCommandBuffer-None-06991",
        `The video coding scope from line ${videoCodingSince} is still open.`,
        "Call `pgEndVideoCoding` first.",
      );
    recording.endedOn = call.line;
  },

  vkResetCommandBuffer(call, { commandBuffer }) {
    const buffer = call.find("VkCommandBuffer", commandBuffer);
    if (!buffer) return;
    checkNotPending(call, buffer, "vkResetCommandBuffer-commandBuffer-00045");
    if (!buffer.pool.allowsReset)
      call.report(
        "vkResetCommandBuffer-commandBuffer-00046",
        `${code(bufferName(call))} cannot be reset alone: ${NO_RESET}.`,
        ALLOW_RESET,
      );
    reset(call, buffer);
  },
};
