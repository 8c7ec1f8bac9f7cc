// Runs one invocation of a scene's shader again, on what it had then, and follows it.
import { atOnce, Budget, OPERATIONS_PER_UNIT, OverBudget } from "../../gpu/budget";
import { SceneReplay } from "../../gpu/fragments/paint";
import { rasterize } from "../../gpu/fragments/rasterizer";
import { replayOf, type TextureSource } from "../../gpu/fragments/textures";
import { VertexFetcher } from "../../gpu/geometry/fetch";
import { intersect, type Pixel, pixelRect } from "../../gpu/geometry/rect";
import type { Scene, SceneDraw } from "../../gpu/geometry/scene";
import { Store } from "../../gpu/images/store";
import type { Computed, Stage } from "../../gpu/log/entries";
import { boundRunner } from "../../gpu/shading/bind";
import { withScratchBuffers } from "../../gpu/shading/descriptors";
import { runnerOf } from "../../shaders/cpu/runner";
import type { Shader } from "../../shaders/reflection";
import type { ShaderTrace } from "../../shaders/trace/notes";
import { traceShader } from "../../shaders/trace/tracer";
import { replayRegion } from "../region";

const onScratch = ({ shader, bindings }: Stage) => withScratchBuffers(shader, bindings);

const usesImages = ({ descriptors }: Shader) => descriptors.some(({ used, image }) => used && image);

/** It may read what its other invocations have stored. */
export const readsOwnStores = ({ descriptors }: Shader) => descriptors.some(({ reads, writes }) => reads && writes);

/** What the draw's input attachments and storage images hold when the primitive is reached. */
function storeBefore(
  scene: Scene,
  draw: SceneDraw,
  primitive: number,
  pixel: Pixel,
  textures: TextureSource,
  budget: Budget,
): Store {
  const index = scene.operations.indexOf(draw);
  if (draw.fragment?.shader.descriptors.some(({ image, reads, writes }) => image && reads && writes)) {
    return atOnce(new SceneReplay(scene, budget).contents([...draw.inputs, ...draw.writes], index));
  }
  if (draw.inputs.length === 0) return new Store(budget, pixelRect(pixel));
  return replayRegion(scene, pixelRect(pixel), {
    planes: draw.writes,
    end: index + 1,
    until: primitive,
    textures,
    budget,
  });
}

/** Undefined where the primitive does not cover the pixel. Of several samples, it follows the first that is covered. */
export function traceFragment(
  scene: Scene,
  draw: SceneDraw,
  primitive: number,
  pixel: Pixel,
  textures: TextureSource,
  budget = new Budget(),
): ShaderTrace | undefined {
  if (!draw.fragment) return undefined;
  const bindings = onScratch(draw.fragment);
  const store = storeBefore(scene, draw, primitive, pixel, textures, budget);
  const images = { store, textures: draw.reads.length > 0 ? textures.at(scene.operations.indexOf(draw)) : store.read };
  return traceShader(draw.fragment.shader, ({ shader, follow }) => {
    const alone: SceneDraw = {
      ...draw,
      fragment: { shader, bindings },
      // The tests come after the shader, though the painter takes them first where that makes no difference.
      state: { ...draw.state, depthTestEnable: false, stencilTestEnable: false },
      start: primitive,
      end: primitive + 1,
      bounds: intersect(draw.bounds, pixelRect(pixel)),
    };
    follow();
    atOnce(rasterize(scene, alone, images));
  });
}

export function traceVertex(
  scene: Scene,
  draw: SceneDraw,
  vertexIndex: number,
  instance: number,
  textures: TextureSource,
): ShaderTrace | undefined {
  const { vertex, attributes } = draw.source;
  const store = new Store(new Budget());
  const read = usesImages(vertex.shader) ? textures.at(scene.operations.indexOf(draw)) : store.read;
  return traceShader(vertex.shader, ({ shader, follow }) => {
    const runner = boundRunner(shader, onScratch(vertex), { store, textures: read });
    const fetcher = new VertexFetcher(runner);
    fetcher.vertexIndices[0] = vertexIndex;
    fetcher.instanceIndices[0] = instance;
    fetcher.fetch({ ...draw, attributes }, 1);
    follow(0);
    runner.run(1);
  });
}

/** In the units of `Budget`: about a second. */
const MAX_EARLIER_WORK = 15_000_000;

/** Undefined for an invocation that the dispatch does not have. Throws OverBudget where those before it take long. */
export function traceInvocation(scene: Scene, operation: Computed, id: readonly number[]): ShaderTrace | undefined {
  if (!operation.dispatch) return undefined;
  const { stage, groups } = operation.dispatch;
  const size = stage.shader.workgroupSize;
  if (id.some((along, axis) => !(along >= 0 && along < groups[axis] * size[axis]))) return undefined;
  const numberOf = ([x, y, z]: number[], [width, height]: readonly number[]) => (z * height + y) * width + x;
  const group = numberOf(
    id.map((along, axis) => Math.floor(along / size[axis])),
    groups,
  );
  const local = numberOf(
    id.map((along, axis) => along % size[axis]),
    size,
  );
  const groupSize = size[0] * size[1] * size[2];
  const planes = [...operation.reads, ...operation.writes];
  const store = atOnce(replayOf(scene).contents(planes, scene.operations.indexOf(operation)));
  const images = { store, textures: store.read };
  const bindings = onScratch(stage);
  return traceShader(stage.shader, ({ shader, follow }) => {
    // The workgroups that run in step with it, and before them those whose stores it may read.
    const together = runnerOf(stage.shader).lanes / groupSize;
    const first = group - (group % together);
    if (readsOwnStores(stage.shader)) {
      const earlier = boundRunner(stage.shader, bindings, images);
      if (!earlier.dispatch(groups, MAX_EARLIER_WORK * OPERATIONS_PER_UNIT, 0, first)) throw new OverBudget();
    }
    const runner = boundRunner(shader, bindings, images);
    const from = runner.lanes / groupSize < together ? group : first;
    follow((group - from) * groupSize + local);
    runner.dispatch(groups, Infinity, from, from === first ? first + together : from + 1);
  });
}
