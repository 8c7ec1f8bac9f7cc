import { intersect, overlap } from "../geometry/rect";
import { CORNER_SIZE, type Scene, type SceneDraw } from "../geometry/scene";
import type { Rect } from "../operations";
import { FragmentStage } from "./fragmentStage";
import { type Framebuffer, saturate } from "./framebuffer";
import { type SpanVisitor, scanTriangle } from "./scan";

/** Depth, 1/w and the four colors, each as its value at the first corner and its slopes along x and y. */
const PLANES = 6;
/** A constant color that lies just between two bytes must round the same way at every pixel. */
export const NUDGE = 1e-5;

export function scanPiece({ pieces }: Scene, piece: number, within: Rect, visit: SpanVisitor): void {
  const { corners, indices } = pieces;
  const at = piece * 3;
  scanTriangle(
    corners,
    indices[at] * CORNER_SIZE,
    indices[at + 1] * CORNER_SIZE,
    indices[at + 2] * CORNER_SIZE,
    within,
    visit,
  );
}

/** Turns one draw's primitives into fragments, and sends those through the fragment stage. */
class Rasterizer {
  /** The depth of the latest fragment. */
  depth = 0;
  private readonly stage: FragmentStage;
  private readonly within: Rect;
  private readonly planes = new Float64Array(PLANES * 3);
  private piece = 0;
  private planesOf = -1;
  private front = 0;
  private fate = 0;

  constructor(
    private readonly scene: Scene,
    draw: SceneDraw,
    private readonly framebuffer: Framebuffer,
  ) {
    this.stage = new FragmentStage(draw, framebuffer);
    this.within = intersect(draw.bounds, framebuffer.region);
    framebuffer.work += 20;
  }

  /** Returns the FATE flags of all its fragments together; 0 if it has none. */
  draw(primitive: number): number {
    const { firstPiece, front } = this.scene.primitives;
    this.fate = 0;
    this.front = front[primitive];
    this.framebuffer.work++;
    for (this.piece = firstPiece[primitive]; this.piece < firstPiece[primitive + 1]; this.piece++) {
      scanPiece(this.scene, this.piece, this.within, this.span);
    }
    return this.fate;
  }

  private readonly span: SpanVisitor = (y, from, to) => {
    const { planes, stage, framebuffer } = this;
    framebuffer.work += 1 + Math.max(to - from, 0);
    if (from >= to) return;
    if (this.planesOf !== this.piece) this.fitPlanes();
    const { corners, indices } = this.scene.pieces;
    const origin = indices[this.piece * 3] * CORNER_SIZE;
    const bias = corners[origin + 8];
    const dy = y + 0.5 - corners[origin + 1];
    let pixel = framebuffer.indexOf(from, y);
    for (let x = from; x < to; x++, pixel++) {
      const dx = x + 0.5 - corners[origin];
      const w = 1 / (planes[3] + planes[4] * dx + planes[5] * dy);
      for (let c = 0, at = 6; c < 4; c++, at += 3) {
        const value = (planes[at] + planes[at + 1] * dx + planes[at + 2] * dy) * w;
        stage.source[c] = saturate(c < 3 ? value + NUDGE : value - NUDGE);
      }
      this.depth = saturate(Math.fround(Math.fround(planes[0] + planes[1] * dx + planes[2] * dy) + bias));
      this.fate |= stage.run(pixel, this.depth, this.front);
    }
  };

  private fitPlanes(): void {
    const { corners, indices } = this.scene.pieces;
    const a = indices[this.piece * 3] * CORNER_SIZE;
    const b = indices[this.piece * 3 + 1] * CORNER_SIZE;
    const c = indices[this.piece * 3 + 2] * CORNER_SIZE;
    const x1 = corners[b] - corners[a];
    const y1 = corners[b + 1] - corners[a + 1];
    const x2 = corners[c] - corners[a];
    const y2 = corners[c + 1] - corners[a + 1];
    const determinant = x1 * y2 - x2 * y1 || Infinity;
    for (let i = 0; i < PLANES; i++) {
      const value = corners[a + 2 + i];
      const toB = corners[b + 2 + i] - value;
      const toC = corners[c + 2 + i] - value;
      this.planes[i * 3] = value;
      this.planes[i * 3 + 1] = (toB * y2 - toC * y1) / determinant;
      this.planes[i * 3 + 2] = (toC * x1 - toB * x2) / determinant;
    }
    this.planesOf = this.piece;
  }
}

interface Observer {
  /** The primitive before which to stop. */
  until?: number;
  /** Hears of each primitive that made fragments. */
  onFragments?(draw: SceneDraw, primitive: number, fate: number, depth: number): void;
  /** Hears of each operation before it runs. */
  onOperation?(operation: Scene["operations"][number]): void;
}

const WORK_BETWEEN_PAUSES = 100_000;

/** Executes operations in order. It pauses every few milliseconds, so that the caller can yield or give up. */
export function* replay(
  scene: Scene,
  operations: Scene["operations"],
  framebuffer: Framebuffer,
  { until = Infinity, onFragments, onOperation }: Observer = {},
): Generator<void> {
  let pause = WORK_BETWEEN_PAUSES;
  for (const operation of operations) {
    onOperation?.(operation);
    framebuffer.work++;
    if (operation.kind === "clear") framebuffer.clear(operation);
    else if (overlap(operation.bounds, framebuffer.region)) {
      const rasterizer = new Rasterizer(scene, operation, framebuffer);
      for (let primitive = operation.start; primitive < Math.min(operation.end, until); primitive++) {
        const fate = rasterizer.draw(primitive);
        if (fate) onFragments?.(operation, primitive, fate, rasterizer.depth);
        if (framebuffer.work < pause) continue;
        pause = framebuffer.work + WORK_BETWEEN_PAUSES;
        yield;
      }
    }
    if (operation.kind === "draw" && operation.end >= until) return;
    if (framebuffer.work < pause) continue;
    pause = framebuffer.work + WORK_BETWEEN_PAUSES;
    yield;
  }
}

/** Runs a replay to its end or until the framebuffer has taken `budget` work. Says whether it reached the end. */
export function finish(run: Generator<void>, framebuffer: Framebuffer, budget = Infinity): boolean {
  while (!run.next().done) if (framebuffer.work > budget) return false;
  return true;
}
