import type { Budget } from "../budget";
import type { Rect } from "../drawState";
import type { Plane } from "../resources";
import type { Clear, ImageTransfer } from "../work";
import { layoutOf, planesIn, planesOf } from "./planes";
import { crop, fill, initialTexels, type Texels } from "./texels";
import { keepsPlace, transfer } from "./transfers";

/** Gives all of a plane that is read. */
export type Textures = (plane: Plane) => Texels;

const BYTES_PER_UNIT = 64;

/** The planes that one replay works on: whole, or within one region. What others hold is copied before a write. */
export class Store {
  private readonly held = new Map<Plane, Texels>();
  private readonly own = new Set<Plane>();

  constructor(
    readonly budget: Budget,
    readonly region?: Rect,
  ) {}

  readonly read: Textures = (plane) => this.held.get(plane) ?? this.write(plane);

  write(plane: Plane): Texels {
    const held = this.held.get(plane);
    if (held && this.own.has(plane)) return held;
    const { width, height } = this.region ?? plane;
    this.budget.spend((width * height * plane.layout.bytes * plane.image.samples) / BYTES_PER_UNIT);
    const texels = held ? { ...held, bytes: held.bytes.slice() } : initialTexels(plane, this.region);
    this.held.set(plane, texels);
    this.own.add(plane);
    return texels;
  }

  load(texels: Texels): void {
    this.held.set(texels.plane, this.region ? crop(texels, this.region) : texels);
    this.own.delete(texels.plane);
  }

  /** The caller may keep it. */
  share(plane: Plane): Texels {
    const texels = this.read(plane);
    this.own.delete(plane);
    return texels;
  }

  clear({ target, area, value }: Clear): void {
    const format = target.format ?? target.image.format;
    for (const plane of planesOf(target)) {
      const texels = this.write(plane);
      fill(texels, area ?? plane, value, layoutOf(format, plane.aspect));
      this.budget.spend(1 + texels.bytes.length / BYTES_PER_UNIT);
    }
  }

  transfer(work: ImageTransfer, textures: Textures): void {
    const sources = planesIn(work.from).map(keepsPlace(work) ? this.read : textures);
    planesIn(work.to).forEach((plane, i) => {
      const { width, height } = this.region ?? work.to.area;
      this.budget.spend(Math.abs(width * height) * (work.kind === "copyImage" ? 1 / 16 : 2));
      if (sources[i]) transfer(work, sources[i], this.write(plane));
    });
  }
}
