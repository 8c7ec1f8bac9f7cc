// Which side of a closed mesh is the near one. It runs on every edit, so all but one quick pass waits for a suspicion.
import type { Scene, SceneDraw } from "../gpu/geometry/scene";
import { topologyOf } from "../gpu/geometry/topology";

const POINTS_TO_TRY = 12;
/** The quick pass leaves rounding errors of about this part of its terms. */
const NOISE = 1e-4;

/** The first instance of a draw, of which the two sides cover the same pixels. */
export class Solid {
  /** The triangles of its near side are the front-facing ones. */
  readonly nearIsFront: boolean;

  constructor(
    private readonly scene: Scene,
    private readonly draw: SceneDraw,
    /** Twice each triangle's signed area, after the division by w. */
    private readonly areas: Float32Array,
    /** The sign of the areas on its near side. */
    private readonly nearSign: number,
    /** 1 where depth grows with the distance, -1 where it shrinks, and 0 without a perspective to tell. */
    readonly depthGrows: number,
  ) {
    const { frontFace, viewport } = draw.state;
    const isClockwise = nearSign * viewport.height > 0;
    this.nearIsFront = isClockwise === (frontFace === "VK_FRONT_FACE_CLOCKWISE");
  }

  /** Every edge has a twin that runs the other way, and each separate part is turned the same way out. */
  isClosed(): boolean {
    const { clip } = this.scene.vertices;
    const corners = this.corners();
    // Vertices with other normals or texture coordinates are still one point.
    const points = new Map<string, number>();
    const pointOf = new Map<number, number>();
    const pointAt = (vertex: number) => {
      let point = pointOf.get(vertex);
      if (point === undefined) {
        const w = clip[vertex * 4 + 3];
        const key = `${Math.round((clip[vertex * 4] / w) * 1e5)} ${Math.round((clip[vertex * 4 + 1] / w) * 1e5)} ${Math.round(Math.log(w) * 1e5)} ${Math.round((clip[vertex * 4 + 2] / w) * 1e4)}`;
        point = points.get(key) ?? points.size;
        points.set(key, point);
        pointOf.set(vertex, point);
      }
      return point;
    };
    const ends = Array.from(corners, pointAt);
    const balance = new Map<number, number>();
    const parents = Array.from({ length: points.size }, (_, n) => n);
    const rootOf = (point: number) => {
      let at = point;
      while (parents[at] !== at) at = parents[at] = parents[parents[at]];
      return at;
    };
    ends.forEach((from, n) => {
      const to = ends[n % 3 === 2 ? n - 2 : n + 1];
      const edge = Math.min(from, to) * points.size + Math.max(from, to);
      balance.set(edge, (balance.get(edge) ?? 0) + Math.sign(to - from));
      parents[rootOf(from)] = rootOf(to);
    });
    // Rounding may part a few points of a seam.
    if ([...balance.values()].filter(Boolean).length > balance.size / 100) return false;
    const volumes = new Map<number, number>();
    this.areas.forEach((area, n) => {
      const part = rootOf(ends[n * 3]);
      volumes.set(part, (volumes.get(part) ?? 0) + area * this.nearness(n));
    });
    const largest = [...volumes.values()].reduce((most, volume) => Math.max(most, Math.abs(volume)), 0);
    return [...volumes.values()].every((volume) => volume * this.nearSign > -NOISE * largest);
  }

  /** At the middle of some triangle of its far side, that is the last to be drawn. */
  isOverdrawnFromBehind(): boolean {
    const { areas, nearSign } = this;
    const corners = this.corners();
    const { clip } = this.scene.vertices;
    const at = (triangle: number, corner: number, axis: number) =>
      clip[corners[triangle * 3 + corner] * 4 + axis] / clip[corners[triangle * 3 + corner] * 4 + 3];
    const covers = (triangle: number, x: number, y: number) =>
      [0, 1, 2].every((a) => {
        const [b, ax, ay] = [(a + 1) % 3, at(triangle, a, 0), at(triangle, a, 1)];
        return ((at(triangle, b, 0) - ax) * (y - ay) - (at(triangle, b, 1) - ay) * (x - ax)) * areas[triangle] > 0;
      });
    const far = [...areas.keys()].filter((n) => areas[n] * nearSign < 0);
    const stride = Math.ceil(far.length / POINTS_TO_TRY);
    return far.some((triangle, n) => {
      if ((far.length - 1 - n) % stride !== 0) return false;
      const [x, y] = [0, 1].map((axis) => (at(triangle, 0, axis) + at(triangle, 1, axis) + at(triangle, 2, axis)) / 3);
      if (Math.abs(x) > 1 || Math.abs(y) > 1) return false;
      for (let later = triangle + 1; later < areas.length; later++) if (covers(later, x, y)) return false;
      return true;
    });
  }

  private corners(): Uint32Array {
    return this.scene.primitives.vertices.subarray(this.draw.start * 3, (this.draw.start + this.areas.length) * 3);
  }

  private nearness(triangle: number): number {
    const { clip } = this.scene.vertices;
    const corners = this.corners().subarray(triangle * 3, triangle * 3 + 3);
    return corners.reduce(
      (sum, vertex) => sum + (this.depthGrows ? 1 : -clip[vertex * 4 + 2]) / clip[vertex * 4 + 3],
      0,
    );
  }
}

/** Undefined for what is plainly not closed, is flat, or has the eye inside or beside it. */
export function solidOf(scene: Scene, draw: SceneDraw): Solid | undefined {
  const count = draw.primitivesPerInstance;
  if (topologyOf(draw.state).kind !== "triangle" || count < 4) return undefined;
  const { clip } = scene.vertices;
  const { vertices } = scene.primitives;
  const areas = new Float32Array(count);
  // Weighted by area, 1/w and z/w sum to volumes, whose signs tell the near side.
  let [net, gross, byNearness, nearness, byDepth] = [0, 0, 0, 0, 0];
  for (let n = 0, at = draw.start * 3; n < count; n++, at += 3) {
    const a = vertices[at] * 4;
    const b = vertices[at + 1] * 4;
    const c = vertices[at + 2] * 4;
    if (!(clip[a + 3] > 0 && clip[b + 3] > 0 && clip[c + 3] > 0)) return undefined;
    const p = 1 / clip[a + 3];
    const q = 1 / clip[b + 3];
    const r = 1 / clip[c + 3];
    const x = clip[a] * p;
    const y = clip[a + 1] * p;
    const area = (clip[b] * q - x) * (clip[c + 1] * r - y) - (clip[c] * r - x) * (clip[b + 1] * q - y);
    areas[n] = area;
    net += area;
    gross += Math.abs(area);
    byNearness += area * (p + q + r);
    nearness += Math.abs(area) * (p + q + r);
    byDepth += area * (clip[a + 2] * p + clip[b + 2] * q + clip[c + 2] * r);
  }
  if (!(Math.abs(net) < NOISE * gross)) return undefined;
  const { minDepth, maxDepth } = draw.state.viewport;
  if (Math.abs(byNearness) > 10 * NOISE * nearness) {
    const depthGrows = -Math.sign(byDepth * byNearness * (maxDepth - minDepth));
    return depthGrows ? new Solid(scene, draw, areas, Math.sign(byNearness), depthGrows) : undefined;
  }
  // Without a perspective, the near side is the one that the usual depth test keeps.
  const isUsual = draw.state.depthCompareOp.includes("LESS") && draw.state.depthTestEnable && maxDepth > minDepth;
  return isUsual && Math.abs(byDepth) > 30 * NOISE * gross
    ? new Solid(scene, draw, areas, -Math.sign(byDepth), 0)
    : undefined;
}
