// Attachments of one framebuffer that are the same memory.
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { overlap } from "./attachmentWork";
import { BEGIN_RULES } from "./instances.wording";
import { readOnlyLayout, type View } from "./pass";
import { type RenderPass, usesOf } from "./renderPass";
import { RENDER_PASS_RULES } from "./subpasses.wording";
import { isSecondGeneration } from "./twins";

const MAY_ALIAS = enumValue("VK_ATTACHMENT_DESCRIPTION_MAY_ALIAS_BIT");
const ADD_FLAG =
  "Give each an image of its own, or add `VK_ATTACHMENT_DESCRIPTION_MAY_ALIAS_BIT` to the `flags` of both.";

function shareMemory(a: View, b: View): boolean {
  if (a.image === b.image) return overlap(a, b);
  const [first, second] = [a.image.binding, b.image.binding];
  if (!first || first.memory !== second?.memory) return false;
  return first.offset < second.offset + b.image.needs.size && second.offset < first.offset + a.image.needs.size;
}

function usesIn({ subpasses }: RenderPass, attachment: number) {
  return subpasses.flatMap((each, subpass) =>
    usesOf(each)
      .filter(({ reference }) => reference.attachment === attachment)
      .map(({ role, reference }) => ({
        subpass,
        isOutput: role !== "input",
        writes: role !== "input" && !readOnlyLayout("depth", reference.layout),
      })),
  );
}

function areChained({ dependencies }: RenderPass, one: number, other: number): boolean {
  const reached = new Set([Math.min(one, other)]);
  for (const from of reached)
    for (const { srcSubpass, dstSubpass } of dependencies)
      if (srcSubpass === from && dstSubpass <= Math.max(one, other)) reached.add(dstSubpass);
  return reached.has(Math.max(one, other));
}

function checkPair(call: Call, renderPass: Live<"VkRenderPass">, views: View[], first: number, second: number): void {
  const [ours, theirs] = [usesIn(renderPass, first), usesIn(renderPass, second)];
  const pairs = ours.flatMap((a) => theirs.map((b) => [a, b] as const));
  const isOneImage = views[first].image === views[second].image;
  const share = `Attachments ${first} and ${second} ${isOneImage ? `are both ${nameOf(views[first].image)}` : "lie in the same memory"}`;
  if (isOneImage && pairs.some(([a, b]) => a.subpass === b.subpass && a.isOutput && b.isOutput)) {
    BEGIN_RULES.report(
      call,
      "framebuffer-09045 framebuffer-09046",
      `${share}, and one subpass writes both.`,
      "Give each attachment of the framebuffer an image of its own.",
    );
    return;
  }
  const written = pairs.filter(([a, b]) => a.writes || b.writes);
  const isOfSecondGeneration = isSecondGeneration(renderPass.createdBy ?? call);
  if (pairs.length && [first, second].some((index) => !(renderPass.attachments[index].flags & MAY_ALIAS))) {
    if (written.length)
      BEGIN_RULES.warn(call, "framebuffer-02532 framebuffer-02533", `${share}, which is written.`, ADD_FLAG);
    else RENDER_PASS_RULES.warn(call, "- attachment-03050", `${share}.`, ADD_FLAG, isOfSecondGeneration);
  }
  const unordered = written.find(([a, b]) => !areChained(renderPass, a.subpass, b.subpass));
  if (unordered)
    RENDER_PASS_RULES.warn(
      call,
      "- None-03049",
      `${share}, and no dependency orders subpasses ${unordered[0].subpass} and ${unordered[1].subpass}, which use them.`,
      "Add a dependency between the two subpasses.",
      isOfSecondGeneration,
    );
}

export function checkAliasing(call: Call, renderPass: Live<"VkRenderPass">, views: View[]): void {
  call.model.budget.spendElements(Math.floor(views.length ** 2 / 100));
  for (const [second, view] of views.entries())
    for (let first = 0; first < second; first++)
      if (shareMemory(views[first], view)) checkPair(call, renderPass, views, first, second);
}
