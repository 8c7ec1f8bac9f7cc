import type { VkDynamicState, VkPrimitiveTopology } from "../../registry/generated/enums";
import type { Remedy } from "../../remedy";
import type { Shader } from "../../shaders/reflection";
import type { Live } from "../core/objects";
import type { PipelineLayout } from "../descriptors/pipelineLayouts";
import type { ShaderSet } from "../descriptors/use";
import type { AttachmentFormats } from "../passes/pass";

declare module "../core/objects" {
  interface Kinds {
    VkPipeline: GraphicsPipeline | ComputePipeline;
    VkShaderEXT: { shader: Shader; layout: PipelineLayout };
  }
}

interface AnyPipeline {
  line: number;
  /** Absent where a shader or the layout was of no use. The vertex shader comes first. */
  shaderSet?: ShaderSet;
  allowsDerivatives: boolean;
}

export interface ComputePipeline extends AnyPipeline {
  point: "compute";
}

export interface GraphicsPipeline extends AnyPipeline {
  point: "graphics";
  dynamic: ReadonlySet<VkDynamicState>;
  /** By row of the state table. Absent where the state is dynamic, or lies in a struct that the pipeline ignores. */
  statics: ({ value: unknown; text?: string } | undefined)[];
  /** As created. Even when dynamic, it fixes the class of topologies. */
  topology?: VkPrimitiveTopology;
  /** As created: the rule about mixing modes looks at this even where the mode is dynamic. */
  provokingVertexMode?: string;
  /** Only with `sampleShadingEnable`. */
  minSampleShading?: number;
  /** Absent for dynamic rendering. */
  renderPass?: Live<"VkRenderPass">;
  subpass: number;
  formats: AttachmentFormats;
  /** Where the program says which states are dynamic. */
  source: Omit<Extract<Remedy, { kind: "add-dynamic-state" }>, "kind" | "state">;
}
