import type { Draw } from "../../gpu/operations";
import type { VkDynamicState, VkPrimitiveTopology } from "../../registry/generated/enums";
import type { Remedy } from "../../remedy";
import type { AttachmentFormats } from "../passes/pass";
import type { PipelineLayout } from "./layout";

export const SHADERS = ["PG_SHADER_VERTEX", "PG_SHADER_FRAGMENT_SMOOTH", "PG_SHADER_FRAGMENT_FLAT"] as const;

export type ShaderKind = (typeof SHADERS)[number];

declare module "../core/objects" {
  interface Kinds {
    VkPipeline: Pipeline;
    VkShaderModule: { shader: ShaderKind };
    VkShaderEXT: { shader: ShaderKind };
  }
}

export interface Pipeline {
  line: number;
  dynamic: ReadonlySet<VkDynamicState>;
  /** By row of the state table. Absent where the state is dynamic, or lies in a struct that the pipeline ignores. */
  statics: ({ value: unknown; text?: string } | undefined)[];
  /** As created. Even when dynamic, it fixes the class of topologies. */
  topology?: VkPrimitiveTopology;
  /** As created: the rule about mixing modes looks at this even where the mode is dynamic. */
  provokingVertexMode?: string;
  shading: Draw["shading"];
  layout?: PipelineLayout;
  forRenderPass: boolean;
  formats: AttachmentFormats;
  allowsDerivatives: boolean;
  /** Where the program says which states are dynamic. */
  source: Omit<Extract<Remedy, { kind: "add-dynamic-state" }>, "kind" | "state">;
}
