// The implicit rules about where a vkCmd command may stand, from its command properties.
import type { View } from "../../language/library";
import type { CommandFacts } from "../../registry/facts";
import type { Arguments } from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import { type Call, ifGiven } from "./call";
import { interruptsSuspension } from "./demands";
import { canRun } from "./enabled";
import type { Live } from "./objects";
import { target } from "./pointers";
import { bufferName, describePhase, type Pass, phaseOf, type Recording } from "./recording";
import { code, list } from "./words";

const ALLOWED_AMONG_SECONDARIES = /^vkCmd(ExecuteCommands|EndRender|NextSubpass|\w+DebugUtilsLabel)/;

export const spellQueue = (flag: string) =>
  flag
    .replace(/^VK_QUEUE_|_BIT.*$/g, "")
    .toLowerCase()
    .replace("_", " ");

/** Returns the recording, if the command buffer is recording. */
export function checkRecording(
  call: Call,
  buffer: Live<"VkCommandBuffer">,
  command: CommandFacts,
): Recording | undefined {
  const phase = phaseOf(buffer);
  if (phase === "recording") return buffer.recording;
  const fix = {
    initial: `Call \`vkBeginCommandBuffer\`${ifGiven(call, " or `pgBeginFrame`")} before it.`,
    invalid: "Keep what a command buffer uses alive until it has run, or record it anew.",
    executable: "Move the command before the end of the recording.",
    pending: "Wait for the queue, and begin a new recording.",
  };
  call.reportOwn("commandBuffer-recording", `${code(bufferName(call))} ${describePhase(buffer)}.`, fix[phase]);
  if (command.renderPass === "inside" && !buffer.recording?.pass)
    call.reportOwn(
      "renderpass",
      "No render pass instance is open either.",
      call.device.isGiven ? "Record it after `pgBeginFrame` and before `pgEndFrame`." : "Begin one before it.",
    );
  call.model.strays.note(call, buffer);
  if (phase === "initial") call.model.strays.noteEarly(call, buffer);
  return undefined;
}

/** A mistake that all commands of a recording share is reported on the first of them. */
function reportOnce(
  call: Call,
  recording: Recording,
  mistake: string,
  suffix: string,
  message: string,
  fix: string,
): void {
  call.invalid = true;
  if (recording.isFirstOffender(mistake, call.site)) call.reportOwn(suffix, message, fix);
}

function checkQueueFamily(call: Call, recording: Recording, queues: string[]): void {
  const { family } = recording.buffer.pool;
  const { families } = call.device;
  if (canRun(families[family], queues)) return;
  const able = families.findIndex((each) => canRun(each, queues));
  reportOnce(
    call,
    recording,
    "queue",
    "commandBuffer-cmdpool",
    `${code(recording.name)} comes from a pool of queue family ${family}, which does ${families[family].does}. The command needs ${list(queues.map(spellQueue), "or")}.`,
    `Record it into a command buffer of family ${able}.`,
  );
}

function resumesRendering(call: Call, values: View): boolean {
  if (call.name !== "vkCmdBeginRendering") return false;
  const flags = target((values as Arguments["vkCmdBeginRendering"]).pRenderingInfo)?.flags ?? 0;
  return (flags & enumValue("VK_RENDERING_RESUMING_BIT")) !== 0;
}

export function checkScopes(call: Call, recording: Recording, command: CommandFacts, values: View): void {
  const { pass, buffer, videoCodingSince, suspendedOn } = recording;
  checkQueueFamily(call, recording, command.queues ?? []);
  if (buffer.secondary && !command.levels?.includes("secondary"))
    call.reportOwn(
      "bufferlevel",
      `${code(recording.name)} is a secondary command buffer.`,
      "Record this command in the primary.",
    );
  if (videoCodingSince && command.videoCoding === "outside")
    call.reportOwn(
      "videocoding",
      `The command stands in the video coding scope that line ${videoCodingSince} began.`,
      "Move it before `pgBeginVideoCoding` or after `pgEndVideoCoding`.",
    );
  if (command.renderPass === "outside" && pass)
    call.reportOwn(
      "renderpass",
      `The render pass instance from line ${pass.line} is still open.`,
      call.name.startsWith("vkCmdBeginRender")
        ? `End it first.${ifGiven(call, " `pgBeginFrame` begins one itself.")}`
        : "Record this command before the instance begins, or after it ends.",
    );
  if (command.renderPass === "inside" && !pass) reportOutsidePass(call, recording);
  if (suspendedOn && !resumesRendering(call, values) && interruptsSuspension(command))
    call.reportOwn(
      "suspended",
      `The render pass instance that ended on line ${suspendedOn} is suspended.`,
      "Resume it with `VK_RENDERING_RESUMING_BIT` before any other work.",
    );
  if (pass?.secondaries && !ALLOWED_AMONG_SECONDARIES.test(call.name)) reportInline(call, recording, pass);
}

function reportInline(call: Call, recording: Recording, pass: Pass): void {
  if (!pass.dynamic)
    reportOnce(
      call,
      recording,
      "inline",
      "commandBuffer-recording",
      `Line ${pass.line} began the subpass with \`VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS\`, so the primary may only call \`vkCmdExecuteCommands\` in it.`,
      "Begin it with `VK_SUBPASS_CONTENTS_INLINE`, or record the command in a secondary command buffer.",
    );
  // For dynamic rendering only draws have a VUID, though the specification's prose allows no command.
  else if (!call.name.startsWith("vkCmdDraw") && recording.isFirstOffender("inline", call.site))
    call.remark(
      "warning",
      "PG-inline-command",
      `The rendering on line ${pass.line} takes its contents from secondary command buffers. Until it ends, the specification allows the primary only \`vkCmdExecuteCommands\`, and a secondary would not see this state anyway.`,
      "Record the command in the secondary command buffer.",
    );
}

function reportOutsidePass(call: Call, recording: Recording): void {
  const isDraw = !call.name.startsWith("vkCmdEnd");
  // After a draw outside, an end without a begin is the same mistake.
  const followsDraw = !isDraw && recording.firstOffenders.has("outside");
  if (followsDraw || recording.cameTooEarly("vkCmdBeginRendering", "vkCmdBeginRenderPass")) {
    call.invalid = true;
    return;
  }
  if (isDraw) recording.isFirstOffender("outside", call.site);
  const ended = recording.passEndedOn;
  const begin = recording.buffer.secondary
    ? `Begin the secondary command buffer with \`VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT\`${ifGiven(call, ", as `pgBeginSecondary` does")}.`
    : call.device.isGiven
      ? "Put it between `vkCmdBeginRendering` and `vkCmdEndRendering`, or after `pgBeginFrame`."
      : "Put it between `vkCmdBeginRenderPass` and `vkCmdEndRenderPass`, or between `vkCmdBeginRendering` and `vkCmdEndRendering`.";
  call.reportOwn(
    "renderpass",
    ended ? `The render pass instance already ended on line ${ended}.` : "No render pass instance has begun.",
    isDraw ? begin : `End each instance once.${ifGiven(call, " `pgEndFrame` ends one itself.")}`,
  );
}
