// Whether the setting, the waits and the reset of an event fit together.
import { spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { type Recording, waitFirst } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import { capitalized, code } from "../core/words";
import type { Written } from "./barriers";
import { resourceOf } from "./hazards";
import { hasHostStage } from "./maskRules";
import type { Replay } from "./replay";
import { scopeOf, stageBit } from "./stages";

export type Event = Live<"VkEvent">;

export interface Setting {
  line: number;
  time: number;
  by: "host" | "vkCmdSetEvent" | "vkCmdSetEvent2";
  stageMask: number;
  /** The second generation's, as `describeBarriers` gives them. */
  barriers?: string;
}

declare module "../core/objects" {
  interface Kinds {
    VkEvent: { deviceOnly: boolean; set?: Setting };
  }
}

/** A recording's latest wait for each event, with the index of its command and the stages that it holds back. */
export class EventWaits {
  readonly latest = new Map<Event, { call: Call; index: number; stages: number }>();
}

const HOST = stageBit("HOST");
const isSecond = ({ name }: Call) => name.endsWith("2");

export const describeBarriers = (written: Written[]): string =>
  JSON.stringify(
    written.map(({ part, ...rest }) => [rest, part && resourceOf(part).handle, part]),
    (key, value) => (key === "buffer" || key === "image" ? undefined : value),
  );

function checkSecondWait(call: Call, event: Event, written: Written[]): void {
  const { set } = event;
  const name = capitalized(nameOf(event));
  const sources = written.map(({ srcStageMask }) => srcStageMask);
  const isForHost = sources.length > 0 && sources.every((mask) => mask === HOST);
  if (!set && isForHost)
    call.tolerate(
      "vkCmdWaitEvents2-pEvents-03840",
      `This waits for the host, and ${nameOf(event)} is not set when it is submitted.`,
      "Call `vkSetEvent` before the submission.",
    );
  else if (!set && !sources.some(hasHostStage))
    call.tolerate(
      "vkCmdWaitEvents2-pEvents-03841",
      `${name} is not set when this executes.`,
      "Set it with an earlier `vkCmdSetEvent2`.",
    );
  else if (set?.by === "host" && !isForHost)
    call.tolerate(
      "vkCmdWaitEvents2-pEvents-03839",
      `${name} was set by the host on line ${set.line}, and the barriers wait for other stages.`,
      "Use `VK_PIPELINE_STAGE_2_HOST_BIT` as their `srcStageMask`.",
    );
  else if (set?.barriers && set.barriers !== describeBarriers(written))
    call.tolerate(
      "vkCmdWaitEvents2-pEvents-10788",
      `${name} was set on line ${set.line} with other barriers than these.`,
      "Give both commands the same `VkDependencyInfo`.",
    );
}

/** When the wait executes. `stageMask` is the first generation's. */
export function checkSet(call: Call, events: Event[], written: Written[], stageMask?: number): void {
  const second = stageMask === undefined;
  for (const event of events) {
    const name = capitalized(nameOf(event));
    if (second) checkSecondWait(call, event, written);
    if (!event.set && !(second && call.errors.length))
      call.tolerated(
        second || !stageMask ? "PG-waits-forever" : "VUID-vkCmdWaitEvents-srcStageMask-01158",
        `${name} is not set when this executes, so the queue stalls here.`,
        "Set it in an earlier command, or with `vkSetEvent` before the submission.",
      );
    else if (event.set?.by === (second ? "vkCmdSetEvent" : "vkCmdSetEvent2"))
      call.tolerate(
        second ? "vkCmdWaitEvents2-pEvents-03837" : "vkCmdWaitEvents-pEvents-03847",
        `${name} was set by ${code(event.set.by)} on line ${event.set.line}.`,
        "Set it and wait for it with commands of the same generation.",
      );
  }
  const stages = events.reduce((mask, { set }) => mask | (set?.stageMask ?? 0), 0);
  if (!second && !call.errors.length && (stageMask | HOST) !== (stages | HOST))
    call.tolerate(
      "vkCmdWaitEvents-srcStageMask-01158",
      `\`srcStageMask\` is ${code(spellValue("VkPipelineStageFlags", stageMask))}, which is not what the events were set at.`,
      `Use ${code(spellValue("VkPipelineStageFlags", stages))}.`,
    );
}

/** For the host's calls. `rules` go with a wait of the first and of the second generation. */
export function checkNotAwaited(call: Call, event: Event, rules: [ExplicitRule, ExplicitRule]): void {
  for (const recording of event.users ?? []) {
    const wait = recording.pendingSince !== undefined && recording.of(EventWaits).latest.get(event);
    if (!wait) continue;
    const sets = call.name === "vkSetEvent";
    call.tolerate(
      rules[Number(isSecond(wait.call))],
      `Line ${wait.call.line} waits for ${nameOf(event)}, in a command buffer that is pending since line ${recording.pendingSince}.`,
      sets
        ? "Set it before the submission. To hold back submitted work, use a timeline semaphore."
        : waitFirst(recording),
    );
  }
}

export function checkResetFollowsWait(call: Call, recording: Recording, event: Event, stageMask: number): void {
  const wait = recording.of(EventWaits).latest.get(event);
  if (!wait || call.invalid) return;
  let { stages } = wait;
  call.model.budget.spendElements(recording.commands.length - wait.index);
  for (const effect of recording.commands.slice(wait.index).flatMap(({ effects }) => effects)) {
    // These have dependencies of their own, which may well carry the chain on.
    if (effect.kind === "enterPass" || effect.kind === "execute") return;
    if (effect.kind !== "barriers") continue;
    for (const { dst } of effect.barriers.filter(({ src }) => src.stages & stages)) stages |= dst.stages;
  }
  if (scopeOf("src", stageMask).stages & stages) return;
  const [first, second] = isSecond(call) ? ["03831", "03832"] : ["03834", "03835"];
  call.tolerated(
    `VUID-${call.name}-event-${isSecond(wait.call) ? second : first}`,
    `Line ${wait.call.line} waits for ${nameOf(event)}, and nothing makes this reset come after that wait.`,
    "Give `stageMask` one of the wait's destination stages.",
  );
}

export function checkOneQueue(call: Call, event: Event, { family, submission }: Replay): void {
  if (!submission || call.device.families.length < 2) return;
  const other = [...(event.users ?? [])].find(
    ({ pendingSince, buffer }) => pendingSince !== undefined && buffer.pool.family !== family,
  );
  if (other)
    call.warn(
      isSecond(submission) ? "vkQueueSubmit2-commandBuffer-03867" : "vkQueueSubmit-pCommandBuffers-00065",
      `${code(other.name)} uses ${nameOf(event)} too, and is pending on another queue since line ${other.pendingSince}.`,
      "Order two queues with a semaphore. An event works within one.",
    );
}
