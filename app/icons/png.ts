// The logo as an app's icon. It fills its square, since each system cuts its own shape from that.
import { PNG } from "pngjs";

export const ICON_SIZES = [192, 512];

const INDIGO = [0x4f, 0x46, 0xe5];
/** The triangle of icon.svg, in its 24 units, and half of its stroke. */
const CORNERS = [
  [8.5, 6.5],
  [18, 12],
  [8.5, 17.5],
];
const ROUNDING = 0.75;

/** Negative inside. */
function distanceToTriangle(x: number, y: number): number {
  const edges = CORNERS.map(([ax, ay], index) => {
    const [bx, by] = CORNERS[(index + 1) % 3];
    const [dx, dy, px, py] = [bx - ax, by - ay, x - ax, y - ay];
    const along = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy)));
    return { distance: Math.hypot(px - along * dx, py - along * dy), isInside: dx * py > dy * px };
  });
  return Math.min(...edges.map(({ distance }) => distance)) * (edges.every(({ isInside }) => isInside) ? -1 : 1);
}

export function iconPng(size: number): Buffer {
  const png = new PNG({ width: size, height: size });
  const unit = size / 24;
  for (let pixel = 0; pixel < size * size; pixel++) {
    const outside = distanceToTriangle(((pixel % size) + 0.5) / unit, (Math.floor(pixel / size) + 0.5) / unit);
    const white = Math.min(1, Math.max(0, 0.5 - (outside - ROUNDING) * unit));
    png.data.set([...INDIGO.map((channel) => Math.round(channel + white * (255 - channel))), 255], 4 * pixel);
  }
  return PNG.sync.write(png);
}
