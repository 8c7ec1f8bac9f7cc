// Warns where a result rests on texels that nothing wrote, or that were discarded. It sees work before that runs.
import type { Problem } from "../../problem";
import { planesIn, planesOf } from "../images/planes";
import { copiedBytes, upright } from "../images/transfers";
import type { LoggedDiscard, LoggedDispatch, LoggedDraw, LoggedTransfer } from "../log/entries";
import type { LogReplay } from "../log/logReplay";
import type { BufferRange, Image, Plane } from "../resources";
import { usesOf, writesMemory } from "../shading/descriptors";
import { attachmentsOf } from "../targets";
import type { BufferImageCopy, Clear, Discard } from "../work";
import { Effort } from "./effort";
import type { Gap } from "./gap";
import { Gaps } from "./gaps";
import { type Finding, Trials } from "./trials";
import { blamedCause, copiedWarning, shownWarning, unwrittenUploadWarning, usedWarning } from "./wording";

/** The stretches of a range that nothing wrote, as offsets into its `bytes`. */
export type Unwritten = (range: BufferRange) => Iterable<readonly [from: number, to: number]>;

const MAX_WAITING_DRAWS = 4096;
/** While a program plays, what has been tried is tried again after so many frames. */
const FRAMES_BETWEEN_TRIES = 120;

function loads(draw: LoggedDraw, plane: Plane): boolean {
  const { state, furtherBlends } = draw;
  if (plane.aspect === "depth") return !/ALWAYS|NEVER/.test(state.depthCompareOp);
  return (
    plane.aspect === "stencil" || (furtherBlends?.[attachmentsOf(draw).colors.indexOf(plane) - 1] ?? state).blendEnable
  );
}

export class UndefinedTexels {
  unwrittenIn?: Unwritten;
  private readonly trials: Trials;
  private readonly effort: Effort;
  private readonly gaps: Gaps;
  /** By the discard's line, or by the name of an image that nothing wrote. */
  private readonly blamed = new Set<string>();
  private frames = 0;

  constructor(
    private readonly replay: LogReplay,
    isDrawn: (plane: Plane) => boolean,
  ) {
    this.trials = new Trials(replay, isDrawn);
    this.effort = new Effort(replay);
    this.gaps = new Gaps(this.trials, this.effort);
  }

  beginFrame(): void {
    this.gaps.trustsTrials = true;
    if (++this.frames % FRAMES_BETWEEN_TRIES === 0) this.effort.renew();
  }

  discard(work: Discard, entry: LoggedDiscard): void {
    for (const plane of planesOf(work.target)) this.gaps.open(plane, work.area ?? plane, work, entry);
  }

  clear({ area }: Clear, planes: readonly Plane[]): void {
    for (const plane of planes) this.gaps.write(plane, area ?? plane);
  }

  draw(draw: LoggedDraw): void {
    const { gaps, trials } = this;
    const { all } = attachmentsOf(draw);
    // Its stores cannot be tried on single pixels.
    if (!writesMemory(draw.fragment?.shader)) {
      for (const group of this.gapsIn(draw.reads)) this.judge(draw, group, () => trials.sampling(draw, group));
      for (const plane of [...draw.inputs, ...draw.writes]) {
        const isRead = gaps.unsettled(plane) && (draw.inputs.includes(plane) || loads(draw, plane));
        const gap = isRead && this.effort.grants(plane, [], `load ${draw.span.line}`) && gaps.of(plane);
        if (gap)
          this.report(
            draw,
            [gap],
            this.effort.attempt(() => trials.loading(draw, gap)),
          );
      }
    }
    for (const plane of draw.writes) {
      const gap = gaps.unsettled(plane);
      if (!gap) continue;
      if (!all.includes(plane)) gaps.write(plane, plane);
      else if (gap.draws.push(draw) === MAX_WAITING_DRAWS) gaps.of(plane);
    }
  }

  dispatch(entry: LoggedDispatch): void {
    const { gaps, trials, effort } = this;
    const { shader, bindings } = entry.stage;
    const read = usesOf(shader, bindings).flatMap(({ declaration, descriptor: { view } }) =>
      view && declaration.reads ? planesOf(view) : [],
    );
    for (const group of this.gapsIn(read)) this.judge(entry, group, () => trials.computing(entry, group));

    const [columns, rows, layers] = entry.groups.map((count, axis) => count * shader.workgroupSize[axis]);
    let stores: Map<Plane, Uint8Array> | undefined;
    for (const gap of entry.writes.flatMap((plane) => gaps.of(plane) ?? [])) {
      const { plane } = gap;
      const { width, height } = plane;
      // With an invocation for each texel, it is taken to store them all.
      const isEnough = rows > 1 ? columns >= width && rows >= height : columns * layers >= width * height;
      if (!isEnough && !stores && effort.grants(plane, gap.causes, `store ${entry.span.line}`))
        stores = effort.attempt(() => trials.storesOf(entry));
      const stored = stores?.get(plane);
      gap.isExact = false;
      stored?.forEach((isStored, at) => {
        if (isStored) gap.setRow(Math.floor(at / width), at % width, (at % width) + 1, false);
      });
      if (!stored || gap.isEmpty) gaps.close(gap);
    }
  }

  transfer(copy: LoggedTransfer): void {
    const { gaps } = this;
    const area = upright(copy.from.area);
    const sources = planesIn(copy.from).map((plane) => gaps.of(plane));
    const counts = sources.map((gap) => gap?.countIn(area) ?? 0);
    const isVoid = counts.every((count) => count === area.width * area.height);
    copy.writes.forEach((plane, i) => {
      const source = sources[i];
      gaps.write(plane, copy.to.area);
      if (source && isVoid) this.warn([source], source, () => copiedWarning(copy.span, source));
      else if (source && counts[i] > 0) gaps.carry(source, plane, copy);
    });
  }

  upload(copy: BufferImageCopy, planes: readonly Plane[]): void {
    const { buffer, rowLength, imageHeight, region, span, step } = copy;
    const { area } = region;
    const texel = planes[0].layout.bytes;
    const size = copiedBytes(copy, texel);
    for (const plane of planes) this.gaps.write(plane, area);
    for (const [from, to] of this.unwrittenIn?.({ ...buffer, size }) ?? []) {
      if (to - from >= size) {
        this.replay.warnings.add(unwrittenUploadWarning(span, size));
        return;
      }
      const [first, end] = [Math.ceil((from - buffer.offset) / texel), Math.floor((to - buffer.offset) / texel)];
      for (let row = Math.floor(first / rowLength); row * rowLength < end; row++) {
        const [plane, y] = [planes[Math.floor(row / imageHeight)], row % imageHeight];
        const [left, right] = [Math.max(first - row * rowLength, 0), Math.min(end - row * rowLength, area.width)];
        if (!plane || y >= area.height || left >= right) continue;
        const stretch = { x: area.x + left, y: area.y + y, width: right - left, height: 1 };
        this.gaps.open(plane, stretch, { by: "upload", span, step });
      }
    }
  }

  download({ region, span }: BufferImageCopy): void {
    for (const group of this.gapsIn(planesIn(region))) {
      const gap = group.find((each) => each.countIn(region.area) > 0);
      if (gap) this.warn(group, gap, () => copiedWarning(span, gap));
    }
  }

  show(plane: Plane, isPresented: boolean): void {
    const gap = this.gaps.of(plane);
    if (gap) this.warn([gap], gap, () => shownWarning(gap, isPresented));
  }

  /** By image. */
  private gapsIn(planes: readonly Plane[]): Iterable<Gap[]> {
    let groups: Map<Image, Gap[]> | undefined;
    for (const plane of planes) {
      const gap = this.gaps.of(plane);
      if (!gap) continue;
      groups ??= new Map();
      if (!groups.get(plane.image)?.push(gap)) groups.set(plane.image, [gap]);
    }
    return groups?.values() ?? [];
  }

  private judge(entry: LoggedDraw | LoggedDispatch, group: Gap[], trial: () => Finding | undefined): void {
    const [{ plane, causes }] = group;
    if (this.effort.grants(plane, causes, `read ${entry.span.line}`))
      this.report(entry, group, this.effort.attempt(trial));
  }

  private report(entry: LoggedDraw | LoggedDispatch, group: Gap[], finding?: Finding): void {
    if (finding) this.warn(group, finding.gap, () => usedWarning(entry, finding));
  }

  private warn(group: Gap[], gap: Gap, word: () => Problem | undefined): void {
    const cause = blamedCause(gap);
    const key = "span" in cause ? `${cause.by} ${cause.span.line} ${gap.plane.aspect}` : gap.plane.image.name;
    if (!this.blamed.has(key)) this.replay.warnings.add(word());
    this.blamed.add(key);
    for (const each of group) this.gaps.closeReported(each);
  }
}
