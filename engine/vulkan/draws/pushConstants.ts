// Pushing constants, and whether a draw or dispatch finds those that its shaders read.

import type { Arguments } from "../../registry/generated/views";
import type { Shader } from "../../shaders/reflection";
import { type Call, ifGiven } from "../core/call";
import type { Recording } from "../core/recording";
import { list } from "../core/words";
import { type BindPoint, bindPointOf, type PointName } from "../descriptors/bindPoints";
import { describeVariable } from "../descriptors/describe";
import { describeRanges, type PipelineLayout } from "../descriptors/pipelineLayouts";
import { COMPUTE_STAGE, GRAPHICS_STAGES, spellStages } from "../descriptors/stages";
import type { ShaderSet } from "../descriptors/use";
import { LIMITS } from "../device/device";
import { withPushed } from "../memory/contents/given";
import { stateOf } from "../state/graphicsState";
import { showBinding } from "../state/panel";
import { explainAbsence } from "./drawState";

const LIMIT = LIMITS.maxPushConstantsSize;
const PUSH_LIMIT = `\`maxPushConstantsSize\`, here ${LIMIT}`;

export const PUSH_RULES = {
  vkCmdPushConstants: {
    "offset-01795": "For every stage in `stageFlags`, the layout needs a range that covers all the pushed bytes.",
    "offset-01796": "`stageFlags` has to name every stage of each range that the pushed bytes touch.",
    "offset-00368": "Align `offset` to 4 bytes.",
    "size-00369": "`size` counts bytes, and has to come to whole 4-byte words.",
    "offset-00370": `\`offset\` has to be below ${PUSH_LIMIT}.`,
    "size-00371": `\`offset\` plus \`size\` cannot exceed ${PUSH_LIMIT}.`,
  },
} as const;

/** The bytes from `start` to `end`, cut wherever the layout's stages change. One push can take only one such piece. */
function piecesOf({ ranges }: PipelineLayout, start: number, end: number) {
  const edges = ranges.flatMap(({ offset, size }) => [offset, offset + size]).filter((at) => at > start && at < end);
  const cuts = [...new Set([start, ...edges, end])].sort((a, b) => a - b);
  return cuts.slice(1).map((to, index) => {
    const from = cuts[index];
    const holders = ranges.filter(({ offset, size }) => offset <= from && to <= offset + size);
    return { from, to, stages: holders.reduce((all, { stageFlags }) => all | stageFlags, 0) };
  });
}

/** Advice that keeps both rules about ranges. */
function advisePush(layout: PipelineLayout, stageFlags: number, offset: number, size: number): string {
  const pieces = piecesOf(layout, offset, offset + size);
  if (pieces.some(({ stages }) => !stages))
    return layout.ranges.length
      ? `Push only bytes that the layout declares, or widen its range to byte ${offset + size - 1}.`
      : `Give the layout a range of ${size} bytes at offset ${offset} for ${spellStages(stageFlags)}.`;
  const pushes = pieces.map(({ from, to, stages }) => `bytes ${from} to ${to - 1} for ${spellStages(stages)}`);
  const named = layout.ranges.filter((range) => range.stageFlags & stageFlags);
  const others = layout.ranges.filter((range) => !named.includes(range));
  const asMeant =
    pieces.length > 1
      ? `Push in pieces: ${list(pushes, "and")}.`
      : `Pass ${spellStages(pieces[0].stages)} as the stages.`;
  if (named.length !== 1 || !others.length) return asMeant;
  if (pieces.every(({ stages }) => !(stages & stageFlags)))
    return `Push at offset ${named[0].offset}, where the range of ${spellStages(named[0].stageFlags)} starts.`;
  const [first, second] = layout.ranges.toSorted((a, b) => a.offset - b.offset);
  return `${asMeant} Stages share the bytes where their ranges overlap. To give each its own, start the range of ${spellStages(second.stageFlags)} at offset ${first.offset + first.size}, and use that offset in its push and in its shader's \`layout(offset = …)\`.`;
}

function checkPushedRange(call: Call, layout: PipelineLayout, stageFlags: number, offset: number, size: number): void {
  const report = (rule: "01795" | "01796") =>
    call.report(
      `vkCmdPushConstants-offset-${rule}`,
      `The call pushes bytes ${offset} to ${offset + size - 1} for ${spellStages(stageFlags)}, and the layout has ${describeRanges(layout)}.`,
      advisePush(layout, stageFlags, offset, size),
    );
  let covered = 0;
  for (const range of layout.ranges) {
    if (offset >= range.offset && offset + size <= range.offset + range.size) covered |= range.stageFlags;
    const overlaps = offset < range.offset + range.size && range.offset < offset + size;
    if (overlaps && range.stageFlags & ~stageFlags) report("01796");
  }
  if (stageFlags & ~covered) report("01795");
}

export function vkCmdPushConstants(call: Call, values: Arguments["vkCmdPushConstants"], recording: Recording): void {
  const { stageFlags, offset, size } = values;
  const within = `Stay within the device's ${LIMIT} bytes.`;
  if (offset % 4) call.report("vkCmdPushConstants-offset-00368", `\`offset\` is ${offset}.`, "Use a multiple of 4.");
  if (size % 4) call.report("vkCmdPushConstants-size-00369", `\`size\` is ${size}.`, "Use a multiple of 4.");
  if (offset >= LIMIT) call.report("vkCmdPushConstants-offset-00370", `\`offset\` is ${offset}.`, within);
  if (offset + size > LIMIT)
    call.report(
      "vkCmdPushConstants-size-00371",
      `\`size\` is ${size}, so the push ends at byte ${offset + size}.`,
      within,
    );
  const layout = call.find("VkPipelineLayout", values.layout);
  if (layout && !layout.broken && size) checkPushedRange(call, layout, stageFlags, offset, size);

  const bytes = call.invalid || layout?.broken ? undefined : values.pValues?.bytes(size);
  const word = { layout: bytes && layout, stageFlags, line: call.line };
  for (const [name, stages] of [
    ["graphics", GRAPHICS_STAGES],
    ["compute", COMPUTE_STAGE],
  ] as const) {
    const point = bindPointOf(recording, name);
    if (!bytes) point.pushedWords = Array(LIMIT / 4).fill(word);
    if (!bytes || !(stageFlags & stages)) continue;
    point.pushBytes = withPushed(call, point.pushBytes, offset, bytes, values.pValues);
    point.pushLine = call.line;
    for (let at = offset; at < offset + size; at += 4) point.pushedWords[at / 4] = word;
  }
  showBinding(call, stateOf(recording), "pushConstants", bytes ? `bytes ${offset} to ${offset + size - 1}` : "invalid");
}

type Member = NonNullable<Shader["pushConstants"]>["usedRanges"][number];

function isPushed(
  call: Call,
  recording: Recording,
  point: BindPoint,
  layout: PipelineLayout,
  shader: Shader,
  member: Member,
) {
  const { offset, size } = member;
  const reads = () =>
    `The ${shader.stage} shader reads ${describeVariable(member, "a value")} from push constant bytes ${offset} to ${offset + size - 1}`;
  for (let at = offset - (offset % 4); at < offset + size; at += 4) {
    const word = point.pushedWords[at / 4];
    if (word ? !word.layout : recording.cameTooEarly("vkCmdPushConstants")) return false;
    if (word?.layout && word.layout.signature !== layout.signature) {
      call.reportOwn(
        "None-08601",
        `${reads()}. Line ${word.line} pushed them through a layout with ${describeRanges(word.layout)}, but the shader's layout has ${describeRanges(layout)}.`,
        "Push with the layout that the pipeline was created with.",
      );
      return false;
    }
    if (word) continue;
    const name = shader.stage === "compute" ? "compute" : "graphics";
    const why = point.pushedWords.length
      ? ""
      : explainAbsence(call, recording, (_, other) => bindPointOf(other, name).pushedWords.length > 0);
    call.reportOwn(
      "None-08601",
      `${reads()}, and nothing was pushed ${at > offset ? `from byte ${at} on` : "there"}.${why}`,
      `Push all of those bytes with \`vkCmdPushConstants\`${name === "graphics" ? ifGiven(call, " or `pgSetTransform`") : ""} before this ${name === "graphics" ? "draw" : "dispatch"}.`,
    );
    return false;
  }
  return true;
}

/** False where it reported an error, or where an earlier call did. */
export function arePushed(call: Call, recording: Recording, name: PointName, { shaders, layout }: ShaderSet): boolean {
  const point = bindPointOf(recording, name);
  return shaders.every(
    (shader) =>
      shader.pushConstants?.usedRanges.every((member) => isPushed(call, recording, point, layout, shader, member)) ??
      true,
  );
}
