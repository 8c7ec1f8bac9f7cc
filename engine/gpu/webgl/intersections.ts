// Whether surfaces pass through each other. Only there does it show at which place in a pixel a sample's depth is taken.
import { testsDepth } from "../fragments/fragmentState";
import { Interpolator } from "../fragments/interpolator";
import { samplePositions, scanPiece } from "../fragments/scan";
import type { Scene, SceneDraw, SceneOperation } from "../geometry/scene";
import type { Plane } from "../resources";
import { attachmentsOf } from "../targets";

/** Only one row in so many is looked at. */
const ROWS = 8;
/** In those rows. Fewer are too few to see. */
const SAMPLES_THAT_SHOW = 3;

export const testsSampleDepths = (operation: SceneOperation): operation is SceneDraw =>
  operation.kind === "draw" && attachmentsOf(operation).samples > 1 && testsDepth(operation);

/** For each sample: the nearest piece by the depth at its own place and at the mirrored one, and those depths. */
const buffersFor = ({ width, height, image }: Plane) => {
  const length = Math.ceil(height / ROWS) * width * image.samples * 2;
  return { nearest: new Int32Array(length), depths: new Float32Array(length).fill(Infinity) };
};

export function hasIntersections(scene: Scene): boolean {
  const { firstPiece } = scene.primitives;
  const buffers = new Map<Plane, ReturnType<typeof buffersFor>>();
  for (const draw of scene.operations.filter(testsSampleDepths)) {
    const { depth: plane, samples } = attachmentsOf(draw);
    if (!plane) continue;
    const buffer = buffers.get(plane) ?? buffersFor(plane);
    buffers.set(plane, buffer);
    const { nearest, depths } = buffer;
    const sign = draw.state.depthCompareOp.includes("GREATER") ? -1 : 1;
    const interpolator = new Interpolator(scene, draw, []);
    for (let piece = firstPiece[draw.start]; piece < firstPiece[draw.end]; piece++) {
      samplePositions(samples).forEach((position, sample) => {
        const visit = (y: number, from: number, to: number) => {
          if (y % ROWS !== 0) return;
          interpolator.use(piece);
          for (let x = from; x < to; x++) {
            for (let mirrored = 0; mirrored < 2; mirrored++) {
              const at = (((y / ROWS) * plane.width + x) * samples + sample) * 2 + mirrored;
              const depth = sign * interpolator.depthAt(x + (mirrored ? 1 - position.x : position.x), y + position.y);
              if (depth >= depths[at]) continue;
              depths[at] = depth;
              nearest[at] = piece;
            }
          }
        };
        scanPiece(scene, draw, piece, draw.bounds, visit, position);
      });
    }
  }
  let differing = 0;
  for (const { nearest } of buffers.values())
    for (let at = 0; at < nearest.length; at += 2) if (nearest[at] !== nearest[at + 1]) differing++;
  return differing >= SAMPLES_THAT_SHOW;
}
