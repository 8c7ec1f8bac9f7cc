// The shape of a row of the state table.
import type { DrawState, Faces, Rect, StencilOps, Viewport } from "../../gpu/operations";
import type { VkDynamicState } from "../../registry/generated/enums";
import type * as Vk from "../../registry/generated/views";
import type { Enabled } from "../core/enabled";
import type { ModelledCommand } from "../modelled";
import type { VertexInput } from "./vertexInput";

type StencilKey = "stencilOp" | "stencilCompareMask" | "stencilWriteMask" | "stencilReference";

export interface StateValues extends Omit<DrawState, StencilKey> {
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

export interface DrawCircumstances {
  device: Enabled;
  usesPipeline: boolean;
  hasFragmentShader: boolean;
  colorAttachmentCount: number;
  hasColor: boolean;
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
  command: ModelledCommand;
  gate?: Gate;
  /** The struct of the pipeline that holds it. */
  part: keyof PipelineParts;
  fromPipeline(parts: Required<PipelineParts>): T | undefined;
  /** Undefined where the call sets nothing that the first color attachment or viewport uses. */
  fromCommand(values: never, previous: T | undefined): T | undefined;
  /** All must hold for a draw to need it. */
  needs: readonly Need[];
  /** The end of the draw's VUID for leaving it unset; absent where no draw on this device needs it. */
  rule?: string;
  /** The same, where shader objects have a rule of their own. */
  shaderObjectRule?: string;
  /** The same, for having set it only for other color attachments. */
  attachmentRule?: string;
  /** Stands in where a draw does not need it. */
  neutral: T;
  show(value: T): string;
  /** For the quick fix: the arguments after the command buffer, and declarations that they need. */
  suggestion: { arguments: string; declarations?: string[] };
}
