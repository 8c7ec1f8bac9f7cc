// Replays a scene on some pixels only, and tells what happens there.
import type { Budget } from "../gpu/budget";
import type { Rect } from "../gpu/drawState";
import { execute } from "../gpu/fragments/paint";
import type { FragmentsSeen } from "../gpu/fragments/rasterizer";
import type { TextureSource } from "../gpu/fragments/textures";
import { overlap } from "../gpu/geometry/rect";
import type { Scene, SceneDraw, SceneOperation } from "../gpu/geometry/scene";
import { Store } from "../gpu/images/store";
import type { Plane } from "../gpu/resources";

export interface Question {
  planes: Iterable<Plane>;
  /** How many operations to run. */
  end: number;
  /** The primitive of the last operation before which to stop. */
  until?: number;
  textures: TextureSource;
  budget: Budget;
}

export interface Listener {
  /** Hears of each operation that reaches the region, before it runs. */
  onOperation(operation: SceneOperation, store: Store): void;
  onFragments(draw: SceneDraw, primitive: number, seen: FragmentsSeen, store: Store): void;
}

/** Unlike a plan, it keeps what a later clear erases. */
function touching({ operations }: Scene, region: Rect, { planes, end, budget }: Question): number[] {
  const followed = new Set(planes);
  const isFollowed = (plane: Plane) => followed.has(plane);
  const indices: number[] = [];
  budget.spend(end);
  for (let index = end - 1; index >= 0; index--) {
    const operation = operations[index];
    const area = operation.kind === "draw" ? operation.bounds : operation.kind === "clear" ? operation.area : undefined;
    if (!overlap(area ?? region, region) || !operation.writes.some(isFollowed)) continue;
    indices.push(index);
    if (operation.kind === "computed") continue;
    for (const plane of operation.writes) followed.add(plane);
    for (const plane of operation.inputs) followed.add(plane);
  }
  return indices.reverse();
}

export function replayRegion(scene: Scene, region: Rect, question: Question, listener?: Listener): Store {
  const store = new Store(question.budget, region);
  for (const index of touching(scene, region, question)) {
    const operation = scene.operations[index];
    listener?.onOperation(operation, store);
    const reads = operation.kind !== "computed" && operation.reads.length > 0;
    const slices = execute(
      scene,
      operation,
      { store, textures: reads ? question.textures.at(index) : store.read },
      {
        until: index === question.end - 1 ? question.until : undefined,
        onFragments: (primitive, seen) =>
          operation.kind === "draw" && listener?.onFragments(operation, primitive, seen, store),
      },
    );
    Array.from(slices);
  }
  return store;
}
