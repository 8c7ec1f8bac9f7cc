// Where the overlays go, in framebuffer coordinates. `unit` is the size of one CSS pixel in those.
import type { Point } from "../../engine/gpu/geometry/clip";
import { inspect, type PrimitiveFacts } from "../../engine/gpu/geometry/inspect";
import { countOf, isCulled, type Scene, type SceneDraw, VERDICTS, type Verdict } from "../../engine/gpu/geometry/scene";
import { cssColor } from "./pixels";

const MAX_CANDIDATES = 3000;
/** Above this many primitives, marks keep a wide distance from each other. */
const DENSE = 64;

export type Size = Pick<Scene, "width" | "height">;

export const viewBoxOf = ({ width, height }: Size) => `0 0 ${width} ${height}`;

export const round = (value: number) => Math.round(value * 10) / 10;

export function outlineOf(shape: Point[]): string {
  return `M${shape.map(([x, y]) => `${round(x)} ${round(y)}`).join("L")}Z`;
}

export function centerOf(shape: Point[]): Point {
  return [0, 1].map((axis) => shape.reduce((sum, point) => sum + point[axis], 0) / shape.length);
}

/** The point `distance` away from `from`, on the way to `to`. */
export function toward(from: Point, to: Point, distance: number): Point {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length === 0) return [from[0], from[1] + distance];
  return [0, 1].map((axis) => from[axis] + ((to[axis] - from[axis]) * distance) / length);
}

export function isInPicture({ width, height }: Size, [x, y]: Point): boolean {
  return Math.min(x, y) >= 0 && x <= width && y <= height;
}

/** At most about `limit` of the primitives whose verdict is wanted, evenly spread, and how many there are. */
export function select(scene: Scene, draws: SceneDraw[], wanted: Verdict[], limit: number) {
  let total = 0;
  for (const draw of draws) for (const verdict of wanted) total += countOf(draw, verdict) / draw.repeats;
  const stride = Math.ceil(total / limit);
  const isWanted = VERDICTS.map((verdict) => wanted.includes(verdict));
  const { verdict } = scene.primitives;
  const chosen: [SceneDraw, number][] = [];
  let seen = 0;
  for (const draw of draws) {
    for (let primitive = draw.start; primitive < draw.end; primitive++) {
      if (isWanted[verdict[primitive]] && seen++ % stride === 0) chosen.push([draw, primitive]);
    }
  }
  return { chosen, total };
}

/** Lets a mark in only if it keeps its distance from those before it. */
function spacer(distance: number): (point: Point) => boolean {
  const placed: Point[] = [];
  return (point) => {
    const [x, y] = point;
    if (placed.some((other) => Math.abs(other[0] - x) < distance && Math.abs(other[1] - y) < distance)) return false;
    placed.push(point);
    return true;
  };
}

function candidates(scene: Scene, draws: SceneDraw[], withCulled: boolean) {
  const wanted: Verdict[] = withCulled ? ["drawn", "culledBack", "culledFront"] : ["drawn"];
  const { chosen, total } = select(scene, draws, wanted, MAX_CANDIDATES);
  const all = chosen.map(([draw, primitive]) => inspect(scene, draw, primitive));
  // Where marks compete for room, those of drawn primitives win.
  const ghostly = (facts: PrimitiveFacts) => Number(isCulled(facts.verdict));
  return { all: all.sort((a, b) => ghostly(a) - ghostly(b)), total };
}

interface Marker {
  primitive: number;
  at: Point;
  /** Where its arrow ends; absent for a point. */
  tip?: Point;
  color: string;
}

export function markersOf(scene: Scene, draws: SceneDraw[], unit: number): { markers: Marker[]; thinned: boolean } {
  const { all, total } = candidates(scene, draws, false);
  const fits = spacer(total > DENSE ? 52 * unit : 0);
  const markers = all.flatMap(({ primitive, vertices, provoking, shape }): Marker[] => {
    const { screen, color } = vertices[provoking];
    if (!screen || !isInPicture(scene, screen) || !fits(screen)) return [];
    const center = centerOf(shape);
    const length = Math.min(Math.hypot(center[0] - screen[0], center[1] - screen[1]) * 0.75, 46 * unit);
    const tip = length > 9 * unit ? toward(screen, center, length) : undefined;
    return [{ primitive, at: screen, tip, color: cssColor(color) }];
  });
  return { markers, thinned: total > DENSE && markers.length < total };
}

export interface Label {
  key: string;
  kind: "vertex" | "primitive" | "culled";
  at: Point;
  text: string;
}

export function labelsOf(scene: Scene, draws: SceneDraw[], withCulled: boolean, unit: number) {
  const { all, total } = candidates(scene, draws, withCulled);
  const fits = spacer((total > DENSE ? 84 : 15) * unit);
  const labels: Label[] = [];
  let thinned = total > all.length;
  const add = (label: Label) => {
    if (fits(label.at)) labels.push(label);
    else thinned ||= total > DENSE;
  };
  // A vertex's number stands on the side away from the primitives that share it.
  const shared = new Map<string, { screen: Point; index: number; centers: Point[] }>();
  for (const { primitive, kind, number, verdict, vertices, shape } of all) {
    const center = centerOf(shape);
    if (kind !== "point" && isInPicture(scene, center))
      add({ key: `${primitive}`, kind: isCulled(verdict) ? "culled" : "primitive", at: center, text: `#${number}` });
    for (const { screen, index, outside } of vertices) {
      if (!screen || outside || !isInPicture(scene, screen)) continue;
      const key = `${index} ${screen[0]} ${screen[1]}`;
      if (!shared.get(key)?.centers.push(center)) shared.set(key, { screen, index, centers: [center] });
    }
  }
  for (const [key, { screen, index, centers }] of shared) {
    add({ key, kind: "vertex", at: toward(screen, centerOf(centers), -18 * unit), text: `${index}` });
  }
  return { labels, thinned };
}
