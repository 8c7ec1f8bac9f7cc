import type { BlendEquation, Color } from "../../../gpu/drawState";
import type { Pointer } from "../../../language/library";
import type {
  Arguments,
  VkColorBlendEquationEXT,
  VkPipelineColorBlendAttachmentState,
} from "../../../registry/generated/views";
import { elements } from "../../core/pointers";
import { number } from "../../core/words";
import { LIMITS } from "../../device/device";
import { state3 } from "../gates";
import { BLENDING, blended, CONSTANT_FACTOR, FRAGMENT_OUTPUT, RASTERIZING } from "../needs";
import type { PerAttachment, StateRow } from "../row";
import { named, showSwitch } from "./kinds";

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

/** What the rows share that hold a value for each color attachment. */
function perAttachment<T>(read: (attachment: VkPipelineColorBlendAttachmentState) => T, show: (value: T) => string) {
  return {
    ...BLEND,
    struct: "VkPipelineColorBlendAttachmentState",
    fromPipeline: ({ blend }) =>
      elements(blend.pAttachments, Math.min(blend.attachmentCount, LIMITS.maxColorAttachments)).map(read),
    neededFor: ({ attachments }) => attachments,
    neutral: [],
    show: (values) =>
      Array.from(values, (value) => (value === undefined ? "not set" : show(value))).join("; ") || "no attachments",
  } satisfies Partial<StateRow<PerAttachment<T>>>;
}

function replaced<E, T>(
  { firstAttachment, attachmentCount }: { firstAttachment: number; attachmentCount: number },
  pointer: Pointer<E> | null,
  read: (element: E) => T,
  previous: PerAttachment<T> = [],
): PerAttachment<T> {
  const values = [...previous];
  const amount = Math.max(0, Math.min(attachmentCount, LIMITS.maxColorAttachments - firstAttachment));
  for (const [index, element] of elements(pointer, amount).entries()) values[firstAttachment + index] = read(element);
  return values;
}

const showEquation = (value: BlendEquation) =>
  `color ${showTerm(value.colorBlendOp, value.srcColorBlendFactor, value.dstColorBlendFactor)}, alpha ${showTerm(value.alphaBlendOp, value.srcAlphaBlendFactor, value.dstAlphaBlendFactor)}`;

const showChannels = (mask: number) => [..."RGBA"].filter((_, bit) => mask & (1 << bit)).join("") || "no channel";

export const NEUTRAL_EQUATION: BlendEquation = {
  srcColorBlendFactor: "VK_BLEND_FACTOR_ONE",
  dstColorBlendFactor: "VK_BLEND_FACTOR_ZERO",
  colorBlendOp: "VK_BLEND_OP_ADD",
  srcAlphaBlendFactor: "VK_BLEND_FACTOR_ONE",
  dstAlphaBlendFactor: "VK_BLEND_FACTOR_ZERO",
  alphaBlendOp: "VK_BLEND_OP_ADD",
};

const blendEnable: StateRow<PerAttachment<boolean>> = {
  ...perAttachment((attachment) => attachment.blendEnable !== 0, showSwitch),
  members: ["blendEnable"],
  label: "blend switch",
  dynamicState: "VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT",
  command: "vkCmdSetColorBlendEnableEXT",
  gate: state3("ColorBlendEnable", "07378"),
  fromCommand: (values: Arguments["vkCmdSetColorBlendEnableEXT"], previous) =>
    replaced(values, values.pColorBlendEnables, Boolean, previous),
  needs: [RASTERIZING, FRAGMENT_OUTPUT],
  rule: "None-07627",
  attachmentRule: "firstAttachment-07476",
  suggestion: { declarations: ["VkBool32 noBlending = VK_FALSE;"], arguments: "0, 1, &noBlending" },
};

const blendEquation: StateRow<PerAttachment<BlendEquation>> = {
  ...perAttachment(readEquation, showEquation),
  members: Object.keys(NEUTRAL_EQUATION),
  neededFor: blended,
  label: "blend equation",
  dynamicState: "VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT",
  command: "vkCmdSetColorBlendEquationEXT",
  gate: state3("ColorBlendEquation", "07379"),
  fromCommand: (values: Arguments["vkCmdSetColorBlendEquationEXT"], previous) =>
    replaced(values, values.pColorBlendEquations, readEquation, previous),
  needs: [RASTERIZING, FRAGMENT_OUTPUT, BLENDING],
  rule: "None-10862",
  shaderObjectRule: "None-10864",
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
  members: ["blendConstants"],
  neutral: [0, 0, 0, 0],
  show: (color) => `(${color.map(number).join(", ")})`,
  suggestion: { declarations: ["float halves[4] = {0.5f, 0.5f, 0.5f, 0.5f};"], arguments: "halves" },
};

const colorWriteMask: StateRow<PerAttachment<number>> = {
  ...perAttachment((attachment) => attachment.colorWriteMask, showChannels),
  members: ["colorWriteMask"],
  label: "color write mask",
  dynamicState: "VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT",
  command: "vkCmdSetColorWriteMaskEXT",
  gate: state3("ColorWriteMask", "07380"),
  fromCommand: (values: Arguments["vkCmdSetColorWriteMaskEXT"], previous) =>
    replaced(values, values.pColorWriteMasks, Number, previous),
  needs: [RASTERIZING, FRAGMENT_OUTPUT],
  rule: "None-07629",
  attachmentRule: "firstAttachment-07478",
  suggestion: { declarations: ["VkColorComponentFlags everyChannel = 0xF;"], arguments: "0, 1, &everyChannel" },
};

export const BLEND_ROWS = { blendEnable, blendEquation, blendConstants, colorWriteMask };
