import { paintInSlices, shownAt } from "../fragments/paint";
import { replayOf } from "../fragments/textures";
import { intersect } from "../geometry/rect";
import type { Scene, SceneOperation } from "../geometry/scene";
import { formatNamed, isInteger } from "../images/format";
import { planeOf } from "../images/planes";
import { initialTexels } from "../images/texels";
import type { Plan, Planned } from "../plan";
import type { ClearValue, Plane } from "../resources";
import { Abilities } from "./abilities";
import { batchesOf } from "./batches";
import { GlCanvas } from "./glCanvas";
import { GlImages } from "./glImages";
import { GlPieces } from "./glPieces";
import { testsSampleDepths } from "./intersections";
import { COST, Pacer, WAIT, type Waiting } from "./pacing";
import { Programs } from "./programs";

const ZEROS: ClearValue = { color: [0, 0, 0, 0], depth: 0, stencil: 0 };
/** Where the CPU would have to step in more often, it paints the whole picture. */
const MAX_HANDOVERS = 8;
const MAX_PIECES_WITH_CARE = 20_000;

/** Everything that a lost context takes with it. */
function partsFor(gl: WebGL2RenderingContext) {
  gl.enable(gl.SCISSOR_TEST);
  gl.disable(gl.DITHER);
  const [images, programs, pacer] = [new GlImages(gl), new Programs(gl), new Pacer(gl)];
  const [pieces, canvas] = [new GlPieces(gl, images, programs, pacer), new GlCanvas(gl, images)];
  return { images, programs, pacer, pieces, canvas, abilities: new Abilities(gl, programs) };
}

/** Paints scenes on a canvas, when asked. What WebGL cannot do exactly, it leaves to the CPU. */
export class GlPainter {
  /** Each picture is soon replaced by the next, so speed counts for more than a sixteenth of a pixel. */
  isPlaying = false;
  private made?: ReturnType<typeof partsFor>;
  private shown?: { scene: Scene; step?: number; plane: Plane; plan: Plan<SceneOperation> };

  /** Undefined without WebGL 2. */
  static create(canvas: HTMLCanvasElement): GlPainter | undefined {
    const gl = canvas.getContext("webgl2", {
      alpha: false,
      antialias: false,
      depth: false,
      preserveDrawingBuffer: true,
    });
    return gl && !gl.isContextLost() ? new GlPainter(gl) : undefined;
  }

  private constructor(private readonly gl: WebGL2RenderingContext) {
    gl.canvas.addEventListener("webglcontextlost", (event) => {
      // Without this the context does not return.
      event.preventDefault();
      this.made = this.shown = undefined;
    });
  }

  get lost(): boolean {
    return this.gl.isContextLost();
  }

  private get parts() {
    this.made ??= partsFor(this.gl);
    return this.made;
  }

  /** It pauses only in long work. Where the CPU paints, it may throw a GpuError. Returns whether WebGL drew every draw. */
  *draw(scene: Scene, step?: number): Waiting<boolean> {
    const { plane, end } = shownAt(scene, step);
    const replay = replayOf(scene);
    const { abilities } = this.parts;
    const misplaces = this.isWorthCare(scene) && abilities.misplacesIntersections(scene);
    const canRun = (operation: SceneOperation) =>
      !(misplaces && testsSampleDepths(operation)) && abilities.canRun(operation);
    this.shown = undefined;
    for (let handovers = 0; plane && !isInteger(plane.layout) && handovers <= MAX_HANDOVERS; handovers++) {
      const plan = replay.plan([plane], end);
      const loadable = plan.steps.every(({ known = [] }) => known.every((texels) => abilities.canLoad(texels.plane)));
      if (!loadable || ![...plan.untouched].every((each) => abilities.canLoad(each) || abilities.canDrawInto(each)))
        break;
      const beyond = plan.steps.findLast(({ operation, known }) => !known && !canRun(operation))?.operation;
      if (!beyond) {
        yield* this.run(scene, plane, plan);
        this.shown = { scene, step, plane, plan };
        return plan.steps.every(({ operation, known }) => !known || operation.kind !== "draw");
      }
      yield* replay.contents(beyond.writes, scene.operations.indexOf(beyond) + 1);
    }
    yield* this.drawOnCpu(scene, step);
    return false;
  }

  /** Looks for fragments of the last picture whose loops WebGL cut short. The CPU then finishes them, or throws. */
  *check(): Waiting {
    const { gl, shown } = this;
    if (!shown || !this.parts.pieces.sawLoops) return;
    const queries: WebGLQuery[] = [];
    let cutShort = false;
    try {
      yield* this.run(shown.scene, shown.plane, shown.plan, queries);
      for (const query of queries) {
        while (!this.lost && !gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE)) yield WAIT;
        cutShort ||= Boolean(gl.getQueryParameter(query, gl.QUERY_RESULT));
      }
    } finally {
      for (const query of queries) gl.deleteQuery(query);
    }
    if (cutShort) yield* this.drawOnCpu(shown.scene, shown.step);
  }

  /** The last picture: RGBA at its scene's size, opaque, top row first. */
  read(): Uint8Array {
    return this.parts.canvas.read();
  }

  /** Browsers allow few contexts, and collect unused ones late. */
  dispose(): void {
    if (!this.lost) this.gl.getExtension("WEBGL_lose_context")?.loseContext();
  }

  /** Whether it is worth making up for a coarse rasterizer. */
  private isWorthCare({ pieces }: Scene): boolean {
    return !this.isPlaying && pieces.indices.length / 3 <= MAX_PIECES_WITH_CARE;
  }

  private *drawOnCpu(scene: Scene, step?: number): Waiting {
    const bytes = yield* paintInSlices(scene, step);
    const format = formatNamed("VK_FORMAT_R8G8B8A8_UNORM");
    if (!format) return;
    const { width, height } = scene;
    const plane = planeOf({ name: "", format, width, height, layers: 1, levels: 1, samples: 1 }, "color", 0, 0);
    this.parts.images.beginPicture([]);
    this.parts.images.upload({ plane, region: plane, bytes });
    this.show(plane);
  }

  private show(plane: Plane): void {
    const { images, programs, canvas } = this.parts;
    canvas.show(plane);
    images.endPicture();
    programs.endPicture();
  }

  private *run(
    scene: Scene,
    plane: Plane,
    { steps, untouched }: Plan<SceneOperation>,
    queries?: WebGLQuery[],
  ): Waiting {
    const { images, pieces, abilities, pacer } = this.parts;
    pacer.beginPicture(this.isPlaying);
    images.beginPicture(steps.flatMap(({ known }) => known ?? []));
    yield* pieces.load(scene, abilities.isCoarse && this.isWorthCare(scene));
    for (const each of untouched) {
      if (abilities.canDrawInto(each)) images.clear(each, each, { ...ZEROS, ...each.image.initial });
      else images.upload(initialTexels(each));
    }
    for (const item of batchesOf(scene, steps)) {
      if (!("draw" in item)) {
        const pixels = item.operation.writes.reduce((sum, { width, height }) => sum + width * height, 0);
        yield* pacer.spend(COST.call + pixels * COST.filledPixel);
        this.runStep(item);
        pieces.interrupt();
      } else if (item.cost <= pacer.allowance && pacer.admits(item.cost)) pieces.draw(item, queries);
      else yield* pieces.drawInTurns(item, queries);
    }
    this.show(plane);
  }

  private runStep({ operation, known }: Planned<SceneOperation>): void {
    const { images } = this.parts;
    if (known) for (const texels of known) images.upload(texels);
    else if (operation.kind === "clear") {
      for (const plane of operation.writes)
        images.clear(plane, intersect(operation.area ?? plane, plane), operation.value);
    } else if (operation.kind !== "draw" && operation.kind !== "computed") {
      const { from, to, reads, inputs, writes, filter } = operation;
      for (const [i, plane] of [...reads, ...inputs].entries())
        images.blit(plane, from.area, writes[i], to.area, filter);
    }
  }
}
