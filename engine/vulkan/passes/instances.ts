import type { Aspect } from "../../gpu/images/format";
import type { ClearValue } from "../../gpu/resources";
import type { Pointer } from "../../language/library";
import type { VkRenderPassBeginInfo } from "../../registry/generated/views";
import { spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { target } from "../core/pointers";
import type { Recording } from "../core/recording";
import { readRect } from "../core/rect";
import type { Handlers } from "../core/subject";
import { capitalized, count } from "../core/words";
import { expectLayout } from "../sync/accesses";
import { enterNextSubpass, enterPass, leavePass, type Reference } from "../sync/passes";
import { discard, drawInto } from "../sync/work";
import {
  type AreaRules,
  checkArea,
  clearOnLoad,
  discardBy,
  type Extent,
  readClearValue,
  resolve,
} from "./attachmentWork";
import { checkClearValues, checkViews, clearedAspects } from "./beginRules";
import { incompatibility } from "./compatibility";
import { END_RULES, NEXT_RULES } from "./instances.wording";
import { NO_ATTACHMENTS, type Pass, type View } from "./pass";
import { endRendering } from "./rendering";
import { firstSubpassUsing, type RenderPass, type Subpass } from "./renderPass";
import { isSecondGeneration } from "./twins";

const AREA_RULES: AreaRules = {
  empty: ["VkRenderPassBeginInfo-None-08996", "VkRenderPassBeginInfo-None-08997"],
  negative: ["VkRenderPassBeginInfo-pNext-02850", "VkRenderPassBeginInfo-pNext-02851"],
  beyond: ["VkRenderPassBeginInfo-pNext-02852", "VkRenderPassBeginInfo-pNext-02853"],
};

/** The instance that a recording is in, where nothing is wrong with it. */
class SoundInstance {
  current?: Extent & { views: View[]; clears: (ClearValue | undefined)[] };
}

function takesSecondaries(call: Call, contents: number): boolean {
  const kind = spellValue("VkSubpassContents", contents);
  if (kind.includes("INLINE_AND"))
    call.requireFeature(
      "maintenance7",
      isSecondGeneration(call) ? "VkSubpassBeginInfo-contents-09382" : "vkCmdBeginRenderPass-contents-09640",
      "`contents` mixes inline commands with secondary command buffers",
      "Choose one of the two",
    );
  return kind === "VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS";
}

/** What pipelines and secondary command buffers must match. */
export function describeSubpass(subpass: Subpass | undefined): Pick<Pass, "formats" | "samples" | "readOnly"> {
  return { formats: subpass?.formats ?? NO_ATTACHMENTS, samples: subpass?.samples ?? 0, readOnly: subpass?.readOnly };
}

type Instance = Pick<Pass, "renderPass" | "framebuffer" | "line" | "broken">;

function enterSubpass(
  call: Call,
  recording: Recording,
  { renderPass, framebuffer, line, broken }: Instance,
  index: number,
  secondaries: boolean,
): void {
  const { current } = recording.of(SoundInstance);
  const subpass = renderPass?.subpasses[index];
  const viewOf = (reference?: Reference) => reference && current?.views[reference.attachment];
  const area = current?.area ?? { x: 0, y: 0, width: 0, height: 0 };
  const colors = subpass?.colors.map(viewOf) ?? [];
  const drawn = {
    area,
    colors: colors.map((view) => view?.gpu),
    depth: viewOf(subpass?.depth)?.gpu,
    stencil: viewOf(subpass?.stencil)?.gpu,
    line,
  };
  recording.pass = {
    ...describeSubpass(subpass),
    dynamic: false,
    flags: 0,
    renderPass,
    framebuffer,
    line,
    broken,
    secondaries,
    subpass: index,
    target: drawn,
    layers: current?.layers,
    inputs: current && subpass?.inputs.map(viewOf),
  };
  drawInto(recording, current && drawn);
  if (!current || !renderPass) return;
  if (index === 0) discardAttachments(call, recording, renderPass, "loadOp");
  for (const [attachment, value] of current.clears.entries())
    if (value && firstSubpassUsing(renderPass, attachment) === subpass)
      clearOnLoad(call, recording, current.views[attachment], value, current);
}

function discardAttachments(call: Call, recording: Recording, renderPass: RenderPass, by: "loadOp" | "storeOp"): void {
  const { current } = recording.of(SoundInstance);
  for (const [index, description] of renderPass.attachments.entries()) {
    if (!current || !firstSubpassUsing(renderPass, index)) continue;
    const view = current.views[index];
    for (const aspect of view.image.aspects) {
      const { loadOp, storeOp, stencilLoadOp, stencilStoreOp } = description;
      const ops = aspect === "stencil" ? { loadOp: stencilLoadOp, storeOp: stencilStoreOp } : { loadOp, storeOp };
      discardBy(call, recording, by, { view, aspect, ...ops }, current);
    }
  }
}

function leaveSubpass(call: Call, recording: Recording, { renderPass, subpass: index }: Pass): void {
  const { current } = recording.of(SoundInstance);
  const subpass = renderPass?.subpasses[index];
  if (!current || !subpass) return;
  const resolveInto = (from: Reference | undefined, to: Reference | undefined, aspects: Aspect[]) => {
    if (from && to)
      resolve(
        call,
        recording,
        { from: current.views[from.attachment], to: current.views[to.attachment], aspects },
        current,
      );
  };
  for (const [at, reference] of subpass.resolves.entries()) resolveInto(subpass.colors[at], reference, ["color"]);
  const { depthStencil, depthResolve, resolveModes } = subpass;
  const has = depthResolve ? current.views[depthResolve.attachment].image.aspects : [];
  resolveInto(
    depthStencil,
    depthResolve,
    (["depth", "stencil"] as const).filter((aspect) => resolveModes?.[aspect] && has.includes(aspect)),
  );
}

function enterInstance(
  call: Call,
  recording: Recording,
  renderPass: Live<"VkRenderPass">,
  views: View[],
  { area }: Extent,
): void {
  const { subpasses, dependencies } = renderPass;
  const rule = isSecondGeneration(call)
    ? "vkCmdBeginRenderPass2-initialLayout-03100"
    : "vkCmdBeginRenderPass-initialLayout-00900";
  const attachments = renderPass.attachments.map((description, index) => {
    const view = views[index];
    const { initialLayout, stencilInitialLayout = initialLayout } = description;
    for (const aspect of view.image.aspects) {
      const layout = aspect === "stencil" ? stencilInitialLayout : initialLayout;
      if (layout)
        expectLayout(
          recording,
          { ...view, aspects: [aspect] },
          layout,
          `The \`initialLayout\` of attachment ${index}`,
          rule,
          "vkCmdDraw-None-09600",
        );
      else discard(call, recording, { ...view, aspects: [aspect] }, "transition");
    }
    return { ...description, view };
  });
  enterPass(recording, { area, attachments, subpasses, dependencies, line: renderPass.creation?.span.line });
}

function begin(
  call: Call,
  pointer: Pointer<VkRenderPassBeginInfo> | null,
  contents: number,
  recording: Recording,
): void {
  const info = target(pointer);
  const renderPass = info && call.find("VkRenderPass", info.renderPass);
  const framebuffer = info && call.find("VkFramebuffer", info.framebuffer);
  const secondaries = takesSecondaries(call, contents);
  const area = info && readRect(info.renderArea);
  if (area)
    checkArea(call, area, AREA_RULES, framebuffer && !framebuffer.broken ? [[nameOf(framebuffer), framebuffer]] : []);
  if (info) checkClearValues(call, info, renderPass);
  const views = framebuffer?.attachments.filter((view) => view !== undefined) ?? [];
  for (const object of [renderPass, framebuffer]) if (object) recording.uses(object);
  for (const object of views.flatMap((view) => [view, view.image])) recording.uses(object);

  const sound = recording.of(SoundInstance);
  sound.current = undefined;
  let isEntered = false;
  if (info && area && renderPass && framebuffer?.renderPass && !renderPass.broken && !framebuffer.broken) {
    const difference =
      incompatibility(renderPass, framebuffer.renderPass) ??
      (views.length < renderPass.attachments.length
        ? `The first has ${count(renderPass.attachments.length, "attachment")}, and the second ${views.length}`
        : undefined);
    if (difference)
      call.report(
        "VkRenderPassBeginInfo-renderPass-00904",
        `This begins ${nameOf(renderPass)}, and ${nameOf(framebuffer)} was created for ${nameOf(framebuffer.renderPass)}. ${difference}.`,
        "Use a framebuffer that was created for this render pass.",
      );
    else checkViews(call, renderPass, framebuffer, views.slice(0, renderPass.attachments.length));
    const clears = (call.invalid ? [] : renderPass.attachments).map((description, index) => {
      const aspects = clearedAspects(description);
      return aspects.length && info.pClearValues
        ? readClearValue(call, info.pClearValues.at(index), aspects, views[index].gpu.format)
        : undefined;
    });
    const extent = { area, layers: framebuffer.layers };
    if (!call.invalid) sound.current = { ...extent, views, clears };
    // Also after a mistake, the layouts change as the program meant them to.
    isEntered = !difference;
    if (isEntered) enterInstance(call, recording, renderPass, views, extent);
  }
  // Nobody can tell which layouts the images are left in, so their later uses are not blamed.
  if (!isEntered) for (const { image } of views) image.broken ||= image.givenBy !== "playground";
  recording.suspendedOn = undefined;
  enterSubpass(call, recording, { renderPass, framebuffer, line: call.line, broken: !sound.current }, 0, secondaries);
}

function next(call: Call, contents: number, recording: Recording): void {
  const { pass } = recording;
  const secondaries = takesSecondaries(call, contents);
  if (!pass?.target || (!pass.renderPass && !pass.dynamic)) return;
  const total = pass.renderPass?.subpasses.length ?? 1;
  if (pass.subpass + 1 >= total) {
    const has = pass.renderPass
      ? `${capitalized(nameOf(pass.renderPass))} has ${count(total, "subpass", "subpasses")}`
      : "Dynamic rendering has no subpasses";
    NEXT_RULES.report(
      call,
      "None-00909 None-03102",
      `${has}, and this would start subpass ${pass.subpass + 1}.`,
      "Remove this call: beginning a render pass already starts subpass 0.",
    );
    return;
  }
  leaveSubpass(call, recording, pass);
  enterNextSubpass(recording);
  enterSubpass(call, recording, pass, pass.subpass + 1, secondaries);
}

function end(call: Call, _: unknown, recording: Recording): void {
  const { pass } = recording;
  if (pass?.dynamic) {
    END_RULES.report(
      call,
      "None-06170 None-06171",
      `Line ${pass.line} began this instance for \`vkCmdBeginRendering\`.`,
      "End it with `vkCmdEndRendering`.",
    );
    endRendering(call, recording);
    return;
  }
  const missing = (pass?.renderPass?.subpasses.length ?? 0) - (pass?.subpass ?? 0) - 1;
  if (pass?.target && missing > 0)
    END_RULES.report(
      call,
      "None-00910 None-03103",
      `This is subpass ${pass.subpass}, and ${count(missing, "more subpass", "more subpasses")} of the render pass from line ${pass.line} ${missing > 1 ? "are" : "is"} still to come.`,
      "Call `vkCmdNextSubpass` before each further subpass, also where it draws nothing.",
    );
  endRenderPass(call, recording);
}

function endRenderPass(call: Call, recording: Recording): void {
  const { pass } = recording;
  recording.passEndedOn = call.line;
  if (!pass?.target) return;
  leaveSubpass(call, recording, pass);
  if (pass.renderPass) discardAttachments(call, recording, pass.renderPass, "storeOp");
  leavePass(recording);
  drawInto(recording, undefined);
  recording.pass = undefined;
}

export const INSTANCE_COMMANDS: Handlers = {
  vkCmdBeginRenderPass: (call, values, recording) => begin(call, values.pRenderPassBegin, values.contents, recording),
  vkCmdBeginRenderPass2: (call, values, recording) =>
    begin(call, values.pRenderPassBegin, target(values.pSubpassBeginInfo)?.contents ?? 0, recording),
  vkCmdNextSubpass: (call, { contents }, recording) => next(call, contents, recording),
  vkCmdNextSubpass2: (call, values, recording) =>
    next(call, target(values.pSubpassBeginInfo)?.contents ?? 0, recording),
  vkCmdEndRenderPass: end,
  vkCmdEndRenderPass2: end,
};
