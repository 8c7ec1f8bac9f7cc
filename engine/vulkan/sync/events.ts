// Events: a barrier in two halves.
import { enumValue, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { destroy } from "../core/destroy";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { notInUse } from "../core/phrases";
import { elements, store, target } from "../core/pointers";
import type { Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { capitalized, code } from "../core/words";
import { barriersOf, readBarriers, readDependencyInfo, requireSynchronization2, type Written } from "./barriers";
import { needsSynchronization2, stageWording, stageWording2 } from "./barriers.wording";
import { checkFixedInPass } from "./barriersInPass";
import { checkStageMask, checkStageMask2, hasHostStage } from "./maskRules";
import { IGNORE_FAMILIES } from "./resourceBarriers";
import { stageBit } from "./stages";

type Event = Live<"VkEvent">;

interface Setting {
  line: number;
  time: number;
  by: "host" | "vkCmdSetEvent" | "vkCmdSetEvent2";
  stageMask: number;
}

declare module "../core/objects" {
  interface Kinds {
    VkEvent: { deviceOnly: boolean; set?: Setting };
  }
}

const NOT_HOST = "A command cannot set or reset an event at the host's stage.";
const NOT_DEVICE_ONLY = "The host cannot use an event that was created with `VK_EVENT_CREATE_DEVICE_ONLY_BIT`.";

export const EVENT_RULES = {
  vkDestroyEvent: { "event-01145": notInUse("event") },
  vkSetEvent: { "event-03941": NOT_DEVICE_ONLY },
  vkResetEvent: { "event-03823": NOT_DEVICE_ONLY },
  vkGetEventStatus: { "event-03940": NOT_DEVICE_ONLY },
  vkCmdSetEvent: { ...stageWording("stageMask"), "stageMask-01149": NOT_HOST },
  vkCmdResetEvent: { ...stageWording("stageMask"), "stageMask-01153": NOT_HOST },
  vkCmdSetEvent2: {
    "synchronization2-03824": needsSynchronization2,
    "dependencyFlags-03825": "`dependencyFlags` has to be 0.",
    "srcStageMask-09391": NOT_HOST,
    "dstStageMask-09392": NOT_HOST,
  },
  vkCmdResetEvent2: {
    ...stageWording2("stageMask"),
    "synchronization2-03829": needsSynchronization2,
    "stageMask-03830": NOT_HOST,
  },
  vkCmdWaitEvents: {
    "srcStageMask-01158":
      "`srcStageMask` has to be just the stages that the events were set at, with the host's if it set one.",
    "srcQueueFamilyIndex-02803": "Waiting for an event cannot transfer ownership between queue families.",
    "srcStageMask-07308": "Inside a render pass instance, a wait cannot be for the host.",
    "pEvents-03847": "An event that `vkCmdSetEvent2` has set takes `vkCmdWaitEvents2`.",
  },
  vkCmdWaitEvents2: {
    "synchronization2-03836": needsSynchronization2,
    "dependencyFlags-03844": "Inside a render pass instance, a wait cannot be for the host.",
    "pEvents-03837": "An event that `vkCmdSetEvent` has set takes `vkCmdWaitEvents`.",
  },
} as const;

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
function change(call: Call, recording: Recording, handle: number, setting?: Pick<Setting, "by" | "stageMask">): void {
  const event = call.find("VkEvent", handle);
  if (!event) return;
  recording.uses(event);
  recording.effects.push({
    kind: "act",
    act({ isReal, hazards }) {
      if (isReal) event.set = setting && (event.set ?? { ...setting, line: call.line, time: hazards.time });
    },
  });
}

function checkSet(call: Call, events: Event[], stageMask?: number): void {
  const second = stageMask === undefined;
  for (const event of events) {
    const name = capitalized(nameOf(event));
    if (!event.set)
      call.tolerated(
        "PG-waits-forever",
        `${name} is not set when this executes, so the queue stalls here.`,
        "Set it in an earlier command, or with `vkSetEvent` before the submission.",
      );
    else if (event.set.by === (second ? "vkCmdSetEvent" : "vkCmdSetEvent2"))
      call.tolerate(
        second ? "vkCmdWaitEvents2-pEvents-03837" : "vkCmdWaitEvents-pEvents-03847",
        `${name} was set by ${code(event.set.by)} on line ${event.set.line}.`,
        "Set it and wait for it with commands of the same generation.",
      );
  }
  const stages = events.reduce((mask, { set }) => mask | (set?.stageMask ?? 0), 0);
  const host = stageBit("HOST");
  if (!second && !call.errors.length && (stageMask | host) !== (stages | host))
    call.tolerate(
      "vkCmdWaitEvents-srcStageMask-01158",
      `\`srcStageMask\` is ${code(spellValue("VkPipelineStageFlags", stageMask))}, which is not what the events were set at.`,
      `Use ${code(spellValue("VkPipelineStageFlags", stages))}.`,
    );
}

function wait(call: Call, recording: Recording, events: Event[], written: Written[], stageMask?: number): void {
  for (const event of events) recording.uses(event);
  if (recording.pass)
    checkFixedInPass(call, recording, written, stageMask === undefined ? "vkCmdWaitEvents2" : "vkCmdWaitEvents");
  if (recording.pass && written.some(({ srcStageMask }) => hasHostStage(srcStageMask)))
    call.report(
      stageMask === undefined ? "vkCmdWaitEvents2-dependencyFlags-03844" : "vkCmdWaitEvents-srcStageMask-07308",
      `This waits for the host inside the render pass instance from line ${recording.pass.line}.`,
      "Wait before it begins.",
    );
  if (stageMask !== undefined && written.some(({ transfers }) => transfers))
    call.report("vkCmdWaitEvents-srcQueueFamilyIndex-02803", "A barrier's queue families differ.", IGNORE_FAMILIES);
  recording.effects.push({
    kind: "act",
    act(replay) {
      if (replay.isReal) checkSet(call, events, stageMask);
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
    if (event) event.set ??= { line: call.line, time: 0, by: "host", stageMask: stageBit("HOST") };
  },

  vkResetEvent(call, values) {
    const event = forHost(call, values.event, "vkResetEvent-event-03823");
    if (event) event.set = undefined;
  },

  vkGetEventStatus: (call, { event }) =>
    enumValue(forHost(call, event, "vkGetEventStatus-event-03940")?.set ? "VK_EVENT_SET" : "VK_EVENT_RESET"),

  vkCmdSetEvent(call, { event, stageMask }, recording) {
    checkStageMask(call, stageMask, "vkCmdSetEvent-stageMask");
    checkNotHost(call, stageMask, "vkCmdSetEvent-stageMask-01149");
    change(call, recording, event, { by: "vkCmdSetEvent", stageMask });
  },

  vkCmdSetEvent2(call, { event, pDependencyInfo }, recording) {
    requireSynchronization2(call, "vkCmdSetEvent2-synchronization2-03824", "vkCmdSetEvent");
    const info = target(pDependencyInfo);
    if (info?.dependencyFlags)
      call.report("vkCmdSetEvent2-dependencyFlags-03825", `\`dependencyFlags\` is ${info.dependencyFlags}.`, "Use 0.");
    for (const { srcStageMask, dstStageMask } of info ? readDependencyInfo(call, recording, info) : []) {
      checkNotHost(call, srcStageMask, "vkCmdSetEvent2-srcStageMask-09391");
      checkNotHost(call, dstStageMask, "vkCmdSetEvent2-dstStageMask-09392");
    }
    change(call, recording, event, { by: "vkCmdSetEvent2", stageMask: 0 });
  },

  vkCmdResetEvent(call, { event, stageMask }, recording) {
    checkStageMask(call, stageMask, "vkCmdResetEvent-stageMask");
    checkNotHost(call, stageMask, "vkCmdResetEvent-stageMask-01153");
    change(call, recording, event);
  },

  vkCmdResetEvent2(call, { event, stageMask }, recording) {
    requireSynchronization2(call, "vkCmdResetEvent2-synchronization2-03829", "vkCmdResetEvent");
    checkStageMask2(call, stageMask, "vkCmdResetEvent2-stageMask");
    checkNotHost(call, stageMask, "vkCmdResetEvent2-stageMask-03830");
    change(call, recording, event);
  },

  vkCmdWaitEvents(call, values, recording) {
    const events = elements(values.pEvents, values.eventCount).flatMap((handle) => call.find("VkEvent", handle) ?? []);
    wait(call, recording, events, readBarriers(call, recording, values, "vkCmdWaitEvents"), values.srcStageMask);
  },

  vkCmdWaitEvents2(call, { eventCount, pEvents, pDependencyInfos }, recording) {
    requireSynchronization2(call, "vkCmdWaitEvents2-synchronization2-03836", "vkCmdWaitEvents");
    const infos = elements(pDependencyInfos, eventCount);
    for (const [index, handle] of elements(pEvents, infos.length).entries()) {
      const event = call.find("VkEvent", handle);
      if (event) wait(call, recording, [event], readDependencyInfo(call, recording, infos[index]));
    }
  },
};
