// The features that let a state be dynamic.
import type { VkDynamicState } from "../../registry/generated/enums";
import type { Enabled } from "../core/enabled";
import type { Gate } from "./row";

export const STATE_1: Gate = {
  feature: "extendedDynamicState",
  inVulkan13: true,
  commandRule: "None-08971",
  pipelineRule: "pDynamicStates-03378",
};

export const STATE_2: Gate = {
  feature: "extendedDynamicState2",
  inVulkan13: true,
  commandRule: "None-08970",
  pipelineRule: "pDynamicStates-04868",
};

export const VERTEX_INPUT: Gate = {
  feature: "vertexInputDynamicState",
  commandRule: "None-08546",
  pipelineRule: "pDynamicStates-04807",
};

export function state3(name: string, number: string): Gate {
  const feature = `extendedDynamicState3${name}`;
  return { feature, commandRule: "None-09423", pipelineRule: `${feature}-${number}` };
}

type PipelineGate = Omit<Gate, "commandRule">;

/** Dynamic states without a row in the state table. */
export const OTHER_GATES: Partial<Record<VkDynamicState, PipelineGate>> = {
  VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE: STATE_1,
  VK_DYNAMIC_STATE_LOGIC_OP_EXT: { feature: "extendedDynamicState2LogicOp", pipelineRule: "pDynamicStates-04869" },
  VK_DYNAMIC_STATE_PATCH_CONTROL_POINTS_EXT: {
    feature: "extendedDynamicState2PatchControlPoints",
    pipelineRule: "pDynamicStates-04870",
  },
  VK_DYNAMIC_STATE_TESSELLATION_DOMAIN_ORIGIN_EXT: state3("TessellationDomainOrigin", "07370"),
  VK_DYNAMIC_STATE_ALPHA_TO_ONE_ENABLE_EXT: state3("AlphaToOneEnable", "07376"),
  VK_DYNAMIC_STATE_LOGIC_OP_ENABLE_EXT: state3("LogicOpEnable", "07377"),
  VK_DYNAMIC_STATE_COLOR_WRITE_ENABLE_EXT: { feature: "colorWriteEnable", pipelineRule: "pDynamicStates-04800" },
};

export const opens = (device: Enabled, gate: PipelineGate): boolean =>
  device.features.has(gate.feature) || (gate.inVulkan13 === true && device.minorVersion >= 3);
