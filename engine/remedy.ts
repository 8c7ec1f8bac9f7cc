import type { CallSite, Origin } from "./language/library";
import type { Problem, Span } from "./problem";

/** One side of a barrier: the flags of Vulkan 1.0 as a program writes them, or "0". */
export interface Scope {
  stage: string;
  access: string;
}

/** Layouts and aspects are as a program writes them. */
export interface Transition {
  /** The variable that holds the image, from its outermost object on. */
  name?: string;
  /** The call of vkCreateImage, and that of the program's function around it. */
  creation?: CallSite;
  caller?: Span;
  oldLayout: string;
  newLayout: string;
  aspects: string;
  baseLevel: number;
  levelCount: number;
  baseLayer: number;
  layerCount: number;
}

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
  /** `site` is the call of vkCreateDevice. Without `holder`, it was given no struct of this `type`. */
  | { kind: "set-feature"; feature: string; type: string; site: CallSite; createInfo?: Origin; holder?: Origin }
  /** `struct` is what `creation` read the member from, and `callers` are the calls that led to `creation`. */
  | { kind: "add-flag"; creation: CallSite; struct?: Origin; member: string; flag: string; callers?: readonly Span[] }
  /** `binding` is a VkDescriptorSetLayoutBinding in braces. `first` is the first of those that `site` was given. */
  | { kind: "add-binding"; binding: string; site: CallSite; createInfo?: Origin; first?: Origin }
  /** `site` is a command outside any render pass instance. Without `image`, the barrier is for all memory. */
  | { kind: "add-barrier"; place: "before" | "after"; site: CallSite; from: Scope; to: Scope; image?: Transition }
  | { kind: "rename-call"; site: CallSite; name: string }
  /** `site` is the call that read the struct. */
  | { kind: "set-sType"; struct: Origin; value: string; site: CallSite };

export interface Finding extends Omit<Problem, "callers"> {
  callers?: readonly Span[];
  remedies?: Remedy[];
}
