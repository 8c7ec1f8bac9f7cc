import { FATE } from "../gpu/fragments/fragmentStage";
import { Framebuffer } from "../gpu/fragments/framebuffer";
import { finish, replay } from "../gpu/fragments/rasterizer";
import type { Scene, SceneDraw } from "../gpu/geometry/scene";

export interface Pixel {
  x: number;
  y: number;
}

export interface PixelValues {
  color: number[];
  depth: number;
  stencil: number;
}

/** One fragment that reached the pixel. */
export interface Fragment {
  draw: SceneDraw;
  primitive: number;
  /** FATE flags. */
  fate: number;
  depth: number;
  /** What the pixel held when the fragment arrived. */
  before: PixelValues;
  /** The draws that wrote those values; absent where a clear did. */
  depthFrom?: SceneDraw;
  stencilFrom?: SceneDraw;
}

export interface History {
  fragments: Fragment[];
  values: PixelValues;
  /** How many of the fragments came before the latest clear of the color. */
  cleared: number;
  work: number;
}

/** Replays the operations on one pixel, up to the primitive `until`. */
export function historyOf(scene: Scene, operations: Scene["operations"], { x, y }: Pixel, until?: number): History {
  const framebuffer = new Framebuffer({ x, y, width: 1, height: 1 });
  const { color, depth, stencil } = framebuffer;
  const read = () => ({ color: [color[0], color[1], color[2], color[3]], depth: depth[0], stencil: stencil[0] });
  const fragments: Fragment[] = [];
  let before: PixelValues | undefined;
  let depthFrom: SceneDraw | undefined;
  let stencilFrom: SceneDraw | undefined;
  let cleared = 0;
  const run = replay(scene, operations, framebuffer, {
    until,
    onOperation(operation) {
      if (operation.kind === "draw") {
        before ??= read();
        return;
      }
      const { area } = operation;
      if (x < area.x || y < area.y || x >= area.x + area.width || y >= area.y + area.height) return;
      before = undefined;
      if (operation.color) cleared = fragments.length;
      if (operation.depth !== undefined) depthFrom = undefined;
      if (operation.stencil !== undefined) stencilFrom = undefined;
    },
    onFragments(draw, primitive, fate, depth) {
      fragments.push({ draw, primitive, fate, depth, before: before ?? read(), depthFrom, stencilFrom });
      if (fate & FATE.depth) depthFrom = draw;
      if (fate & FATE.stencil) stencilFrom = draw;
      if (fate & (FATE.color | FATE.alpha | FATE.depth | FATE.stencil)) before = read();
    },
  });
  finish(run, framebuffer);
  return { fragments, values: read(), cleared, work: framebuffer.work };
}
