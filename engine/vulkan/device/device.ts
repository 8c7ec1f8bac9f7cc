// The playground's one device: what it can enable, and its limits.

import type { CallSite } from "../../language/library";
import type { Providers } from "../../registry/facts";
import type { Advice, Enabled, QueueFamily } from "../core/enabled";

const STATE_3 = "VK_EXT_extended_dynamic_state3";

/** Each feature that the device has, with the extension that brings it. */
export const FEATURES: Record<string, string | undefined> = {
  fillModeNonSolid: undefined,
  wideLines: undefined,
  depthClamp: undefined,
  depthBiasClamp: undefined,
  extendedDynamicState: "VK_EXT_extended_dynamic_state",
  extendedDynamicState2: "VK_EXT_extended_dynamic_state2",
  extendedDynamicState3PolygonMode: STATE_3,
  extendedDynamicState3ProvokingVertexMode: STATE_3,
  extendedDynamicState3DepthClampEnable: STATE_3,
  extendedDynamicState3ColorBlendEnable: STATE_3,
  extendedDynamicState3ColorBlendEquation: STATE_3,
  extendedDynamicState3ColorWriteMask: STATE_3,
  provokingVertexLast: "VK_EXT_provoking_vertex",
  shaderObject: "VK_EXT_shader_object",
  vertexInputDynamicState: "VK_EXT_vertex_input_dynamic_state",
  conditionalRendering: "VK_EXT_conditional_rendering",
  primitiveTopologyListRestart: "VK_EXT_primitive_topology_list_restart",
};

/** What dynamic rendering and the video queue need. */
const ALWAYS_ENABLED = [
  "VK_KHR_dynamic_rendering",
  "VK_KHR_depth_stencil_resolve",
  "VK_KHR_create_renderpass2",
  "VK_KHR_synchronization2",
  "VK_KHR_video_queue",
  "VK_KHR_video_decode_queue",
  "VK_KHR_video_decode_h264",
];

export const LIMITS = {
  maxViewportDimension: 4096,
  viewportBoundsMin: -8192,
  viewportBoundsMax: 8191,
  maxPushConstantsSize: 128,
  maxVertexInputBindings: 16,
  maxVertexInputAttributes: 16,
  maxVertexInputAttributeOffset: 2047,
  maxVertexInputBindingStride: 2048,
  maxColorAttachments: 4,
  maxFramebufferSize: 4096,
  maxFramebufferLayers: 256,
};

export const QUEUE_FAMILIES: QueueFamily[] = [
  {
    flags: ["VK_QUEUE_GRAPHICS_BIT", "VK_QUEUE_COMPUTE_BIT", "VK_QUEUE_TRANSFER_BIT"],
    does: "graphics, compute and transfer",
  },
  { flags: ["VK_QUEUE_TRANSFER_BIT", "VK_QUEUE_VIDEO_DECODE_BIT_KHR"], does: "transfer and video decode" },
];

export const familySupports = (family: number, flag: string): boolean =>
  QUEUE_FAMILIES[family]?.flags.includes(flag) ?? true;

export class Device implements Enabled {
  readonly families = QUEUE_FAMILIES;
  readonly features: ReadonlySet<string>;
  /** Extensions, and core versions such as VK_VERSION_1_1. */
  private readonly enabled: ReadonlySet<string>;

  constructor(
    readonly minorVersion: number,
    extensions: readonly string[],
    features: readonly string[],
    /** The call of pgUseDevice; absent for the default device. */
    readonly site?: CallSite,
  ) {
    const versions = Array.from({ length: minorVersion + 1 }, (_, minor) => `VK_VERSION_1_${minor}`);
    this.features = new Set(features);
    this.enabled = new Set([
      ...versions,
      ...ALWAYS_ENABLED,
      ...extensions,
      ...features.flatMap((name) => FEATURES[name] ?? []),
    ]);
  }

  get version(): string {
    return `1.${this.minorVersion}`;
  }

  enables(extensionOrVersion: string): boolean {
    return this.enabled.has(extensionOrVersion);
  }

  supports(feature: string): boolean {
    return feature in FEATURES;
  }

  enabling(feature: string, otherwise?: string): Advice {
    const { site } = this;
    if (!site || !this.supports(feature)) return { fix: `${otherwise ?? "Do without it"}.` };
    const alternative = otherwise ? ` Or: ${otherwise.charAt(0).toLowerCase()}${otherwise.slice(1)}.` : "";
    return {
      fix: `Add \`"${feature}"\` to the features on line ${site.span.line}.${alternative}`,
      remedies: [{ kind: "enable", list: "features", name: feature, site }],
    };
  }

  provides(providers: Providers | undefined): boolean {
    return !providers || providers.some((all) => all.every((name) => this.enabled.has(name)));
  }
}

export const DEFAULT_DEVICE = new Device(3, [], Object.keys(FEATURES));
