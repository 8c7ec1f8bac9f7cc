// A video coding scope, there so that the `-videocoding` rules can be broken. Nothing is decoded.
import type { Call } from "../../vulkan/core/call";
import { record } from "../../vulkan/core/dispatch";
import { describePhase, phaseOf, type Recording } from "../../vulkan/core/recording";
import { familySupports } from "../../vulkan/device/device";
import { misuse } from "./useDevice";

function recordingOf(call: Call, handle: number): Recording {
  const buffer = call.find("VkCommandBuffer", handle);
  const use = "Use a primary command buffer of queue family 1 that is recording.";
  if (!buffer) misuse(`The command buffer ${call.model.objects.fault("VkCommandBuffer", handle)}.`, use);
  if (!buffer.recording || phaseOf(buffer) !== "recording") misuse(`The command buffer ${describePhase(buffer)}.`, use);
  call.model.budget.spendCall();
  call.model.threads.write(call, buffer);
  return buffer.recording;
}

export function pgBeginVideoCoding(call: Call, handle: number): void {
  const recording = recordingOf(call, handle);
  const { buffer, pass, videoCodingSince } = recording;
  if (videoCodingSince)
    misuse(`The video coding scope from line ${videoCodingSince} is still open.`, "Scopes do not nest.");
  if (buffer.secondary || pass || !familySupports(buffer.pool.family, "VK_QUEUE_VIDEO_DECODE_BIT_KHR"))
    call.error(
      "PG-helper",
      "A video coding scope needs a primary command buffer of a queue family that decodes video, outside any render pass instance.",
      "Record it into `pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY, 1)`.",
    );
  recording.videoCodingSince = call.line;
  record(call.inner("vkCmdBeginVideoCodingKHR"), recording);
}

export function pgEndVideoCoding(call: Call, handle: number): void {
  const recording = recordingOf(call, handle);
  if (!recording.videoCodingSince)
    call.error("PG-helper", "No video coding scope is open.", "Call `pgBeginVideoCoding` before it.");
  recording.videoCodingSince = undefined;
  record(call.inner("vkCmdEndVideoCodingKHR"), recording);
}
