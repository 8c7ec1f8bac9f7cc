// The 4 × 4 matrices of <glm/gtc/matrix_transform.hpp>.
import { cross, dot, identity, minus, multiply, normalize, type Round, times } from "./algebra";

/** Right- or left-handed, with depth from zero or from minus one. */
export interface Convention {
  left: boolean;
  fromZero: boolean;
}

export function translate(r: Round, m: number[], [x, y, z]: number[]): number[] {
  return multiply(r, m, [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1]);
}

export const scale = (r: Round, m: number[], v: number[]) =>
  m.map((value, index) => (index < 12 ? r(value * v[index >> 2]) : value));

export function rotate(r: Round, m: number[], angle: number, direction: number[]): number[] {
  const [cos, sin] = [r(Math.cos(angle)), r(Math.sin(angle))];
  const axis = normalize(r, direction);
  const along = times(r, axis, r(1 - cos));
  const [x, y, z] = times(r, axis, sin);
  const turn = [cos, z, -y, -z, cos, x, y, -x, cos];
  const rotation = identity(4);
  for (let index = 0; index < 9; index++) {
    const [column, row] = [Math.floor(index / 3), index % 3];
    rotation[column * 4 + row] = r(r(along[column] * axis[row]) + turn[index]);
  }
  return multiply(r, m, rotation);
}

export function lookAt(r: Round, [eye, target, up]: number[][], left: boolean): number[] {
  const forward = normalize(r, minus(r, target, eye));
  const side = normalize(r, left ? cross(r, up, forward) : cross(r, forward, up));
  const above = left ? cross(r, forward, side) : cross(r, side, forward);
  const axes = [side, above, left ? forward : times(r, forward, -1)];
  const column = (index: number) => [...axes.map((axis) => axis[index]), 0];
  return [...column(0), ...column(1), ...column(2), ...axes.map((axis) => -dot(r, axis, eye)), 1];
}

/** The last two columns' depth terms, shared by `perspective` and `frustum`. */
function perspectiveDepth(r: Round, near: number, far: number, { left, fromZero }: Convention): [number, number] {
  const range = r(far - near);
  const slope = r((fromZero ? far : r(far + near)) / range);
  return [left ? slope : -slope, -r(r((fromZero ? 1 : 2) * far * near) / range)];
}

export function perspective(r: Round, [fovy, aspect, near, far]: number[], convention: Convention): number[] {
  const tangent = r(Math.tan(fovy / 2));
  const [slope, offset] = perspectiveDepth(r, near, far, convention);
  return [
    r(1 / r(aspect * tangent)),
    0,
    0,
    0,
    0,
    r(1 / tangent),
    0,
    0,
    0,
    0,
    slope,
    convention.left ? 1 : -1,
    0,
    0,
    offset,
    0,
  ];
}

const centered = (r: Round, low: number, high: number) => r(r(high + low) / r(high - low));

export function frustum(r: Round, [left, right, bottom, top, near, far]: number[], convention: Convention): number[] {
  const [slope, offset] = perspectiveDepth(r, near, far, convention);
  const [x, y] = [r((2 * near) / r(right - left)), r((2 * near) / r(top - bottom))];
  return [
    x,
    0,
    0,
    0,
    0,
    y,
    0,
    0,
    centered(r, left, right),
    centered(r, bottom, top),
    slope,
    convention.left ? 1 : -1,
    0,
    0,
    offset,
    0,
  ];
}

export function ortho(r: Round, [left, right, bottom, top, near, far]: number[], convention: Convention): number[] {
  const result = identity(4);
  result[0] = r(2 / r(right - left));
  result[5] = r(2 / r(top - bottom));
  result[10] = -1;
  result[12] = -centered(r, left, right);
  result[13] = -centered(r, bottom, top);
  if (far === undefined) return result;
  result[10] = r(((convention.fromZero ? 1 : 2) * (convention.left ? 1 : -1)) / r(far - near));
  result[14] = convention.fromZero ? -r(near / r(far - near)) : -centered(r, near, far);
  return result;
}
