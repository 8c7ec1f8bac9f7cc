import { covers, passesNear } from "../gpu/fragments/coverage";
import { FATE } from "../gpu/fragments/fragmentStage";
import { colorMaskOf } from "../gpu/fragments/fragmentState";
import { drawsUpTo, operationsUpTo, type Scene, type SceneDraw, verdictOf } from "../gpu/geometry/scene";
import { isFilled } from "../gpu/geometry/topology";
import { type Fragment, historyOf, type Pixel, type PixelValues } from "./history";

export interface Hit {
  draw: SceneDraw;
  primitive: number;
  /** Absent where the primitive was dropped before it made one, or the pixel is outside what it may write. */
  fragment?: Fragment;
  /** For a fragment that wrote a color: what became of that. */
  color?: "visible" | "blendedOver" | "overwritten" | "cleared";
}

export interface Probe {
  pixel: Pixel;
  values: PixelValues;
  /** In the order of their drawing. */
  hits: Hit[];
}

/** Each primitive that covers a pixel, culled ones included, and what became of it there. */
export function probe(scene: Scene, pixel: Pixel, step?: number): Probe {
  const { fragments, values, cleared } = historyOf(scene, operationsUpTo(scene, step), pixel);
  const hits: Hit[] = [];
  let next = 0;
  for (const draw of drawsUpTo(scene, step)) {
    for (let primitive = draw.start; primitive < draw.end; primitive++) {
      if (fragments[next]?.primitive === primitive) hits.push({ draw, primitive, fragment: fragments[next++] });
      else if (covers(scene, draw, primitive, pixel)) hits.push({ draw, primitive });
    }
  }

  let color: Hit["color"] = "visible";
  let replaced = 0;
  for (const hit of hits.toReversed()) {
    if (!hit.fragment) continue;
    const channels = colorMaskOf(hit.draw) & 7;
    const erased = --next < cleared;
    if (!(hit.fragment.fate & FATE.passed && channels)) continue;
    hit.color = erased ? "cleared" : channels & ~replaced ? color : "overwritten";
    if (hit.draw.state.blendEnable) color = "blendedOver";
    else replaced |= channels;
  }
  return { pixel, values, hits };
}

/** The primitive that someone who points at the pixel most likely means. Thin ones count within `reach` pixels. */
export function primitiveAt(scene: Scene, pixel: Pixel, reach: number, step?: number): number | undefined {
  for (const draw of drawsUpTo(scene, step).toReversed()) {
    if (isFilled(draw.state)) continue;
    for (let primitive = draw.end - 1; primitive >= draw.start; primitive--) {
      if (verdictOf(scene, primitive) === "drawn" && passesNear(scene, draw, primitive, pixel, reach)) return primitive;
    }
  }
  const { hits } = probe(scene, pixel, step);
  return (hits.findLast((hit) => hit.color === "visible") ?? hits.at(-1))?.primitive;
}
