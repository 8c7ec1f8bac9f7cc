// Beginning and ending dynamic rendering.
import type { Rect } from "../../gpu/drawState";
import type { VkRenderingInfo } from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import { target } from "../core/pointers";
import type { Recording } from "../core/recording";
import { readRect } from "../core/rect";
import type { Handlers } from "../core/subject";
import { capitalized, count } from "../core/words";
import { LIMITS } from "../device/limits";
import { expectLayout } from "../sync/accesses";
import { enterPass, leavePass, type PlannedAttachment, type Reference } from "../sync/passes";
import { drawInto } from "../sync/work";
import { ASPECT_RULES, type Attachment, readAttachment } from "./attachments";
import {
  type AreaRules,
  axesOf,
  checkArea,
  clearOnLoad,
  describeArea,
  discardBy,
  overlap,
  resolve,
} from "./attachmentWork";
import { isBroken, NO_ATTACHMENTS, readOnlyLayout, type View } from "./pass";
import {
  attachmentsOf,
  CONTENTS_SECONDARY,
  checkResumption,
  RESUMING,
  type Rendering,
  Renderings,
  SUSPENDING,
} from "./suspension";

const RENDERING_AREA: AreaRules = {
  empty: ["VkRenderingInfo-None-08994", "VkRenderingInfo-None-08995"],
  negative: ["VkRenderingInfo-pNext-06077", "VkRenderingInfo-pNext-06078"],
  beyond: ["VkRenderingInfo-pNext-06079", "VkRenderingInfo-pNext-06080"],
};

function checkRenderingInfo(call: Call, recording: Recording, info: VkRenderingInfo, area: Rect): void {
  const { layerCount, viewMask, flags, colorAttachmentCount } = info;
  call.requireFeature(
    "dynamicRendering",
    "vkCmdBeginRendering-dynamicRendering-06446",
    "This begins dynamic rendering",
    "Begin a `VkRenderPass`",
  );
  if (recording.buffer.secondary && flags & CONTENTS_SECONDARY)
    call.requireFeature(
      "nestedCommandBuffer",
      "vkCmdBeginRendering-commandBuffer-06068",
      "A secondary command buffer asks for contents from other secondaries",
      "Record the contents inline",
    );
  if (recording.usage.continuesPass)
    call.report(
      "vkCmdBeginRendering-commandBuffer-10914",
      `Line ${recording.beganOn} began this command buffer to continue the primary's render pass instance.`,
      "Draw without beginning another.",
    );
  if (flags & enumValue("VK_RENDERING_CONTENTS_INLINE_BIT_KHR"))
    call.requireFeature(
      "maintenance7",
      "VkRenderingInfo-flags-10012",
      "`flags` includes `VK_RENDERING_CONTENTS_INLINE_BIT_KHR`",
      "Take it out: contents are inline by default",
    );
  if (!viewMask && !layerCount) call.report("VkRenderingInfo-viewMask-06069", "`layerCount` is 0.", "Set it to 1.");
  if (viewMask)
    call.requireFeature("multiview", "VkRenderingInfo-multiview-06127", `\`viewMask\` is ${viewMask}`, "Use 0");
  if (layerCount > LIMITS.maxFramebufferLayers)
    call.report(
      "VkRenderingInfo-layerCount-07817",
      `\`layerCount\` is ${layerCount}, and the device allows ${LIMITS.maxFramebufferLayers}.`,
      "Set it to 1.",
    );
  if (colorAttachmentCount > LIMITS.maxColorAttachments)
    call.report(
      "VkRenderingInfo-colorAttachmentCount-06106",
      `\`colorAttachmentCount\` is ${colorAttachmentCount}.`,
      `This device allows at most ${LIMITS.maxColorAttachments}.`,
    );
  for (const [axis, [start, size]] of axesOf(area))
    if (start + size > LIMITS.maxFramebufferSize)
      call.report(
        axis ? "VkRenderingInfo-pNext-07816" : "VkRenderingInfo-pNext-07815",
        `${describeArea(area)}.`,
        `No framebuffer of this device is larger than ${LIMITS.maxFramebufferSize}.`,
      );
}

const viewsOf = ({ view, resolve }: Attachment): View[] => (resolve ? [view, resolve.view] : [view]);

function checkTogether(call: Call, rendering: Rendering): void {
  const { depth, stencil } = rendering;
  const all = attachmentsOf(rendering).filter(({ view }) => !isBroken(view));
  if (depth && stencil && depth.view !== stencil.view)
    call.report(
      "VkRenderingInfo-pDepthAttachment-06085",
      "The depth and the stencil attachment are different image views.",
      `Use ${nameOf(depth.view.image.aspects.includes("depth") ? depth.view : stencil.view)} for both.`,
    );
  if (depth?.resolve && stencil?.resolve && depth.resolve.view !== stencil.resolve.view)
    call.report(
      "VkRenderingInfo-pDepthAttachment-06086",
      "Depth and stencil are resolved into different image views.",
      "Use the same `resolveImageView` for both.",
    );
  if (depth && stencil && depth.resolveMode !== stencil.resolveMode)
    call.report(
      "VkRenderingInfo-pDepthAttachment-06104",
      "Depth and stencil have different resolve modes.",
      "Use the same `resolveMode` for both.",
    );
  const odd = all.find(({ view }) => view.image.samples !== all[0].view.image.samples);
  if (odd)
    call.report(
      odd.aspect === "color"
        ? "VkRenderingInfo-imageView-09429"
        : "VkRenderingInfo-multisampledRenderToSingleSampled-06857",
      `${capitalized(odd.name)} has ${count(odd.view.image.samples, "sample")}, and ${all[0].name} has ${all[0].view.image.samples}.`,
      "Create all of their images with the same `samples`.",
    );
  const views = all.filter((each) => each !== stencil || !depth).flatMap(viewsOf);
  const twice = views.find((view, index) => views.slice(0, index).some((other) => overlap(view, other)));
  if (twice && !call.invalid)
    call.report(
      "VkRenderingInfo-None-09044",
      `Two attachments are both ${nameOf(twice.image)}.`,
      "Use it once; give the others a null `imageView`, or an image of their own.",
    );
}

function readRendering(call: Call, recording: Recording, info: VkRenderingInfo): Rendering {
  const { flags, layerCount: layers } = info;
  const area = readRect(info.renderArea);
  checkRenderingInfo(call, recording, info, area);
  const amount = Math.min(info.colorAttachmentCount, LIMITS.maxColorAttachments);
  const rendering: Rendering = {
    flags,
    area,
    layers,
    line: call.line,
    colors: Array.from({ length: amount }, (_, index) =>
      readAttachment(call, "color", info.pColorAttachments, index, layers),
    ),
    depth: readAttachment(call, "depth", info.pDepthAttachment, 0, layers),
    stencil: readAttachment(call, "stencil", info.pStencilAttachment, 0, layers),
  };
  checkTogether(call, rendering);
  const views = attachmentsOf(rendering).flatMap(viewsOf);
  checkArea(
    call,
    area,
    RENDERING_AREA,
    views.filter((view) => !isBroken(view)).map((view) => [nameOf(view), view]),
  );
  for (const object of views.flatMap((view) => [view, view.image])) recording.uses(object);
  return rendering;
}

const DONT_CARE = enumValue("VK_ATTACHMENT_LOAD_OP_DONT_CARE");
const STORE = enumValue("VK_ATTACHMENT_STORE_OP_STORE");

/** Tells the model of layouts and hazards about it, as a render pass with one subpass. */
function plan(recording: Recording, rendering: Rendering): void {
  const attachments: PlannedAttachment[] = [];
  const add = (of: Attachment | undefined, which: "main" | "resolve"): Reference | undefined => {
    const used = which === "main" ? of : of?.resolve;
    if (!of || !used) return undefined;
    const { view, layout } = used;
    const { loadOp, storeOp } = which === "main" ? of : { loadOp: DONT_CARE, storeOp: STORE };
    const aspects = [of.aspect];
    const what = capitalized(which === "main" ? of.name : `the resolve of ${of.name}`);
    expectLayout(recording, { ...view, aspects }, layout, what, ASPECT_RULES[of.aspect][which].layout);
    const ops = { loadOp, storeOp, stencilLoadOp: loadOp, stencilStoreOp: storeOp };
    return {
      attachment: attachments.push({ view, aspects, ...ops, initialLayout: layout, finalLayout: layout }) - 1,
      layout,
    };
  };
  const { colors, depth, stencil, area, flags } = rendering;
  const subpass = {
    colors: colors.map((each) => add(each, "main")),
    resolves: colors.map((each) => add(each, "resolve")),
    inputs: [],
    depth: add(depth, "main"),
    stencil: add(stencil, "main"),
    depthResolve: add(depth, "resolve"),
    stencilResolve: add(stencil, "resolve"),
  };
  const dynamic = { resumes: (flags & RESUMING) !== 0, suspends: (flags & SUSPENDING) !== 0 };
  enterPass(recording, { area, dynamic, attachments, subpasses: [subpass], dependencies: [] });
}

function clearAttachments(call: Call, recording: Recording, rendering: Rendering): void {
  const { colors, depth, stencil } = rendering;
  for (const attachment of attachmentsOf(rendering)) discardBy(call, recording, "loadOp", attachment, rendering);
  for (const color of colors) if (color?.clear) clearOnLoad(call, recording, color.view, color.clear, rendering);
  const view = depth?.view ?? stencil?.view;
  if (view && (depth?.clear || stencil?.clear))
    clearOnLoad(call, recording, view, { depth: depth?.clear?.depth, stencil: stencil?.clear?.stencil }, rendering);
}

/** Also what an end of the wrong kind does, so that nothing later is blamed for it. */
export function endRendering(call: Call, recording: Recording): void {
  const { pass } = recording;
  recording.passEndedOn = call.line;
  if (!pass?.target) return;
  const rendering = pass.dynamic ? recording.of(Renderings).latest : undefined;
  const suspends = (pass.flags & SUSPENDING) !== 0;
  if (suspends) recording.suspendedOn = call.line;
  else if (rendering && !pass.broken) {
    for (const { view, resolve: into, aspect } of attachmentsOf(rendering))
      if (into) resolve(call, recording, { from: view, to: into.view, aspects: [aspect] }, rendering);
    for (const attachment of attachmentsOf(rendering)) discardBy(call, recording, "storeOp", attachment, rendering);
  }
  leavePass(recording);
  drawInto(recording, undefined);
  recording.effects.push({ kind: "endRendering", suspends });
  recording.pass = undefined;
}

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

export const RENDERING_COMMANDS: Handlers = {
  vkCmdBeginRendering(call, { pRenderingInfo }, recording) {
    const info = target(pRenderingInfo);
    const rendering = info && readRendering(call, recording, info);
    const renderings = recording.of(Renderings);
    const { colors = [], depth, stencil, flags = 0, area = NOWHERE, layers } = rendering ?? {};
    if (rendering && recording.suspendedOn && flags & RESUMING && renderings.latest)
      checkResumption(call, renderings.latest, rendering);
    renderings.latest = rendering;
    recording.suspendedOn = undefined;

    const written = rendering ? attachmentsOf(rendering).map(({ view }) => view) : [];
    const broken = call.invalid || written.some(isBroken);
    const drawn = {
      area,
      colors: colors.map((each) => each?.view.gpu),
      depth: depth?.view.gpu,
      stencil: stencil?.view.gpu,
      line: call.line,
    };
    recording.pass = {
      dynamic: true,
      flags,
      subpass: 0,
      line: call.line,
      broken,
      layers,
      inputs: [],
      target: drawn,
      secondaries: (flags & CONTENTS_SECONDARY) !== 0,
      formats: rendering
        ? {
            colors: colors.map((each) => each?.view.format ?? 0),
            depth: depth?.view.format ?? 0,
            stencil: stencil?.view.format ?? 0,
          }
        : NO_ATTACHMENTS,
      samples: written[0]?.image.samples ?? 0,
      omitted: { depth: !info?.pDepthAttachment, stencil: !info?.pStencilAttachment },
      readOnly: {
        depth: depth && readOnlyLayout("depth", depth.layout),
        stencil: stencil && readOnlyLayout("stencil", stencil.layout),
      },
    };
    recording.effects.push({ kind: "beginRendering", rendering });
    drawInto(recording, broken ? undefined : drawn);
    // The given images cannot leave their layouts, so a mistake in those has been reported by now.
    if (rendering && !(broken && call.device.isGiven)) plan(recording, rendering);
    if (rendering && !broken && !(flags & RESUMING)) clearAttachments(call, recording, rendering);
  },

  vkCmdEndRendering(call, _, recording) {
    const { pass } = recording;
    if (pass && !pass.dynamic)
      call.report(
        "vkCmdEndRendering-None-06161",
        `Line ${pass.line} began this instance for \`vkCmdBeginRenderPass\`.`,
        "End it with `vkCmdEndRenderPass`.",
      );
    if (pass && !pass.target)
      call.report(
        "vkCmdEndRendering-commandBuffer-06162",
        "This secondary command buffer only continues a render pass instance; the primary began it.",
        "End the secondary with `vkEndCommandBuffer` alone.",
      );
    endRendering(call, recording);
  },
};
