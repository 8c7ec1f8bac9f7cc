import type { Rect } from "../drawState";
import { clamp, clippedShape, type Point } from "../geometry/clip";
import { type Pixel, pixelRect } from "../geometry/rect";
import { type Scene, type SceneDraw, verdictOf } from "../geometry/scene";
import { scanPiece, scanPolygon } from "./scan";

/** The middle of the widest row that a drawn primitive covers within a rectangle. */
export function coveredPixel(scene: Scene, draw: SceneDraw, primitive: number, within: Rect): Pixel | undefined {
  const { firstPiece } = scene.primitives;
  let found: Pixel | undefined;
  let widest = 0;
  for (let piece = firstPiece[primitive]; piece < firstPiece[primitive + 1]; piece++) {
    scanPiece(scene, draw, piece, within, (y, from, to) => {
      if (to - from <= widest) return;
      widest = to - from;
      found = { x: (from + to) >> 1, y };
    });
  }
  return found;
}

/** A cheap test that rules out most primitives: all its vertices lie to one side of the pixel. */
function missesPixel(scene: Scene, { state }: SceneDraw, primitive: number, pixel: Pixel, reach: number): boolean {
  const { clip } = scene.vertices;
  const { x, y, width, height } = state.viewport;
  let sides = 15;
  for (let corner = 0; corner < 3; corner++) {
    const at = scene.primitives.vertices[primitive * 3 + corner] * 4;
    if (!(clip[at + 3] > 0)) return false;
    const dx = x + ((clip[at] / clip[at + 3] + 1) * width) / 2 - pixel.x;
    const dy = y + ((clip[at + 1] / clip[at + 3] + 1) * height) / 2 - pixel.y;
    sides &= (dx > reach ? 1 : 0) | (dx < -reach ? 2 : 0) | (dy > reach ? 4 : 0) | (dy < -reach ? 8 : 0);
  }
  return sides !== 0;
}

function distanceToOutline(shape: Point[], x: number, y: number): number {
  const distances = shape.map(([ax, ay], i) => {
    const [bx, by] = shape[(i + 1) % shape.length];
    const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1);
    const t = clamp(along, 0, 1);
    return Math.hypot(ax + (bx - ax) * t - x, ay + (by - ay) * t - y);
  });
  return Math.min(...distances);
}

/** Whether a primitive covers the pixel's center or, if it was dropped, would have. The scissor is ignored. */
export function covers(scene: Scene, draw: SceneDraw, primitive: number, pixel: Pixel): boolean {
  const within = pixelRect(pixel);
  if (verdictOf(scene, primitive) === "drawn") return coveredPixel(scene, draw, primitive, within) !== undefined;
  if (missesPixel(scene, draw, primitive, pixel, 1)) return false;
  let covered = false;
  scanPolygon(clippedShape(scene, draw, primitive), within, (_, from, to) => {
    covered ||= to > from;
  });
  return covered;
}

/** Whether a primitive's outline passes within `reach` pixels, which makes lines and points easy to point at. */
export function passesNear(scene: Scene, draw: SceneDraw, primitive: number, pixel: Pixel, reach: number): boolean {
  if (missesPixel(scene, draw, primitive, pixel, reach)) return false;
  return distanceToOutline(clippedShape(scene, draw, primitive), pixel.x + 0.5, pixel.y + 0.5) <= reach;
}
