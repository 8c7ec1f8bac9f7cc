// The shaders that a draw runs: a pipeline's, or shader objects.
import type { Call } from "../core/call";
import type { Live } from "../core/objects";
import type { Recording } from "../core/recording";
import { FRAGMENT_STAGE, VERTEX_STAGE } from "../descriptors/stages";
import type { ShaderSet } from "../descriptors/use";
import type { Pass } from "../passes/pass";
import { stateOf } from "../state/graphicsState";
import { explainAbsence } from "./drawState";

type ShaderObject = Live<"VkShaderEXT">;

/** One object for each pair, as a pipeline has one. */
const pairs = new WeakMap<ShaderObject, Map<ShaderObject | undefined, ShaderSet>>();

function pairOf(vertex: ShaderObject, fragment: ShaderObject | undefined): ShaderSet {
  const withVertex = pairs.get(vertex) ?? new Map<ShaderObject | undefined, ShaderSet>();
  const pair = withVertex.get(fragment) ?? {
    shaders: fragment ? [vertex.shader, fragment.shader] : [vertex.shader],
    layout: vertex.layout,
  };
  pairs.set(vertex, withVertex.set(fragment, pair));
  return pair;
}

function explainNoPipeline(call: Call, recording: Recording): string {
  const compute = stateOf(recording).computePipeline;
  return compute
    ? ` Line ${compute.line} bound ${compute.name}, but that is for dispatches.`
    : explainAbsence(call, recording, (other) => other.pipeline !== undefined);
}

/** Undefined where nothing more can be said about the draw. */
export function boundShaders(call: Call, recording: Recording, pass: Pass): ShaderSet | undefined {
  const { pipeline: bound, shaders, shadersBroken } = stateOf(recording);
  if (bound) return bound.pipeline?.broken ? undefined : bound.pipeline?.shaderSet;
  if (shadersBroken || recording.cameTooEarly("vkCmdBindPipeline", "vkCmdBindShadersEXT")) return undefined;
  const why = shaders.size ? "" : explainNoPipeline(call, recording);
  const bindPipeline = "Call `vkCmdBindPipeline` before this draw";
  if (!call.device.features.has("shaderObject")) {
    call.reportOwn("None-08606", `No pipeline is bound.${why}`, `${bindPipeline}.`);
    return undefined;
  }
  for (const [stage, name, rule] of [
    [VERTEX_STAGE, "vertex", "None-08684"],
    [FRAGMENT_STAGE, "fragment", "None-08688"],
  ] as const)
    if (!shaders.has(stage))
      call.reportOwn(
        rule,
        `No pipeline is bound, and no shader object is bound to the ${name} stage.${why}`,
        shaders.size
          ? `Name the ${name} stage in \`vkCmdBindShadersEXT\` too. Binding a pipeline unbinds all shader objects.`
          : `${bindPipeline}, or bind shader objects.`,
      );
  const vertex = shaders.get(VERTEX_STAGE);
  if (vertex === null && !call.invalid) call.notModelled("A draw without a vertex shader");
  if (shaders.size && !pass.dynamic)
    call.reportOwn(
      "None-08876",
      `Shader objects are bound, and line ${pass.line} began a \`VkRenderPass\`.`,
      "Begin with `vkCmdBeginRendering`: shader objects work only there.",
    );
  const fragment = shaders.get(FRAGMENT_STAGE) ?? undefined;
  return vertex ? pairOf(vertex, fragment) : undefined;
}
