import type { Rect } from "../drawState";
import { intersect } from "../geometry/rect";
import type { Geometry, SceneDraw } from "../geometry/scene";
import type { Images } from "../shading/bind";
import { attachmentsOf } from "../targets";
import { FragmentStage } from "./fragmentStage";
import { type SamplePosition, type SpanVisitor, samplePositions, scanPiece } from "./scan";

/** In the units of `Budget`. */
const WORK_BETWEEN_PAUSES = 100_000;
const COST_OF_STAGE = 50;
/** Few primitives may be large ones. They are drawn in bands, so that there is a place to pause. */
const FEW_PRIMITIVES = 64;
const BAND = 16;

/** For each sample and row, where a piece's span begins and ends. All are empty between pieces. */
let spans = new Int32Array(0);
const quad = new Uint8Array(4);

/** Turns one draw's primitives into fragments. */
class Rasterizer {
  /** Made at the first fragment, since most draws of a probe have none. */
  stage?: FragmentStage;
  private readonly positions: SamplePosition[];
  private primitive = 0;
  private piece = 0;
  private sample = 0;
  private top = Infinity;
  private bottom = 0;
  private work = 0;

  constructor(
    private readonly geometry: Geometry,
    private readonly draw: SceneDraw,
    private readonly images: Images,
  ) {
    this.positions = samplePositions(attachmentsOf(draw).samples);
  }

  run(primitive: number, within: Rect): void {
    const { geometry, positions } = this;
    const { firstPiece } = geometry.primitives;
    this.primitive = primitive;
    for (this.piece = firstPiece[primitive]; this.piece < firstPiece[primitive + 1]; this.piece++) {
      for (this.sample = 0; this.sample < positions.length; this.sample++) {
        scanPiece(geometry, this.draw, this.piece, within, this.span, positions[this.sample]);
      }
      if (this.top < this.bottom) this.takeQuads();
    }
    this.images.store.budget.spend(1 + this.work);
    this.work = 0;
  }

  private readonly span: SpanVisitor = (y, from, to) => {
    this.work++;
    if (from >= to) return;
    this.work += to - from;
    const stage = this.stageForPiece();
    if (this.positions.length === 1 && !stage.needsQuads) {
      for (let x = from; x < to; x++) stage.pixel(x, y, 1);
      return;
    }
    if (spans.length < (y + 2) * 8) spans = Int32Array.from({ length: (y + 2) * 16 }, (_, i) => spans[i] ?? 0);
    spans[y * 8 + this.sample * 2] = from;
    spans[y * 8 + this.sample * 2 + 1] = to;
    this.top = Math.min(this.top, y);
    this.bottom = Math.max(this.bottom, y + 1);
  };

  private stageForPiece(): FragmentStage {
    if (!this.stage) this.work += COST_OF_STAGE;
    this.stage ??= new FragmentStage(this.geometry, this.draw, this.images);
    this.stage.interpolator.use(this.piece);
    this.stage.front = this.geometry.primitives.front[this.primitive];
    return this.stage;
  }

  private takeQuads(): void {
    const { top, bottom } = this;
    this.top = Infinity;
    this.bottom = 0;
    try {
      for (let y = top & ~1; y < bottom; y += 2) this.takeRows(y);
    } finally {
      spans.fill(0, top * 8, bottom * 8);
    }
  }

  private takeRows(y: number): void {
    const stage = this.stageForPiece();
    const samples = this.positions.length;
    let [left, right] = [Infinity, 0];
    for (let at = y * 8; at < y * 8 + 16; at += 2) {
      if (spans[at + 1] === 0) continue;
      left = Math.min(left, spans[at]);
      right = Math.max(right, spans[at + 1]);
    }
    for (let x = right ? left & ~1 : 0; x < right; x += 2) {
      for (let i = 0; i < 4; i++) {
        const column = x + (i & 1);
        let coverage = 0;
        for (let sample = 0, at = (y + (i >> 1)) * 8; sample < samples; sample++, at += 2) {
          if (column >= spans[at] && column < spans[at + 1]) coverage |= 1 << sample;
        }
        quad[i] = coverage;
        if (coverage && !stage.needsQuads) stage.pixel(column, y + (i >> 1), coverage);
      }
      if (stage.needsQuads) stage.quad(x, y, quad);
    }
  }
}

/** What the fragments of one primitive did, with the depth and the alpha of the last. */
export type FragmentsSeen = Pick<FragmentStage, "fate" | "depth" | "alpha">;

export interface Observer {
  /** The primitive before which to stop. */
  until?: number;
  /** Hears of each primitive that made fragments. */
  onFragments?(primitive: number, seen: FragmentsSeen): void;
}

function bandsOf(within: Rect, draw: SceneDraw): Rect[] {
  const bottom = within.y + within.height;
  if (draw.end - draw.start > FEW_PRIMITIVES || draw.coverage < WORK_BETWEEN_PAUSES / 8) return [within];
  const bands: Rect[] = [];
  for (let y = within.y & ~1; y < bottom; y += BAND) bands.push(intersect({ ...within, y, height: BAND }, within));
  return bands;
}

/** Draws into the store, within its region. It pauses every few milliseconds. */
export function* rasterize(
  geometry: Geometry,
  draw: SceneDraw,
  images: Images,
  observer: Observer = {},
): Generator<void> {
  const { budget, region } = images.store;
  const { until = Infinity, onFragments } = observer;
  const within = intersect(draw.bounds, region ?? draw.bounds);
  if (within.width === 0) return;
  const rasterizer = new Rasterizer(geometry, draw, images);
  let pause = Math.floor(budget.spent / WORK_BETWEEN_PAUSES);
  for (const band of bandsOf(within, draw)) {
    for (let primitive = draw.start; primitive < Math.min(draw.end, until); primitive++) {
      rasterizer.run(primitive, band);
      const { stage } = rasterizer;
      if (onFragments && stage) {
        stage.flush();
        if (stage.fate) onFragments(primitive, stage);
        stage.fate = 0;
      }
      if (budget.spent < (pause + 1) * WORK_BETWEEN_PAUSES) continue;
      stage?.flush();
      // Someone else may use the shader's runner meanwhile.
      rasterizer.stage = undefined;
      yield;
      pause = Math.floor(budget.spent / WORK_BETWEEN_PAUSES);
    }
  }
  rasterizer.stage?.flush();
}
