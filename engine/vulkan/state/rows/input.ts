import type { Rect, Viewport } from "../../../gpu/drawState";
import type { VkPrimitiveTopology } from "../../../registry/generated/enums";
import type { Arguments, VkViewport } from "../../../registry/generated/views";
import { elements } from "../../core/pointers";
import { readRect } from "../../core/rect";
import { number } from "../../core/words";
import { STATE_1, STATE_2, VERTEX_INPUT } from "../gates";
import { PIPELINE } from "../needs";
import type { StateRow } from "../row";
import { readVertexInput, showVertexInput, type VertexInput } from "../vertexInput";
import { choiceRow, firstOf, switchRow } from "./kinds";

const readViewport = ({ x, y, width, height, minDepth, maxDepth }: VkViewport): Viewport => ({
  x,
  y,
  width,
  height,
  minDepth,
  maxDepth,
});

const showRect = ({ x, y, width, height }: Rect) =>
  `${number(width)} × ${number(height)} at (${number(x)}, ${number(y)})`;

const VIEWPORT = {
  group: "Viewport",
  part: "viewport" as const,
  neutral: { x: 0, y: 0, width: 1, height: 1, minDepth: 0, maxDepth: 1 },
  show: (value: Viewport) => `${showRect(value)}, depth ${number(value.minDepth)} to ${number(value.maxDepth)}`,
};
const SCISSOR = {
  group: "Viewport",
  part: "viewport" as const,
  neutral: { x: 0, y: 0, width: 0, height: 0 },
  show: showRect,
};
const FULL_VIEWPORT = ["VkViewport fullViewport = {0, 0, float(extent.width), float(extent.height), 0, 1};"];
const FULL_SCISSOR = ["VkRect2D fullScissor = {{0, 0}, extent};"];

const attribute = (location: number, member: string) =>
  `    {VK_STRUCTURE_TYPE_VERTEX_INPUT_ATTRIBUTE_DESCRIPTION_2_EXT, nullptr, ${location}, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(PgVertex, ${member})},`;

const vertexInput: StateRow<VertexInput> = {
  label: "vertex input",
  group: "Input",
  dynamicState: "VK_DYNAMIC_STATE_VERTEX_INPUT_EXT",
  command: "vkCmdSetVertexInputEXT",
  gate: VERTEX_INPUT,
  part: "vertexInput",
  members: ["pVertexBindingDescriptions", "pVertexAttributeDescriptions"],
  fromPipeline: ({ vertexInput: input }) =>
    readVertexInput(
      elements(input.pVertexBindingDescriptions, input.vertexBindingDescriptionCount),
      elements(input.pVertexAttributeDescriptions, input.vertexAttributeDescriptionCount),
    ),
  fromCommand: (input: Arguments["vkCmdSetVertexInputEXT"]) =>
    readVertexInput(
      elements(input.pVertexBindingDescriptions, input.vertexBindingDescriptionCount),
      elements(input.pVertexAttributeDescriptions, input.vertexAttributeDescriptionCount),
    ),
  needs: [],
  rule: "None-04914",
  neutral: { bindings: [], attributes: [] },
  show: showVertexInput,
  suggestion: {
    declarations: [
      "VkVertexInputBindingDescription2EXT meshBinding = {VK_STRUCTURE_TYPE_VERTEX_INPUT_BINDING_DESCRIPTION_2_EXT, nullptr, 0, sizeof(PgVertex), VK_VERTEX_INPUT_RATE_VERTEX, 1};",
      "VkVertexInputAttributeDescription2EXT meshAttributes[] = {",
      attribute(0, "position"),
      attribute(1, "color"),
      "};",
    ],
    arguments: "1, &meshBinding, 2, meshAttributes",
  },
};

const viewport: StateRow<Viewport> = {
  ...VIEWPORT,
  label: "viewport",
  dynamicState: "VK_DYNAMIC_STATE_VIEWPORT",
  command: "vkCmdSetViewport",
  fromPipeline: (parts) => firstOf(0, parts.viewport.pViewports, readViewport),
  fromCommand: (values: Arguments["vkCmdSetViewport"], previous) =>
    firstOf(values.firstViewport, values.pViewports, readViewport, previous),
  needs: [PIPELINE],
  rule: "None-07831",
  members: ["pViewports"],
  suggestion: { declarations: FULL_VIEWPORT, arguments: "0, 1, &fullViewport" },
};

const viewportWithCount: StateRow<Viewport> = {
  ...VIEWPORT,
  label: "viewport with its count",
  dynamicState: "VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT",
  command: "vkCmdSetViewportWithCount",
  gate: STATE_1,
  fromPipeline: () => undefined,
  fromCommand: (values: Arguments["vkCmdSetViewportWithCount"]) => firstOf(0, values.pViewports, readViewport),
  needs: [],
  rule: "viewportCount-03417",
  members: ["viewportCount", "pViewports"],
  suggestion: { declarations: FULL_VIEWPORT, arguments: "1, &fullViewport" },
};

const scissor: StateRow<Rect> = {
  ...SCISSOR,
  label: "scissor",
  dynamicState: "VK_DYNAMIC_STATE_SCISSOR",
  command: "vkCmdSetScissor",
  fromPipeline: (parts) => firstOf(0, parts.viewport.pScissors, readRect),
  fromCommand: (values: Arguments["vkCmdSetScissor"], previous) =>
    firstOf(values.firstScissor, values.pScissors, readRect, previous),
  needs: [PIPELINE],
  rule: "None-07832",
  members: ["pScissors"],
  suggestion: { declarations: FULL_SCISSOR, arguments: "0, 1, &fullScissor" },
};

const scissorWithCount: StateRow<Rect> = {
  ...SCISSOR,
  label: "scissor with its count",
  dynamicState: "VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT",
  command: "vkCmdSetScissorWithCount",
  gate: STATE_1,
  fromPipeline: () => undefined,
  fromCommand: (values: Arguments["vkCmdSetScissorWithCount"]) => firstOf(0, values.pScissors, readRect),
  needs: [],
  rule: "scissorCount-03418",
  members: ["scissorCount", "pScissors"],
  suggestion: { declarations: FULL_SCISSOR, arguments: "1, &fullScissor" },
};

const ASSEMBLY = { group: "Input", part: "assembly", needs: [] } as const;

export const INPUT_ROWS = {
  vertexInput,
  topology: choiceRow<VkPrimitiveTopology>(
    {
      ...ASSEMBLY,
      label: "topology",
      dynamicState: "VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY",
      command: "vkCmdSetPrimitiveTopology",
      gate: STATE_1,
      rule: "None-07842",
    },
    "topology",
    "VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST",
  ),
  primitiveRestartEnable: switchRow(
    {
      ...ASSEMBLY,
      label: "primitive restart switch",
      dynamicState: "VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE",
      command: "vkCmdSetPrimitiveRestartEnable",
      gate: STATE_2,
      rule: "None-04879",
    },
    "primitiveRestartEnable",
  ),
  viewport,
  viewportWithCount,
  scissor,
  scissorWithCount,
};
