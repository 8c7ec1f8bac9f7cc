// The demos that follow from the engine's state table: a state left unset, and a state without its feature.
import { FEATURES } from "../../engine/vulkan/device/device";
import { OTHER_GATES } from "../../engine/vulkan/state/gates";
import { BLENDING, CONSTANT_FACTOR, DEPTH_BIAS, LINES, STENCIL_TEST } from "../../engine/vulkan/state/needs";
import type { Gate, Need } from "../../engine/vulkan/state/row";
import { STATE, STATES, type State } from "../../engine/vulkan/state/table";
import { after, all, before, drop, type Edit, pass, swap } from "./edits";
import type { Recipe, RecipeBook, Recipes } from "./recipe";
import { lacking, PLAIN, pipelineWith, SHADER_OBJECTS } from "./setups";

interface Setting {
  state: State;
  arguments: string;
  declarations?: string[];
}

/** Without its depth test, the cube would be seen inside out. */
const suggested = (state: State): Setting =>
  state === STATE.depthTestEnable ? { state, arguments: "VK_TRUE" } : { state, ...state.suggestion };

export const setting = (state: State, value: string, ...declarations: string[]): Setting => ({
  state,
  arguments: value,
  declarations,
});

const statements = ({ state, arguments: values, declarations = [] }: Setting, suffix = "") => [
  ...declarations,
  `${state.command}${suffix}(commandBuffer, ${values});`,
];

const FADE = setting(
  STATE.blendEquation,
  "0, 1, &fade",
  "VkColorBlendEquationEXT fade = {VK_BLEND_FACTOR_CONSTANT_ALPHA, VK_BLEND_FACTOR_ONE};",
);

/** What makes each condition of the table hold, where the plain example does not. */
const CAUSES = new Map<Need, Setting[]>([
  [DEPTH_BIAS, [setting(STATE.depthBiasEnable, "VK_TRUE")]],
  [LINES, [setting(STATE.polygonMode, "VK_POLYGON_MODE_LINE")]],
  [STENCIL_TEST, [setting(STATE.stencilTestEnable, "VK_TRUE"), suggested(STATE.stencilOp)]],
  [BLENDING, [setting(STATE.blendEnable, "0, 1, &blend", "VkBool32 blend = VK_TRUE;")]],
  [CONSTANT_FACTOR, [FADE]],
]);

/** Makes these states dynamic in the plain example, and sets them after the bind. */
export const dynamically = (...settings: Setting[]): Edit =>
  all(
    pipelineWith(`.dynamicStates = {${settings.map(({ state }) => state.dynamicState).join(`,\n${" ".repeat(22)}`)}}`),
    after("vkCmdBindPipeline(", ...settings.flatMap((each) => statements(each))),
  );

const isOffered = (gate: Pick<Gate, "feature">) => gate.feature in FEATURES;

/** The dynamic provoking vertex mode exists only where both of its extensions are enabled. */
const companionsOf = (gate: Pick<Gate, "feature">) =>
  gate.feature.includes("Provoking") ? ["provokingVertexLast"] : [];

function unsetRecipes(state: State): [string, Recipe][] {
  const { rule, shaderObjectRule, attachmentRule, command, gate } = state;
  if (!rule) return [];
  const edit = drop(`${command}(`);
  if (gate && !isOffered(gate)) return [[rule, { on: SHADER_OBJECTS, edit }]];
  const causes = state.needs.flatMap((need) => CAUSES.get(need) ?? []).filter((cause) => cause.state !== state);
  const given = dynamically(...causes, suggested(state));
  const recipes: [string, Recipe][] = [[rule, { on: PLAIN, given, edit }]];
  if (attachmentRule) recipes.push([attachmentRule, { on: PLAIN, given, edit: pass(command, { firstAttachment: 1 }) }]);
  if (shaderObjectRule) {
    const blending = all(
      swap("blend = VK_FALSE", "blend = VK_TRUE"),
      after("vkCmdBindShadersEXT(", ...statements(suggested(state))),
    );
    recipes.push([shaderObjectRule, { on: SHADER_OBJECTS, given: blending, edit }]);
  }
  return recipes;
}

export const UNSET_STATE: Recipes = Object.fromEntries(STATES.flatMap(unsetRecipes));

/** The broken program's pipeline is static, since listing the state would need the feature too. */
function commandGate(state: State, gate: Gate): Recipe {
  if (!isOffered(gate))
    return { on: PLAIN, ...lacking("shaderObject", after("vkCmdDrawIndexed(", ...statements(suggested(state)))) };
  const call = before("vkCmdBindPipeline(", ...statements(suggested(state), gate.inVulkan13 ? "EXT" : ""));
  const dynamic = pipelineWith(`.dynamicStates = {${state.dynamicState}}`);
  const { given, edit } = lacking(gate.feature, all(call, dynamic), companionsOf(gate), gate.inVulkan13 ? 2 : 3);
  return { on: PLAIN, given, edit: all(edit, swap("pgCreatePipeline({…})", "pgCreatePipeline()")) };
}

function pipelineGate(dynamicState: string, gate: Omit<Gate, "commandRule">): Recipe {
  const isProvided = gate.feature.startsWith("extendedDynamicState");
  const second = after(
    "VkPipeline pipeline",
    "VkPipeline second = pgCreatePipeline({",
    `    .dynamicStates = {${dynamicState}},`,
    "});",
  );
  return {
    on: PLAIN,
    ...(isOffered(gate)
      ? lacking(gate.feature, second, companionsOf(gate), gate.inVulkan13 ? 2 : 3)
      : { edit: second, with: isProvided ? [] : ["VkPipelineDynamicStateCreateInfo-pDynamicStates-parameter"] }),
  };
}

const GATED = STATES.flatMap((state) => (state.gate ? [{ state, gate: state.gate }] : []));

export const FEATURE_GATES: RecipeBook = {
  ...Object.fromEntries(
    GATED.map(({ state, gate }) => [state.command, { [gate.commandRule]: commandGate(state, gate) }]),
  ),
  // Where states share a gate, the last one stands for them.
  VkGraphicsPipelineCreateInfo: Object.fromEntries([
    ...Object.entries(OTHER_GATES).map(([name, gate]) => [gate.pipelineRule, pipelineGate(name, gate)]),
    ...GATED.map(({ state, gate }) => [gate.pipelineRule, pipelineGate(state.dynamicState, gate)]),
  ]),
};
