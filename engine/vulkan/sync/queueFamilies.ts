// What a second queue family brings: stages that it lacks, and the ownership of buffers and images.
import { bitsOf, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { canRun } from "../core/enabled";
import { nameOf } from "../core/names";
import type { ExplicitRule } from "../core/rule";
import { capitalized, code } from "../core/words";
import type { Resource } from "../memory/deviceMemory";
import { type Part, resourceOf, subresourcesOf } from "./hazards";
import { ALL_COMMANDS, stageSet, stagesIn } from "./stages";

const queueHas = (member: string) => `\`${member}\` can name only stages that the queue's family has.`;
const RELEASED =
  "A barrier that acquires a buffer or an image for a queue family needs an equal one, run before it on the other family, that releases it.";
const UNTOUCHED = "Between its release and its acquire, nothing may write to a buffer or an image.";
const INVOLVED = "A barrier that transfers ownership has to be recorded for one of its two queue families.";

export const FAMILY_RULES = {
  vkCmdPipelineBarrier: {
    "srcStageMask-06461": queueHas("srcStageMask"),
    "dstStageMask-06462": queueHas("dstStageMask"),
    "srcQueueFamilyIndex-10388": INVOLVED,
  },
  vkCmdPipelineBarrier2: {
    "srcStageMask-09673": `In a memory barrier, ${queueHas("srcStageMask")}`,
    "dstStageMask-09674": `In a memory barrier, ${queueHas("dstStageMask")}`,
    "srcStageMask-09675": `In a buffer or image barrier that does not acquire, ${queueHas("srcStageMask")}`,
    "dstStageMask-09676": `In a buffer or image barrier that does not release, ${queueHas("dstStageMask")}`,
    "srcQueueFamilyIndex-10387": INVOLVED,
  },
  vkCmdSetEvent: { "stageMask-06457": queueHas("stageMask") },
  vkCmdResetEvent: { "stageMask-06458": queueHas("stageMask") },
  vkCmdWaitEvents: { "srcStageMask-06459": queueHas("srcStageMask"), "dstStageMask-06460": queueHas("dstStageMask") },
  vkCmdSetEvent2: { "srcStageMask-03827": queueHas("srcStageMask"), "dstStageMask-03828": queueHas("dstStageMask") },
  vkCmdWaitEvents2: { "srcStageMask-03842": queueHas("srcStageMask"), "dstStageMask-03843": queueHas("dstStageMask") },
  vkQueueSubmit: {
    "pWaitDstStageMask-00066": queueHas("pWaitDstStageMask"),
    "pSubmits-02207": RELEASED,
    "pSubmits-10911": UNTOUCHED,
    "pSubmits-02808": "A queue can read an exclusive buffer or image only while no other family owns it.",
  },
  vkQueueSubmit2: {
    "stageMask-03869": `In a signal, ${queueHas("stageMask")}`,
    "stageMask-03870": `In a wait, ${queueHas("stageMask")}`,
    "commandBuffer-03879": RELEASED,
    "commandBuffer-10910": UNTOUCHED,
  },
} as const;

const ON_ANY_QUEUE = stageSet("TOP_OF_PIPE", "BOTTOM_OF_PIPE", "HOST", "COPY", "RESOLVE", "BLIT", "CLEAR");

/** A family here either does graphics and compute, or neither. */
export function checkQueueStages(call: Call, family: number, mask: number, rule: ExplicitRule): void {
  const queue = call.device.families[family];
  if (canRun(queue, ["VK_QUEUE_GRAPHICS_BIT"])) return;
  const foreign = bitsOf(mask).find((bit) => bit !== ALL_COMMANDS && stagesIn(bit) & ~ON_ANY_QUEUE);
  if (foreign)
    call.report(
      rule,
      `${code(rule.split("-")[1])} has ${code(spellValue("VkPipelineStageFlags2", foreign))}, and queue family ${family} does only ${queue.does}.`,
      "Name a stage of this queue, such as the transfer stage. A semaphore orders it with the other queue.",
    );
}

/** One half of a transfer of ownership, with the layouts that its barrier names. */
export interface Handover {
  from: number;
  to: number;
  layouts: string;
}

interface Claim {
  part: Part;
  family: number;
  line: number;
  release?: Handover;
  writtenOn?: number;
}

const MAX_CLAIMS = 16;
const UNCHECKED = "The validation layer does not report this.";

function overlap(a: Part, b: Part): boolean {
  if ("buffer" in a) return "buffer" in b && a.offset < b.offset + b.size && b.offset < a.offset + a.size;
  const theirs = new Set("image" in b ? subresourcesOf(b) : []);
  return subresourcesOf(a).some((index) => theirs.has(index));
}

const extentOf = (part: Part) => String("buffer" in part ? [part.offset, part.size] : subresourcesOf(part));

/** Which family owns what. The first queue to use a part owns it, and so does one that overwrites it. */
export class Ownership {
  private readonly claims = new WeakMap<Resource, Claim[]>();

  private on(part: Part): Claim[] {
    return (this.claims.get(resourceOf(part)) ?? []).filter((claim) => overlap(claim.part, part));
  }

  private take(claim: Claim): void {
    const resource = resourceOf(claim.part);
    const others = (this.claims.get(resource) ?? []).filter(({ part }) => !overlap(part, claim.part));
    this.claims.set(resource, [claim, ...others.slice(0, MAX_CLAIMS)]);
  }

  access(call: Call, family: number, part: Part, writes: boolean): void {
    if (resourceOf(part).concurrent) return;
    const claims = this.on(part);
    const released = claims.find(({ release }) => release);
    const foreign = claims.find((claim) => claim.family !== family);
    if (writes && released) released.writtenOn ??= call.line;
    else if (writes ? foreign || !claims.length : !claims.length) this.take({ part, family, line: call.line });
    else if (foreign)
      call.warn(
        "vkQueueSubmit-pSubmits-02808",
        `Queue family ${family} reads ${nameOf(resourceOf(part))}, which line ${foreign.line} left with family ${foreign.family}. Its contents are undefined here. ${UNCHECKED}`,
        `Record a barrier from family ${foreign.family} to family ${family} on both queues, or create it with \`VK_SHARING_MODE_CONCURRENT\`.`,
      );
  }

  hand(call: Call, family: number, part: Part, handover: Handover, submission: Call): void {
    if (resourceOf(part).concurrent) return;
    const { from, to, layouts } = handover;
    const released = this.on(part).find(({ release }) => release?.from === from && release.to === to);
    this.take({ part, family, line: call.line, release: family === from ? handover : undefined });
    if (family === from) return;
    const second = submission.name.endsWith("2");
    const name = nameOf(resourceOf(part));
    if (released?.release?.layouts !== layouts || extentOf(released.part) !== extentOf(part))
      call.tolerate(
        second ? "vkQueueSubmit2-commandBuffer-03879" : "vkQueueSubmit-pSubmits-02207",
        `This acquires ${name} from queue family ${from}, and ${released ? `the release on line ${released.line} names another range or other layouts` : "nothing there has released it"}.`,
        `Submit the same barrier to family ${from} first, and wait for that with a semaphore.`,
      );
    else if (released.writtenOn)
      call.warn(
        second ? "vkQueueSubmit2-commandBuffer-10910" : "vkQueueSubmit-pSubmits-10911",
        `${capitalized(name)} was released on line ${released.line}, and line ${released.writtenOn} wrote to it before this acquires it. ${UNCHECKED}`,
        "Write to it before the release, or after the acquire.",
      );
  }
}
