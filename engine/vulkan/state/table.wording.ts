// The rules that follow from the state table, in words.

import { code, list } from "../core/words";
import { OTHER_GATES, STATE_1 } from "./gates";
import { PIPELINE } from "./needs";
import { STATES, type State } from "./table";

export type Wording = [owner: string, suffix: string, text: string];

export const DRAW_COMMANDS = ["", "Indirect", "IndirectCount"].flatMap((ending) => [
  `vkCmdDraw${ending}`,
  `vkCmdDrawIndexed${ending}`,
]);

function unsetWordings(state: State): [string, string][] {
  const { rule, shaderObjectRule, attachmentRule, needs, command, dynamicState, label } = state;
  if (!rule) return [];
  const conditions = needs.flatMap(({ text }) => text ?? []);
  const when = conditions.length ? ` This holds while ${list(conditions, "and")}.` : "";
  const pipeline = `the bound pipeline has ${code(dynamicState)}`;
  const shaders = "shader objects are bound";
  const demand = (cause: string) =>
    `If ${cause}, set the ${label} with ${code(command)} earlier in this command buffer, and after whatever last discarded it.${when}`;
  const either = `${pipeline}, or ${shaders}`;
  const wordings: [string, string][] = [
    [rule, demand(shaderObjectRule || needs.includes(PIPELINE) ? pipeline : either)],
  ];
  if (shaderObjectRule) wordings.push([shaderObjectRule, demand(shaders)]);
  if (attachmentRule)
    wordings.push([
      attachmentRule,
      `If ${either}, the latest ${code(command)} has to cover every color attachment that is in use.${when} The playground also counts what earlier calls covered.`,
    ]);
  return wordings;
}

function commandGate({ gate, command }: Pick<State, "gate" | "command">): Wording[] {
  if (!gate) return [];
  const features = `the ${code(gate.feature)} feature or the \`shaderObject\` feature`;
  return [
    [
      command,
      gate.commandRule,
      gate.inVulkan13 ? `Ask for Vulkan 1.3 or later, or enable ${features}.` : `Enable ${features}.`,
    ],
  ];
}

function pipelineGates(): Wording[] {
  const gated = [
    ...STATES.map(({ dynamicState, gate }) => [dynamicState, gate] as const),
    ...Object.entries(OTHER_GATES),
  ];
  const gates = new Set(gated.flatMap(([, gate]) => gate ?? []));
  return [...gates].map((gate) => {
    const states = gated.filter(([, other]) => other === gate).map(([name]) => code(name));
    const needs = `${gate.inVulkan13 ? "Vulkan 1.3 or " : ""}the ${code(gate.feature)} feature`;
    return [
      "VkGraphicsPipelineCreateInfo",
      gate.pipelineRule,
      `Listing ${list(states, "or")} as dynamic needs ${needs}.`,
    ];
  });
}

export const COMMAND_GATE_WORDINGS = [
  ...STATES,
  { command: "vkCmdBindVertexBuffers2", gate: STATE_1 } as const,
].flatMap(commandGate);

export const STATE_WORDINGS: Wording[] = [
  ...pipelineGates(),
  ...DRAW_COMMANDS.flatMap((draw) =>
    STATES.flatMap(unsetWordings).map(([suffix, text]): Wording => [draw, suffix, text]),
  ),
];
