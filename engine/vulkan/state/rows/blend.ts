import type { BlendEquation, Color } from "../../../gpu/operations";
import type { Pointer } from "../../../language/library";
import type { Arguments, VkColorBlendEquationEXT } from "../../../registry/generated/views";
import { elements } from "../../core/pointers";
import { number } from "../../core/words";
import { state3 } from "../gates";
import { BLENDING, CONSTANT_FACTOR, FRAGMENT_OUTPUT, RASTERIZING } from "../needs";
import type { StateRow } from "../row";
import { firstOf, named, showSwitch } from "./kinds";

const BLEND = { group: "Color", part: "blend" } as const;

const readEquation = (from: VkColorBlendEquationEXT): BlendEquation => ({
  srcColorBlendFactor: named("VkBlendFactor", from.srcColorBlendFactor),
  dstColorBlendFactor: named("VkBlendFactor", from.dstColorBlendFactor),
  colorBlendOp: named("VkBlendOp", from.colorBlendOp),
  srcAlphaBlendFactor: named("VkBlendFactor", from.srcAlphaBlendFactor),
  dstAlphaBlendFactor: named("VkBlendFactor", from.dstAlphaBlendFactor),
  alphaBlendOp: named("VkBlendOp", from.alphaBlendOp),
});

function readColor(pointer: Pointer<number> | null): Color | undefined {
  const [red, green, blue, alpha] = elements(pointer, 4);
  return alpha === undefined ? undefined : [red, green, blue, alpha];
}

const showTerm = (op: string, source: string, destination: string) =>
  `${op}(${source}, ${destination})`.replace(/VK_BLEND_(OP|FACTOR)_/g, "");

const blendEnable: StateRow<boolean> = {
  ...BLEND,
  label: "blend switch",
  dynamicState: "VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT",
  command: "vkCmdSetColorBlendEnableEXT",
  gate: state3("ColorBlendEnable", "07378"),
  fromPipeline: ({ blend }) => firstOf(0, blend.pAttachments, (attachment) => attachment.blendEnable !== 0),
  fromCommand: (values: Arguments["vkCmdSetColorBlendEnableEXT"], previous) =>
    firstOf(values.firstAttachment, values.pColorBlendEnables, Boolean, previous),
  needs: [RASTERIZING, FRAGMENT_OUTPUT],
  rule: "None-07627",
  attachmentRule: "firstAttachment-07476",
  neutral: false,
  show: showSwitch,
  suggestion: { declarations: ["VkBool32 noBlending = VK_FALSE;"], arguments: "0, 1, &noBlending" },
};

const blendEquation: StateRow<BlendEquation> = {
  ...BLEND,
  label: "blend equation",
  dynamicState: "VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT",
  command: "vkCmdSetColorBlendEquationEXT",
  gate: state3("ColorBlendEquation", "07379"),
  fromPipeline: ({ blend }) => firstOf(0, blend.pAttachments, readEquation),
  fromCommand: (values: Arguments["vkCmdSetColorBlendEquationEXT"], previous) =>
    firstOf(values.firstAttachment, values.pColorBlendEquations, readEquation, previous),
  needs: [RASTERIZING, FRAGMENT_OUTPUT, BLENDING],
  rule: "None-10862",
  shaderObjectRule: "None-10864",
  neutral: {
    srcColorBlendFactor: "VK_BLEND_FACTOR_ONE",
    dstColorBlendFactor: "VK_BLEND_FACTOR_ZERO",
    colorBlendOp: "VK_BLEND_OP_ADD",
    srcAlphaBlendFactor: "VK_BLEND_FACTOR_ONE",
    dstAlphaBlendFactor: "VK_BLEND_FACTOR_ZERO",
    alphaBlendOp: "VK_BLEND_OP_ADD",
  },
  show: (value) =>
    `color ${showTerm(value.colorBlendOp, value.srcColorBlendFactor, value.dstColorBlendFactor)}, alpha ${showTerm(value.alphaBlendOp, value.srcAlphaBlendFactor, value.dstAlphaBlendFactor)}`,
  suggestion: {
    declarations: [
      "VkColorBlendEquationEXT sourceOver = {",
      "    VK_BLEND_FACTOR_SRC_ALPHA, VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA, VK_BLEND_OP_ADD,",
      "    VK_BLEND_FACTOR_ONE, VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA, VK_BLEND_OP_ADD};",
    ],
    arguments: "0, 1, &sourceOver",
  },
};

const blendConstants: StateRow<Color> = {
  ...BLEND,
  label: "blend constants",
  dynamicState: "VK_DYNAMIC_STATE_BLEND_CONSTANTS",
  command: "vkCmdSetBlendConstants",
  fromPipeline: ({ blend }) => readColor(blend.blendConstants),
  fromCommand: (values: Arguments["vkCmdSetBlendConstants"]) => readColor(values.blendConstants),
  needs: [RASTERIZING, FRAGMENT_OUTPUT, BLENDING, CONSTANT_FACTOR],
  rule: "None-07835",
  neutral: [0, 0, 0, 0],
  show: (color) => `(${color.map(number).join(", ")})`,
  suggestion: { declarations: ["float halves[4] = {0.5f, 0.5f, 0.5f, 0.5f};"], arguments: "halves" },
};

const colorWriteMask: StateRow<number> = {
  ...BLEND,
  label: "color write mask",
  dynamicState: "VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT",
  command: "vkCmdSetColorWriteMaskEXT",
  gate: state3("ColorWriteMask", "07380"),
  fromPipeline: ({ blend }) => firstOf(0, blend.pAttachments, (attachment) => attachment.colorWriteMask),
  fromCommand: (values: Arguments["vkCmdSetColorWriteMaskEXT"], previous) =>
    firstOf(values.firstAttachment, values.pColorWriteMasks, Number, previous),
  needs: [RASTERIZING, FRAGMENT_OUTPUT],
  rule: "None-07629",
  attachmentRule: "firstAttachment-07478",
  neutral: 0xf,
  show: (mask) => [..."RGBA"].filter((_, bit) => mask & (1 << bit)).join("") || "no channel",
  suggestion: { declarations: ["VkColorComponentFlags everyChannel = 0xF;"], arguments: "0, 1, &everyChannel" },
};

export const BLEND_ROWS = { blendEnable, blendEquation, blendConstants, colorWriteMask };
