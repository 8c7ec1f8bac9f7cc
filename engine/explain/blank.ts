// Finds the draws that change no pixel. It runs on every edit, so it rasterizes only as a last resort.

import { coveredPixel } from "../gpu/fragments/coverage";
import { FATE } from "../gpu/fragments/fragmentStage";
import { colorMaskOf, testsDepth, testsStencil, writesDepth } from "../gpu/fragments/fragmentState";
import { Framebuffer } from "../gpu/fragments/framebuffer";
import { finish, replay } from "../gpu/fragments/rasterizer";
import { union } from "../gpu/geometry/rect";
import { callSite, countOf, drawsUpTo, type Scene, type SceneDraw } from "../gpu/geometry/scene";
import { FRAMEBUFFER_SIZE } from "../gpu/operations";
import type { Problem } from "../problem";
import { geometryCause } from "./geometryCauses";
import { historyOf } from "./history";
import {
  colorMaskCause,
  coverageCause,
  fragmentCause,
  PRIMITIVES_TO_SEARCH,
  sampleMaskCause,
  windowCause,
} from "./pixelCauses";
import type { Cause } from "./wording";

/** In the units of `Framebuffer.work`. What cannot be settled within them gets no warning. */
const SAMPLING_BUDGET = 100_000;
const RASTER_BUDGET = 5_000_000;
const EXPLAINING_BUDGET = 2_000_000;
const SAMPLES_PER_CALL = 8;

function canWrite(draw: SceneDraw): number {
  const mask = colorMaskOf(draw);
  const color = (mask & 7 ? FATE.color : 0) | (mask & 8 ? FATE.alpha : 0);
  return color | (writesDepth(draw) ? FATE.depth : 0) | (testsStencil(draw) ? FATE.stencil : 0);
}

/** For each draw, the changes that could show: color, and whatever else a later draw that could show reads. */
function changesThatShow(draws: SceneDraw[]): Map<SceneDraw, number> {
  const showing = new Map<SceneDraw, number>();
  let read = FATE.color;
  for (const draw of draws.toReversed()) {
    const changes = canWrite(draw) & read;
    showing.set(draw, changes);
    if (!changes) continue;
    read |= (testsDepth(draw) ? FATE.depth : 0) | (testsStencil(draw) ? FATE.stencil : 0);
    read |= draw.state.blendEnable ? FATE.alpha : 0;
  }
  return showing;
}

/** What became of all of a draw's fragments, and a primitive among those that got furthest. */
interface Outcome {
  fates: number;
  witness: number;
  progress: number;
}

const STAGES = [FATE.noCoverage, FATE.failedStencil, FATE.failedDepth, FATE.passed];
const progressOf = (fate: number) => STAGES.findLastIndex((stage) => fate & stage);

class BlankFinder {
  private readonly showing: Map<SceneDraw, number>;
  private readonly outcomes = new Map<SceneDraw, Outcome>();
  private sampling = SAMPLING_BUDGET;
  private explaining = EXPLAINING_BUDGET;

  constructor(
    private readonly scene: Scene,
    draws: SceneDraw[],
  ) {
    this.showing = changesThatShow(draws);
  }

  /** False where the draw's state and verdicts alone prove it blank. */
  mayShow(draw: SceneDraw): boolean {
    return draw.bounds.width > 0 && this.showing.get(draw) !== 0 && !sampleMaskCause(draw);
  }

  /** Follows single pixels, in the hope of seeing one of the draws change something. */
  showsInSample(draws: SceneDraw[]): boolean {
    const { firstPiece } = this.scene.primitives;
    for (let sample = 0; sample < SAMPLES_PER_CALL && this.sampling > 0; sample++) {
      const draw = draws[Math.floor((sample * draws.length) / SAMPLES_PER_CALL)];
      let primitive = draw.start + Math.floor((sample * (draw.end - draw.start)) / SAMPLES_PER_CALL);
      while (primitive < draw.end - 1 && firstPiece[primitive] === firstPiece[primitive + 1]) primitive++;
      const pixel = coveredPixel(this.scene, primitive, draw.bounds);
      if (!pixel) continue;
      const { fragments, work } = historyOf(this.scene, this.scene.operations, pixel, primitive + 1);
      this.sampling -= work;
      if (fragments.some((fragment) => fragment.draw === draw && this.shows(draw, fragment.fate))) return true;
    }
    return false;
  }

  /** Records the outcome of each of these draws that the budget reaches. */
  rasterize(draws: SceneDraw[]): void {
    if (draws.length === 0) return;
    const framebuffer = new Framebuffer(draws.map((draw) => draw.bounds).reduce(union));
    const until = draws.reduce((end, draw) => Math.max(end, draw.end), 0);
    let current: { draw: SceneDraw; outcome: Outcome } | undefined;
    const settle = () => current && this.outcomes.set(current.draw, current.outcome);
    const run = replay(this.scene, this.scene.operations, framebuffer, {
      until,
      onOperation(draw) {
        settle();
        current = draw.kind === "draw" ? { draw, outcome: { fates: 0, witness: -1, progress: -1 } } : undefined;
      },
      onFragments(_, primitive, fate) {
        if (!current) return;
        current.outcome.fates |= fate;
        const progress = progressOf(fate);
        if (progress > current.outcome.progress) Object.assign(current.outcome, { progress, witness: primitive });
      },
    });
    if (finish(run, framebuffer, RASTER_BUDGET)) settle();
  }

  isBlank(draw: SceneDraw): boolean {
    const outcome = this.outcomes.get(draw);
    return !this.mayShow(draw) || (outcome !== undefined && !this.shows(draw, outcome.fates));
  }

  explain(draw: SceneDraw): Cause | undefined {
    const { scene } = this;
    if (draw.start === draw.end || draw.state.rasterizerDiscardEnable) return geometryCause(scene, draw);
    const window = windowCause(draw);
    if (window) return window;
    if (countOf(draw, "drawn") === 0) return geometryCause(scene, draw);
    if (this.showing.get(draw) === 0) return colorMaskCause(draw);
    const masked = sampleMaskCause(draw);
    if (masked || this.explaining < 0) return masked;
    const outcome = this.outcomes.get(draw);
    if (outcome && outcome.fates & FATE.passed && !(canWrite(draw) & FATE.color)) return colorMaskCause(draw);
    const pixel = outcome?.fates ? coveredPixel(scene, outcome.witness, draw.bounds) : undefined;
    if (!outcome || !pixel) {
      this.explaining -= Math.min(draw.end - draw.start, PRIMITIVES_TO_SEARCH) * FRAMEBUFFER_SIZE;
      return coverageCause(scene, draw);
    }
    const { fragments, work } = historyOf(scene, scene.operations, pixel, outcome.witness + 1);
    this.explaining -= work;
    return fragmentCause(scene, outcome.fates, fragments[fragments.length - 1], pixel);
  }

  private shows(draw: SceneDraw, fates: number): boolean {
    return (fates & (this.showing.get(draw) ?? 0)) !== 0;
  }
}

/** A warning for each draw call that changes no pixel. A call in a loop gets one only if it never does. */
export function explainBlankDraws(scene: Scene): Problem[] {
  const draws = drawsUpTo(scene);
  const finder = new BlankFinder(scene, draws);
  const calls = new Map<string, SceneDraw[]>();
  for (const draw of draws) {
    const site = callSite(draw);
    if (!calls.get(site)?.push(draw)) calls.set(site, [draw]);
  }

  const suspects = [...calls.values()].filter((call) => {
    const candidates = call.filter((draw) => finder.mayShow(draw));
    return candidates.length === 0 || !finder.showsInSample(candidates);
  });
  finder.rasterize(suspects.flat().filter((draw) => finder.mayShow(draw)));

  return suspects.flatMap((call) => {
    const cause = call.every((draw) => finder.isBlank(draw)) && finder.explain(call[0]);
    if (!cause) return [];
    const message = `This draw changes no pixel: ${cause.message}`;
    const problem = { id: `PG-blank-${cause.id}`, span: call[0].span, message, fix: cause.fix, count: call.length };
    return { ...problem, severity: "warning" };
  });
}
