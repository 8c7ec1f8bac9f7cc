// Barriers, render passes and their dependencies, as the program wrote them.
import type { Journal } from "../vulkan/commandBuffers/journal";
import type { Recorded } from "../vulkan/core/recording";
import type { ImageRange } from "../vulkan/images/ranges";
import { EXTERNAL, type PassPlan } from "../vulkan/sync/passes";
import type { Masks } from "../vulkan/sync/stages";
import type { BarrierFacts, PassFacts, PlaneChoice } from "./facts";
import { accessNames, layoutName, short, spellPart, stageNames } from "./words";

const sides = (masks: Masks): Pick<BarrierFacts, "stages" | "accesses"> => ({
  stages: [stageNames(masks.srcStageMask), stageNames(masks.dstStageMask)],
  accesses: [accessNames(masks.srcAccessMask), accessNames(masks.dstAccessMask)],
});

export function barriersOf(journal: Journal, { effects }: Recorded): BarrierFacts[] {
  const written = effects
    .flatMap((effect) => (effect.kind === "barriers" ? effect.barriers : []))
    .flatMap(({ masks, part, transition }) => (masks ? { masks, part, transition } : []));
  // Each barrier also orders its stages, which says nothing new beside it.
  const ofMemory = written.filter(({ masks, part }) => part || masks.srcAccessMask || masks.dstAccessMask);
  return (ofMemory.length ? ofMemory : written).map(({ masks, part, transition }) => ({
    text: part ? spellPart(journal, part) : ofMemory.length ? "all memory" : "execution only",
    ...sides(masks),
    layouts: transition && [layoutName(transition.from), layoutName(transition.to)],
  }));
}

export const firstPlaneOf = ({ image, aspects, baseLevel, baseLayer }: ImageRange): PlaneChoice => ({
  image: image.handle,
  aspect: aspects[0],
  level: baseLevel,
  layer: baseLayer,
});

const subpassName = (index: number) => (index === EXTERNAL ? "outside" : `subpass ${index}`);

export const dependenciesOf = ({ dependencies }: PassPlan): BarrierFacts[] =>
  dependencies.map((each) => ({
    text: `${subpassName(each.srcSubpass)} → ${subpassName(each.dstSubpass)}`,
    ...sides(each),
  }));

/** A render pass instance at one of its commands. */
export interface PassPlace {
  plan: PassPlan;
  subpass: number;
  line: number;
}

export function passAt(commands: readonly Recorded[], index: number): PassPlace | undefined {
  let subpass = 0;
  for (let at = index; at >= 0; at--)
    for (const effect of commands[at].effects) {
      if (effect.kind === "enterPass") return { plan: effect.plan, subpass, line: commands[at].call.line };
      if (effect.kind === "nextSubpass") subpass++;
      if (effect.kind === "leavePass" && at < index) return undefined;
    }
  return undefined;
}

export function describePass(journal: Journal, { plan, subpass, line }: PassPlace): PassFacts {
  const { area, dynamic, subpasses } = plan;
  const which = subpasses.length > 1 ? `Subpass ${subpass} of the` : "The";
  const what = dynamic
    ? "The rendering"
    : `${which} ${plan.line ? `render pass from line ${plan.line}` : "given render pass"}`;
  return {
    text: `${what}, begun on line ${line}, draws into ${area.width} × ${area.height} pixels at (${area.x}, ${area.y}).`,
    attachments: plan.attachments.flatMap((attachment) => {
      if (!attachment) return [];
      const { view, aspects = view.aspects, initialLayout, finalLayout } = attachment;
      const isStencil = aspects[0] === "stencil";
      return {
        text: spellPart(journal, { ...view, aspects }),
        plane: firstPlaneOf({ ...view, aspects }),
        operations: [
          short("VkAttachmentLoadOp", isStencil ? attachment.stencilLoadOp : attachment.loadOp),
          short("VkAttachmentStoreOp", isStencil ? attachment.stencilStoreOp : attachment.storeOp),
        ],
        layouts: dynamic ? undefined : [layoutName(initialLayout), layoutName(finalLayout)],
      };
    }),
    dependencies: dynamic ? undefined : dependenciesOf(plan),
  };
}
