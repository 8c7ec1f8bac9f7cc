// The dynamic states as the generator knows them: apart from the engine's table, so that the two share no mistake.
import type { Look } from "./look";
import type { Source } from "./source";
import { dynamicVertexInput } from "./vertices";

export interface State {
  /** After VK_DYNAMIC_STATE_. */
  name: string;
  command: string;
  key: keyof Look;
  /** What lets a pipeline declare it dynamic. */
  feature?: string;
  /** The arguments after the command buffer, for each call that it takes. By default, the value. */
  calls?: (look: Look, source: Source) => string[];
  /** By default, always. */
  needed?: (look: Look) => boolean;
}

const ONE = "extendedDynamicState";
const TWO = "extendedDynamicState2";
const THREE = "extendedDynamicState3";

const on = (key: keyof Look) => (look: Look) => look[key] === "VK_TRUE";

const pointing = (before: string, type: string, key: "viewport" | "scissor" | "blendEnable" | "writeMask") => ({
  key,
  calls: (look: Look, source: Source) => [`${before}, &${source.declare(type, key, look[key])}`],
});

const stencil = (key: "stencilOps" | "stencilCompareMask" | "stencilWriteMask" | "stencilReference") => ({
  key,
  needed: on("stencilTest"),
  calls: ({ [key]: [front, back] }: Look) =>
    front === back
      ? [`VK_STENCIL_FACE_FRONT_AND_BACK, ${front}`]
      : [`VK_STENCIL_FACE_FRONT_BIT, ${front}`, `VK_STENCIL_FACE_BACK_BIT, ${back}`],
});

const ROWS: Record<string, Omit<State, "name" | "command">> = {
  VertexInputEXT: {
    key: "layout",
    feature: "vertexInputDynamicState",
    calls: (look, source) => [dynamicVertexInput(source, look.layout)],
  },
  PrimitiveTopology: { key: "topology", feature: ONE },
  PrimitiveRestartEnable: { key: "restart", feature: TWO },
  Viewport: pointing("0, 1", "VkViewport", "viewport"),
  Scissor: pointing("0, 1", "VkRect2D", "scissor"),
  ViewportWithCount: { ...pointing("1", "VkViewport", "viewport"), feature: ONE },
  ScissorWithCount: { ...pointing("1", "VkRect2D", "scissor"), feature: ONE },
  RasterizerDiscardEnable: { key: "discard", feature: TWO },
  DepthClampEnableEXT: { key: "depthClamp", feature: `${THREE}DepthClampEnable` },
  PolygonModeEXT: { key: "polygonMode", feature: `${THREE}PolygonMode` },
  CullMode: { key: "cullMode", feature: ONE },
  FrontFace: { key: "frontFace", feature: ONE },
  ProvokingVertexModeEXT: { key: "provoking", feature: `${THREE}ProvokingVertexMode` },
  LineWidth: { key: "lineWidth", needed: (look) => /_LINE/.test(look.topology + look.polygonMode) },
  DepthBiasEnable: { key: "depthBiasEnable", feature: TWO },
  DepthBias: { key: "depthBias", needed: on("depthBiasEnable"), calls: (look) => [look.depthBias.join(", ")] },
  DepthTestEnable: { key: "depthTest", feature: ONE },
  DepthWriteEnable: { key: "depthWrite", feature: ONE },
  DepthCompareOp: { key: "depthCompare", feature: ONE, needed: on("depthTest") },
  StencilTestEnable: { key: "stencilTest", feature: ONE },
  StencilOp: { ...stencil("stencilOps"), feature: ONE },
  StencilCompareMask: stencil("stencilCompareMask"),
  StencilWriteMask: stencil("stencilWriteMask"),
  StencilReference: stencil("stencilReference"),
  ColorBlendEnableEXT: { ...pointing("0, 1", "VkBool32", "blendEnable"), feature: `${THREE}ColorBlendEnable` },
  ColorBlendEquationEXT: {
    key: "blendEquation",
    feature: `${THREE}ColorBlendEquation`,
    needed: on("blendEnable"),
    calls: (look, source) => [
      `0, 1, &${source.declare("VkColorBlendEquationEXT", "equation", `{${look.blendEquation}}`)}`,
    ],
  },
  ColorWriteMaskEXT: { ...pointing("0, 1", "VkColorComponentFlags", "writeMask"), feature: `${THREE}ColorWriteMask` },
  BlendConstants: {
    key: "blendConstants",
    needed: (look) => on("blendEnable")(look) && look.blendEquation.includes("CONSTANT"),
    calls: (look, source) => [source.array("float", "constants", [look.blendConstants.slice(1, -1)])],
  },
};

const STATES: State[] = Object.entries(ROWS).map(([stem, row]) => ({
  ...row,
  command: `vkCmdSet${stem}`,
  name: stem.replace(/(?!^)(EXT$|[A-Z])/g, "_$&").toUpperCase(),
}));

const isPromoted = (state: State) => state.feature === ONE || state.feature === TWO;
const hasProvokingVertex = (source: Source) => source.device.features.includes("provokingVertexLast");

/** A random choice of states for a pipeline, with at most one form of the viewport and of the scissor. */
export function chooseDynamicStates(source: Source, needsScissor: boolean): State[] {
  const { random, device } = source;
  const share = random.pick([0, 0.15, 0.4, 0.9]);
  const offered = STATES.filter(
    (state) =>
      (!state.feature || device.features.includes(state.feature) || (isPromoted(state) && device.minor >= 3)) &&
      (state.key !== "provoking" || hasProvokingVertex(source)),
  );
  const chosen = random
    .shuffled(offered)
    .filter((state) => random.chance(share) || (needsScissor && state.key === "scissor"));
  return chosen.filter((state) => state === chosen.find(({ key }) => key === state.key));
}

export const shaderObjectStates = (source: Source): State[] =>
  STATES.filter(
    ({ key, name }) =>
      name !== "VIEWPORT" &&
      name !== "SCISSOR" &&
      (key !== "provoking" || hasProvokingVertex(source)) &&
      (key !== "depthClamp" || source.device.features.includes("depthClamp")),
  );

/** The command's core name or its EXT alias, whichever the device has. */
export function commandName({ random, device }: Source, state: State): string {
  if (!isPromoted(state)) return state.command;
  const hasAlias = device.features.some((feature) => feature === state.feature || feature === "shaderObject");
  return device.minor < 3 || (hasAlias && random.chance(0.2)) ? `${state.command}EXT` : state.command;
}
