// Sees that no painter meets an endless or enormous job. Shaders with loops are tried on a sample of their fragments.
import type { Shader } from "../../shaders/reflection";
import { type Budget, blame, GpuError } from "../budget";
import { MAX_COVERAGE } from "../geometry/pieces";
import { callSite, type Scene, type SceneDraw } from "../geometry/scene";
import { Store, type Textures } from "../images/store";
import { upright } from "../images/transfers";
import { boundRunner } from "../shading/bind";
import { Interpolator } from "./interpolator";
import { repeatable, SceneReplay } from "./paint";
import { CENTER, scanPiece } from "./scan";
import { exactTextures, QuickTextures } from "./textures";

/** Scalar operations in all fragments of a picture: a second or two for a modest GPU. */
const MAX_SHADING = 1e11;
const PIECES_TO_SEARCH = 4096;
/** How many fragments of a draw are tried, and how many draws of one call. */
const SAMPLES = { first: { quads: 64, draws: 4 }, later: { quads: 6, draws: 1 } };
/** About as many words of SPIR-V make one scalar operation. */
const WORDS_PER_OPERATION = 16;
const OP_LOOP_MERGE = 246;
const HEADER_WORDS = 5;

export function hasLoops({ module: { code } }: Shader): boolean {
  for (let at = HEADER_WORDS; at < code.length; at += code[at] >>> 16 || 1) {
    if ((code[at] & 0xffff) === OP_LOOP_MERGE) return true;
  }
  return false;
}

/** Pixels spread over what the draw covers, each with its piece. */
function spread(scene: Scene, draw: SceneDraw, quads: number): [piece: number, x: number, y: number][] {
  const [first, end] = [draw.start, draw.end].map((primitive) => scene.primitives.firstPiece[primitive]);
  const skip = Math.ceil((end - first) / PIECES_TO_SEARCH);
  // Not a whole number, so that the pixels do not line up in columns.
  const gap = Math.max(draw.coverage / skip / quads, 1) * 1.0137;
  const found: [number, number, number][] = [];
  let next = 0;
  for (let piece = first; piece < end && found.length < 2 * quads; piece += skip) {
    scanPiece(scene, draw, piece, draw.bounds, (y, from, to) => {
      for (; next < to - from; next += gap) found.push([piece, from + Math.floor(next), y]);
      next -= Math.max(to - from, 0);
    });
  }
  return found;
}

/** The mean of its fragments' scalar operations. */
function measure(scene: Scene, draw: SceneDraw, quads: number, textures: Textures, budget: Budget): number {
  const { fragment } = repeatable(draw);
  const pixels = spread(scene, draw, quads);
  if (!fragment || pixels.length === 0) return 0;
  const images = { store: new Store(budget), textures };
  const runner = boundRunner(fragment.shader, fragment.bindings, images);
  const interpolator = new Interpolator(scene, draw, runner.inputs);
  runner.helper.fill(0);
  // A few lanes at a time reach the end of an endless loop's allowance sooner.
  const lanesPerPixel = runner.needsQuads ? 4 : 1;
  let [lane, room] = [0, 4];
  pixels.forEach(([piece, x, y], n) => {
    interpolator.use(piece);
    for (let i = 0; i < lanesPerPixel; i++) interpolator.fill(lane++, x + (i & 1), y + (i >> 1), CENTER);
    if (lane < room && n < pixels.length - 1) return;
    runner.run(lane);
    [lane, room] = [0, Math.min(room * 2, 32)];
  });
  return runner.work / pixels.length / lanesPerPixel;
}

function costOf(scene: Scene, index: number, draw: SceneDraw, quads: number, budget: Budget): number {
  const quick = new QuickTextures(scene);
  try {
    try {
      return measure(scene, draw, quads, quick.at(index), budget);
    } catch (error) {
      // The loop may wait for a texel that was only guessed.
      if (!quick.guessed) throw error;
      return measure(scene, draw, quads, exactTextures(scene, new SceneReplay(scene, budget)).at(index), budget);
    }
  } catch (error) {
    throw blame(error, draw);
  }
}

/** Draws have their own limit, in the geometry stage. */
function checkFilling(scene: Scene): void {
  let pixels = 0;
  const wanted = scene.screen ? [scene.screen] : [];
  for (const { operation } of new SceneReplay(scene).plan(wanted, scene.operations.length).steps) {
    if (operation.kind === "draw" || operation.kind === "computed") continue;
    const area = operation.kind === "clear" ? operation.area : upright(operation.to.area);
    for (const plane of operation.writes) pixels += (area ?? plane).width * (area ?? plane).height;
    if (pixels <= MAX_COVERAGE) continue;
    const message = `With this command the clears and copies of one picture write more than ${MAX_COVERAGE.toLocaleString("en-US")} pixels, which is the playground's limit, so it draws nothing.`;
    throw new GpuError("PG-limit-overdraw", operation.span, message, "Clear or copy less often, or smaller areas.");
  }
}

/** Throws a GpuError. A later frame of a program that plays gets a smaller sample. */
export function checkPaintingCost(scene: Scene, budget: Budget, frame: keyof typeof SAMPLES): void {
  const { quads, draws } = SAMPLES[frame];
  checkFilling(scene);
  const loops = new Map<Shader, boolean>();
  const tried = new Map<string, number[]>();
  let total = 0;
  scene.operations.forEach((draw, index) => {
    if (draw.kind !== "draw" || !draw.fragment || draw.bounds.width === 0) return;
    const { shader } = draw.fragment;
    if (!loops.has(shader)) loops.set(shader, hasLoops(shader));
    let cost = shader.module.code.length / WORDS_PER_OPERATION;
    if (loops.get(shader)) {
      const key = callSite(draw);
      const costs = tried.get(key) ?? [];
      if (costs.length < draws) tried.set(key, [...costs, costOf(scene, index, draw, quads, budget)]);
      cost = Math.max(...(tried.get(key) ?? []));
    }
    draw.shaderCost = cost;
    total += cost * draw.coverage;
    if (total <= MAX_SHADING) return;
    const billions = (count: number) => `${Math.round(count / 1e9).toLocaleString("en-US")} billion`;
    throw new GpuError(
      "PG-limit-shading",
      draw.span,
      `With this draw the fragment shaders take about ${billions(total)} steps for one picture: here ${Math.round(cost).toLocaleString("en-US")} for each of ${Math.round(draw.coverage).toLocaleString("en-US")} fragments. The playground's limit is ${billions(MAX_SHADING)}, so it draws nothing.`,
      "Use a smaller window, or shorten the shader's loops.",
    );
  });
}
