// VkSubmitInfo and VkSubmitInfo2, read into one shape.
import type { Pointer } from "../../language/library";
import type * as Vk from "../../registry/generated/views";
import type { Call } from "../core/call";
import { findChained } from "../core/chain";
import { holderOf, nameOf } from "../core/names";
import { elements } from "../core/pointers";
import { capitalized } from "../core/words";
import type { Operation } from "../sync/batches";
import { checkStageMask, checkStageMask2, hasHostStage } from "../sync/maskRules";
import { ALL_COMMANDS } from "../sync/stages";

export interface Submission {
  /** Each with the variable that the program passes it in, if there is one. */
  buffers: { handle: number; variable?: string }[];
  waits: Operation[];
  signals: Operation[];
  /** The values of its timeline semaphores are missing. */
  lacksValues?: boolean;
}

export function readSubmitInfo(call: Call, info: Vk.VkSubmitInfo): Submission {
  const timeline = findChained<Vk.VkTimelineSemaphoreSubmitInfo>(info, "VkTimelineSemaphoreSubmitInfo");
  const stageMasks = elements(info.pWaitDstStageMask, info.waitSemaphoreCount);
  let lacksValues = false;
  const read = (kind: "wait" | "signal", handles: Pointer<number> | null, values?: Pointer<number> | null) => {
    const amount = info[`${kind}SemaphoreCount`];
    const valueCount = timeline?.[`${kind}SemaphoreValueCount`];
    return elements(handles, amount).flatMap((handle, index): Operation[] => {
      const semaphore = call.find("VkSemaphore", handle);
      if (!semaphore) return [];
      const stageMask = (kind === "wait" && stageMasks[index]) || ALL_COMMANDS;
      const hasValue = valueCount === amount && index < (values?.available ?? 0);
      if (!semaphore.timeline || hasValue)
        return [{ semaphore, stageMask, value: (semaphore.timeline && values?.exact(index)) || 0n }];
      lacksValues = true;
      if (!timeline)
        call.tolerate(
          "VkSubmitInfo-pWaitSemaphores-03239",
          `${capitalized(nameOf(semaphore))} is a timeline semaphore, and the batch gives no value for it.`,
          "Point `pNext` at a `VkTimelineSemaphoreSubmitInfo`.",
        );
      else
        call.tolerate(
          `VkSubmitInfo-pNext-${kind === "wait" ? "03240" : "03241"}`,
          `\`${kind}SemaphoreCount\` is ${amount}, and \`${kind}SemaphoreValueCount\` is ${valueCount}${values ? "" : ", with a null pointer"}.`,
          "Give a value for each semaphore; those of binary ones are ignored.",
        );
      return [{ semaphore, stageMask, value: 0n }];
    });
  };
  for (const mask of stageMasks) {
    checkStageMask(call, mask, "VkSubmitInfo-pWaitDstStageMask");
    if (hasHostStage(mask))
      call.report(
        "VkSubmitInfo-pWaitDstStageMask-00078",
        "`pWaitDstStageMask` has `VK_PIPELINE_STAGE_HOST_BIT`.",
        "Name the first stage that needs what the semaphore guards.",
      );
  }
  const { pCommandBuffers } = info;
  const buffers = elements(pCommandBuffers, info.commandBufferCount).map((handle, index) => ({
    handle,
    variable: pCommandBuffers ? holderOf(handle, pCommandBuffers, index) : undefined,
  }));
  const waits = read("wait", info.pWaitSemaphores, timeline?.pWaitSemaphoreValues);
  const signals = read("signal", info.pSignalSemaphores, timeline?.pSignalSemaphoreValues);
  return { buffers, waits, signals, lacksValues };
}

function readOperations(call: Call, infos: Pointer<Vk.VkSemaphoreSubmitInfo> | null, amount: number): Operation[] {
  return elements(infos, amount).flatMap(({ semaphore: handle, stageMask, deviceIndex }, index) => {
    if (deviceIndex)
      call.tolerate(
        "VkSemaphoreSubmitInfo-device-03888",
        `\`deviceIndex\` is ${deviceIndex}.`,
        "Use 0, for the one physical device.",
      );
    const semaphore = call.find("VkSemaphore", handle);
    checkStageMask2(call, stageMask, "VkSemaphoreSubmitInfo-stageMask");
    return semaphore
      ? [{ semaphore, stageMask, value: (semaphore.timeline && infos?.exact(index, "value")) || 0n }]
      : [];
  });
}

export function readSubmitInfo2(call: Call, info: Vk.VkSubmitInfo2): Submission {
  const waits = readOperations(call, info.pWaitSemaphoreInfos, info.waitSemaphoreInfoCount);
  const signals = readOperations(call, info.pSignalSemaphoreInfos, info.signalSemaphoreInfoCount);
  for (const { semaphore, value } of signals) {
    const wait = waits.find((each) => each.semaphore === semaphore && semaphore.timeline && each.value >= value);
    if (wait)
      call.tolerate(
        "VkSubmitInfo2-semaphore-03881",
        `The batch waits for ${nameOf(semaphore)} to reach ${wait.value}, and then signals it with ${value}.`,
        "Signal a value above the one waited for.",
      );
  }
  const buffers = elements(info.pCommandBufferInfos, info.commandBufferInfoCount);
  for (const { deviceMask } of buffers)
    if (deviceMask > 1)
      call.tolerate(
        "VkCommandBufferSubmitInfo-deviceMask-03891",
        `\`deviceMask\` is ${deviceMask}.`,
        "Use 0, for all devices.",
      );
  return { buffers: buffers.map(({ commandBuffer }) => ({ handle: commandBuffer })), waits, signals };
}
