import { MAX_PRIMITIVES } from "../../limits";
import type { Problem } from "../../problem";
import type { Draw, Operation } from "../operations";
import { assemble, type Layout, measure } from "./assembly";
import { checkReads } from "./fetch";
import { MAX_OVERDRAW, PieceWriter } from "./pieces";
import { intersect, writablePixels } from "./rect";
import { allocateScene, callSite, type Scene, type SceneDraw, VERDICTS } from "./scene";
import { Setup } from "./setup";
import { isFilled, topologyOf } from "./topology";
import { runVertexStage } from "./vertexStage";

/** Restarts and leftover vertices make no primitives, but reading them takes time. */
const MAX_ELEMENTS = 6 * MAX_PRIMITIVES;

interface Built {
  scene: Scene;
  problems: Problem[];
}

const NOTHING: Layout = { primitives: 0, vertices: 0, lowest: 0, highest: 0, dense: true };
const amount = (count: number) => count.toLocaleString("en-US");

/** All instances are alike, and drawing the same primitives again changes nothing. */
function storedInstances({ position, color, state, instanceCount }: Draw): number {
  const differ = position.perInstance || color.perInstance;
  const accumulate = state.blendEnable || state.stencilTestEnable || state.depthCompareOp === "VK_COMPARE_OP_NOT_EQUAL";
  return differ || accumulate ? instanceCount : Math.min(instanceCount, 1);
}

function refusal(operations: readonly Operation[], draw: Draw, id: string, message: string): Built {
  const scene = allocateScene(0, 0);
  scene.operations = operations.filter((operation) => operation.kind === "clear");
  const fix = "Draw fewer vertices or instances.";
  return { scene, problems: [{ id, severity: "error", span: draw.span, message, fix, count: 1 }] };
}

function describe(draw: Draw, layout: Layout, start: number, transform: Float32Array): SceneDraw {
  transform.set(draw.transform);
  const instances = storedInstances(draw);
  return {
    kind: "draw",
    step: draw.step,
    span: draw.span,
    target: draw.target,
    state: draw.state,
    stateLines: draw.stateLines,
    transform,
    transformLine: draw.transformLine,
    shading: draw.shading,
    count: draw.count,
    vertexOffset: draw.vertexOffset,
    firstIndex: draw.firstIndex,
    instanceCount: draw.instanceCount,
    firstInstance: draw.firstInstance,
    discardedByLine: draw.discardedByLine,
    indexed: draw.indices !== undefined,
    start,
    end: start + layout.primitives * instances,
    primitivesPerInstance: layout.primitives,
    repeats: instances ? draw.instanceCount / instances : 1,
    verdicts: VERDICTS.map(() => 0),
    bounds: writablePixels(draw),
  };
}

export function buildScene(operations: readonly Operation[]): Built {
  const layouts: Layout[] = [];
  const total = { elements: 0, counted: 0, primitives: 0, vertices: 0 };
  for (const draw of operations) {
    if (draw.kind !== "draw") continue;
    const runs = draw.instanceCount > 0 && draw.discardedByLine === undefined;
    const layout = runs ? measure(draw) : NOTHING;
    const outlined = topologyOf(draw.state).kind === "triangle" && !isFilled(draw.state);
    const instances = layout.primitives > 0 ? storedInstances(draw) : 0;
    total.counted += layout.primitives * draw.instanceCount * (outlined ? 3 : 1);
    total.elements += runs ? draw.count * Math.max(instances, 1) : 0;
    if (total.counted > MAX_PRIMITIVES) {
      const note = outlined ? " A triangle drawn as lines or points counts as three." : "";
      const message = `With this draw the program has ${amount(total.counted)} primitives. The playground's limit is ${amount(MAX_PRIMITIVES)}, so it draws none of them.${note}`;
      return refusal(operations, draw, "PG-limit-primitives", message);
    }
    if (total.elements > MAX_ELEMENTS) {
      const message = `With this draw the program reads ${amount(total.elements)} vertices and indices. The playground's limit is ${amount(MAX_ELEMENTS)}, so it draws nothing.`;
      return refusal(operations, draw, "PG-limit-primitives", message);
    }
    total.primitives += layout.primitives * instances;
    total.vertices += layout.vertices * instances;
    layouts.push(layout);
  }

  const scene = allocateScene(total.vertices, total.primitives);
  const writer = new PieceWriter(total.vertices, total.primitives);
  const setup = new Setup(scene, writer);
  const problems = new Map<string, Problem>();
  // One buffer for all, since each costs time in the copy from the worker.
  const transforms = new Float32Array(layouts.length * 16);
  let [next, vertex, primitive] = [0, 0, 0];
  for (const operation of operations) {
    if (operation.kind === "clear") {
      scene.operations.push(operation);
      continue;
    }
    const layout = layouts[next++];
    const draw = describe(operation, layout, primitive, transforms.subarray(next * 16 - 16, next * 16));
    const [firstVertex, firstCorner] = [vertex, writer.nextCorner];
    for (let instance = 0; primitive < draw.end; instance++) {
      runVertexStage(operation, layout, instance, scene.vertices, vertex);
      assemble(operation, layout, vertex, scene.primitives, primitive);
      vertex += layout.vertices;
      primitive += layout.primitives;
    }
    setup.run(draw, firstVertex, vertex);
    if (writer.overdrawn) {
      const message = `With this draw the primitives cover the framebuffer more than ${amount(MAX_OVERDRAW)} times over, which is the playground's limit, so it draws none of them.`;
      return refusal(operations, operation, "PG-limit-overdraw", message);
    }
    draw.bounds = intersect(draw.bounds, writer.boundsFrom(firstCorner));
    scene.operations.push(draw);

    const problem = layout.primitives > 0 && checkReads(operation, layout);
    if (!problem) continue;
    const earlier = problems.get(callSite(draw));
    if (earlier) earlier.count++;
    else problems.set(callSite(draw), problem);
  }
  scene.pieces = writer.finish();
  return { scene, problems: [...problems.values()] };
}
