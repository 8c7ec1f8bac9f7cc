import { plural } from "../../engine/explain/wording";
import { countOf, drawsUpTo, type Scene, VERDICTS, type Verdict } from "../../engine/gpu/geometry/scene";
import type { Tally } from "../../engine/gpu/geometry/tally";
import { topologyOf } from "../../engine/gpu/geometry/topology";
import { lineName } from "./lineName";

export const VERDICT_WORDS: Record<Verdict, string> = {
  drawn: "drawn",
  culledBack: "culled as back-facing",
  culledFront: "culled as front-facing",
  zeroArea: "of zero area",
  clipped: "clipped",
  discarded: "discarded before rasterization",
};

function listVerdicts(count: (verdict: Verdict) => number): string {
  return VERDICTS.filter((verdict) => verdict === "drawn" || count(verdict) > 0)
    .map((verdict) => `${count(verdict).toLocaleString("en-US")} ${VERDICT_WORDS[verdict]}`)
    .join(", ");
}

/** "12 triangles: 6 drawn, 6 culled as back-facing" */
export function summarize(tally: Tally): string {
  const skipped = tally.skippedDraws > 0 && `${plural(tally.skippedDraws, "draw")} skipped by conditional rendering`;
  if (tally.total === 0) return skipped || (tally.draws > 0 ? "No primitives drawn" : "Nothing drawn");
  const kinds = (["triangle", "line", "point"] as const).filter((kind) => tally[kind] > 0);
  const line = `${kinds.map((kind) => plural(tally[kind], kind)).join(", ")}: ${listVerdicts((verdict) => tally[verdict])}`;
  return skipped ? `${line}; ${skipped}` : line;
}

const DRAWS_TO_DESCRIBE = 6;

/** The picture draw by draw, for those who cannot see it. */
export function describeDraws(scene: Scene, step?: number, paths?: readonly string[]): string {
  const draws = drawsUpTo(scene, step);
  const sentences = draws.slice(0, DRAWS_TO_DESCRIBE).map((draw) => {
    const { name, kind } = topologyOf(draw.state);
    const { x, y, width, height } = draw.bounds;
    const count = plural((draw.end - draw.start) * draw.repeats, kind);
    const place = !draw.onScreen
      ? ", into another image"
      : width > 0
        ? `, between (${x}, ${y}) and (${x + width}, ${y + height})`
        : "";
    const shading = draw.shading === "none" ? "no color" : `${draw.shading} colors`;
    return `${lineName(draw.span.line, paths).replace(/^line /, "Line ")} draws a ${name} of ${count} with ${shading}: ${listVerdicts((verdict) => countOf(draw, verdict))}${place}.`;
  });
  if (draws.length > DRAWS_TO_DESCRIBE) sentences.push(`And ${plural(draws.length - DRAWS_TO_DESCRIBE, "more draw")}.`);
  return sentences.join(" ");
}
