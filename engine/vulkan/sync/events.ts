// Events: a barrier in two halves.
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { destroy } from "../core/destroy";
import { nameOf } from "../core/names";
import { elements, store, target } from "../core/pointers";
import type { Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { capitalized } from "../core/words";
import { barriersOf, readBarriers, readDependencyInfo, requireSynchronization2, type Written } from "./barriers";
import { checkFixedInPass } from "./barriersInPass";
import {
  checkNotAwaited,
  checkOneQueue,
  checkResetFollowsWait,
  checkSet,
  describeBarriers,
  type Event,
  EventWaits,
  type Setting,
} from "./eventRules";
import { checkStageMask, checkStageMask2, hasHostStage } from "./maskRules";
import { checkQueueStages } from "./queueFamilies";
import { IGNORE_FAMILIES } from "./resourceBarriers";
import { joined, scopeOf, stageBit } from "./stages";

function forHost(call: Call, handle: number, rule: ExplicitRule): Event | undefined {
  const event = call.find("VkEvent", handle);
  if (event?.deviceOnly)
    call.report(rule, `${capitalized(nameOf(event))} is only for the device.`, "Create it with `flags` of 0.");
  return event;
}

function checkNotHost(call: Call, mask: number, rule: ExplicitRule): void {
  if (hasHostStage(mask)) call.report(rule, "The mask has the host's stage.", "Name the stage of a command.");
}

/** Without a setting, resets it. */
function change(call: Call, recording: Recording, event?: Event, setting?: Omit<Setting, "line" | "time">): void {
  if (!event) return;
  recording.uses(event);
  recording.effects.push({
    kind: "act",
    act(replay) {
      if (!replay.isReal) return;
      checkOneQueue(call, event, replay);
      event.set = setting && (event.set ?? { ...setting, line: call.line, time: replay.hazards.time });
    },
  });
}

function reset(call: Call, recording: Recording, handle: number, stageMask: number): void {
  const event = call.find("VkEvent", handle);
  if (event) checkResetFollowsWait(call, recording, event, stageMask);
  change(call, recording, event);
}

function checkQueue(call: Call, { buffer }: Recording, written: Written[], src: ExplicitRule, dst: ExplicitRule): void {
  for (const { srcStageMask, dstStageMask } of written) {
    checkQueueStages(call, buffer.pool.family, srcStageMask, src);
    checkQueueStages(call, buffer.pool.family, dstStageMask, dst);
  }
}

function wait(call: Call, recording: Recording, events: Event[], written: Written[], stageMask?: number): void {
  const { stages } = joined(written.map(({ dstStageMask }) => scopeOf("dst", dstStageMask)));
  for (const event of events) {
    recording.uses(event);
    recording.of(EventWaits).latest.set(event, { call, index: recording.commands.length, stages });
  }
  if (recording.pass)
    checkFixedInPass(call, recording, written, stageMask === undefined ? "vkCmdWaitEvents2" : "vkCmdWaitEvents");
  if (recording.pass && written.some(({ srcStageMask }) => hasHostStage(srcStageMask)))
    call.report(
      stageMask === undefined ? "vkCmdWaitEvents2-dependencyFlags-03844" : "vkCmdWaitEvents-srcStageMask-07308",
      `This waits for the host inside the render pass instance from line ${recording.pass.line}.`,
      "Wait before it begins.",
    );
  if (stageMask !== undefined && written.some(({ handover }) => handover))
    call.report("vkCmdWaitEvents-srcQueueFamilyIndex-02803", "A barrier's queue families differ.", IGNORE_FAMILIES);
  recording.effects.push({
    kind: "act",
    act(replay) {
      if (replay.isReal) checkSet(call, events, written, stageMask);
      for (const event of events) checkOneQueue(call, event, replay);
      const isKnown = replay.isReal && !call.errors.length;
      const until = isKnown ? Math.max(...events.map(({ set }) => set?.time ?? 0)) : undefined;
      replay.barriers(
        call,
        barriersOf(call, written).map((barrier) => ({ ...barrier, until })),
      );
    },
  });
}

export const EVENT_COMMANDS: Handlers = {
  vkCreateEvent(call, { pCreateInfo, pEvent }) {
    const deviceOnly = ((target(pCreateInfo)?.flags ?? 0) & enumValue("VK_EVENT_CREATE_DEVICE_ONLY_BIT")) !== 0;
    store(pEvent, 0, call.model.create(call, "VkEvent", { deviceOnly }).handle);
  },

  vkDestroyEvent: (call, { event }) => destroy(call, "VkEvent", event, "vkDestroyEvent-event-01145"),

  vkSetEvent(call, values) {
    const event = forHost(call, values.event, "vkSetEvent-event-03941");
    if (!event) return;
    checkNotAwaited(call, event, ["vkSetEvent-event-09543", "vkSetEvent-event-09543"]);
    event.set ??= { line: call.line, time: 0, by: "host", stageMask: stageBit("HOST") };
  },

  vkResetEvent(call, values) {
    const event = forHost(call, values.event, "vkResetEvent-event-03823");
    if (!event) return;
    checkNotAwaited(call, event, ["vkResetEvent-event-03821", "vkResetEvent-event-03822"]);
    event.set = undefined;
  },

  vkGetEventStatus: (call, { event }) =>
    enumValue(forHost(call, event, "vkGetEventStatus-event-03940")?.set ? "VK_EVENT_SET" : "VK_EVENT_RESET"),

  vkCmdSetEvent(call, { event, stageMask }, recording) {
    checkStageMask(call, stageMask, "vkCmdSetEvent-stageMask");
    checkNotHost(call, stageMask, "vkCmdSetEvent-stageMask-01149");
    checkQueueStages(call, recording.buffer.pool.family, stageMask, "vkCmdSetEvent-stageMask-06457");
    change(call, recording, call.find("VkEvent", event), { by: "vkCmdSetEvent", stageMask });
  },

  vkCmdSetEvent2(call, { event, pDependencyInfo }, recording) {
    requireSynchronization2(call, "vkCmdSetEvent2-synchronization2-03824", "vkCmdSetEvent");
    const info = target(pDependencyInfo);
    if (info?.dependencyFlags)
      call.report("vkCmdSetEvent2-dependencyFlags-03825", `\`dependencyFlags\` is ${info.dependencyFlags}.`, "Use 0.");
    const written = info ? readDependencyInfo(call, recording, info) : [];
    checkQueue(call, recording, written, "vkCmdSetEvent2-srcStageMask-03827", "vkCmdSetEvent2-dstStageMask-03828");
    for (const { srcStageMask, dstStageMask } of written) {
      checkNotHost(call, srcStageMask, "vkCmdSetEvent2-srcStageMask-09391");
      checkNotHost(call, dstStageMask, "vkCmdSetEvent2-dstStageMask-09392");
    }
    const barriers = call.invalid ? undefined : describeBarriers(written);
    change(call, recording, call.find("VkEvent", event), { by: "vkCmdSetEvent2", stageMask: 0, barriers });
  },

  vkCmdResetEvent(call, { event, stageMask }, recording) {
    checkStageMask(call, stageMask, "vkCmdResetEvent-stageMask");
    checkNotHost(call, stageMask, "vkCmdResetEvent-stageMask-01153");
    checkQueueStages(call, recording.buffer.pool.family, stageMask, "vkCmdResetEvent-stageMask-06458");
    reset(call, recording, event, stageMask);
  },

  vkCmdResetEvent2(call, { event, stageMask }, recording) {
    requireSynchronization2(call, "vkCmdResetEvent2-synchronization2-03829", "vkCmdResetEvent");
    checkStageMask2(call, stageMask, "vkCmdResetEvent2-stageMask");
    checkNotHost(call, stageMask, "vkCmdResetEvent2-stageMask-03830");
    reset(call, recording, event, stageMask);
  },

  vkCmdWaitEvents(call, values, recording) {
    const events = elements(values.pEvents, values.eventCount).flatMap((handle) => call.find("VkEvent", handle) ?? []);
    const written = readBarriers(call, recording, values, "vkCmdWaitEvents");
    checkQueue(call, recording, written, "vkCmdWaitEvents-srcStageMask-06459", "vkCmdWaitEvents-dstStageMask-06460");
    wait(call, recording, events, written, values.srcStageMask);
  },

  vkCmdWaitEvents2(call, { eventCount, pEvents, pDependencyInfos }, recording) {
    requireSynchronization2(call, "vkCmdWaitEvents2-synchronization2-03836", "vkCmdWaitEvents");
    const infos = elements(pDependencyInfos, eventCount);
    for (const [index, handle] of elements(pEvents, infos.length).entries()) {
      const event = call.find("VkEvent", handle);
      const written = readDependencyInfo(call, recording, infos[index]);
      checkQueue(
        call,
        recording,
        written,
        "vkCmdWaitEvents2-srcStageMask-03842",
        "vkCmdWaitEvents2-dstStageMask-03843",
      );
      if (event) wait(call, recording, [event], written);
    }
  },
};
