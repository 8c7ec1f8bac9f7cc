// What a draw's fragments really do. It runs on every edit, so it rasterizes only as a last resort.
import { Budget } from "../gpu/budget";
import { coveredPixel } from "../gpu/fragments/coverage";
import { CHANGES, FATE } from "../gpu/fragments/fate";
import { QuickTextures } from "../gpu/fragments/textures";
import { type Pixel, union } from "../gpu/geometry/rect";
import type { Scene, SceneDraw } from "../gpu/geometry/scene";
import { blankTexels, fill, type Texels } from "../gpu/images/texels";
import type { Plane } from "../gpu/resources";
import { ShaderError } from "../shaders/error";
import type { Shader } from "../shaders/reflection";
import type { ShaderTrace } from "../shaders/trace/notes";
import { givenShaderOf } from "../shaders/trace/tracer";
import { type Fragment, historyOf } from "./history";
import { replayRegion } from "./region";
import { traceFragment, traceVertex } from "./trace/trace";

/** In the units of `Budget`. What cannot be settled within them gets no warning. */
const SAMPLING_BUDGET = 200_000;
const RASTER_BUDGET = 6_000_000;
const EXPLAINING_BUDGET = 2_000_000;
const SAMPLES_PER_CALL = 8;

/** What became of all of a draw's fragments, and a primitive among those that got furthest. */
export interface Outcome {
  fates: number;
  witness: number;
  progress: number;
}

export interface Witness extends Fragment {
  pixel: Pixel;
  /** It may rest on a texture that was not painted. */
  guessed: boolean;
}

const STAGES = [FATE.discarded, FATE.noCoverage, FATE.failedStencil, FATE.failedDepth, FATE.passed];
const progressOf = (fate: number) => STAGES.findLastIndex((stage) => fate & stage);

/** Whether the job came to its end. A loop that does not end is reported where the picture is painted. */
function settles(budget: Budget, job: () => void): boolean {
  try {
    return budget.spent <= budget.limit && budget.allows(job);
  } catch (error) {
    if (error instanceof ShaderError) return false;
    throw error;
  }
}

function grayTexels(plane: Plane): Texels {
  const texels = blankTexels(plane);
  fill(texels, plane, { color: [0.25, 0.25, 0.25, 1], depth: 1 });
  return texels;
}

export class Evidence {
  readonly outcomes = new Map<SceneDraw, Outcome>();
  readonly explaining = new Budget(EXPLAINING_BUDGET);
  private readonly sampling = new Budget(SAMPLING_BUDGET);
  private readonly textures: QuickTextures;
  private indices?: Map<unknown, number>;

  constructor(readonly scene: Scene) {
    this.textures = new QuickTextures(scene);
  }

  indexOf(draw: SceneDraw): number {
    this.indices ??= new Map(this.scene.operations.map((operation, index) => [operation, index]));
    return this.indices.get(draw) ?? 0;
  }

  /** The first primitive from `from` on that has pieces, or the last. */
  drawnFrom(draw: SceneDraw, from: number): number {
    const { firstPiece } = this.scene.primitives;
    let primitive = from;
    while (primitive < draw.end - 1 && firstPiece[primitive] === firstPiece[primitive + 1]) primitive++;
    return primitive;
  }

  /** One fragment of a primitive, with what it met. */
  witness(draw: SceneDraw, primitive: number, budget = this.explaining): Witness | undefined {
    const { scene, textures } = this;
    const pixel = coveredPixel(scene, draw, primitive, draw.bounds);
    let found: Fragment | undefined;
    textures.guessed = false;
    const question = { planes: draw.writes, end: this.indexOf(draw) + 1, until: primitive + 1, textures, budget };
    settles(budget, () => {
      found = pixel && historyOf(scene, pixel, question).fragments.at(-1);
    });
    return pixel && found?.primitive === primitive ? { ...found, pixel, guessed: textures.guessed } : undefined;
  }

  /** What an operation before the draw left in a plane, where that needs no painting. */
  knownTexels(draw: SceneDraw, plane: Plane): Texels | undefined {
    this.textures.guessed = false;
    const texels = this.textures.at(this.indexOf(draw))(plane);
    return this.textures.guessed ? undefined : texels;
  }

  vertexTrace(draw: SceneDraw, vertexIndex: number, instance: number): ShaderTrace | undefined {
    return this.exact(draw.source.vertex.shader, () =>
      traceVertex(this.scene, draw, vertexIndex, instance, this.textures),
    );
  }

  fragmentTrace({ draw, primitive, pixel }: Witness): ShaderTrace | undefined {
    return this.exact(draw.fragment?.shader, () =>
      traceFragment(this.scene, draw, primitive, pixel, this.textures, this.explaining),
    );
  }

  /** What the fragment shader does somewhere on a primitive, with gray in place of what would have to be painted. */
  plausibleTrace(draw: SceneDraw, primitive: number): ShaderTrace | undefined {
    const pixel = coveredPixel(this.scene, draw, primitive, draw.bounds);
    const textures = (plane: Plane) => this.knownTexels(draw, plane) ?? grayTexels(plane);
    let trace: ShaderTrace | undefined;
    settles(this.sampling, () => {
      trace = pixel && traceFragment(this.scene, draw, primitive, pixel, { at: () => textures }, this.sampling);
    });
    return trace;
  }

  /** Only a whole trace, with lines and without guesses, can be quoted. */
  private exact(shader: Shader | undefined, job: () => ShaderTrace | undefined): ShaderTrace | undefined {
    if (!shader || (shader.line === undefined && !givenShaderOf(shader))) return undefined;
    const found: { trace?: ShaderTrace } = {};
    this.textures.guessed = false;
    settles(this.explaining, () => {
      found.trace = job();
    });
    return this.textures.guessed || found.trace?.cutShort ? undefined : found.trace;
  }

  /** Follows single pixels, in the hope of seeing one of the draws make a change that `shows`. */
  showsInSample(draws: SceneDraw[], shows: (draw: SceneDraw, fates: number) => boolean): boolean {
    for (let sample = 0; sample < SAMPLES_PER_CALL && this.sampling.spent < SAMPLING_BUDGET; sample++) {
      const draw = draws[Math.floor((sample * draws.length) / SAMPLES_PER_CALL)];
      const from = draw.start + Math.floor((sample * (draw.end - draw.start)) / SAMPLES_PER_CALL);
      const witness = this.witness(draw, this.drawnFrom(draw, from), this.sampling);
      if (witness && shows(draw, presumed(witness.fate, witness.guessed))) return true;
    }
    return false;
  }

  /** Records the outcome of each of these draws that the budget reaches. It stops early once `enough` says so. */
  rasterize(draws: SceneDraw[], enough: (draw: SceneDraw, fates: number) => boolean): void {
    if (draws.length === 0) return;
    const { scene, textures } = this;
    const asked = new Set(draws);
    const region = draws.map((draw) => draw.bounds).reduce(union);
    const end = draws.reduce((last, draw) => Math.max(last, this.indexOf(draw) + 1), 0);
    const budget = new Budget(RASTER_BUDGET);
    const planes = new Set(draws.flatMap((draw) => draw.writes));
    let current: { draw: SceneDraw; outcome: Outcome } | undefined;
    const settle = () => current && this.outcomes.set(current.draw, current.outcome);
    textures.guessed = false;
    const finished = settles(budget, () =>
      replayRegion(
        scene,
        region,
        { planes, end, textures, budget },
        {
          onOperation(draw) {
            settle();
            const isAsked = draw.kind === "draw" && asked.has(draw);
            current = isAsked ? { draw, outcome: { fates: 0, witness: -1, progress: -1 } } : undefined;
          },
          onFragments(draw, primitive, { fate }) {
            if (!current) return;
            current.outcome.fates |= presumed(fate, textures.guessed);
            const progress = progressOf(fate);
            if (progress > current.outcome.progress) Object.assign(current.outcome, { progress, witness: primitive });
            if (enough(draw, current.outcome.fates)) budget.spend(Infinity);
          },
        },
      ),
    );
    if (finished) settle();
  }
}

/** After a guess, a fragment whose shader ran gets the benefit of the doubt. */
function presumed(fate: number, guessed: boolean): number {
  return guessed && fate & (FATE.passed | FATE.discarded | FATE.noCoverage) ? fate | CHANGES : fate;
}
