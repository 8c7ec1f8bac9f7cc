import type { Arguments } from "../../registry/generated/views";
import { type Call, ifGiven } from "../core/call";
import { holderOf, nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { elements } from "../core/pointers";
import { describePhase, type Effect, phaseOf, type Recording, waitFirst } from "../core/recording";
import { capitalized, code } from "../core/words";
import { checkInheritedPass } from "../passes/inheritance";
import { checkSuspensions } from "../passes/suspension";
import { stateOf } from "../state/graphicsState";
import { Queues } from "./queues";

const SIMULTANEOUS = "`VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT`";
const CONTINUE = "`VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT`";

export function vkCmdExecuteCommands(
  call: Call,
  values: Arguments["vkCmdExecuteCommands"],
  primary: Recording,
): Effect {
  const { pass, condition } = primary;
  if (primary.buffer.secondary)
    call.requireFeature(
      "nestedCommandBuffer",
      "vkCmdExecuteCommands-commandBuffer-09375",
      `${code(primary.name)} is itself a secondary command buffer`,
      "Execute it from the primary",
    );
  else if (pass && !pass.secondaries)
    call.report(
      pass.dynamic
        ? "vkCmdExecuteCommands-flags-06024"
        : `vkCmdExecuteCommands-${pass.subpass ? "None-09681" : "contents-09680"}`,
      `The render pass instance from line ${pass.line} takes its contents inline.`,
      `Begin it with ${code(pass.dynamic ? "VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT" : "VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS")}, and move its own draws and state commands into a secondary.`,
    );

  const secondaries: Recording[] = [];
  const inThisCall = new Set<Recording>();
  for (const [index, handle] of elements(values.pCommandBuffers, values.commandBufferCount).entries()) {
    const buffer = call.find("VkCommandBuffer", handle);
    const variable = values.pCommandBuffers && holderOf(handle, values.pCommandBuffers, index);
    const secondary =
      buffer && checkSecondary(call, primary, buffer, variable ? code(variable) : nameOf(buffer), inThisCall);
    if (secondary) secondaries.push(secondary);
  }
  if (!call.invalid && !pass)
    checkSuspensions(call, secondaries, {
      commandBetween: "vkCmdExecuteCommands-pCommandBuffers-06021",
      passBetween: "vkCmdExecuteCommands-pCommandBuffers-06022",
    });
  for (const secondary of secondaries) {
    primary.secondaries.add(secondary);
    secondary.primaries.add(primary);
  }
  if (condition && !call.invalid)
    call.remark(
      "warning",
      "PG-inherited-condition",
      `The conditional rendering from line ${condition.line} is active, and this device lacks the \`inheritedConditionalRendering\` feature. The picture applies the condition to the secondary's draws; a real driver need not.`,
      "Begin and end the conditional rendering inside the secondary command buffer.",
    );

  stateOf(primary).forgetAll(call.line);
  const isSound = !call.invalid && !primary.broken && !pass?.broken && !condition?.broken;
  if (!isSound) for (const secondary of secondaries) call.model.of(Queues).leaveOut(secondary);
  return {
    kind: "execute",
    secondaries: isSound ? secondaries : [],
    condition: condition?.gpu,
  };
}

function checkSecondary(
  call: Call,
  primary: Recording,
  buffer: Live<"VkCommandBuffer">,
  name: string,
  inThisCall: Set<Recording>,
): Recording | undefined {
  const { recording } = buffer;
  const phase = phaseOf(buffer);
  call.model.threads.read(call, buffer);
  if (!buffer.secondary)
    call.report(
      "vkCmdExecuteCommands-pCommandBuffers-00088",
      `${capitalized(name)} is a primary command buffer.`,
      "Allocate it with `VK_COMMAND_BUFFER_LEVEL_SECONDARY`, and begin it with a `pInheritanceInfo`.",
    );
  if (phase !== "executable" && phase !== "pending" && !call.model.strays.explains(call, buffer))
    call.report(
      "vkCmdExecuteCommands-pCommandBuffers-00089",
      `${capitalized(name)} ${describePhase(buffer)}.`,
      phase === "recording" ? "Call `vkEndCommandBuffer` on it before this." : "Begin, record and end it before this.",
    );
  if (!recording || !buffer.secondary) return undefined;
  if (buffer.pool.family !== primary.buffer.pool.family && !recording.firstOffenders.has("queue"))
    call.report(
      "vkCmdExecuteCommands-pCommandBuffers-00094",
      `${capitalized(name)} belongs to queue family ${buffer.pool.family}, and ${code(primary.name)} to family ${primary.buffer.pool.family}.`,
      "Allocate both for the same family.",
    );
  if (!recording.usage.simultaneous) {
    const once = `Execute it once, or begin it with ${SIMULTANEOUS}.`;
    if (phase === "pending")
      call.report(
        "vkCmdExecuteCommands-pCommandBuffers-00091",
        `${capitalized(name)} ${describePhase(buffer)}.`,
        waitFirst(recording),
      );
    if (primary.secondaries.has(recording))
      call.report(
        "vkCmdExecuteCommands-pCommandBuffers-00092",
        `${code(primary.name)} already executes ${name}.`,
        once,
      );
    if (inThisCall.has(recording))
      call.report(
        "vkCmdExecuteCommands-pCommandBuffers-00093",
        `${capitalized(name)} is in \`pCommandBuffers\` twice.`,
        once,
      );
    for (const other of recording.primaries)
      if (other !== primary && other.pendingSince === undefined)
        other.invalidBecause ??= `line ${call.line} recorded its secondary command buffer ${name} into another primary, without ${SIMULTANEOUS}`;
  }
  inThisCall.add(recording);

  const { pass } = primary;
  const began = `Line ${recording.beganOn} began ${name}`;
  if (pass && !recording.inherited && !recording.firstOffenders.has("outside") && !recording.broken)
    call.report(
      "vkCmdExecuteCommands-pCommandBuffers-00096",
      `${began} without ${CONTINUE}, and this is inside a render pass instance.`,
      `Begin it with that flag, and with an inheritance info that ${pass.dynamic ? "chains a `VkCommandBufferInheritanceRenderingInfo`" : "names the render pass and the subpass"}${ifGiven(call, pass.dynamic ? ", as `pgBeginSecondary` does" : "")}.`,
    );
  if (!pass && recording.inherited)
    call.report(
      "vkCmdExecuteCommands-pCommandBuffers-00100",
      `${began} with ${CONTINUE}, and this is outside any render pass instance.`,
      "Execute it inside one.",
    );
  if (pass && recording.inherited && !pass.broken && !recording.inherited.broken)
    checkInheritedPass(call, began, recording.inherited, pass);
  return recording;
}
