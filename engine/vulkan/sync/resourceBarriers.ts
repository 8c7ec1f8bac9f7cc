// Barriers for one buffer or image, of either generation.

import { ALL_ONES_64 } from "../../language/library";
import type { VkBufferMemoryBarrier, VkImageMemoryBarrier } from "../../registry/generated/views";
import { enumName, own } from "../../registry/registry";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import { code, count } from "../core/words";
import { aspectsIn, maskOf } from "../images/formatFeatures";
import { checkImageUsage, type Image } from "../images/images";
import { hasAspects, readRange, spellAspects, wrongAspects } from "../images/ranges";
import { checkBound } from "../memory/binding";
import type { Resource } from "../memory/deviceMemory";
import { expectLayout, LAYOUT_AT_SUBMISSION } from "./accesses";
import { LAYOUT_USAGES } from "./barriers.wording";
import { spellLayout } from "./layouts";
import type { Handover } from "./queueFamilies";
import type { Barrier } from "./replay";
import { discard } from "./work";

const FAMILY_EXTERNAL = 2 ** 32 - 2;
const FAMILY_IGNORED = 2 ** 32 - 1;

export interface Families {
  srcQueueFamilyIndex: number;
  dstQueueFamilyIndex: number;
}

const transfersOwnership = ({ srcQueueFamilyIndex: src, dstQueueFamilyIndex: dst }: Families) =>
  src !== dst && src !== FAMILY_IGNORED && dst !== FAMILY_IGNORED;

export const handoverOf = (barrier: Families & { oldLayout?: number; newLayout?: number }): Handover | undefined =>
  transfersOwnership(barrier)
    ? {
        from: barrier.srcQueueFamilyIndex,
        to: barrier.dstQueueFamilyIndex,
        layouts: `${barrier.oldLayout} ${barrier.newLayout}`,
      }
    : undefined;

export const IGNORE_FAMILIES = "Set both families to `VK_QUEUE_FAMILY_IGNORED`.";

function checkFamilies(call: Call, resource: Resource, barrier: Families, rules: [ExplicitRule, ExplicitRule]): void {
  if (barrier.srcQueueFamilyIndex === barrier.dstQueueFamilyIndex || resource.concurrent) return;
  const { length } = call.device.families;
  for (const [index, member] of (["srcQueueFamilyIndex", "dstQueueFamilyIndex"] as const).entries()) {
    const family = barrier[member];
    if (family === FAMILY_EXTERNAL) call.notModelled("A transfer of ownership to or from another instance");
    if (family < length) continue;
    const differ = `The barrier's queue families differ, and ${code(member)} is`;
    // The validation layer lets this one pass.
    if (family === FAMILY_IGNORED)
      call.remark("warning", `VUID-${rules[index]}`, `${differ} ${code("VK_QUEUE_FAMILY_IGNORED")}.`, IGNORE_FAMILIES);
    else
      call.report(
        rules[index],
        `${differ} ${family}. The device has ${count(length, "family", "families")}.`,
        IGNORE_FAMILIES,
      );
  }
}

type Target = Pick<Barrier, "part" | "transition">;

export function readBufferBarrier(
  call: Call,
  recording: Recording,
  barrier: Omit<VkBufferMemoryBarrier, "sType">,
  owner: "VkBufferMemoryBarrier" | "VkBufferMemoryBarrier2",
): Target | undefined {
  const buffer = call.find("VkBuffer", barrier.buffer);
  if (!buffer) return undefined;
  const { offset } = barrier;
  const size = barrier.size === ALL_ONES_64 ? buffer.size - offset : barrier.size;
  const has = `${nameOf(buffer)} has ${buffer.size} bytes`;
  const whole = "For all of it, use an `offset` of 0 and `VK_WHOLE_SIZE`.";
  recording.uses(buffer);
  checkBound(call, buffer, `${owner}-buffer-01931`);
  checkFamilies(call, buffer, barrier, [`${owner}-buffer-09095`, `${owner}-buffer-09096`]);
  if (buffer.broken) return undefined;
  if (offset >= buffer.size) call.report(`${owner}-offset-01187`, `\`offset\` is ${offset}, and ${has}.`, whole);
  else if (!size) call.report(`${owner}-size-01188`, "`size` is 0.", whole);
  else if (offset + size > buffer.size)
    call.report(`${owner}-size-01189`, `The range ends at byte ${offset + size}, and ${has}.`, whole);
  else return { part: { buffer, offset, size } };
  return undefined;
}

type ImageOwner = "VkImageMemoryBarrier" | "VkImageMemoryBarrier2";

const shortLayout = (layout: number) =>
  enumName("VkImageLayout", layout)?.replace(/^VK_IMAGE_LAYOUT_|_OPTIMAL$/g, "") ?? "";

function checkAspects(call: Call, image: Image, mask: number, owner: ImageOwner): void {
  const wrong = wrongAspects(image, mask);
  const all = maskOf(image.aspects);
  if (!hasAspects(image, mask)) call.report(`${owner}-subresourceRange-09601`, ...wrong);
  if (mask === all) return;
  if (image.aspects.length === 1) {
    const suffix = ({ color: "09241", depth: "10749", stencil: "10750" } as const)[image.aspects[0]];
    call.report(`${owner}-image-${suffix}`, ...wrong);
  } else if (!call.device.features.has("separateDepthStencilLayouts")) {
    if ((mask & all) !== all) call.report(`${owner}-image-03320`, ...wrong);
  } else if (!(mask & all)) call.report(`${owner}-image-03319`, ...wrong);
}

function checkLayout(
  call: Call,
  image: Image,
  barrier: Omit<VkImageMemoryBarrier, "sType">,
  member: "oldLayout" | "newLayout",
  owner: ImageOwner,
) {
  const name = shortLayout(barrier[member]);
  const is = `\`${member}\` is ${spellLayout(barrier[member])}`;
  const mask = barrier.subresourceRange.aspectMask;
  const [rule, ...usages] = own<(typeof LAYOUT_USAGES)[keyof typeof LAYOUT_USAGES]>(LAYOUT_USAGES, name) ?? [];
  if (rule)
    checkImageUsage(
      call,
      image,
      usages.map((usage) => `VK_IMAGE_USAGE_${usage}_BIT`),
      `${owner}-${rule}`,
    );
  if (name === "ATTACHMENT" || name === "READ_ONLY")
    call.requireFeature(
      "synchronization2",
      `${owner}-synchronization2-${member === "oldLayout" ? "07793" : "07794"}`,
      is,
      "Use the layout for the image's own aspects",
    );
  if (name === "RENDERING_LOCAL_READ") {
    const rule = `${owner}-dynamicRenderingLocalRead-${member === "oldLayout" ? "09551" : "09552"}` as const;
    call.requireFeature("dynamicRenderingLocalRead", rule, is, "Use `VK_IMAGE_LAYOUT_GENERAL`");
  }
  const only = /^(DEPTH|STENCIL)_(ATTACHMENT|READ_ONLY)$/.exec(name);
  if (only && aspectsIn(mask).includes(only[1] === "DEPTH" ? "stencil" : "depth"))
    call.report(
      `${owner}-aspectMask-${only[1] === "DEPTH" ? "08703" : "08702"}`,
      `${is}, and \`aspectMask\` is ${spellAspects(mask)}.`,
      `Use ${code(`VK_IMAGE_LAYOUT_DEPTH_STENCIL_${only[2]}_OPTIMAL`)}.`,
    );
}

export function readImageBarrier(
  call: Call,
  recording: Recording,
  barrier: Omit<VkImageMemoryBarrier, "sType">,
  owner: ImageOwner,
): Target | undefined {
  const image = call.find("VkImage", barrier.image);
  if (!image) return undefined;
  const { oldLayout: from, newLayout: to, subresourceRange } = barrier;
  const errors = call.errors.length;
  recording.uses(image);
  const range = readRange(call, image, subresourceRange, {
    baseLevel: `${owner}-subresourceRange-01486`,
    levels: `${owner}-subresourceRange-01724`,
    baseLayer: `${owner}-subresourceRange-01488`,
    layers: `${owner}-subresourceRange-01725`,
  });
  if (image.broken) return undefined;
  checkAspects(call, image, subresourceRange.aspectMask, owner);
  const isRangeWrong = call.errors.length > errors;
  const part = isRangeWrong ? { ...range, aspects: image.aspects } : range;
  checkBound(call, image, `${owner}-image-01932`);
  checkFamilies(call, image, barrier, [`${owner}-image-09117`, `${owner}-image-09118`]);
  if (from === to && call.device.features.has("synchronization2")) return { part };
  checkLayout(call, image, barrier, "oldLayout", owner);
  checkLayout(call, image, barrier, "newLayout", owner);
  if (/^(UNDEFINED|PREINITIALIZED)$/.test(shortLayout(to)))
    call.report(
      `${owner}-newLayout-01198`,
      `\`newLayout\` is ${spellLayout(to)}.`,
      "Name the layout of the image's next use.",
    );
  // A transfer of ownership is recorded twice, and its transition happens once.
  const isRelease =
    transfersOwnership(barrier) && barrier.srcQueueFamilyIndex === recording.buffer.pool.family && !call.invalid;
  if (from && !isRangeWrong)
    expectLayout(recording, part, from, "This barrier's `oldLayout`", `${owner}-oldLayout-01197`, LAYOUT_AT_SUBMISSION);
  if (!from && to && !isRangeWrong) discard(call, recording, part, "transition");
  return { part, transition: from === to || (isRelease && !image.concurrent) ? undefined : { from, to } };
}
