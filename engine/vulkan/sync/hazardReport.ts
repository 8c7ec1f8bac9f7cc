// A hazard in words: both accesses, and the barrier that would order them.
import type { Remedy } from "../../remedy";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import { capitalized, code } from "../core/words";
import { type Part, resourceOf } from "./hazards";
import type { Access, Hazard } from "./history";
import { firstGenerationName, TRANSITION, type Usage } from "./stages";
import { Witness } from "./witness";

/** The render pass instance that a hazard was found in. */
export interface Surrounding {
  begin: Call;
  /** When it began. */
  time: number;
  /** The line of its vkCreateRenderPass; absent for dynamic rendering. */
  renderPassLine?: number;
}

const isPresent = ({ usage }: Access) => usage.name === "PRESENT:WRITE";
const isAcquire = ({ usage }: Access) => usage.name === "PRESENT:READ";
const stageName = (usage: Usage) => firstGenerationName(`VK_PIPELINE_STAGE_2_${usage.stageName}`);
const accessName = (usage: Usage) => firstGenerationName(`VK_ACCESS_2_${usage.accessName}`);

function idOf({ later, earlier, racing }: Hazard): string {
  const kind = (access: Access) => (isPresent(access) ? "PRESENT" : access.usage.writes ? "WRITE" : "READ");
  return `SYNC-HAZARD-${kind(later)}-${racing ? "RACING" : "AFTER"}-${kind(earlier.access)}`;
}

/** "line 7", or "line 7 (called from line 30)": one helper function often records both accesses. */
export function placeOfCall({ line, callers: [caller] }: Call): string {
  return `line ${line}${caller ? ` (called from line ${caller.line})` : ""}`;
}

function describeLater(access: Access, name: string): string {
  const { usage, call, what } = access;
  const command = code(call.site.name);
  if (isPresent(access)) return `${command} hands ${name} to the presentation engine`;
  if (usage === TRANSITION) return `${command} changes the layout of ${name} ${what}, which is a write`;
  return `${command} ${usage.writes ? "writes" : "reads"} ${name} ${what}`;
}

function describeEarlier(access: Access, later: Access): string {
  const { usage, call, what } = access;
  const isRepeat = call.site === later.call.site && call !== later.call;
  const command = `${isRepeat ? "an earlier " : ""}${code(call.site.name)} on ${placeOfCall(call)}`;
  if (isAcquire(access)) return `the presentation engine may still be reading it, after ${command}`;
  if (isPresent(access)) return `${command} may still be presenting it`;
  if (usage === TRANSITION) return `${command} may still be changing its layout ${what}`;
  return `${command} may still be ${usage.writes ? "writing" : "reading"} it ${what}`;
}

/** The masks of one side. Only a write has to be made available, and only to what follows a write. */
function side(prefix: "src" | "dst", usage: Usage, withAccess: boolean): string {
  const stage = `${code(stageName(usage))} in \`${prefix}StageMask\``;
  return withAccess ? `${stage} and ${code(accessName(usage))} in \`${prefix}AccessMask\`` : stage;
}

function adviseOnPresentation({ later, earlier: { access } }: Hazard, pass?: Surrounding): string {
  if (isPresent(later))
    return "Let the submission signal a semaphore once all of its commands are done, and give that to the present in `pWaitSemaphores`.";
  if (isPresent(access)) return "Acquire the image again, and let the submission wait for the acquire's semaphore.";
  const output = "`VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT`";
  if (later.usage !== TRANSITION)
    return `Let the submission wait for the acquire's semaphore at ${code(stageName(later.usage))}.`;
  return pass?.renderPassLine && later.subpass
    ? `Give the render pass from line ${pass.renderPassLine} a dependency from \`VK_SUBPASS_EXTERNAL\` to subpass ${later.subpass.index} whose \`srcStageMask\` and \`dstStageMask\` have the stage at which the submission waits for the acquire's semaphore, usually ${output}, with \`VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT\` in \`dstAccessMask\`.`
    : `Give this barrier's \`srcStageMask\` the stage at which the submission waits for the acquire's semaphore, usually ${output}.`;
}

const isOfRenderPass = ({ call }: Access) => /^vkCmd(Begin|End)RenderPass|^vkCmdNextSubpass/.test(call.name);

function advise(hazard: Hazard, pass?: Surrounding): string {
  const { later, earlier } = hazard;
  const { access } = earlier;
  if (isPresent(later) || isPresent(access) || isAcquire(access)) return adviseOnPresentation(hazard, pass);
  const src = access.usage === TRANSITION ? "" : side("src", access.usage, access.usage.writes);
  const dst = later.usage === TRANSITION ? "" : side("dst", later.usage, access.usage.writes);
  const masks = [src, dst].filter(Boolean).join(", and ");
  const isSamePass = pass !== undefined && access.time > pass.time;
  const dependency = (from: string | number, to: string | number) =>
    `Give the render pass a subpass dependency from ${from} to ${to} with ${masks}.`;
  const subpass = ({ subpass: run }: Access) => (run ? `subpass ${run.index}` : "`VK_SUBPASS_EXTERNAL`");
  if (pass?.renderPassLine && isSamePass && access.subpass !== later.subpass)
    return dependency(subpass(access), subpass(later));
  if (access.usage === TRANSITION) {
    if (!isOfRenderPass(access)) return `Give the barrier on ${placeOfCall(access.call)} ${dst}.`;
    return access.subpass
      ? `Give the render pass's dependency into subpass ${access.subpass.index} ${dst}.`
      : `Give the render pass that ends on line ${access.call.line} a dependency from its last subpass to \`VK_SUBPASS_EXTERNAL\` with ${dst}; its source has to cover the attachment's writes.`;
  }
  if (later.usage === TRANSITION)
    return isOfRenderPass(later)
      ? `Give the dependency from \`VK_SUBPASS_EXTERNAL\` of the render pass from line ${pass?.renderPassLine} ${src}.`
      : `Give this barrier ${src}.`;
  if (isSamePass) return `End the render pass instance between the two, and put a barrier there with ${masks}.`;
  const where = pass && pass.begin !== later.call ? `, before line ${pass.begin.line},` : "";
  return `Put a barrier between the two${where} with ${masks}.`;
}

function barrierRemedy({ later, earlier: { access } }: Hazard, pass?: Surrounding): Remedy[] {
  const usages = [access.usage, later.usage];
  if (pass && access.time > pass.time) return [];
  if (usages.some((usage) => usage === TRANSITION || usage.stageName === "PRESENT")) return [];
  const [from, to] = usages.map((usage) => ({
    stage: stageName(usage),
    access: access.usage.writes ? accessName(usage) : "0",
  }));
  return [{ kind: "add-barrier", place: "before", site: (pass?.begin ?? later.call).site, from, to }];
}

export function reportHazard(hazard: Hazard, part: Part, pass?: Surrounding): void {
  const { later, earlier, racing } = hazard;
  const clash = `${describeLater(later, nameOf(resourceOf(part)))}, while ${describeEarlier(earlier.access, later)}`;
  const reason = racing
    ? "No dependency orders the two subpasses."
    : earlier.barrier && placeOfCall(earlier.barrier) !== placeOfCall(later.call)
      ? `The barrier on ${placeOfCall(earlier.barrier)} does not order the two.`
      : "Nothing orders the two.";
  later.call.model.of(Witness).listener?.hazardFound(hazard, part, idOf(hazard));
  later.call.tolerated(idOf(hazard), `${capitalized(clash)}. ${reason}`, {
    fix: advise(hazard, pass),
    remedies: barrierRemedy(hazard, pass),
  });
}
