import { countOf, drawsUpTo, type Scene, VERDICTS, type Verdict } from "./scene";
import { type PrimitiveKind, topologyOf } from "./topology";

/** Primitives by verdict and by kind. */
export interface Tally extends Record<Verdict | PrimitiveKind, number> {
  total: number;
  /** culledBack and culledFront together. */
  culled: number;
  draws: number;
  /** Draws that conditional rendering left out. They have no primitives. */
  skippedDraws: number;
}

export function tally(scene: Scene, step?: number): Tally {
  const verdicts = { drawn: 0, culledBack: 0, culledFront: 0, zeroArea: 0, clipped: 0, discarded: 0 };
  const kinds = { point: 0, line: 0, triangle: 0 };
  const draws = drawsUpTo(scene, step);
  for (const draw of draws) {
    for (const verdict of VERDICTS) verdicts[verdict] += countOf(draw, verdict);
    kinds[topologyOf(draw.state).kind] += (draw.end - draw.start) * draw.repeats;
  }
  return {
    ...verdicts,
    ...kinds,
    total: kinds.point + kinds.line + kinds.triangle,
    culled: verdicts.culledBack + verdicts.culledFront,
    draws: draws.length,
    skippedDraws: draws.filter((draw) => draw.discardedByLine !== undefined).length,
  };
}
