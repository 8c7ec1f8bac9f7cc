// The marks of culled triangles. Only the gaps that they leave are hatched, so that what is drawn looks drawn.
import { type SpanVisitor, scanPolygon, scanTriangle } from "../../engine/gpu/fragments/scan";
import { clippedShape, outcode, project } from "../../engine/gpu/geometry/clip";
import type { Scene, SceneDraw } from "../../engine/gpu/geometry/scene";
import { FRAMEBUFFER_SIZE } from "../../engine/gpu/operations";
import { round, select } from "./marks";

const MAX_OUTLINED = 600;
const MAX_SCANNED = 60_000;
/** The side of a grid's cell, in pixels. Under a hatching, its steps do not show. */
const CELL = 2;
const CELLS = FRAMEBUFFER_SIZE / CELL;
const GRID = { x: 0, y: 0, width: CELLS, height: CELLS };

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
  const corners = new Float32Array(12);
  for (const [draw, primitive] of triangles) {
    let crossed = 0;
    for (let corner = 0; corner < 3; corner++) {
      const vertex = scene.primitives.vertices[primitive * 3 + corner];
      crossed |= outcode(clip, vertex, draw.state.depthClampEnable);
      project(clip, vertex * 4, draw.state.viewport, corners, corner * 4);
      corners[corner * 4] /= CELL;
      corners[corner * 4 + 1] /= CELL;
    }
    const depth = (corners[2] + corners[6] + corners[10]) / 3;
    const mark: SpanVisitor = (y, from, to) => {
      for (let x = from; x < to; x++) visit(y * CELLS + x, draw, depth);
    };
    if (crossed) {
      const coarse = clippedShape(scene, draw, primitive).map(([x, y]) => [x / CELL, y / CELL]);
      scanPolygon(coarse, GRID, mark);
    } else scanTriangle(corners, 0, 4, 8, GRID, mark);
  }
}

/** One rectangle for each stretch of a row that has this value. */
function pathOf(grid: Uint8Array, value: number): string {
  let path = "";
  for (let y = 0; y < CELLS; y++) {
    const row = grid.subarray(y * CELLS, (y + 1) * CELLS);
    for (let from = row.indexOf(value); from >= 0; ) {
      let to = from;
      while (row[to] === value) to++;
      path += `M${from * CELL} ${y * CELL}H${to * CELL}v${CELL}H${from * CELL}Z`;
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
  const grid = new Uint8Array(CELLS * CELLS);
  const depths = new Float32Array(grid.length).fill(Infinity);
  const owners = new Array<SceneDraw>(grid.length);
  scan(scene, culled.chosen, (cell, draw, depth) => {
    if (depth > depths[cell]) return;
    grid[cell] = GAP;
    depths[cell] = depth;
    owners[cell] = draw;
  });
  scan(scene, select(scene, draws, ["drawn"], MAX_SCANNED).chosen, (cell, draw, depth) => {
    if (grid[cell] === GAP && (draw === owners[cell] || depth <= depths[cell])) grid[cell] = COVERED;
  });
  const edges = culled.total > MAX_OUTLINED ? "" : edgesOf(scene, culled.chosen);
  return { hatch: pathOf(grid, GAP), covered: edges && pathOf(grid, COVERED), edges };
}
