import { CHANGES, FATE } from "../gpu/fragments/fate";
import { toRgba } from "../gpu/fragments/paint";
import { type Pixel, pixelRect } from "../gpu/geometry/rect";
import type { Scene, SceneDraw, SceneOperation } from "../gpu/geometry/scene";
import { codecOf } from "../gpu/images/codec";
import type { Store } from "../gpu/images/store";
import type { Plane } from "../gpu/resources";
import { attachmentsOf } from "../gpu/targets";
import { type Question, replayRegion } from "./region";

/** Of several samples, depth and stencil are the first one's. */
export interface PixelValues {
  /** Red, green and blue as the picture shows them, from 0 to 255. */
  color: number[];
  depth?: number;
  stencil?: number;
}

/** One fragment that reached the pixel. */
export interface Fragment {
  draw: SceneDraw;
  primitive: number;
  /** FATE flags. */
  fate: number;
  depth: number;
  /** What its shader gave the first attachment. */
  alpha: number;
  /** What its attachments held when it arrived. */
  before: PixelValues;
  /** What last wrote those values, if anything did. */
  depthFrom?: SceneOperation;
  stencilFrom?: SceneOperation;
  /** The clears of its first color attachment that came last before it, and first after it. */
  clearBefore?: SceneOperation;
  clearAfter?: SceneOperation;
}

export interface History {
  fragments: Fragment[];
  /** The pixel at the end. */
  store: Store;
}

const texel = new Float64Array(4);

function firstValue(store: Store, plane?: Plane): number | undefined {
  const bytes = plane && store.read(plane).bytes;
  if (!plane || !bytes?.length) return undefined;
  codecOf(bytes, plane.layout).read(0, texel);
  return texel[0];
}

export function valuesIn(store: Store, color?: Plane, draw?: SceneDraw): PixelValues {
  const { depth, stencil } = draw ? attachmentsOf(draw) : {};
  const [r = 0, g = 0, b = 0] = color ? toRgba(store.read(color)) : [];
  return { color: [r, g, b], depth: firstValue(store, depth), stencil: firstValue(store, stencil) };
}

export const mainColorOf = (draw: SceneDraw): Plane | undefined => attachmentsOf(draw).colors.find(Boolean);

export function historyOf(scene: Scene, pixel: Pixel, question: Question): History {
  const fragments: Fragment[] = [];
  const writers = new Map<Plane | undefined, SceneOperation>();
  const uncleared = new Map<Plane | undefined, Fragment[]>();
  let before: PixelValues = { color: [] };
  const store = replayRegion(scene, pixelRect(pixel), question, {
    onOperation(operation, current) {
      if (operation.kind === "draw") {
        before = valuesIn(current, mainColorOf(operation), operation);
        current.budget.spend(10);
        return;
      }
      for (const plane of operation.writes) {
        if (plane.aspect === "color" && operation.kind !== "clear") continue;
        writers.set(plane, operation);
        for (const fragment of uncleared.get(plane) ?? []) fragment.clearAfter = operation;
        uncleared.delete(plane);
      }
    },
    onFragments(draw, primitive, { fate, depth, alpha }, current) {
      const planes = attachmentsOf(draw);
      const color = mainColorOf(draw);
      const [depthFrom, stencilFrom, clearBefore] = [planes.depth, planes.stencil, color].map((plane) =>
        writers.get(plane),
      );
      const fragment = { draw, primitive, fate, depth, alpha, before, depthFrom, stencilFrom, clearBefore };
      fragments.push(fragment);
      if (!uncleared.get(color)?.push(fragment)) uncleared.set(color, [fragment]);
      if (fate & FATE.depth) writers.set(planes.depth, draw);
      if (fate & FATE.stencil) writers.set(planes.stencil, draw);
      if (fate & CHANGES) before = valuesIn(current, color, draw);
    },
  });
  return { fragments, store };
}
