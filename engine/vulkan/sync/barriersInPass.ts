// The little that a barrier may do inside a render pass instance.
import { bitsOf, enumValue, hasBit } from "../../registry/registry";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { Recording } from "../core/recording";
import { capitalized } from "../core/words";
import type { Written } from "./barriers";
import { resourceOf } from "./hazards";
import { spellLayout } from "./layouts";
import { OpenPass, type PassPlan, type PlannedDependency, type Reference } from "./passes";
import { IGNORE_FAMILIES } from "./resourceBarriers";
import { ALL_COMMANDS, accessBit, FRAMEBUFFER_STAGES, GRAPHICS_STAGES, stageSet, stagesIn } from "./stages";

type Owner = "vkCmdPipelineBarrier" | "vkCmdPipelineBarrier2";

const moveOut = ({ pass }: Recording) =>
  `Record the barrier outside the render pass instance: before line ${pass?.line}, or after its end.`;

export function checkFixedInPass(
  call: Call,
  recording: Recording,
  written: Written[],
  owner: Owner | `vkCmdWaitEvents${"" | "2"}`,
) {
  const inside = `inside the render pass instance from line ${recording.pass?.line}`;
  if (written.some(({ transition }) => transition))
    call.report(`${owner}-oldLayout-01181`, `This changes a layout ${inside}.`, moveOut(recording));
  if (written.some(({ handover }) => handover))
    call.report(`${owner}-srcQueueFamilyIndex-01182`, `This transfers ownership ${inside}.`, IGNORE_FAMILIES);
  const { plan, subpass } = recording.of(OpenPass);
  const { colors = [], resolves = [] } = (!plan?.dynamic && plan?.subpasses[subpass]) || {};
  for (const [index, reference] of resolves.entries()) {
    const image = reference && colors[index] && plan?.attachments[reference.attachment]?.view.image;
    if (!image || !written.some(({ part }) => part && resourceOf(part) === image)) continue;
    for (const rule of ["09373", "09374"] as const)
      call.report(
        `${owner}-image-${rule}`,
        `Subpass ${subpass} resolves color attachment ${index} into ${nameOf(image)}.`,
        moveOut(recording),
      );
  }
}

const hasAll = (mask: number, part: number) => bitsOf(part).every((bit) => hasBit(mask, bit));
const hasStages = (mask: number, part: number) => hasBit(mask, ALL_COMMANDS) || !(stagesIn(part) & ~stagesIn(mask));

const covers = (dependency: PlannedDependency, barrier: Written) =>
  hasStages(dependency.srcStageMask, barrier.srcStageMask) &&
  hasStages(dependency.dstStageMask, barrier.dstStageMask) &&
  hasAll(dependency.srcAccessMask, barrier.srcAccessMask) &&
  hasAll(dependency.dstAccessMask, barrier.dstAccessMask);

function checkImages(
  call: Call,
  recording: Recording,
  plan: PassPlan,
  subpass: number,
  written: Written[],
  owner: Owner,
) {
  const { inputs = [], colors = [], resolves = [], depth, stencil } = plan.subpasses[subpass] ?? {};
  for (const { part, oldLayout } of written) {
    if (!part || !("image" in part)) continue;
    const isIt = (reference?: Reference) =>
      reference && plan.attachments[reference.attachment]?.view.image === part.image;
    const drawn = [...colors, depth, stencil].find(isIt);
    if (drawn && owner === "vkCmdPipelineBarrier" && oldLayout !== undefined && oldLayout !== drawn.layout)
      call.report(
        `${owner}-oldLayout-10758`,
        `\`oldLayout\` is ${spellLayout(oldLayout)}, and subpass ${subpass} has ${nameOf(part.image)} in ${spellLayout(drawn.layout)}.`,
        "Give the subpass's layout as both `oldLayout` and `newLayout`.",
      );
    if (!inputs.some(isIt) || (!drawn && !resolves.some(isIt)))
      call.report(
        `${owner}-image-04073`,
        `${capitalized(nameOf(part.image))} is not both read and drawn into by subpass ${subpass}.`,
        moveOut(recording),
      );
  }
}

function checkStages(call: Call, recording: Recording, written: Written[], owner: Owner): void {
  const ends = stageSet("TOP_OF_PIPE", "BOTTOM_OF_PIPE");
  for (const { srcStageMask, dstStageMask } of written) {
    const [src, dst] = [stagesIn(srcStageMask), stagesIn(dstStageMask)];
    if ((src | dst) & ~GRAPHICS_STAGES)
      call.report(`${owner}-None-07892`, "The barrier names a stage that is not one of drawing.", moveOut(recording));
    if (!(src & FRAMEBUFFER_STAGES)) continue;
    if (dst & ~FRAMEBUFFER_STAGES & ~ends)
      call.report(`${owner}-None-07890`, "A stage that is not per pixel waits for one that is.", moveOut(recording));
  }
}

function checkByRegion(call: Call, written: Written[], flags: number, owner: Owner): void {
  const isPerPixel = ({ srcStageMask }: Written) =>
    bitsOf(srcStageMask).some((bit) => stagesIn(bit) && !(stagesIn(bit) & ~FRAMEBUFFER_STAGES));
  if (written.some(isPerPixel) && !(flags & enumValue("VK_DEPENDENCY_BY_REGION_BIT")))
    call.report(
      `${owner}-dependencyFlags-07891`,
      "The barrier waits for a stage that is per pixel, and not region by region.",
      "Add `VK_DEPENDENCY_BY_REGION_BIT` to `dependencyFlags`.",
    );
}

const ATTACHMENT_ACCESSES = ["COLOR", "DEPTH_STENCIL"]
  .flatMap((aspect) => ["READ", "WRITE"].map((kind) => accessBit(`${aspect}_ATTACHMENT_${kind}`)))
  .reduce((mask, bit) => mask + bit);

function checkInRendering(call: Call, recording: Recording, written: Written[], stands: string, owner: Owner): void {
  const fix = moveOut(recording);
  call.requireFeature("dynamicRenderingLocalRead", `${owner}-None-09553`, stands, fix.slice(0, -1));
  for (const { kind, srcStageMask, dstStageMask, srcAccessMask, dstAccessMask } of written) {
    const isOwn = kind === "memory" || (kind === "execution" && owner === "vkCmdPipelineBarrier");
    if (kind === "buffer" || kind === "image")
      call.report(`${owner}-None-09554`, `${stands}, and is for one ${kind}.`, fix);
    if (isOwn && (stagesIn(srcStageMask) | stagesIn(dstStageMask)) & ~FRAMEBUFFER_STAGES)
      call.report(`${owner}-srcStageMask-09556`, `${stands}, and names a stage that is not per pixel.`, fix);
    if (isOwn && ![srcAccessMask, dstAccessMask].every((mask) => hasAll(ATTACHMENT_ACCESSES, mask)))
      call.report(`${owner}-None-09586`, `${stands}, and names an access that is not an attachment's.`, fix);
  }
  checkFixedInPass(call, recording, written, owner);
}

export function checkInPass(call: Call, recording: Recording, written: Written[], flags: number, owner: Owner): void {
  const { pass } = recording;
  const { plan, subpass } = recording.of(OpenPass);
  const stands = `This barrier stands inside the render pass instance from line ${pass?.line}`;
  if (pass?.dynamic) {
    checkInRendering(call, recording, written, stands, owner);
    checkByRegion(call, written, flags, owner);
    return;
  }
  const own = plan?.dependencies.filter(
    ({ srcSubpass, dstSubpass }) => srcSubpass === subpass && dstSubpass === subpass,
  );
  if (own?.length === 0) {
    call.report(
      `${owner}-None-07889`,
      `${stands}, and subpass ${subpass} has no dependency on itself.`,
      moveOut(recording),
    );
    return;
  }
  if (own && !written.every((barrier) => own.some((dependency) => covers(dependency, barrier))))
    call.report(
      `${owner}-None-07889`,
      `${stands}, and no dependency of subpass ${subpass} on itself has all of its stages and accesses.`,
      "Give that dependency the barrier's masks.",
    );
  if (written.some(({ kind }) => kind === "buffer"))
    call.report(`${owner}-bufferMemoryBarrierCount-01178`, `${stands}, and is for a buffer.`, moveOut(recording));
  if (plan) checkImages(call, recording, plan, subpass, written, owner);
  checkStages(call, recording, written, owner);
  checkByRegion(call, written, flags, owner);
  checkFixedInPass(call, recording, written, owner);
}
