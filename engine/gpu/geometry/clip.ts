import type { DrawState, Viewport } from "../drawState";
import type { Distances, Geometry, SceneDraw } from "./scene";
import { topologyOf } from "./topology";

/**
 * x, y, z, w before the viewport transform, and x, y, depth, 1/w after it. Behind those stands the weight of each of
 * the primitive's vertices in it: after the transform, divided by w.
 */
export type Point = number[];
export const WEIGHTS_AT = 4;

/** The ways in which a vertex can lie outside the clip volume. */
export const OUTSIDE = { right: 1, left: 2, bottom: 4, top: 8, near: 16, far: 32, behind: 64, notFinite: 128 };

/** Dividing by less could overflow a float. */
const MIN_W = 1e-30;
/** Under depth clamp z/w has no bound of its own. */
const MAX_DEPTH = 1e9;

const PLANES: ((point: Point) => number)[] = [
  (p) => p[3] - p[0],
  (p) => p[3] + p[0],
  (p) => p[3] - p[1],
  (p) => p[3] + p[1],
  (p) => p[2],
  (p) => p[3] - p[2],
];

export function outcode(clip: Float32Array, vertex: number, depthClamp: boolean): number {
  const x = clip[vertex * 4];
  const y = clip[vertex * 4 + 1];
  const z = clip[vertex * 4 + 2];
  const w = clip[vertex * 4 + 3];
  if (!Number.isFinite(x + y + z + w)) return OUTSIDE.notFinite;
  const sides =
    (x > w ? OUTSIDE.right : 0) |
    (x < -w ? OUTSIDE.left : 0) |
    (y > w ? OUTSIDE.bottom : 0) |
    (y < -w ? OUTSIDE.top : 0);
  const depth = depthClamp ? 0 : (z < 0 ? OUTSIDE.near : 0) | (z > w ? OUTSIDE.far : 0);
  return sides | depth | (w > MIN_W ? 0 : OUTSIDE.behind);
}

/** The part of a polygon, line or point where `distance` is not negative. */
export function cut(shape: Point[], distance: (point: Point) => number, closed: boolean): Point[] {
  const kept: Point[] = [];
  shape.forEach((from, i) => {
    const here = distance(from);
    if (here >= 0) kept.push(from);
    if (!closed && i === shape.length - 1) return;
    const to = shape[(i + 1) % shape.length];
    const there = distance(to);
    // Always from the inside out, so that neighbors get the same point on their shared edge.
    if (here > 0 && there < 0) kept.push(mix(from, to, here / (here - there)));
    if (here < 0 && there > 0) kept.push(mix(to, from, there / (there - here)));
  });
  return kept;
}

function mix(from: Point, to: Point, t: number): Point {
  return from.map((value, i) => value + (to[i] - value) * t);
}

const { fround } = Math;

/** The perspective division and the viewport transform. Writes x, y, depth and 1/w. */
export function project(
  clip: ArrayLike<number>,
  from: number,
  viewport: Viewport,
  out: Float32Array | Point,
  to: number,
): void {
  const inverse = fround(1 / clip[from + 3]);
  const { x, y, width, height, minDepth, maxDepth } = viewport;
  out[to] = fround(fround(clip[from] * inverse) * (width / 2) + (x + width / 2));
  out[to + 1] = fround(fround(clip[from + 1] * inverse) * (height / 2) + (y + height / 2));
  out[to + 2] = fround(fround(fround(clip[from + 2] / clip[from + 3]) * (maxDepth - minDepth)) + minDepth);
  out[to + 3] = inverse;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

function toFramebuffer(point: Point, state: DrawState): Point {
  const [x, y, z, w] = point;
  const corner = point.map((value) => value / w);
  // Rounding can leave a new vertex just outside the plane that made it.
  const depth = state.depthClampEnable ? clamp(z, -w * MAX_DEPTH, w * MAX_DEPTH) : clamp(z, 0, w);
  project([clamp(x, -w, w), clamp(y, -w, w), depth, w], 0, state.viewport, corner, 0);
  return corner;
}

function cutByDistances(whole: Point[], { clip, all, firstVertex, values }: Distances, vertices: Uint32Array): Point[] {
  let shape = whole;
  for (let n = 0; n < all; n++) {
    const own = Array.from(vertices, (vertex) => values[(vertex - firstVertex) * all + n]);
    if (own.every((distance) => distance < 0)) return [];
    const distanceAt = (point: Point) => own.reduce((sum, distance, i) => sum + distance * point[WEIGHTS_AT + i], 0);
    if (n < clip) shape = cut(shape, distanceAt, own.length === 3);
  }
  return shape;
}

/** What clipping leaves of a primitive, in framebuffer coordinates; empty where it leaves nothing. */
export function clippedShape(scene: Geometry, draw: SceneDraw, primitive: number): Point[] {
  const { clip } = scene.vertices;
  const { vertices } = scene.primitives;
  const { size } = topologyOf(draw.state);
  let shape: Point[] = [];
  let crossed = 0;
  for (let corner = 0; corner < size; corner++) {
    const vertex = vertices[primitive * 3 + corner];
    const p = vertex * 4;
    const point = [clip[p], clip[p + 1], clip[p + 2], clip[p + 3]];
    point.push(corner === 0 ? 1 : 0, corner === 1 ? 1 : 0, corner === 2 ? 1 : 0);
    shape.push(point);
    crossed |= outcode(clip, vertex, draw.state.depthClampEnable);
  }
  if (crossed & OUTSIDE.notFinite) return [];
  if (draw.distances)
    shape = cutByDistances(shape, draw.distances, vertices.subarray(primitive * 3, primitive * 3 + size));
  PLANES.forEach((plane, bit) => {
    if (crossed & (1 << bit)) shape = cut(shape, plane, size === 3);
  });
  shape = shape.filter((point) => point[3] > MIN_W);
  return shape.length < size ? [] : shape.map((point) => toFramebuffer(point, draw.state));
}

/** Whether an edge of a clipped triangle is part of one of its own, and not one that a clip plane made. */
export function isOwnEdge(from: Point, to: Point): boolean {
  return [0, 1, 2].some((vertex) => from[WEIGHTS_AT + vertex] === 0 && to[WEIGHTS_AT + vertex] === 0);
}

/** Whether clipping made this vertex, at a side of the viewport. */
export function isCutAtBorder(point: Point, { x, y, width, height }: Viewport): boolean {
  const distances = [point[0] - x, point[0] - x - width, point[1] - y, point[1] - y - height];
  return point.slice(WEIGHTS_AT).filter(Boolean).length > 1 && distances.some((distance) => Math.abs(distance) < 1e-3);
}

/** The specification's area formula: positive for a polygon that runs counter-clockwise on the screen. */
export function signedArea(polygon: Point[]): number {
  let sum = 0;
  polygon.forEach(([x, y], i) => {
    const next = polygon[(i + 1) % polygon.length];
    sum += x * next[1] - next[0] * y;
  });
  return -sum / 2;
}
