import { drawsUpTo, type Scene, type SceneDraw } from "../../engine/gpu/geometry/scene";
import { stateAfter, type Timeline } from "../../engine/timeline";
import type { DrawFacts } from "./check";

const BINDS = ["vkCmdBindPipeline", "vkCmdBindShadersEXT"];

/** For each step, the command that last bound shaders. A valid draw always has one in its own command buffer. */
function lastBinds({ steps }: Timeline): string[] {
  let last = "";
  return steps.map(({ command }) => {
    if (BINDS.includes(command)) last = command;
    return last;
  });
}

/** The valid draws, each with what a lesson can ask of it. */
export function describeDraws(scene: Scene, timeline: Timeline): { draw: SceneDraw; facts: DrawFacts }[] {
  const cullModeRow = timeline.states.findIndex(({ command }) => command === "vkCmdSetCullMode");
  const binds = lastBinds(timeline);
  return drawsUpTo(scene).map((draw) => {
    const step = timeline.steps[draw.step];
    const facts: DrawFacts = {
      topology: draw.state.topology,
      cullMode: draw.state.cullMode,
      dynamicCullMode: stateAfter(timeline, draw.step, cullModeRow).source.kind === "command",
      depthTest: draw.state.depthTestEnable,
      flippedViewport: draw.state.viewport.height < 0,
      shading: draw.shading,
      secondary: step.depth > 0,
      shaderObjects: binds[draw.step] === "vkCmdBindShadersEXT",
    };
    return { draw, facts };
  });
}

/** The scene's shaded vertices, each by its position and color. */
export function verticesOf({ vertices: { clip, color }, primitives }: Scene): string[] {
  const describe = (vertex: number) =>
    [clip, color].map((values) => values.subarray(vertex * 4, vertex * 4 + 4).join()).join();
  return [...new Set(Array.from(primitives.vertices, describe))];
}
