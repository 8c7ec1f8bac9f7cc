import type { View } from "../../language/library";
import type { Call } from "../core/call";
import type { Recording } from "../core/recording";
import type { Subject } from "../core/subject";
import { STATE_1 } from "./gates";
import { stateOf } from "./graphicsState";
import { Overwrites } from "./overwrites";
import type { Gate } from "./row";
import { checkGate, SET_STATE_RULES, setState } from "./setState";
import { STATES, type State } from "./table";
import { checkAttribute, checkBinding, checkDivisor } from "./vertexInput";
import { checkViewport } from "./viewportRules";

const GATES = new Map<string, Gate | undefined>([
  ...STATES.map((row) => [row.command, row.gate] as const),
  ["vkCmdBindVertexBuffers2", STATE_1],
]);

function setter(row: State) {
  const checkRules = SET_STATE_RULES[row.command] as ((call: Call, values: View) => void) | undefined;
  return (call: Call, values: View, recording: Recording) => {
    checkRules?.(call, values);
    setState(call, row, values, recording);
  };
}

export const state: Subject = {
  commands: { ...SET_STATE_RULES, ...Object.fromEntries(STATES.map((row) => [row.command, setter(row)])) },
  structs: {
    VkViewport: checkViewport,
    VkVertexInputBindingDescription: (call, view, place) => checkBinding(call, view, place, "pipeline"),
    VkVertexInputAttributeDescription: (call, view, place) => checkAttribute(call, view, place, "pipeline"),
    VkVertexInputBindingDescription2EXT: (call, view, place) => {
      checkBinding(call, view, place, "command");
      checkDivisor(call, view, place);
    },
    VkVertexInputAttributeDescription2EXT: (call, view, place) => checkAttribute(call, view, place, "command"),
  },
  before(call) {
    checkGate(call, GATES.get(call.name));
  },
  stateChanges: (recording, all) => stateOf(recording).takeChanges(all),
  finish(model, isClean) {
    // Beside an error, this would only describe its consequences.
    if (isClean) model.of(Overwrites).remark(model.findings);
  },
};
