import { Budget, GpuError } from "../gpu/budget";
import { covers, passesNear } from "../gpu/fragments/coverage";
import { FATE } from "../gpu/fragments/fate";
import { anyColorMaskOf } from "../gpu/fragments/fragmentState";
import { shownAt } from "../gpu/fragments/paint";
import { exactTextures, QuickTextures, type TextureSource } from "../gpu/fragments/textures";
import type { Pixel } from "../gpu/geometry/rect";
import { drawsOnScreen, type Scene, type SceneDraw, verdictOf } from "../gpu/geometry/scene";
import { isFilled } from "../gpu/geometry/topology";
import type { Plane } from "../gpu/resources";
import { ShaderError } from "../shaders/error";
import { type Fragment, historyOf, mainColorOf, type PixelValues, valuesIn } from "./history";

export interface Hit {
  draw: SceneDraw;
  primitive: number;
  /** Absent where the primitive was dropped before it made one, or the pixel is outside what it may write. */
  fragment?: Fragment;
  /** For a fragment that wrote a color: what became of that in its attachment. */
  color?: "visible" | "blendedOver" | "overwritten" | "cleared";
}

export interface Probe {
  pixel: Pixel;
  values: PixelValues;
  /** In the order of their drawing. */
  hits: Hit[];
}

function judgeColors(hits: Hit[]): void {
  const later = new Map<Plane | undefined, { blended: boolean; replaced: number }>();
  for (const hit of hits.toReversed()) {
    const channels = anyColorMaskOf(hit.draw) & 7;
    if (!hit.fragment || !(hit.fragment.fate & FATE.passed && channels)) continue;
    const over = later.get(mainColorOf(hit.draw)) ?? { blended: false, replaced: 0 };
    later.set(mainColorOf(hit.draw), over);
    if (hit.fragment.clearAfter) hit.color = "cleared";
    else if (channels & ~over.replaced) hit.color = over.blended ? "blendedOver" : "visible";
    else hit.color = "overwritten";
    if (hit.draw.state.blendEnable) over.blended = true;
    else over.replaced |= channels;
  }
}

function follow(scene: Scene, pixel: Pixel, step: number | undefined, textures: TextureSource): Probe {
  const { plane, end } = shownAt(scene, step);
  const draws = drawsOnScreen(scene, step);
  const planes = new Set(plane ? [plane] : []);
  for (const { writes } of draws) for (const written of writes) planes.add(written);
  const { fragments, store } = historyOf(scene, pixel, { planes, end, textures, budget: new Budget() });
  const fragmentOf = new Map(fragments.map((fragment) => [fragment.primitive, fragment]));
  const hits: Hit[] = [];
  for (const draw of draws) {
    for (let primitive = draw.start; primitive < draw.end; primitive++) {
      const fragment = fragmentOf.get(primitive);
      if (fragment || covers(scene, draw, primitive, pixel)) hits.push({ draw, primitive, fragment });
    }
  }
  judgeColors(hits);
  const tested = draws.findLast(({ target }) => target.depth ?? target.stencil);
  return { pixel, values: valuesIn(store, plane, tested), hits };
}

/** Undefined where a shader's loop does not end at this pixel. */
function attempt(job: () => Probe): Probe | undefined {
  try {
    return job();
  } catch (error) {
    if (error instanceof ShaderError || error instanceof GpuError) return undefined;
    throw error;
  }
}

/** Each primitive that covers a pixel, culled ones included, and what became of it there. */
export function probe(scene: Scene, pixel: Pixel, step?: number): Probe | undefined {
  return attempt(() => follow(scene, pixel, step, exactTextures(scene)));
}

/** The primitive that someone who points at the pixel most likely means. Thin ones count within `reach` pixels. */
export function primitiveAt(scene: Scene, pixel: Pixel, reach: number, step?: number): number | undefined {
  for (const draw of drawsOnScreen(scene, step).toReversed()) {
    if (isFilled(draw.state)) continue;
    for (let primitive = draw.end - 1; primitive >= draw.start; primitive--) {
      if (verdictOf(scene, primitive) === "drawn" && passesNear(scene, draw, primitive, pixel, reach)) return primitive;
    }
  }
  const hits = attempt(() => follow(scene, pixel, step, new QuickTextures(scene)))?.hits ?? [];
  // A pass that only filters the picture would hide all that is in it.
  const filtered = new Set(hits.flatMap(({ draw }) => [...draw.reads, ...draw.inputs]));
  const beneath = hits.filter(({ draw }) => draw.writes.some((plane) => filtered.has(plane)));
  const candidates = beneath.length > 0 ? beneath : hits;
  return (candidates.findLast((hit) => hit.color === "visible") ?? candidates.at(-1))?.primitive;
}
