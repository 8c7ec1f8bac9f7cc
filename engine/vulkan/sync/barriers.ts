// Pipeline barriers of both generations.
import type { Arguments, VkDependencyInfo } from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { elements, target } from "../core/pointers";
import type { Effect, Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { checkInPass } from "./barriersInPass";
import { resourceOf } from "./hazards";
import { checkAccessMask, checkMasks2, checkStageMask, hasHostStage, SIDES } from "./maskRules";
import { checkQueueStages } from "./queueFamilies";
import type { Barrier } from "./replay";
import { handoverOf, IGNORE_FAMILIES, readBufferBarrier, readImageBarrier } from "./resourceBarriers";
import { ALL_COMMANDS, type Masks, scopeOf, scopesOf } from "./stages";

/** A barrier as the program wrote it, whatever its generation. */
export interface Written extends Masks, Pick<Barrier, "part" | "transition" | "handover"> {
  kind: "execution" | "memory" | "buffer" | "image";
  oldLayout?: number;
}

const masksOf = ({ srcStageMask, srcAccessMask, dstStageMask, dstAccessMask }: Masks): Masks => ({
  srcStageMask,
  srcAccessMask,
  dstStageMask,
  dstAccessMask,
});

function checkHostTransfer(call: Call, { handover, srcStageMask, dstStageMask }: Written, rule: ExplicitRule): void {
  if (handover && (hasHostStage(srcStageMask) || hasHostStage(dstStageMask)))
    call.report(rule, "The barrier's queue families differ, and one of its stages is the host's.", IGNORE_FAMILIES);
}

const ACCESS_RULES = {
  memory: { src: "srcAccessMask-02815", dst: "dstAccessMask-02816" },
  buffer: { src: "pBufferMemoryBarriers-02817", dst: "pBufferMemoryBarriers-02818" },
  image: { src: "pImageMemoryBarriers-02819", dst: "pImageMemoryBarriers-02820" },
} as const;

export function readBarriers(
  call: Call,
  recording: Recording,
  values: Omit<Arguments["vkCmdPipelineBarrier"], "dependencyFlags">,
  owner: "vkCmdPipelineBarrier" | "vkCmdWaitEvents",
): Written[] {
  const { srcStageMask, dstStageMask } = values;
  const read = (
    kind: keyof typeof ACCESS_RULES,
    { srcAccessMask, dstAccessMask }: Pick<Masks, `${"src" | "dst"}AccessMask`>,
  ) => {
    const masks = { srcStageMask, srcAccessMask, dstStageMask, dstAccessMask };
    for (const side of SIDES) checkAccessMask(call, masks, side, false, () => `${owner}-${ACCESS_RULES[kind][side]}`);
    return { ...masks, kind };
  };
  checkStageMask(call, srcStageMask, `${owner}-srcStageMask`);
  checkStageMask(call, dstStageMask, `${owner}-dstStageMask`);
  return [
    { kind: "execution", srcStageMask, dstStageMask, srcAccessMask: 0, dstAccessMask: 0 },
    ...elements(values.pMemoryBarriers, values.memoryBarrierCount).map((each) => read("memory", each)),
    ...elements(values.pBufferMemoryBarriers, values.bufferMemoryBarrierCount).map((each) => ({
      ...read("buffer", each),
      ...readBufferBarrier(call, recording, each, "VkBufferMemoryBarrier"),
      handover: handoverOf(each),
    })),
    ...elements(values.pImageMemoryBarriers, values.imageMemoryBarrierCount).map((each) => ({
      ...read("image", each),
      ...readImageBarrier(call, recording, each, "VkImageMemoryBarrier"),
      handover: handoverOf(each),
      oldLayout: each.oldLayout,
    })),
  ];
}

export function readDependencyInfo(call: Call, recording: Recording, info: VkDependencyInfo): Written[] {
  const written: Written[] = [];
  for (const each of elements(info.pMemoryBarriers, info.memoryBarrierCount)) {
    checkMasks2(call, each, "VkMemoryBarrier2");
    written.push({ ...masksOf(each), kind: "memory" });
  }
  const add = (barrier: Written, hostRule: ExplicitRule) => {
    checkHostTransfer(call, barrier, hostRule);
    // Its stages order all commands, not only those that use its resource.
    written.push(barrier, { ...masksOf(barrier), kind: "execution", srcAccessMask: 0, dstAccessMask: 0 });
  };
  for (const each of elements(info.pBufferMemoryBarriers, info.bufferMemoryBarrierCount)) {
    checkMasks2(call, each, "VkBufferMemoryBarrier2");
    const part = readBufferBarrier(call, recording, each, "VkBufferMemoryBarrier2");
    const handover = handoverOf(each);
    add({ ...masksOf(each), ...part, kind: "buffer", handover }, "VkBufferMemoryBarrier2-srcStageMask-03851");
  }
  for (const each of elements(info.pImageMemoryBarriers, info.imageMemoryBarrierCount)) {
    checkMasks2(call, each, "VkImageMemoryBarrier2");
    const part = readImageBarrier(call, recording, each, "VkImageMemoryBarrier2");
    const handover = handoverOf(each);
    add(
      { ...masksOf(each), ...part, kind: "image", handover, oldLayout: each.oldLayout },
      "VkImageMemoryBarrier2-srcStageMask-03854",
    );
  }
  return written;
}

/** A faulty barrier orders everything, so that what it was meant to order is not blamed as well. */
export function barriersOf(call: Call, written: readonly Written[]): Barrier[] {
  const everything = { src: scopeOf("src", ALL_COMMANDS), dst: scopeOf("dst", ALL_COMMANDS) };
  const barriers = written
    .filter(({ kind, part }) => part || kind === "execution" || kind === "memory")
    .map(({ part, transition, handover, ...masks }) => ({
      ...(call.invalid ? everything : scopesOf(masks)),
      part,
      transition,
      masks,
      handover,
      call,
    }));
  return call.invalid ? [everything, ...barriers] : barriers;
}

function pipelineBarrier(
  call: Call,
  recording: Recording,
  written: Written[],
  flags: number,
  owner: "vkCmdPipelineBarrier" | "vkCmdPipelineBarrier2",
): Effect {
  const { family } = recording.buffer.pool;
  for (const { handover, part } of written)
    if (handover && handover.from !== family && handover.to !== family && !(part && resourceOf(part).concurrent))
      call.report(
        owner === "vkCmdPipelineBarrier" ? `${owner}-srcQueueFamilyIndex-10388` : `${owner}-srcQueueFamilyIndex-10387`,
        `The barrier leads from queue family ${handover.from} to ${handover.to}, and this command buffer is for family ${family}.`,
        IGNORE_FAMILIES,
      );
  if (recording.pass) checkInPass(call, recording, written, flags, owner);
  else if (flags & enumValue("VK_DEPENDENCY_VIEW_LOCAL_BIT"))
    call.report(
      `${owner}-dependencyFlags-01186`,
      "`dependencyFlags` has `VK_DEPENDENCY_VIEW_LOCAL_BIT`, outside any render pass instance.",
      "Use 0.",
    );
  return { kind: "barriers", barriers: barriersOf(call, written) };
}

/** Its absence changes nothing of what the command does. */
export function requireSynchronization2(call: Call, rule: ExplicitRule, instead: string): void {
  const { invalid } = call;
  call.requireFeature("synchronization2", rule, `This calls \`${call.site.name}\``, `Use \`${instead}\``);
  call.invalid = invalid;
}

export const BARRIER_COMMANDS: Handlers = {
  vkCmdPipelineBarrier(call, values, recording) {
    const written = readBarriers(call, recording, values, "vkCmdPipelineBarrier");
    const { family } = recording.buffer.pool;
    checkQueueStages(call, family, values.srcStageMask, "vkCmdPipelineBarrier-srcStageMask-06461");
    checkQueueStages(call, family, values.dstStageMask, "vkCmdPipelineBarrier-dstStageMask-06462");
    for (const each of written)
      checkHostTransfer(call, each, `vkCmdPipelineBarrier-srcStageMask-${each.kind === "image" ? "09633" : "09634"}`);
    return pipelineBarrier(call, recording, written, values.dependencyFlags, "vkCmdPipelineBarrier");
  },

  vkCmdPipelineBarrier2(call, { pDependencyInfo }, recording) {
    requireSynchronization2(call, "vkCmdPipelineBarrier2-synchronization2-03848", "vkCmdPipelineBarrier");
    const info = target(pDependencyInfo);
    const written = info ? readDependencyInfo(call, recording, info) : [];
    const { family } = recording.buffer.pool;
    for (const { kind, handover, srcStageMask, dstStageMask } of written) {
      if (kind === "execution") continue;
      const [src, dst] = kind === "memory" ? (["09673", "09674"] as const) : (["09675", "09676"] as const);
      // Each half of a transfer ignores the stages of the other queue.
      if (handover?.to !== family)
        checkQueueStages(call, family, srcStageMask, `vkCmdPipelineBarrier2-srcStageMask-${src}`);
      if (handover?.from !== family)
        checkQueueStages(call, family, dstStageMask, `vkCmdPipelineBarrier2-dstStageMask-${dst}`);
    }
    return pipelineBarrier(call, recording, written, info?.dependencyFlags ?? 0, "vkCmdPipelineBarrier2");
  },
};
