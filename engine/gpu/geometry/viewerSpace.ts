// Undoes the projection, as far as one combined matrix allows, so that the scene can be looked at from elsewhere.
import { clamp } from "./clip";
import type { Scene, SceneDraw } from "./scene";
import { isPerspective, rowOf } from "./transform";

export type Position = [x: number, y: number, z: number];

/** x points right and y up, as on the screen, and the viewer looks from the origin along -z. */
export interface ViewerSpace {
  perspective: boolean;
  /** The distances between which things are visible. */
  near: number;
  far: number;
  /** Half the width and height of what is visible at a distance. */
  extentAt(distance: number): [number, number];
  positionOf(draw: SceneDraw, vertex: number): Position;
}

const lengthOf = (m: Float32Array, row: number) => Math.hypot(...rowOf(m, row));
const usable = (value: number, otherwise: number) => (value > 0 && Number.isFinite(value) ? value : otherwise);
const upward = (draw: SceneDraw) => (draw.state.viewport.height < 0 ? 1 : -1);

/** The first draw in perspective sets the field of view. Without one, the space is the clip volume's box. */
export function viewerSpaceOf(scene: Scene, draws: SceneDraw[]): ViewerSpace {
  const { clip } = scene.vertices;
  const transforms = draws.flatMap(({ transform }) => (transform ? [transform] : []));
  const m = transforms.find(isPerspective) ?? transforms[0] ?? new Float32Array(16);
  if (!isPerspective(m)) {
    const depth = clamp(usable(lengthOf(m, 0) / lengthOf(m, 2), 1), 1, 50);
    return {
      perspective: false,
      near: 0,
      far: depth,
      extentAt: () => [1, 1],
      positionOf(draw, vertex) {
        const [x, y, z, w] = clip.subarray(vertex * 4, vertex * 4 + 4);
        return [x / w, (upward(draw) * y) / w, (-z / w) * depth];
      },
    };
  }
  const [focalX, focalY] = [0, 1].map((row) => usable(lengthOf(m, row) / lengthOf(m, 3), 1));
  // In clip space z = slope · w + offset. The visible range ends where z = 0 and where z = w.
  const slope = rowOf(m, 2).reduce((sum, value, i) => sum + value * rowOf(m, 3)[i], 0) / lengthOf(m, 3) ** 2;
  const offset = m[14] - slope * m[15];
  const ends = [usable(-offset / slope, Infinity), usable(offset / (1 - slope), Infinity)];
  return {
    perspective: true,
    near: usable(Math.min(...ends), 0),
    far: Math.max(...ends),
    extentAt: (distance) => [distance / focalX, distance / focalY],
    positionOf: (draw, vertex) => [
      clip[vertex * 4] / focalX,
      (upward(draw) * clip[vertex * 4 + 1]) / focalY,
      -clip[vertex * 4 + 3],
    ],
  };
}
