import type { CallSite, Origin } from "./language/library";
import type { Problem, Span } from "./problem";

/** What would mend a problem, said without knowing the program's syntax. */
export type Remedy =
  /** `statements` are C++, one a line, to stand before the call's statement. */
  | { kind: "insert-before"; title: string; site: CallSite; statements: string[] }
  | {
      kind: "add-dynamic-state";
      state: string;
      /** A call of pgCreatePipeline or vkCreateGraphicsPipelines. */
      creation: CallSite;
      /** For the latter: the VkGraphicsPipelineCreateInfo, its VkPipelineDynamicStateCreateInfo, that one's array. */
      createInfo?: Origin;
      dynamicState?: Origin;
      list?: Origin;
    }
  /** `site` is the program's call of pgUseDevice. */
  | { kind: "enable"; list: "features" | "extensions"; name: string; site: CallSite }
  | { kind: "rename-call"; site: CallSite; name: string }
  /** `site` is the call that read the struct. */
  | { kind: "set-sType"; struct: Origin; value: string; site: CallSite };

export interface Finding extends Omit<Problem, "callers"> {
  callers?: readonly Span[];
  remedies?: Remedy[];
}
