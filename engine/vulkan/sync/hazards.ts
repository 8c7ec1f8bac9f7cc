// The history of all memory that submitted work has touched and that the host has not waited for.
import type { Rect } from "../../gpu/drawState";
import type { Live } from "../core/objects";
import { ASPECTS } from "../images/formatFeatures";
import type { ImageRange } from "../images/ranges";
import { type Access, type Dependency, type Hazard, History } from "./history";
import { Intervals } from "./intervals";
import type { Scope } from "./stages";

export interface BufferPart {
  buffer: Live<"VkBuffer">;
  offset: number;
  size: number;
}

/** Without an area, all of each level. */
export type ImagePart = ImageRange & { area?: Rect };
export type Part = BufferPart | ImagePart;

export const resourceOf = (part: Part) => ("buffer" in part ? part.buffer : part.image);

/** One number for each subresource in the range. */
export function subresourcesOf({ image, aspects, baseLevel, levelCount, baseLayer, layerCount }: ImageRange): number[] {
  const indices: number[] = [];
  for (const aspect of aspects)
    for (let level = baseLevel; level < baseLevel + levelCount; level++)
      for (let layer = baseLayer; layer < baseLayer + layerCount; layer++)
        indices.push((ASPECTS.indexOf(aspect) * image.levels + level) * image.layers + layer);
  return indices;
}

type Row = Intervals<History>;
/** A subresource, by rows. The memory of buffers is one row. */
type Plane = Intervals<Row>;

const newRow = (): Row => new Intervals(History.copy);
const EVERYWHERE: Rect = { x: 0, y: 0, width: 2 ** 16, height: 2 ** 16 };

export class Hazards {
  /** That of the latest access. */
  time = 0;
  /** How many histories the last barrier without a resource had to look at. */
  breadth = 0;
  private readonly planes = new Map<object, Map<number, Plane>>();

  private locate(part: Part): [planes: Plane[], area: Rect] {
    const isBuffer = "buffer" in part;
    const binding = isBuffer ? part.buffer.binding : undefined;
    // Buffers that share memory share its history.
    const key = binding?.memory ?? resourceOf(part);
    const byIndex = this.planes.get(key) ?? new Map<number, Plane>();
    this.planes.set(key, byIndex);
    const planes = (isBuffer ? [0] : subresourcesOf(part)).map((index) => {
      const plane = byIndex.get(index) ?? new Intervals((row: Row) => row.clone());
      byIndex.set(index, plane);
      return plane;
    });
    if (!isBuffer) return [planes, part.area ?? EVERYWHERE];
    return [planes, { x: (binding?.offset ?? 0) + part.offset, y: 0, width: part.size, height: 1 }];
  }

  private find(part: Part, test: (history: History) => Hazard | undefined): Hazard | undefined {
    const [planes, { x, y, width, height }] = this.locate(part);
    let latest: Hazard | undefined;
    for (const plane of planes)
      for (const row of plane.overlapping(y, y + height))
        for (const history of row.overlapping(x, x + width)) {
          const hazard = test(history);
          if (hazard && hazard.earlier.access.time > (latest?.earlier.access.time ?? 0)) latest = hazard;
        }
    return latest;
  }

  private histories(part: Part, fills: boolean): History[] {
    const [planes, { x, y, width, height }] = this.locate(part);
    const rows = planes.flatMap((plane) => plane.exactly(y, y + height, fills ? newRow : undefined));
    return rows.flatMap((row) => row.exactly(x, x + width, fills ? () => new History() : undefined));
  }

  private *all(): Generator<History> {
    for (const byIndex of this.planes.values())
      for (const plane of byIndex.values())
        for (const row of plane.items) for (const { value } of row.value.items) yield value;
  }

  hazardOf(part: Part, access: Access): Hazard | undefined {
    return this.find(part, (history) => history.hazardOf(access));
  }

  hazardOfTransition(part: Part, access: Access, dependency: Dependency): Hazard | undefined {
    return this.find(part, (history) => history.hazardOfTransition(access, dependency));
  }

  /** Makes `access` all that has happened to the part. `after` is what already waits for it. */
  replace(part: Part, access: Access, after?: Scope): void {
    const [planes, { x, y, width, height }] = this.locate(part);
    for (const plane of planes)
      for (const row of plane.exactly(y, y + height, newRow)) row.set(x, x + width, History.of(access, after));
  }

  record(part: Part, access: Access): void {
    if (access.usage.writes) this.replace(part, access);
    else for (const history of this.histories(part, true)) history.addRead(access);
  }

  /** The dependencies of one command, each for a part or for all memory. */
  applyBarriers(barriers: readonly (Dependency & { part?: Part })[]): void {
    // Cutting a history in two copies it, so every cut is made before anything is planned.
    for (const { part } of barriers) if (part) this.histories(part, false);
    const changes: (() => void)[] = [];
    const everything = barriers.some(({ part }) => !part) ? [...this.all()] : [];
    this.breadth = everything.length;
    for (const barrier of barriers)
      for (const history of barrier.part ? this.histories(barrier.part, false) : everything)
        history.planBarrier(barrier, changes);
    for (const change of changes) change();
  }

  /** The host has waited for everything up to this time. */
  forget(until: number): void {
    const isLeft = (row: Row) => {
      row.keep((history) => history.forget(until));
      return row.items.length > 0;
    };
    for (const [key, byIndex] of this.planes) {
      for (const [index, plane] of byIndex) {
        plane.keep(isLeft);
        if (!plane.items.length) byIndex.delete(index);
      }
      if (!byIndex.size) this.planes.delete(key);
    }
  }

  forgetImage(image: Live<"VkImage">): void {
    this.planes.delete(image);
  }
}
