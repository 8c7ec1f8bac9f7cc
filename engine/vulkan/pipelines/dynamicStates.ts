// Which states a pipeline leaves to commands.
import type { VkDynamicState } from "../../registry/generated/enums";
import type { VkPipelineDynamicStateCreateInfo } from "../../registry/generated/views";
import { enumName } from "../../registry/registry";
import type { Call } from "../core/call";
import { elements } from "../core/pointers";
import { code } from "../core/words";
import { OTHER_GATES, opens } from "../state/gates";
import { stateFor } from "../state/table";

export function readDynamicStates(call: Call, info: VkPipelineDynamicStateCreateInfo | undefined): Set<VkDynamicState> {
  const states = new Set<VkDynamicState>();
  for (const value of info ? elements(info.pDynamicStates, info.dynamicStateCount) : []) {
    const state = enumName("VkDynamicState", value) as VkDynamicState | undefined;
    if (!state) continue;
    if (states.has(state))
      call.report(
        "VkPipelineDynamicStateCreateInfo-pDynamicStates-01442",
        `${code(state)} is listed twice.`,
        "List it once.",
      );
    states.add(state);
    const gate = stateFor(state)?.gate ?? OTHER_GATES[state];
    if (!gate || opens(call.device, gate)) continue;
    const needs = `${gate.inVulkan13 ? "Vulkan 1.3 or " : ""}the ${code(gate.feature)} feature`;
    const has = gate.inVulkan13 ? `is Vulkan ${call.device.version} without it` : "has not enabled it";
    call.error(
      `VUID-VkGraphicsPipelineCreateInfo-${gate.pipelineRule}`,
      `${code(state)} needs ${needs}, and this device ${has}.`,
      call.enabling(gate.feature, "Leave the state static"),
    );
  }
  return states;
}
