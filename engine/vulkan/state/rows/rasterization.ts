import type { CullMode, DrawState } from "../../../gpu/drawState";
import type { VkFrontFace, VkPolygonMode, VkProvokingVertexModeEXT } from "../../../registry/generated/enums";
import type { Arguments } from "../../../registry/generated/views";
import { target } from "../../core/pointers";
import { number } from "../../core/words";
import { STATE_1, STATE_2, state3 } from "../gates";
import { DEPTH_BIAS, DEPTH_CLAMP_FEATURE, LINES, PROVOKING_EXTENSION, RASTERIZING } from "../needs";
import type { StateRow } from "../row";
import { chainedProvokingMode } from "../valueRules";
import { choiceRow, named, numberRow, switchRow } from "./kinds";

const RASTER = { group: "Rasterization", part: "raster", needs: [RASTERIZING] } as const;
const SAMPLES = { group: "Samples", part: "multisample", needs: [RASTERIZING] } as const;
const ALL_SAMPLES = 0xffffffff;

const provokingVertexMode: StateRow<VkProvokingVertexModeEXT> = {
  ...choiceRow<VkProvokingVertexModeEXT>(
    {
      ...RASTER,
      label: "provoking vertex mode",
      dynamicState: "VK_DYNAMIC_STATE_PROVOKING_VERTEX_MODE_EXT",
      command: "vkCmdSetProvokingVertexModeEXT",
      gate: state3("ProvokingVertexMode", "07387"),
      needs: [RASTERIZING, PROVOKING_EXTENSION],
      rule: "None-07636",
    },
    "provokingVertexMode",
    "VK_PROVOKING_VERTEX_MODE_FIRST_VERTEX_EXT",
  ),
  struct: "VkPipelineRasterizationProvokingVertexStateCreateInfoEXT",
  fromPipeline: ({ raster }) => named("VkProvokingVertexModeEXT", chainedProvokingMode(raster)),
};

const readDepthBias = (from: Omit<Arguments["vkCmdSetDepthBias"], "commandBuffer">) => ({
  constantFactor: from.depthBiasConstantFactor,
  clamp: from.depthBiasClamp,
  slopeFactor: from.depthBiasSlopeFactor,
});

const depthBias: StateRow<DrawState["depthBias"]> = {
  ...RASTER,
  label: "depth bias factors",
  dynamicState: "VK_DYNAMIC_STATE_DEPTH_BIAS",
  command: "vkCmdSetDepthBias",
  fromPipeline: ({ raster }) => readDepthBias(raster),
  fromCommand: readDepthBias,
  needs: [RASTERIZING, DEPTH_BIAS],
  rule: "None-07834",
  members: ["depthBiasConstantFactor", "depthBiasClamp", "depthBiasSlopeFactor"],
  neutral: { constantFactor: 0, clamp: 0, slopeFactor: 0 },
  show: (bias) =>
    `constant ${number(bias.constantFactor)}, clamp ${number(bias.clamp)}, slope ${number(bias.slopeFactor)}`,
  suggestion: { arguments: "0.0f, 0.0f, 0.0f" },
};

const sampleMask: StateRow<number> = {
  ...SAMPLES,
  label: "sample mask",
  dynamicState: "VK_DYNAMIC_STATE_SAMPLE_MASK_EXT",
  command: "vkCmdSetSampleMaskEXT",
  gate: state3("SampleMask", "07374"),
  fromPipeline: ({ multisample }) => target(multisample.pSampleMask) ?? ALL_SAMPLES,
  fromCommand: (values: Arguments["vkCmdSetSampleMaskEXT"]) => target(values.pSampleMask),
  rule: "None-07623",
  members: ["pSampleMask"],
  neutral: ALL_SAMPLES,
  show: (mask) => `0x${mask.toString(16)}`,
  suggestion: { declarations: ["VkSampleMask everySample = ~0u;"], arguments: "VK_SAMPLE_COUNT_1_BIT, &everySample" },
};

export const RASTERIZATION_ROWS = {
  rasterizerDiscardEnable: switchRow(
    {
      ...RASTER,
      label: "rasterizer discard switch",
      dynamicState: "VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE",
      command: "vkCmdSetRasterizerDiscardEnable",
      gate: STATE_2,
      needs: [],
      rule: "None-04876",
    },
    "rasterizerDiscardEnable",
  ),
  cullMode: choiceRow<CullMode>(
    {
      ...RASTER,
      label: "cull mode",
      dynamicState: "VK_DYNAMIC_STATE_CULL_MODE",
      command: "vkCmdSetCullMode",
      gate: STATE_1,
      rule: "None-07840",
    },
    "cullMode",
    "VK_CULL_MODE_NONE",
  ),
  frontFace: choiceRow<VkFrontFace>(
    {
      ...RASTER,
      label: "front face",
      dynamicState: "VK_DYNAMIC_STATE_FRONT_FACE",
      command: "vkCmdSetFrontFace",
      gate: STATE_1,
      rule: "None-07841",
    },
    "frontFace",
    "VK_FRONT_FACE_COUNTER_CLOCKWISE",
  ),
  provokingVertexMode,
  polygonMode: choiceRow<VkPolygonMode>(
    {
      ...RASTER,
      label: "polygon mode",
      dynamicState: "VK_DYNAMIC_STATE_POLYGON_MODE_EXT",
      command: "vkCmdSetPolygonModeEXT",
      gate: state3("PolygonMode", "07372"),
      rule: "None-07621",
    },
    "polygonMode",
    "VK_POLYGON_MODE_FILL",
  ),
  lineWidth: {
    ...numberRow(
      {
        ...RASTER,
        label: "line width",
        dynamicState: "VK_DYNAMIC_STATE_LINE_WIDTH",
        command: "vkCmdSetLineWidth",
        needs: [RASTERIZING, LINES],
        rule: "None-08617",
      },
      "lineWidth",
      "1.0f",
    ),
    show: number,
  },
  depthClampEnable: switchRow(
    {
      ...RASTER,
      label: "depth clamp switch",
      dynamicState: "VK_DYNAMIC_STATE_DEPTH_CLAMP_ENABLE_EXT",
      command: "vkCmdSetDepthClampEnableEXT",
      gate: state3("DepthClampEnable", "07371"),
      needs: [RASTERIZING, DEPTH_CLAMP_FEATURE],
      rule: "None-07620",
    },
    "depthClampEnable",
  ),
  depthBiasEnable: switchRow(
    {
      ...RASTER,
      label: "depth bias switch",
      dynamicState: "VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE",
      command: "vkCmdSetDepthBiasEnable",
      gate: STATE_2,
      rule: "None-04877",
    },
    "depthBiasEnable",
  ),
  depthBias,
  rasterizationSamples: numberRow(
    {
      ...SAMPLES,
      label: "sample count",
      dynamicState: "VK_DYNAMIC_STATE_RASTERIZATION_SAMPLES_EXT",
      command: "vkCmdSetRasterizationSamplesEXT",
      gate: state3("RasterizationSamples", "07373"),
      rule: "None-07622",
    },
    "rasterizationSamples",
    "VK_SAMPLE_COUNT_1_BIT",
  ),
  sampleMask,
  alphaToCoverageEnable: switchRow(
    {
      ...SAMPLES,
      label: "alpha-to-coverage switch",
      dynamicState: "VK_DYNAMIC_STATE_ALPHA_TO_COVERAGE_ENABLE_EXT",
      command: "vkCmdSetAlphaToCoverageEnableEXT",
      gate: state3("AlphaToCoverageEnable", "07375"),
      rule: "None-07624",
    },
    "alphaToCoverageEnable",
  ),
};
