// Keeps each plane's gap up to date with the work that writes it.
import type { Rect } from "../drawState";
import { colorMaskOf, hasSample, testsEarly, testsStencil, writesDepth } from "../fragments/fragmentState";
import { scanPiece } from "../fragments/scan";
import { intersect } from "../geometry/rect";
import type { SceneDraw } from "../geometry/scene";
import { covers, upright } from "../images/transfers";
import type { LoggedDiscard, LoggedTransfer } from "../log/entries";
import type { Plane } from "../resources";
import { attachmentsOf } from "../targets";
import type { Effort } from "./effort";
import { type Cause, Gap } from "./gap";
import type { Trials } from "./trials";

/** In vertices: draws that are rasterized in every frame. A few full-screen triangles or a sky box stay within it. */
const CHEAP = 400;
const COST_OF_DRAW = 40;

function writesTo(draw: SceneDraw, plane: Plane): boolean {
  if (plane.aspect !== "color") return plane.aspect === "depth" ? writesDepth(draw) : testsStencil(draw);
  return colorMaskOf(draw, attachmentsOf(draw).colors.indexOf(plane)) !== 0;
}

/** Each color that it covers is its own. */
function overwrites(draw: SceneDraw, plane: Plane): boolean {
  const { colors, samples } = attachmentsOf(draw);
  const isPlain = samples === 1 && draw.writes.length === 1 && testsEarly(draw) && hasSample(draw);
  return isPlain && plane === colors[0] && colorMaskOf(draw, 0) === 15 && !draw.state.blendEnable;
}

export class Gaps {
  /** While a program plays, what no trial has found to matter after a discard is dropped from the log. */
  trustsTrials = false;
  /** Null where all texels are defined. A plane that is absent is as it was created. */
  private readonly known = new WeakMap<Plane, Gap | null>();
  private readonly reported = new WeakSet<Plane>();

  constructor(
    private readonly trials: Trials,
    private readonly effort: Effort,
  ) {}

  /** Its `draws` are still to be taken off. */
  unsettled(plane: Plane): Gap | undefined {
    const known = this.known.get(plane);
    if (known !== undefined) return known ?? undefined;
    // The program writes a linear image's memory unseen.
    const gap = plane.image.initial || plane.image.linear ? null : new Gap(plane, [{ by: "creation" }]);
    this.known.set(plane, gap);
    return gap ?? undefined;
  }

  of(plane: Plane): Gap | undefined {
    const gap = this.unsettled(plane);
    if (!gap || gap.draws.length === 0) return gap;
    const draws = gap.draws.splice(0).map((draw) => ({ draw, cost: draw.count * draw.instanceCount + COST_OF_DRAW }));
    let spent = 0;
    for (const { draw, cost } of draws.sort((a, b) => a.cost - b.cost)) {
      const mayGoOn = spent > CHEAP || spent + cost <= CHEAP || this.effort.grants(plane, gap.causes, "cover");
      spent += cost;
      const isDone = mayGoOn && this.effort.attempt(() => this.takeOff(gap, this.trials.geometryOf(draw)));
      gap.isExact &&= isDone === true;
      if (!isDone || gap.isEmpty) return void this.close(gap);
    }
    return gap;
  }

  private takeOff(gap: Gap, { geometry, draw }: ReturnType<Trials["geometryOf"]>): true {
    if (!writesTo(draw, gap.plane)) return true;
    gap.isExact &&= overwrites(draw, gap.plane);
    const visit = (y: number, from: number, to: number) => gap.setRow(y, from, to, false);
    for (let piece = 0; piece < geometry.primitives.firstPiece[draw.end]; piece++)
      scanPiece(geometry, draw, piece, draw.bounds, visit);
    return true;
  }

  /** From now on the plane counts as defined. */
  close({ plane, discard, isExact }: Gap): void {
    this.known.set(plane, null);
    if (discard && (isExact || this.trustsTrials) && !this.reported.has(plane))
      discard.writes = [...discard.writes, plane];
  }

  /** One mistake gets one warning, and the picture goes on with what was there. */
  closeReported(gap: Gap): void {
    for (const plane of [gap.plane, gap.source?.plane ?? gap.plane]) this.reported.add(plane);
    this.close(gap);
  }

  /** Returns the gap, with the area in it. */
  open(plane: Plane, area: Rect, cause: Cause, discard?: LoggedDiscard): Gap | undefined {
    if (plane.image.linear) return undefined;
    const isWhole = covers(area, plane);
    const before = isWhole ? this.unsettled(plane) : this.of(plane);
    const wasWhole = before?.isWhole && before.draws.length === 0;
    const causes = [...(wasWhole ? before.causes.filter(({ by }) => by !== cause.by) : []), cause];
    const gap = isWhole || !before ? new Gap(plane, causes, isWhole) : before;
    gap.causes = causes;
    gap.set(area, true);
    if (isWhole) gap.discard = discard;
    this.known.set(plane, gap);
    return gap;
  }

  write(plane: Plane, area: Rect): void {
    if (covers(area, plane)) return void this.known.set(plane, null);
    const gap = this.unsettled(plane);
    gap?.set(upright(area), false);
    if (gap?.isEmpty) this.close(gap);
  }

  /** The texels that a transfer takes from a gap are undefined where they arrive. */
  carry(from: Gap, to: Plane, copy: LoggedTransfer): void {
    const [source, area] = [copy.from.area, copy.to.area];
    const within = intersect(upright(area), to);
    this.reported.add(from.plane);
    const gap = this.of(to) ?? new Gap(to, from.causes, false);
    for (let y = within.y; y < within.y + within.height; y++) {
      const v = Math.floor(source.y + ((y + 0.5 - area.y) * source.height) / area.height);
      for (let x = within.x; x < within.x + within.width; x++) {
        const u = Math.floor(source.x + ((x + 0.5 - area.x) * source.width) / area.width);
        if (from.has(u, v)) gap.setRow(y, x, x + 1, true);
      }
    }
    gap.causes = from.causes;
    gap.source = from.source ?? { plane: from.plane, copy };
    this.known.set(to, gap.isEmpty ? null : gap);
  }
}
