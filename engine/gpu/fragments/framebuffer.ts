import { intersect } from "../geometry/rect";
import type { Clear, Rect } from "../operations";

export function saturate(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0;
}

export function toByte(value: number): number {
  return (saturate(value) * 255 + 0.5) | 0;
}

/** The attachments' contents within one region, which may be a single pixel. */
export class Framebuffer {
  readonly color: Uint8Array;
  readonly depth: Float32Array;
  readonly stencil: Uint8Array;
  /** The effort spent on it so far, in fragments or their like. */
  work = 0;

  constructor(readonly region: Rect) {
    const pixels = region.width * region.height;
    this.color = new Uint8Array(pixels * 4);
    this.depth = new Float32Array(pixels);
    this.stencil = new Uint8Array(pixels);
    this.clear({ area: region, color: [0, 0, 0, 1], depth: 1 });
  }

  indexOf(x: number, y: number): number {
    return (y - this.region.y) * this.region.width + x - this.region.x;
  }

  clear({ area, color, depth, stencil }: Omit<Clear, "kind" | "step">): void {
    const { x, y, width, height } = intersect(area, this.region);
    const bytes = color?.map(toByte);
    for (let row = y; row < y + height; row++) {
      const from = this.indexOf(x, row);
      if (depth !== undefined) this.depth.fill(depth, from, from + width);
      if (stencil !== undefined) this.stencil.fill(stencil & 0xff, from, from + width);
      if (!bytes) continue;
      const first = this.indexOf(x, y) * 4;
      if (row > y) this.color.copyWithin(from * 4, first, first + width * 4);
      else for (let i = 0; i < width * 4; i++) this.color[first + i] = bytes[i % 4];
    }
    this.work += 1 + (width * height) / 16;
  }
}

export function makeOpaque(rgba: Uint8Array): Uint8Array {
  for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255;
  return rgba;
}
