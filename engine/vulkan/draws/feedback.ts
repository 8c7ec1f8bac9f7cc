// Descriptors that lead to the attachments of the pass that they are used in.
import type { Subresources } from "../../gpu/resources";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { usesDescriptor } from "../descriptors/describe";
import type { Use } from "../descriptors/use";
import type { Pass } from "../passes/pass";
import type { AttachmentWrites } from "../sync/accesses";

type View = Live<"VkImageView">;

const overlap = ({ gpu: a }: View, b: Subresources | undefined) =>
  a.image === b?.image &&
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

export function checkAttachmentUse(call: Call, pass: Pass, uses: readonly Use[], writes: AttachmentWrites): void {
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
    const drawnTo = [
      ...writes.colors.map((index) => views.colors[index]),
      writes.depth && view.aspects.includes("depth") ? views.depth : undefined,
      writes.stencil && view.aspects.includes("stencil") ? views.stencil : undefined,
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
        `${isAttached()}, which this draw also writes. That breaks rules 12338 to 12340, which the validation layer does not report for a sampled image.`,
        fix,
      );
  }
}
