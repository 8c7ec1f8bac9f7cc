// The marks of culled triangles. Only the gaps that they leave are hatched, so that what is drawn looks drawn.

import type { Rect } from "../../engine/gpu/drawState";
import { type SpanVisitor, scanPolygon, scanTriangle } from "../../engine/gpu/fragments/scan";
import { clippedShape, outcode, project } from "../../engine/gpu/geometry/clip";
import type { Scene, SceneDraw } from "../../engine/gpu/geometry/scene";
import { round, select } from "./marks";

const MAX_OUTLINED = 600;
const MAX_SCANNED = 60_000;
/** Along the picture's longer side. Under a hatching, their steps do not show. */
const CELLS = 256;

/** As a rectangle, it counts cells. */
interface Grid extends Rect {
  /** The side of a cell, in pixels. */
  side: number;
}

function gridOf({ width, height }: Scene): Grid {
  const side = Math.ceil(Math.max(width, height) / CELLS);
  return { x: 0, y: 0, width: Math.ceil(width / side), height: Math.ceil(height / side), side };
}

const GAP = 1;
const COVERED = 2;

type Triangle = [draw: SceneDraw, primitive: number];

/** Paths in framebuffer coordinates. */
interface Ghosts {
  hatch: string;
  /** Where a drawn surface takes the place of a culled one. */
  covered: string;
  /** Empty on a dense mesh. */
  edges: string;
}

/** Visits each cell that a triangle covers, with the triangle's mean depth. */
function scan(scene: Scene, triangles: Triangle[], visit: (cell: number, draw: SceneDraw, depth: number) => void) {
  const { clip } = scene.vertices;
  const grid = gridOf(scene);
  const corners = new Float32Array(12);
  for (const [draw, primitive] of triangles) {
    let crossed = 0;
    for (let corner = 0; corner < 3; corner++) {
      const vertex = scene.primitives.vertices[primitive * 3 + corner];
      crossed |= outcode(clip, vertex, draw.state.depthClampEnable);
      project(clip, vertex * 4, draw.state.viewport, corners, corner * 4);
      corners[corner * 4] /= grid.side;
      corners[corner * 4 + 1] /= grid.side;
    }
    const depth = (corners[2] + corners[6] + corners[10]) / 3;
    const mark: SpanVisitor = (y, from, to) => {
      for (let x = from; x < to; x++) visit(y * grid.width + x, draw, depth);
    };
    if (crossed) {
      const coarse = clippedShape(scene, draw, primitive).map(([x, y]) => [x / grid.side, y / grid.side]);
      scanPolygon(coarse, grid, mark);
    } else scanTriangle(corners, 0, 4, 8, grid, mark);
  }
}

/** One rectangle for each stretch of a row that has this value. */
function pathOf({ width, height, side }: Grid, cells: Uint8Array, value: number): string {
  let path = "";
  for (let y = 0; y < height; y++) {
    const row = cells.subarray(y * width, (y + 1) * width);
    for (let from = row.indexOf(value); from >= 0; ) {
      let to = from;
      while (row[to] === value) to++;
      path += `M${from * side} ${y * side}H${to * side}v${side}H${from * side}Z`;
      from = row.indexOf(value, to);
    }
  }
  return path;
}

function edgesOf(scene: Scene, triangles: Triangle[]): string {
  const edges = triangles.flatMap(([draw, primitive]) =>
    clippedShape(scene, draw, primitive).map((point, i, shape) => {
      const ends = [point, shape[(i + 1) % shape.length]].map(([x, y]) => `${round(x)} ${round(y)}`);
      return `M${ends.sort().join("L")}`;
    }),
  );
  // An edge that two ghosts share is drawn once, or their dashes would fill each other's gaps.
  return [...new Set(edges)].join("");
}

/** A culled triangle leaves no gap where its own draw has drawn, or where another has drawn something nearer. */
export function ghostsOf(scene: Scene, draws: SceneDraw[]): Ghosts | undefined {
  const culled = select(scene, draws, ["culledBack", "culledFront"], MAX_SCANNED);
  if (culled.total === 0) return undefined;
  const grid = gridOf(scene);
  const cells = new Uint8Array(grid.width * grid.height);
  const depths = new Float32Array(cells.length).fill(Infinity);
  const owners = new Array<SceneDraw>(cells.length);
  scan(scene, culled.chosen, (cell, draw, depth) => {
    if (depth > depths[cell]) return;
    cells[cell] = GAP;
    depths[cell] = depth;
    owners[cell] = draw;
  });
  scan(scene, select(scene, draws, ["drawn"], MAX_SCANNED).chosen, (cell, draw, depth) => {
    if (cells[cell] === GAP && (draw === owners[cell] || depth <= depths[cell])) cells[cell] = COVERED;
  });
  const edges = culled.total > MAX_OUTLINED ? "" : edgesOf(scene, culled.chosen);
  return { hatch: pathOf(grid, cells, GAP), covered: edges && pathOf(grid, cells, COVERED), edges };
}
