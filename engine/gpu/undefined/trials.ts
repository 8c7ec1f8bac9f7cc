// Whether a result rests on undefined texels: the work is tried with two fillings of them, and the results compared.
import { atOnce } from "../budget";
import { rasterize } from "../fragments/rasterizer";
import { scanPiece } from "../fragments/scan";
import { buildGeometry } from "../geometry/buildGeometry";
import { type Pixel, pixelRect } from "../geometry/rect";
import type { Geometry, SceneDraw } from "../geometry/scene";
import { sameBytes } from "../images/bytes";
import { codecOf } from "../images/codec";
import { Store, type Textures } from "../images/store";
import type { Texels } from "../images/texels";
import { imagesOf } from "../log/capture";
import type { LoggedDispatch, LoggedDraw } from "../log/entries";
import { dispatch, type LogReplay, onScratch } from "../log/logReplay";
import type { Plane } from "../resources";
import { usesOf } from "../shading/descriptors";
import { FILLINGS, type Filling, fillingValue, type Gap } from "./gap";

const PIXELS_TO_TRY = 96;
const PIXELS_IN_GAP_TO_TRY = 24;
const PRIMITIVES_TO_SEARCH = 4096;
/** Where a whole image is undefined, a few workgroups show whether it is used. */
const GROUPS_TO_TRY = 4;
/** More than a filter's rounding, and than one step of 8 bits. */
const VISIBLE = 0.006;

export interface Finding {
  gap: Gap;
  /** A pixel of the draw whose result shows it. */
  pixel?: Pixel;
}

interface Fragment extends Pixel {
  primitive: number;
}

const [left, right] = FILLINGS.map(() => new Float64Array(4));

/** `isFilled`: the plane itself has the fillings. Where it still has them, nothing was computed from them. */
function differ(a: Texels, b: Texels, isFilled: boolean): boolean {
  if (sameBytes(a.bytes, b.bytes)) return false;
  const { layout } = a.plane;
  const [first, second] = [codecOf(a.bytes, layout), codecOf(b.bytes, layout)];
  const greatest = fillingValue(a.plane, 1);
  for (let at = 0; at < a.bytes.length; at += layout.bytes) {
    first.read(at, left);
    second.read(at, right);
    // An attachment's own alpha is often blended and never looked at.
    for (let c = 0; c < (isFilled ? 3 : 4); c++)
      if (Math.abs(left[c] - right[c]) > VISIBLE && !(isFilled && left[c] === 0 && right[c] === greatest)) return true;
  }
  return false;
}

/** Fragments from all over a draw. With a gap, those that lie in it when it is stretched over the render area. */
function fragmentsOf(geometry: Geometry, draw: SceneDraw, count: number, gap?: Gap, stretch = false): Fragment[] {
  const { firstPiece } = geometry.primitives;
  const { area } = draw.target;
  const [scaleX, scaleY] =
    gap && stretch ? [gap.plane.width / (area.x + area.width), gap.plane.height / (area.y + area.height)] : [1, 1];
  const found: Fragment[] = [];
  const skip = Math.ceil((draw.end - draw.start) / PRIMITIVES_TO_SEARCH);
  for (let primitive = draw.start; primitive < draw.end; primitive += skip) {
    for (let piece = firstPiece[primitive]; piece < firstPiece[primitive + 1]; piece++) {
      scanPiece(geometry, draw, piece, draw.bounds, (y, from, to) => {
        if (from >= to) return;
        const start = from + Math.floor(((found.length * 0.618034) % 1) * (to - from));
        const inGap = (x: number) =>
          gap?.firstIn(Math.floor(y * scaleY), Math.ceil(x * scaleX), Math.floor(to * scaleX));
        const x = gap ? [inGap(start), inGap(from)].find((each) => each !== -1) : start;
        if (x !== undefined) found.push({ primitive, x: Math.min(Math.ceil(x / scaleX), to - 1), y });
      });
    }
  }
  const kept = Math.min(count, found.length);
  return Array.from({ length: kept }, (_, i) => found[Math.floor(((i + 0.5) * found.length) / kept)]);
}

/** Tries work that is about to be logged, on what the log has left so far. */
export class Trials {
  constructor(
    private readonly replay: LogReplay,
    /** Whether the plane's contents would first have to be painted. */
    private readonly isDrawn: (plane: Plane) => boolean,
  ) {}

  /** Each plane is computed when it is first asked for. Unless `isExact`, those that need painting hold zeros. */
  private contents(isExact: boolean): Textures {
    const { replay } = this;
    const [known, blank] = [new Map<Plane, Texels>(), new Store(replay.budget)];
    return (plane) => {
      if (!isExact && this.isDrawn(plane)) return blank.read(plane);
      const texels = known.get(plane) ?? atOnce(replay.contents([plane], replay.operations.length)).share(plane);
      known.set(plane, texels);
      return texels;
    };
  }

  /** Computes now whatever takes a shader, since no shader can run within another. */
  private prepared(planes: readonly Plane[], isExact: boolean): Textures {
    const contents = this.contents(isExact);
    for (const plane of planes) if (isExact || !this.isDrawn(plane)) contents(plane);
    return contents;
  }

  geometryOf(entry: LoggedDraw, textures = this.prepared(imagesOf(entry.vertex).reads, true)) {
    const images = { store: new Store(this.replay.budget), textures };
    const { geometry, draws } = buildGeometry([{ ...entry, vertex: onScratch(entry.vertex) }], () => images);
    return { geometry, draw: draws[0] };
  }

  /** `gaps` are those of one image that the draw samples. */
  sampling(entry: LoggedDraw, gaps: readonly Gap[]): Finding | undefined {
    const touched = new Set<Gap>();
    const withFilling = (contents: Textures, filling: Filling): Textures => {
      const made = new Map<Gap, Texels>();
      return (plane) => {
        const gap = gaps.find((each) => each.plane === plane);
        if (!gap) return contents(plane);
        touched.add(gap);
        const texels = made.get(gap) ?? gap.filled(filling, () => contents(plane));
        made.set(gap, texels);
        return texels;
      };
    };
    const inVertices = imagesOf(entry.vertex).reads;
    if (gaps.some(({ plane }) => inVertices.includes(plane))) {
      const contents = this.prepared(inVertices, true);
      const [a, b] = FILLINGS.map(
        (filling) => this.geometryOf(entry, withFilling(contents, filling)).geometry.pieces.corners,
      );
      const moved = a.length !== b.length || a.some((value, i) => Math.abs(value - b[i]) > VISIBLE);
      if (moved) return { gap: [...touched][0] };
    }
    const { geometry, draw } = this.geometryOf(entry);
    const fragments = [
      ...fragmentsOf(geometry, draw, PIXELS_TO_TRY),
      ...(gaps[0].isWhole ? [] : fragmentsOf(geometry, draw, PIXELS_IN_GAP_TO_TRY, gaps[0], true)),
    ];
    return this.confirmed(draw, gaps, (tried, contents) => {
      const textures = FILLINGS.map((filling) => withFilling(contents, filling));
      const pixel = fragments.find((fragment) => {
        touched.clear();
        return this.shows(geometry, tried, fragment, contents, textures);
      });
      return pixel && { gap: [...touched].at(-1) ?? gaps[0], pixel };
    });
  }

  /** `gap` is that of an attachment, or of an input attachment. */
  loading(entry: LoggedDraw, gap: Gap): Finding | undefined {
    const { geometry, draw } = this.geometryOf(entry);
    const fragments = fragmentsOf(geometry, draw, PIXELS_IN_GAP_TO_TRY, gap);
    if (fragments.length === 0) return undefined;
    return this.confirmed(draw, [gap], (tried, contents) => {
      const pixel = fragments.find((each) => this.shows(geometry, tried, each, contents, [contents, contents], gap));
      return pixel && { gap, pixel };
    });
  }

  /** Searches first without the draw's other tests and without painting anything, which clears nearly all draws. */
  private confirmed(
    draw: SceneDraw,
    gaps: readonly Gap[],
    search: (draw: SceneDraw, contents: Textures) => Finding | undefined,
  ): Finding | undefined {
    const { plane } = gaps[0];
    const own = draw.writes.includes(plane) ? plane.aspect : undefined;
    const state = {
      ...draw.state,
      depthTestEnable: own === "depth",
      stencilTestEnable: own === "stencil",
      blendEnable: own === "color" && draw.state.blendEnable,
    };
    const planes = [...draw.reads, ...draw.inputs, ...draw.writes].filter(
      (each) => !gaps.some((gap) => gap.plane === each && gap.isWhole),
    );
    const suspected = search({ ...draw, state }, this.prepared(planes, false));
    if (!suspected) return undefined;
    // What a draw does not test or blend with cannot hide the difference, and need not be painted.
    const blends = [draw.state, ...(draw.furtherBlends ?? [])].some(({ blendEnable }) => blendEnable);
    const matter = planes.filter((each) => blends || each.aspect !== "color" || !draw.writes.includes(each));
    let finding = suspected.gap.isWhole ? suspected : undefined;
    this.replay.budget.allows(() => {
      const [exact, guessed] = [this.prepared(matter, true), this.contents(false)];
      finding = search(draw, (each) => (matter.includes(each) ? exact(each) : guessed(each)));
    });
    return finding;
  }

  private shows(
    geometry: Geometry,
    draw: SceneDraw,
    at: Fragment,
    contents: Textures,
    textures: Textures[],
    gap?: Gap,
  ) {
    const region = pixelRect(at);
    const one = { ...draw, start: at.primitive, end: at.primitive + 1 };
    const [a, b] = FILLINGS.map((filling) => {
      const store = new Store(this.replay.budget, region);
      for (const plane of [...draw.inputs, ...draw.writes])
        store.load(plane === gap?.plane ? gap.filled(filling, () => contents(plane), region) : contents(plane));
      atOnce(rasterize(geometry, one, { store, textures: textures[filling] }));
      return store;
    });
    return draw.writes.some((plane) => differ(a.read(plane), b.read(plane), plane === gap?.plane));
  }

  /** `gaps` are those of one image that the dispatch reads. */
  computing(entry: LoggedDispatch, gaps: readonly Gap[]): Finding | undefined {
    const { plane } = gaps[0];
    const isWhole = gaps.every((gap) => gap.isWhole);
    const [x, y, z] = entry.groups.map((count) => (isWhole ? Math.min(count, GROUPS_TO_TRY) : count));
    const planes = [...entry.reads, ...entry.writes];
    const contents = this.prepared(planes, true);
    const [a, b] = FILLINGS.map((filling) => {
      const [store, stage] = [new Store(this.replay.budget), onScratch(entry.stage)];
      for (const each of planes) store.load(contents(each));
      for (const gap of gaps) store.load(gap.filled(filling, () => contents(gap.plane)));
      dispatch({ ...entry, stage, groups: [x, y, z] }, store);
      const written = usesOf(stage.shader, stage.bindings).filter(({ declaration }) => declaration.writes);
      return { store, buffers: written.flatMap(({ descriptor }) => descriptor.buffer?.bytes ?? []) };
    });
    const rests =
      a.buffers.some((bytes, i) => !sameBytes(bytes, b.buffers[i])) ||
      entry.writes.some((each) => differ(a.store.read(each), b.store.read(each), each.image === plane.image));
    return rests ? { gap: gaps[0] } : undefined;
  }

  /** For each plane that the dispatch writes, 1 where it stores a texel. */
  storesOf(entry: LoggedDispatch): Map<Plane, Uint8Array> {
    const contents = this.prepared([...entry.reads, ...entry.writes], true);
    const store = new Store(this.replay.budget);
    const stores = new Map(entry.writes.map((plane) => [plane, new Uint8Array(plane.width * plane.height)]));
    for (const plane of [...entry.reads, ...entry.writes])
      store.load({ ...contents(plane), stored: stores.get(plane) });
    dispatch({ ...entry, stage: onScratch(entry.stage) }, store);
    return stores;
  }
}
