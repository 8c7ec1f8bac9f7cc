// The names and labels of VK_EXT_debug_utils.
import { enumValue, facts, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { elements, target } from "../core/pointers";
import type { Recording } from "../core/recording";
import type { Handlers } from "../core/subject";
import { code } from "../core/words";

export const DEBUG_NAME_RULES = {
  vkSetDebugUtilsObjectNameEXT: {
    "pNameInfo-02587": "`objectType` cannot be `VK_OBJECT_TYPE_UNKNOWN`.",
    "pNameInfo-02588": "`objectHandle` cannot be `VK_NULL_HANDLE`.",
  },
  VkDebugUtilsObjectNameInfoEXT: {
    "objectType-02590": "`objectHandle` has to be an existing object of the type that `objectType` names.",
  },
  VkDebugUtilsObjectTagInfoEXT: {
    "objectType-01908": "`objectType` cannot be `VK_OBJECT_TYPE_UNKNOWN`.",
    "objectHandle-01910": "`objectHandle` has to be an existing object of the type that `objectType` names.",
  },
  vkEndCommandBuffer: { "commandBuffer-01815": "A secondary command buffer has to end each label that it begins." },
  vkQueueEndDebugUtilsLabelEXT: { "None-01911": "The queue needs an open label to end." },
  vkCmdEndDebugUtilsLabelEXT: {
    "commandBuffer-01912": "When the command runs, an earlier command on its queue has to have opened a label.",
    "commandBuffer-01913": "A secondary command buffer can end only a label that it has begun itself.",
  },
} as const;

class Labels {
  open = 0;
  /** The ends that have no beginning in this recording. */
  readonly unmatched: Call[] = [];
}

class QueueLabels {
  ofQueue = 0;
  ofCommands = 0;
}

const BEGIN_FIRST = "Pair each end with one `vkCmdBeginDebugUtilsLabelEXT` before it.";

function runLabels(call: Call, handles: number[]): void {
  const queue = call.model.of(QueueLabels);
  for (const handle of handles) {
    const labels = call.find("VkCommandBuffer", handle)?.recording?.of(Labels);
    labels?.unmatched[queue.ofCommands]?.tolerate(
      "vkCmdEndDebugUtilsLabelEXT-commandBuffer-01912",
      `No label is open when line ${call.line} submits this.`,
      BEGIN_FIRST,
    );
    if (labels) queue.ofCommands = Math.max(0, queue.ofCommands - labels.unmatched.length) + labels.open;
  }
}

function endLabel(call: Call, _: unknown, recording: Recording): void {
  const labels = recording.of(Labels);
  if (labels.open) labels.open--;
  else if (recording.buffer.secondary)
    call.tolerate(
      "vkCmdEndDebugUtilsLabelEXT-commandBuffer-01913",
      `${code(recording.name)} has no open label.`,
      BEGIN_FIRST,
    );
  else labels.unmatched.push(call);
}

function handleFault(call: Call, { objectType, objectHandle }: { objectType: number; objectHandle: number }) {
  const type = spellValue("VkObjectType", objectType);
  const kind = Object.keys(facts.objectTypes).find((each) => enumValue(facts.objectTypes[each]) === objectType);
  const fault = call.model.objects.fault(kind ?? type, objectHandle);
  return fault && `\`objectType\` is ${code(type)}, and \`objectHandle\` ${fault}.`;
}

/** For what only tools would show. */
const noEffect = () => {};

export const DEBUG_NAME_COMMANDS: Handlers = {
  vkSetDebugUtilsObjectNameEXT(call, { pNameInfo }) {
    const info = target(pNameInfo);
    if (!info) return;
    const object = call.model.objects.identify(info.objectHandle);
    const actual = object && facts.objectTypes[object.kind];
    const useType = actual ? `Use ${code(actual)}.` : "Name an object after creating it, and before destroying it.";
    if (!info.objectType)
      call.report("vkSetDebugUtilsObjectNameEXT-pNameInfo-02587", "`objectType` is `VK_OBJECT_TYPE_UNKNOWN`.", useType);
    if (!info.objectHandle)
      call.report("vkSetDebugUtilsObjectNameEXT-pNameInfo-02588", "`objectHandle` is `VK_NULL_HANDLE`.", useType);
    if (call.invalid) return;
    const fault = handleFault(call, info);
    if (fault) call.report("VkDebugUtilsObjectNameInfoEXT-objectType-02590", fault, useType);
    else if (object) object.debugName = info.pObjectName?.text() || undefined;
  },
  vkSetDebugUtilsObjectTagEXT(call, { pTagInfo }) {
    const info = target(pTagInfo);
    const fault = info && handleFault(call, info);
    if (!fault) return;
    const fix = "Pass an existing object, with its own type.";
    if (!info.objectType)
      call.report("VkDebugUtilsObjectTagInfoEXT-objectType-01908", "`objectType` is `VK_OBJECT_TYPE_UNKNOWN`.", fix);
    call.report("VkDebugUtilsObjectTagInfoEXT-objectHandle-01910", fault, fix);
  },
  vkQueueInsertDebugUtilsLabelEXT: noEffect,
  vkCmdInsertDebugUtilsLabelEXT: noEffect,
  vkQueueBeginDebugUtilsLabelEXT(call) {
    call.model.of(QueueLabels).ofQueue++;
  },
  vkQueueEndDebugUtilsLabelEXT(call) {
    const labels = call.model.of(QueueLabels);
    if (labels.ofQueue) labels.ofQueue--;
    else
      call.report(
        "vkQueueEndDebugUtilsLabelEXT-None-01911",
        "The queue has no open label.",
        "Call `vkQueueBeginDebugUtilsLabelEXT` before it.",
      );
  },
  vkCmdBeginDebugUtilsLabelEXT(_call, _values, recording) {
    recording.of(Labels).open++;
  },
  vkCmdEndDebugUtilsLabelEXT: endLabel,
  vkEndCommandBuffer(call, { commandBuffer }) {
    const buffer = call.find("VkCommandBuffer", commandBuffer);
    if (buffer?.secondary && buffer.recording?.of(Labels).open)
      call.tolerate(
        "vkEndCommandBuffer-commandBuffer-01815",
        `${code(buffer.recording.name)} is secondary, and still has an open label.`,
        "Call `vkCmdEndDebugUtilsLabelEXT` before this.",
      );
  },
  vkQueueSubmit(call, { submitCount, pSubmits }) {
    if (!call.device.enables("VK_EXT_debug_utils")) return;
    for (const info of elements(pSubmits, submitCount))
      runLabels(call, elements(info.pCommandBuffers, info.commandBufferCount));
  },
  vkQueueSubmit2(call, { submitCount, pSubmits }) {
    if (!call.device.enables("VK_EXT_debug_utils")) return;
    for (const info of elements(pSubmits, submitCount))
      runLabels(
        call,
        elements(info.pCommandBufferInfos, info.commandBufferInfoCount).map((each) => each.commandBuffer),
      );
  },
};
