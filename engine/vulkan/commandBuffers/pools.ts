// Command pools, and allocating and freeing their command buffers.

import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { arrayFault } from "../core/parameters";
import { elements, store, target } from "../core/pointers";
import { describePhase, waitFirst } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { capitalized, count } from "../core/words";
import { adviseFamily } from "../device/queues";
import { Replay } from "../sync/replay";

export function checkNotPending(call: Call, buffer: Live<"VkCommandBuffer">, rule: ExplicitRule): void {
  if (buffer.recording?.pendingSince === undefined) return;
  call.report(rule, `${capitalized(nameOf(buffer))} ${describePhase(buffer)}.`, waitFirst(buffer.recording));
  call.model.of(Replay).excuseMissingWait();
}

export function reset(call: Call, buffer: Live<"VkCommandBuffer">, verb = "reset"): void {
  const { recording } = buffer;
  if (recording?.primaries.size)
    recording.invalidatePrimaries(`line ${call.line} ${verb} ${nameOf(buffer)}, a secondary that it executes`);
  buffer.recording = undefined;
}

function free(call: Call, buffer: Live<"VkCommandBuffer">): void {
  reset(call, buffer, "freed");
  buffer.destroyedOn = call.line;
  buffer.pool.buffers.delete(buffer);
}

export const POOL_COMMANDS: Handlers = {
  vkCreateCommandPool(call, { pCreateInfo, pCommandPool }) {
    const { queueFamilyIndex: family = 0, flags = 0 } = target(pCreateInfo) ?? {};
    const { families } = call.device;
    if (family >= families.length)
      call.report(
        "vkCreateCommandPool-queueFamilyIndex-01937",
        `\`queueFamilyIndex\` is ${family}, and the device has ${count(families.length, "queue family", "queue families")}.`,
        adviseFamily(call),
      );
    if (flags & enumValue("VK_COMMAND_POOL_CREATE_PROTECTED_BIT"))
      call.requireFeature(
        "protectedMemory",
        "VkCommandPoolCreateInfo-flags-02860",
        "`flags` asks for a protected pool",
        "Take that flag out",
      );
    const allowsReset = (flags & enumValue("VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT")) !== 0;
    const pool = { family: family in families ? family : 0, allowsReset, buffers: new Set<never>() };
    store(pCommandPool, 0, call.model.create(call, "VkCommandPool", pool).handle);
  },

  vkResetCommandPool(call, { commandPool }) {
    for (const buffer of call.find("VkCommandPool", commandPool)?.buffers ?? []) {
      call.model.budget.spendElements(1);
      checkNotPending(call, buffer, "vkResetCommandPool-commandPool-00040");
      reset(call, buffer);
    }
  },

  // It only lets a driver give memory back.
  vkTrimCommandPool() {},

  vkDestroyCommandPool(call, { commandPool }) {
    const pool = call.find("VkCommandPool", commandPool);
    if (!pool) return;
    for (const buffer of pool.buffers) {
      checkNotPending(call, buffer, "vkDestroyCommandPool-commandPool-00041");
      free(call, buffer);
    }
    pool.destroyedOn = call.line;
  },

  vkAllocateCommandBuffers(call, { pAllocateInfo, pCommandBuffers }) {
    const info = target(pAllocateInfo);
    if (info?.commandBufferCount === 0)
      call.error(
        "VUID-vkAllocateCommandBuffers-pAllocateInfo::commandBufferCount-arraylength",
        "`commandBufferCount` is 0.",
        "Set it to the number of command buffers that you want.",
      );
    // A faulty call still yields a command buffer, so that its uses are not blamed as well.
    const pool =
      call.find("VkCommandPool", info?.commandPool ?? 0) ??
      call.model.create(call, "VkCommandPool", { family: 0, allowsReset: true, buffers: new Set() });
    call.model.threads.write(call, pool);
    const secondary = info?.level === enumValue("VK_COMMAND_BUFFER_LEVEL_SECONDARY");
    const amount = Math.min(info?.commandBufferCount || 1, pCommandBuffers?.available ?? 0);
    for (let index = 0; index < amount; index++) {
      const buffer = call.model.create(call, "VkCommandBuffer", { pool, secondary });
      pool.buffers.add(buffer);
      store(pCommandBuffers, index, buffer.handle);
    }
  },

  vkFreeCommandBuffers(call, { commandPool, commandBufferCount, pCommandBuffers }) {
    const pool = call.find("VkCommandPool", commandPool);
    const rule = "vkFreeCommandBuffers-pCommandBuffers-00048";
    const short = commandBufferCount ? arrayFault(pCommandBuffers, commandBufferCount) : undefined;
    if (short) call.report(rule, `\`pCommandBuffers\` ${short}.`, "Point it at the handles to free.");
    for (const [index, handle] of elements(pCommandBuffers, commandBufferCount).entries()) {
      call.model.budget.spendElements(1);
      const fault = handle ? call.model.objects.fault("VkCommandBuffer", handle) : undefined;
      if (fault)
        call.report(
          rule,
          `\`pCommandBuffers[${index}]\` ${fault}.`,
          "Free each command buffer once. Destroying its pool frees it too.",
        );
      const buffer = call.find("VkCommandBuffer", handle);
      if (!buffer) continue;
      if (pool && buffer.pool !== pool)
        call.reportOwn(
          "pCommandBuffers-parent",
          `\`pCommandBuffers[${index}]\` comes from another pool.`,
          "Name the pool that it was allocated from.",
        );
      checkNotPending(call, buffer, "vkFreeCommandBuffers-pCommandBuffers-00047");
      free(call, buffer);
    }
  },
};
