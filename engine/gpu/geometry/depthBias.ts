import { attachmentsOf } from "../targets";
import type { Point } from "./clip";
import type { SceneDraw } from "./scene";

const MANTISSA_BITS = 23;

/** The larger of |dz/dx| and |dz/dy|, from the plane that fits all of the polygon's vertices. */
function maxSlope(polygon: Point[]): number {
  let [nx, ny, nz] = [0, 0, 0];
  polygon.forEach((a, i) => {
    const b = polygon[(i + 1) % polygon.length];
    nx += (a[1] + b[1]) * (b[2] - a[2]);
    ny += (a[0] + b[0]) * (a[2] - b[2]);
    nz += (a[0] + b[0]) * (b[1] - a[1]);
  });
  return nz === 0 ? 0 : Math.max(Math.abs(nx / nz), Math.abs(ny / nz));
}

/** What depth bias adds to a polygon's fragments. */
export function depthBiasOf(polygon: Point[], draw: SceneDraw): number {
  const { state } = draw;
  if (!state.depthBiasEnable) return 0;
  const { constantFactor, slopeFactor, clamp } = state.depthBias;
  const deepest = Math.max(...polygon.map((point) => Math.abs(point[2])));
  const stored = attachmentsOf(draw).depth?.layout.channels[0];
  const resolution =
    stored?.numeric === "UNORM" ? 1 / (2 ** stored.bits - 1) : 2 ** (Math.floor(Math.log2(deepest)) - MANTISSA_BITS);
  const bias = maxSlope(polygon) * slopeFactor + resolution * constantFactor;
  const clamped = clamp > 0 ? Math.min(bias, clamp) : clamp < 0 ? Math.max(bias, clamp) : bias;
  return Number.isFinite(clamped) ? clamped : 0;
}
