// A logical device: what it has enabled. A snippet is given one; a whole program creates its own.

import type { CallSite } from "../../language/library";
import type { Providers } from "../../registry/facts";
import type { Advice, Enabled, QueueFamily } from "../core/enabled";
import { isModelledFeature } from "./features";

const STATE_3 = "VK_EXT_extended_dynamic_state3";

/** Each feature that pgUseDevice can enable, with the extension that brings it. */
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

export const QUEUE_FAMILIES: QueueFamily[] = [
  {
    flags: ["VK_QUEUE_GRAPHICS_BIT", "VK_QUEUE_COMPUTE_BIT", "VK_QUEUE_TRANSFER_BIT"],
    does: "graphics, compute and transfer",
  },
  { flags: ["VK_QUEUE_TRANSFER_BIT", "VK_QUEUE_VIDEO_DECODE_BIT_KHR"], does: "transfer and video decode" },
];

export const familySupports = (family: number, flag: string): boolean =>
  QUEUE_FAMILIES[family]?.flags.includes(flag) ?? true;

export { LIMITS } from "./limits";

interface Enabling {
  minorVersion: number;
  /** Those of the instance too. */
  extensions: Iterable<string>;
  features: Iterable<string>;
}

export abstract class Device implements Enabled {
  abstract readonly isGiven: boolean;
  abstract readonly families: readonly QueueFamily[];
  readonly minorVersion: number;
  readonly features: ReadonlySet<string>;
  /** Extensions, and core versions such as VK_VERSION_1_1. */
  private readonly enabled: ReadonlySet<string>;

  constructor({ minorVersion, extensions, features }: Enabling) {
    const versions = Array.from({ length: minorVersion + 1 }, (_, minor) => `VK_VERSION_1_${minor}`);
    this.minorVersion = minorVersion;
    this.features = new Set(features);
    this.enabled = new Set([...versions, ...extensions]);
  }

  get version(): string {
    return `1.${this.minorVersion}`;
  }

  enables(extensionOrVersion: string): boolean {
    return this.enabled.has(extensionOrVersion);
  }

  provides(providers: Providers | undefined): boolean {
    return !providers || providers.some((all) => all.every((name) => this.enabled.has(name)));
  }

  models(feature: string): boolean {
    return isModelledFeature(feature);
  }

  abstract supports(feature: string): boolean;
  abstract enabling(feature: string, otherwise?: string): Advice;
  abstract providing(providers: Providers): string;
}

export const orElse = (otherwise?: string): string =>
  otherwise ? ` Or: ${otherwise.charAt(0).toLowerCase()}${otherwise.slice(1)}.` : "";

export class GivenDevice extends Device {
  readonly isGiven = true;
  readonly families = QUEUE_FAMILIES;

  constructor(
    minorVersion: number,
    extensions: readonly string[],
    features: readonly string[],
    /** The call of pgUseDevice; absent for the default device. */
    readonly site?: CallSite,
  ) {
    super({
      minorVersion,
      extensions: [...ALWAYS_ENABLED, ...extensions, ...features.flatMap((name) => FEATURES[name] ?? [])],
      features: [...features, "dynamicRendering", "synchronization2"],
    });
  }

  supports(feature: string): boolean {
    return feature in FEATURES;
  }

  enabling(feature: string, otherwise?: string): Advice {
    const { site } = this;
    if (!site || !this.supports(feature)) return { fix: `${otherwise ?? "Do without it"}.` };
    return {
      fix: `Add \`"${feature}"\` to the features on line ${site.span.line}.${orElse(otherwise)}`,
      remedies: [{ kind: "enable", list: "features", name: feature, site }],
    };
  }

  providing(): string {
    return "Enable the extension in `pgUseDevice`";
  }
}

export const DEFAULT_DEVICE = new GivenDevice(3, [], Object.keys(FEATURES));
