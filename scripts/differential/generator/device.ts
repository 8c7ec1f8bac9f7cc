import type { Random } from "./random";
import { braces } from "./source";

const STATE_3 = [
  "PolygonMode",
  "ProvokingVertexMode",
  "DepthClampEnable",
  "ColorBlendEnable",
  "ColorBlendEquation",
  "ColorWriteMask",
];

/** Each feature of playground.h, with the extension that brings it. */
const FEATURES: Record<string, string | undefined> = {
  fillModeNonSolid: undefined,
  wideLines: undefined,
  depthClamp: undefined,
  depthBiasClamp: undefined,
  extendedDynamicState: "VK_EXT_extended_dynamic_state",
  extendedDynamicState2: "VK_EXT_extended_dynamic_state2",
  ...Object.fromEntries(STATE_3.map((state) => [`extendedDynamicState3${state}`, "VK_EXT_extended_dynamic_state3"])),
  provokingVertexLast: "VK_EXT_provoking_vertex",
  shaderObject: "VK_EXT_shader_object",
  vertexInputDynamicState: "VK_EXT_vertex_input_dynamic_state",
  conditionalRendering: "VK_EXT_conditional_rendering",
  primitiveTopologyListRestart: "VK_EXT_primitive_topology_list_restart",
};

export interface Device {
  /** Of Vulkan 1.x. */
  minor: number;
  features: string[];
  isDefault: boolean;
}

export function chooseDevice(random: Random): Device {
  const all = Object.keys(FEATURES);
  if (random.chance(0.35)) return { minor: 3, features: all, isDefault: true };
  const share = random.pick([0.3, 0.6, 0.85]);
  return {
    minor: random.pick([1, 2, 2, 3, 3, 3, 4]),
    features: all.filter(() => random.chance(share)),
    isDefault: false,
  };
}

/** Without the feature `lacking`, but with its extension: the rig cannot call a function that is absent. */
export function deviceStatement({ minor, features }: Device, lacking?: string): string {
  const strings = (names: (string | undefined)[]) => braces(names.flatMap((name) => (name ? `"${name}"` : [])));
  const extensions = strings([lacking && FEATURES[lacking]]);
  const kept = strings(features.filter((feature) => feature !== lacking));
  return `pgUseDevice({.apiVersion = VK_API_VERSION_1_${minor}, .extensions = ${extensions}, .features = ${kept}});`;
}
