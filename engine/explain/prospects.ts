// What each draw could add to the finished picture, judged from state alone.
import { CHANGES, FATE } from "../gpu/fragments/fate";
import { colorMaskOf, testsDepth, testsStencil, writesDepth } from "../gpu/fragments/fragmentState";
import { intersect } from "../gpu/geometry/rect";
import type { Scene, SceneDraw } from "../gpu/geometry/scene";
import type { LoggedClear } from "../gpu/log/entries";
import type { Plane } from "../gpu/resources";
import { attachmentsOf } from "../gpu/targets";

export interface Prospect {
  /** The FATE flags of the changes that could show: color, and whatever else a later operation that could show reads. */
  changes: number;
  /** Which of its attachments' values are read later, as FATE flags, whether it writes them or not. */
  wanted: number;
  /** The later clear that takes its color away before anything has read it. */
  erasedBy?: LoggedClear;
  /** Its depth or stencil outlasts that clear, and a later draw tests it. */
  leavesTrace: boolean;
}

/** Enough for the clears of a frame. Looking at all would take long where a loop makes thousands. */
const CLEARS_KEPT = 16;

function covers({ area }: LoggedClear, { bounds }: SceneDraw): boolean {
  const { width, height } = intersect(area ?? bounds, bounds);
  return width === bounds.width && height === bounds.height;
}

class Readers {
  /** What later operations read of each plane, whatever clears stand between. */
  private readonly read = new Map<Plane | undefined, number>();
  /** The planes whose present values reach the picture. */
  private readonly live = new Set<Plane | undefined>();
  /** The later clears of each plane that come before any read. */
  private readonly clears = new Map<Plane | undefined, LoggedClear[]>();

  add(plane: Plane | undefined, flags: number, isLive = true): void {
    if (!plane) return;
    this.read.set(plane, this.of(plane) | flags);
    if (isLive) this.live.add(plane);
  }

  of(plane?: Plane): number {
    return this.read.get(plane) ?? 0;
  }

  /** An operation takes values out of the plane. */
  take(plane: Plane, flags: number): void {
    if (flags) this.add(plane, flags);
    this.clears.delete(plane);
  }

  clear(clear: LoggedClear): void {
    for (const plane of clear.writes) {
      this.clears.set(plane, [clear, ...(this.clears.get(plane) ?? [])].slice(0, CLEARS_KEPT));
      if (clear.replaces) this.live.delete(plane);
    }
  }

  draw(draw: SceneDraw): Prospect {
    const { colors, depth, stencil } = attachmentsOf(draw);
    let wanted = (this.of(depth) & FATE.depth) | (this.of(stencil) & FATE.stencil);
    let changes = wanted & ((writesDepth(draw) ? FATE.depth : 0) | (testsStencil(draw) ? FATE.stencil : 0));
    const leavesTrace =
      (changes & FATE.depth && this.live.has(depth)) || (changes & FATE.stencil && this.live.has(stencil));
    const erasers: (LoggedClear | undefined)[] = [];
    colors.forEach((plane, location) => {
      const mask = colorMaskOf(draw, location);
      wanted |= this.of(plane) & (FATE.color | FATE.alpha);
      changes |= this.of(plane) & ((mask & 7 ? FATE.color : 0) | (mask & 8 ? FATE.alpha : 0));
      if (mask) erasers.push(this.clears.get(plane)?.find((clear) => covers(clear, draw)));
    });
    const erasedBy = erasers.every(Boolean) ? erasers[0] : undefined;
    if (changes) {
      if (testsDepth(draw)) this.add(depth, FATE.depth, !erasedBy);
      if (testsStencil(draw)) this.add(stencil, FATE.stencil, !erasedBy);
      if (draw.state.blendEnable) this.add(colors[0], FATE.alpha, false);
    }
    for (const plane of draw.reads) this.take(plane, CHANGES);
    for (const plane of draw.inputs) this.take(plane, CHANGES);
    return { changes, wanted, erasedBy, leavesTrace: Boolean(leavesTrace) };
  }
}

export function prospectsOf(scene: Scene): Map<SceneDraw, Prospect> {
  const readers = new Readers();
  const readInFrame = new Set<Plane>();
  for (const { reads, inputs } of scene.operations.slice(scene.earlier)) {
    for (const plane of reads) readInFrame.add(plane);
    for (const plane of inputs) readInFrame.add(plane);
  }
  readers.add(scene.screen, FATE.color);
  // What an earlier frame read, the next one may read too.
  for (const plane of scene.used) readers.add(plane, readInFrame.has(plane) ? CHANGES & ~FATE.alpha : CHANGES);
  const prospects = new Map<SceneDraw, Prospect>();
  for (const operation of scene.operations.slice(scene.earlier).reverse()) {
    if (operation.kind === "draw") prospects.set(operation, readers.draw(operation));
    else if (operation.kind === "clear") readers.clear(operation);
    else {
      const carried = operation.kind === "computed" ? CHANGES : readers.of(operation.writes[0]);
      for (const plane of [...operation.reads, ...operation.inputs]) readers.take(plane, carried);
    }
  }
  return prospects;
}
