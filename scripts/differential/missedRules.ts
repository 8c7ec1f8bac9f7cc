// The rules that the layer can miss. Each is excused only where the program's own text shows that it is broken, and in
// the circumstance in which the layer misses it. docs/working/conformance.md lists them.
import { stateAfter, type Timeline } from "../../engine/timeline";
import { lacksDynamicState, lastIndexOf, lastNumberOf, lastValueOf, usesShaderObjects } from "./programText";

export interface Circumstances {
  /** The program up to the faulty line, without comments. */
  before: string;
  line: number;
  timeline: Timeline;
}

const isFraction = (value: number) => !(value < 0 || value > 1);
const isAfter = (before: string, later: RegExp, earlier: RegExp) =>
  lastIndexOf(before, later) > lastIndexOf(before, earlier);
const rendersDynamically = (before: string) => lastValueOf(before, "renderPass") === undefined;

function cullsNothing({ timeline, line }: Circumstances): boolean {
  const step = timeline.steps.findIndex((each) => each.line === line);
  const row = timeline.states.findIndex(({ command }) => command === "vkCmdSetCullMode");
  return step >= 0 && /NONE$/.test(stateAfter(timeline, step, row).text ?? "");
}

export const MISSED_BY_THE_LAYER: Record<string, (circumstances: Circumstances) => boolean> = {
  "07841": (at) => lacksDynamicState(at.before, "VK_DYNAMIC_STATE_FRONT_FACE", "vkCmdSetFrontFace") && cullsNothing(at),
  "07627": ({ before }) =>
    usesShaderObjects(before) &&
    lacksDynamicState(before, "VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT", "vkCmdSetColorBlendEnableEXT"),
  "00049": ({ before }) => isAfter(before, /vkQueueSubmit\(/, /WaitIdle\(|pgSubmit\(|pgEndFrame\(/),
  "08920": ({ before }) =>
    usesShaderObjects(before) &&
    /shaders\w*\[1\] = VK_NULL_HANDLE/.test(before) &&
    isAfter(before, /AlphaToCoverageEnableEXT\(\w+, VK_TRUE/, /AlphaToCoverageEnableEXT\(\w+, VK_FALSE/),
  "08891": ({ before }) =>
    lastValueOf(before, "alphaToCoverageEnable") === "VK_TRUE" && lastNumberOf(before, "stageCount") === 1,
  "09033": ({ before }) =>
    rendersDynamically(before) &&
    lastValueOf(before, "depthAttachmentFormat") === "depthFormat" &&
    (lastValueOf(before, "pDepthStencilState") ?? "nullptr") === "nullptr",
  "10913": ({ before }) =>
    /DEPTH_BOUNDS_TEST_ENABLE|depthBoundsTestEnable = VK_TRUE/.test(before) &&
    lastNumberOf(before, "minDepthBounds") > lastNumberOf(before, "maxDepthBounds"),
  "00786": ({ before }) => !isFraction(lastNumberOf(before, "minSampleShading")),
  "00022": ({ before }) =>
    [...before.matchAll(/depthStencil = \{([^,}]+)/g)].some(([, depth]) => !isFraction(Number.parseFloat(depth))),
  "09044": ({ before }) => lastValueOf(before, "colorAttachmentCount") !== "1" && /\(([2-9]), color\)/.test(before),
  "06193": ({ before }) => /RESUMING_BIT/.test(before) && !/SUSPENDING_BIT/.test(before),
  "01987": ({ before }) =>
    /vkCmdBeginRenderPass\(.*vkCmdBeginConditionalRenderingEXT\(.*vkCmdEndRenderPass\(/s.test(before) &&
    isAfter(before, /vkCmdEndRenderPass\(/, /vkCmd(Begin|End)ConditionalRenderingEXT\(/),
  "06020": ({ before }) =>
    isAfter(before, /vkCmdBeginRenderPass\(/, /vkCmdEndRenderPass\(/) &&
    !/inheritance\w*(\.| = \{[^;]*\.)renderPass = renderPass/.test(before),
  "ColorBlendStateCreateInfo-sType-sType": ({ before }) =>
    rendersDynamically(before) && !before.includes("VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO"),
};

export const MISSED_BY_THE_MOCK_DRIVER: typeof MISSED_BY_THE_LAYER = {
  "04805": ({ before }) => /\.format = VK_FORMAT_(D\d|S8)/.test(before),
  "06062": ({ before }) => /VK_FORMAT_\w+_[US]INT\b/.test(before) && /blendEnable = VK_TRUE/.test(before),
};
