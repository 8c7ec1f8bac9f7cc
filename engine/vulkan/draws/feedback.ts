// Descriptors that lead to the attachments of the pass that they are used in.
import type { Subresources } from "../../gpu/resources";
import type { RenderTarget } from "../../gpu/work";
import type { Arguments } from "../../registry/generated/views";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { elements } from "../core/pointers";
import type { Recording } from "../core/recording";
import { usesDescriptor } from "../descriptors/describe";
import type { Use } from "../descriptors/use";
import type { ImageRange } from "../images/ranges";
import type { Pass } from "../passes/pass";

type View = Live<"VkImageView">;

const inOneSubpass = (first: string, then: string, where: string) =>
  `After ${where} has ${first}, a secondary cannot ${then} in that subpass.`;
const DRAWS_THEN_READS = ["drawn into an attachment", "read it in another way"] as const;
const READS_THEN_DRAWS = ["read an attachment in another way", "draw into it"] as const;

export const FEEDBACK_RULES = {
  vkCmdExecuteCommands: {
    "commandBuffer-06533": inOneSubpass(...DRAWS_THEN_READS, "an earlier command"),
    "commandBuffer-06534": inOneSubpass(...READS_THEN_DRAWS, "an earlier command"),
    "pCommandBuffers-06535": inOneSubpass(...DRAWS_THEN_READS, "an earlier element of `pCommandBuffers`"),
    "pCommandBuffers-06536": inOneSubpass(...READS_THEN_DRAWS, "an earlier element of `pCommandBuffers`"),
  },
} as const;

const overlap = (a: ImageRange, b: Subresources | undefined) =>
  a.image.gpu === b?.image &&
  a.baseLevel < b.baseLevel + b.levelCount &&
  b.baseLevel < a.baseLevel + a.levelCount &&
  a.baseLayer < b.baseLayer + b.layerCount &&
  b.baseLayer < a.baseLayer + a.layerCount;

function checkInputAttachment(call: Call, pass: Pass, { shader, descriptor, written }: Use, view: View): void {
  const index = descriptor.inputAttachmentIndex ?? 0;
  const attached = pass.inputs?.[index];
  if (attached && descriptor.count === 1 && !overlap(view, attached.gpu))
    call.reportOwn(
      "None-07469",
      `${usesDescriptor(shader, descriptor)} as input attachment ${index}, which is ${nameOf(attached)} in this subpass, but line ${written.line} wrote ${nameOf(view)} to the descriptor.`,
      "Write the framebuffer's own view of that attachment to the descriptor, and check `input_attachment_index`.",
    );
}

export function checkAttachmentUse(call: Call, pass: Pass, uses: readonly Use[]): void {
  const { target: views, inputs = [] } = pass;
  for (const use of views ? uses : []) {
    const { shader, descriptor, written } = use;
    const { view } = written;
    if (!view || !views || descriptor.kind === "sampler") continue;
    if (descriptor.kind === "inputAttachment") {
      checkInputAttachment(call, pass, use, view);
      continue;
    }
    const isAttached = () =>
      `${usesDescriptor(shader, descriptor)}, which is ${nameOf(view.image)}: an attachment of the pass from line ${pass.line}`;
    const fix = "Read from one image and draw into another, in a pass of its own.";
    // Where the draw writes nothing, the store operation still does.
    const drawnTo = [
      ...views.colors,
      ...(["depth", "stencil"] as const).map((aspect) =>
        view.aspects.includes(aspect) && !pass.readOnly?.[aspect] ? views[aspect] : undefined,
      ),
    ];
    if (
      descriptor.writes &&
      [...views.colors, ...inputs.map((input) => input?.gpu), views.depth, views.stencil].some((each) =>
        overlap(view, each),
      )
    )
      call.reportOwn(
        "None-06537",
        `${isAttached()}. The shader writes to it.`,
        "Write to an image that this pass does not have as an attachment.",
      );
    else if (descriptor.reads && !use.inArray && drawnTo.some((each) => overlap(view, each)))
      call.remark(
        "warning",
        "PG-feedback-loop",
        `${isAttached()}, which that pass also writes. That breaks rules 10795 to 10797, which the validation layer does not report for a sampled image.`,
        fix,
      );
  }
}

/** One way in which a secondary command buffer uses an attachment. */
interface Touch {
  attachment: Subresources;
  writes: boolean;
  line: number;
  executedBy: Call;
}

/** What the secondaries of the current subpass have done so far. */
class Touches {
  pass?: Pass;
  earlier: Touch[] = [];
}

function touchesOf(call: Call, secondary: Recording, { colors, depth, stencil }: RenderTarget): Touch[] {
  const touches: Touch[] = [];
  const add = (attachment: Subresources | undefined | false, writes: boolean, line: number) => {
    if (attachment && !touches.some((each) => each.attachment === attachment && each.writes === writes))
      touches.push({ attachment, writes, line, executedBy: call });
  };
  for (const {
    call: { line },
    effects,
  } of secondary.commands)
    for (const effect of effects) {
      if (effect.kind === "attachmentWrites")
        for (const each of [
          ...effect.colors.map((index) => colors[index]),
          effect.depth && depth,
          effect.stencil && stencil,
        ])
          add(each, true, line);
      if (effect.kind !== "access" || !/SHADER_\w+_READ/.test(effect.usage.accessName)) continue;
      const { part } = effect;
      if (!("image" in part)) continue;
      const read = [...colors, part.aspects.includes("depth") && depth, part.aspects.includes("stencil") && stencil];
      for (const each of read) add(each && overlap(part, each) && each, false, line);
    }
  return touches;
}

/** A secondary does not know the attachments while it is recorded. */
export function checkSecondaryFeedback(
  call: Call,
  values: Arguments["vkCmdExecuteCommands"],
  primary: Recording,
): void {
  const { pass } = primary;
  if (!pass?.target) return;
  const known = primary.of(Touches);
  if (known.pass !== pass) Object.assign(known, { pass, earlier: [] });
  for (const handle of elements(values.pCommandBuffers, values.commandBufferCount)) {
    const secondary = call.find("VkCommandBuffer", handle)?.recording;
    const touches = secondary ? touchesOf(call, secondary, pass.target) : [];
    for (const { attachment, writes, line } of touches) {
      const other = known.earlier.find((each) => each.attachment === attachment && each.writes !== writes);
      if (!other) continue;
      const [drawn, read] = writes ? [line, other.line] : [other.line, line];
      call.warn(
        other.executedBy === call
          ? `vkCmdExecuteCommands-pCommandBuffers-${writes ? "06536" : "06535"}`
          : `vkCmdExecuteCommands-commandBuffer-${writes ? "06534" : "06533"}`,
        `Line ${drawn} draws into an attachment of the pass from line ${pass.line}, and line ${read} reads the same image through a descriptor. The validation layer does not report this.`,
        "Read from one image and draw into another, in a pass of its own.",
      );
    }
    const isNew = (touch: Touch) =>
      !known.earlier.some(({ attachment, writes }) => attachment === touch.attachment && writes === touch.writes);
    known.earlier.push(...touches.filter(isNew));
  }
}
