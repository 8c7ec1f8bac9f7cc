import { capitalized } from "../../capitalized";
import type { Problem, Span } from "../../problem";
import { planesOf } from "../images/planes";
import type { LoggedDispatch, LoggedDraw } from "../log/entries";
import type { Plane } from "../resources";
import { usesOf } from "../shading/descriptors";
import type { Cause, Gap } from "./gap";
import type { Finding } from "./trials";

const amount = (count: number) => count.toLocaleString("en-US");

function nameOf({ image, aspect, level, layer }: Plane): string {
  const parts = [
    aspect !== "color" && image.format.depth && image.format.stencil && `the ${aspect}`,
    image.levels > 1 && `level ${level}`,
    image.layers > 1 && `layer ${layer}`,
  ];
  return [...parts.filter(Boolean), image.name].join(" of ");
}

const lineOf = ({ span, caller }: { span: Span; caller?: number }) =>
  `line ${span.line}${caller ? ` (called from line ${caller})` : ""}`;

/** A load op is blamed where there is one, since clearing there mends all that came before. */
export const blamedCause = ({ causes }: Gap): Cause => causes.findLast(({ by }) => by === "loadOp") ?? causes[0];

function explain(cause: Cause, gap: Gap, isAttachment: boolean): [why: string, fix: string] {
  const { aspect, level } = (gap.source ?? gap).plane;
  const op = (name: string) => (aspect === "stencil" ? `the stencil's ${name} op` : `\`${name}Op\``);
  switch (cause.by) {
    case "creation":
      return [
        "nothing has written them since the image was created",
        isAttachment
          ? "Clear the image before its first use, with `VK_ATTACHMENT_LOAD_OP_CLEAR` or a clear command."
          : level > 0
            ? "Fill every level that can be read, or leave the others out with the view's `levelCount` or the sampler's `maxLod`."
            : "Copy, clear or draw into them first. If something should have, check its extent and its place in the order.",
      ];
    case "upload":
      return [
        `the copy on line ${cause.span.line} took them from bytes of its buffer that nothing had written`,
        "Fill the buffer first, with width × height × the texel's size in bytes.",
      ];
    case "transition":
      return [
        `the transition from \`VK_IMAGE_LAYOUT_UNDEFINED\` on ${lineOf(cause)} discarded them`,
        "To keep the contents, give that barrier's `oldLayout`, or the attachment's `initialLayout`, the layout that the image is in. Otherwise write the texels after the transition.",
      ];
    case "loadOp":
      return [
        `the pass on ${lineOf(cause)} begins with \`VK_ATTACHMENT_LOAD_OP_DONT_CARE\``,
        `Set ${op("load")} to \`VK_ATTACHMENT_LOAD_OP_CLEAR\`, and give it a clear value.`,
      ];
    case "storeOp":
      return [
        `the pass that ends on ${lineOf(cause)} discarded them with \`VK_ATTACHMENT_STORE_OP_DONT_CARE\``,
        `Set ${op("store")} to \`VK_ATTACHMENT_STORE_OP_STORE\`.`,
      ];
  }
}

function warning(span: Span, use: string, gap: Gap, isAttachment = false): Problem {
  const { plane, source } = gap;
  const [all, some] = [plane.width * plane.height, gap.countIn(plane)];
  const share = some === all ? `All ${plane.width} × ${plane.height}` : `${amount(some)} of the ${amount(all)}`;
  const copied = source ? `line ${source.copy.span.line} took them from ${nameOf(source.plane)}, where ` : "";
  const [why, fix] = explain(blamedCause(gap), gap, isAttachment);
  const message = `${use} ${share} texels of ${nameOf(plane)} are undefined: ${copied}${why}. The playground uses what was there, or zeros; a real device may not.`;
  return { id: "PG-undefined-contents", severity: "warning", span, message, fix, count: 1 };
}

function readerOf(entry: LoggedDraw | LoggedDispatch, plane: Plane): string | undefined {
  const stages = entry.kind === "draw" ? [entry.vertex, entry.fragment] : [entry.stage];
  const use = stages
    .flatMap((stage) => (stage ? usesOf(stage.shader, stage.bindings) : []))
    .find(({ descriptor: { view }, declaration }) => view && declaration.reads && planesOf(view).includes(plane));
  if (!use) return undefined;
  const { name, set, binding, useLine } = use.declaration;
  return `what ${name ? `\`${name}\`` : "the shader"} (set ${set}, binding ${binding}${useLine ? `, line ${useLine}` : ""}) reads`;
}

export function usedWarning(entry: LoggedDraw | LoggedDispatch, { gap, pixel }: Finding): Problem {
  const { aspect } = gap.plane;
  const reader = readerOf(entry, gap.plane);
  const use = reader ?? (aspect === "color" ? "the color that it blends with" : `the ${aspect} that it tests against`);
  const where = pixel ? `, at pixel (${pixel.x}, ${pixel.y}) for one,` : "";
  return warning(entry.span, `This ${entry.kind}'s result${where} rests on ${use}.`, gap, !reader);
}

export const copiedWarning = (span: Span, gap: Gap): Problem =>
  warning(span, "This takes its result from undefined texels.", gap);

export function shownWarning(gap: Gap, isPresented: boolean): Problem | undefined {
  const blamed = [blamedCause(gap), ...gap.causes].find((cause) => "span" in cause);
  const use = isPresented
    ? `${capitalized(gap.plane.image.name)} is presented like this.`
    : "The picture is left like this.";
  return blamed && warning(blamed.span, use, gap, true);
}

export const unwrittenUploadWarning = (span: Span, size: number): Problem => ({
  id: "PG-undefined-contents",
  severity: "warning",
  span,
  message: `This copies ${amount(size)} bytes into the image, and nothing has written any of them. The playground uses zeros; a real device may not.`,
  fix: "Fill the buffer before the copy is submitted, and check `bufferOffset`.",
  count: 1,
});
