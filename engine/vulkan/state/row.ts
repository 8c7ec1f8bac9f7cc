// The shape of a row of the state table.
import type { BlendEquation, DrawState, Faces, Rect, StencilOps, Viewport } from "../../gpu/drawState";
import type { Blend } from "../../gpu/work";
import type { VkDynamicState } from "../../registry/generated/enums";
import type * as Vk from "../../registry/generated/views";
import type { Enabled } from "../core/enabled";
import type { Command } from "../core/subject";
import type { VertexInput } from "./vertexInput";

type StencilKey = "stencilOp" | "stencilCompareMask" | "stencilWriteMask" | "stencilReference";

/** By color attachment. A command may leave some unset. */
export type PerAttachment<T> = readonly (T | undefined)[];

export interface StateValues extends Omit<DrawState, StencilKey | keyof Blend> {
  blendEnable: PerAttachment<boolean>;
  blendEquation: PerAttachment<BlendEquation>;
  colorWriteMask: PerAttachment<number>;
  vertexInput: VertexInput;
  viewportWithCount: Viewport;
  scissorWithCount: Rect;
  rasterizationSamples: number;
  depthBoundsTestEnable: boolean;
  // A command may set one face alone.
  stencilOp: Partial<Faces<StencilOps>>;
  stencilCompareMask: Partial<Faces<number>>;
  stencilWriteMask: Partial<Faces<number>>;
  stencilReference: Partial<Faces<number>>;
}

export type StateKey = keyof StateValues;

/** The structs of a VkGraphicsPipelineCreateInfo that are there and not ignored. */
export interface PipelineParts {
  vertexInput?: Vk.VkPipelineVertexInputStateCreateInfo;
  assembly?: Vk.VkPipelineInputAssemblyStateCreateInfo;
  viewport?: Vk.VkPipelineViewportStateCreateInfo;
  raster?: Vk.VkPipelineRasterizationStateCreateInfo;
  multisample?: Vk.VkPipelineMultisampleStateCreateInfo;
  depthStencil?: Vk.VkPipelineDepthStencilStateCreateInfo;
  blend?: Vk.VkPipelineColorBlendStateCreateInfo;
}

export const PART_STRUCTS = {
  vertexInput: ["pVertexInputState", "VkPipelineVertexInputStateCreateInfo"],
  assembly: ["pInputAssemblyState", "VkPipelineInputAssemblyStateCreateInfo"],
  viewport: ["pViewportState", "VkPipelineViewportStateCreateInfo"],
  raster: ["pRasterizationState", "VkPipelineRasterizationStateCreateInfo"],
  multisample: ["pMultisampleState", "VkPipelineMultisampleStateCreateInfo"],
  depthStencil: ["pDepthStencilState", "VkPipelineDepthStencilStateCreateInfo"],
  blend: ["pColorBlendState", "VkPipelineColorBlendStateCreateInfo"],
} as const;

export interface DrawCircumstances {
  device: Enabled;
  usesPipeline: boolean;
  hasFragmentShader: boolean;
  colorAttachmentCount: number;
  /** The indices of the color attachments that are there. */
  attachments: number[];
  /** Neutral where a state is undefined. */
  values: StateValues;
}

/** One of the conditions under which a draw needs a state. */
export interface Need {
  /** For the rule's wording; absent where it goes without saying. */
  text?: string;
  holds(draw: DrawCircumstances): boolean;
}

/** What allows a state to be dynamic, where Vulkan 1.0 did not. Shader objects allow every such command. */
export interface Gate {
  feature: string;
  inVulkan13?: boolean;
  /** The ends of the VUIDs for the command and for VkGraphicsPipelineCreateInfo. */
  commandRule: string;
  pipelineRule: string;
}

export interface StateRow<T = unknown> {
  label: string;
  group: string;
  dynamicState: VkDynamicState;
  command: Command;
  gate?: Gate;
  /** The struct of the pipeline that holds it. */
  part: keyof PipelineParts;
  /** The members that hold it there, and their struct where that is not the part itself. */
  members: readonly string[];
  struct?: string;
  fromPipeline(parts: Required<PipelineParts>): T | undefined;
  /** Undefined where the call sets nothing that the first viewport uses. */
  fromCommand(values: never, previous: T | undefined): T | undefined;
  /** All must hold for a draw to need it. */
  needs: readonly Need[];
  /** The end of the draw's VUID for leaving it unset; absent where no draw on this device needs it. */
  rule?: string;
  /** The same, where shader objects have a rule of their own. */
  shaderObjectRule?: string;
  /** The same, for having set it only for other color attachments. */
  attachmentRule?: string;
  /** For a state that each color attachment has: the attachments for which a draw needs it. */
  neededFor?(draw: DrawCircumstances): number[];
  /** Stands in where a draw does not need it. */
  neutral: T;
  show(value: T): string;
  /** For the quick fix: the arguments after the command buffer, and declarations that they need. */
  suggestion: { arguments: string; declarations?: string[] };
}
