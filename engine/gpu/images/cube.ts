// The faces of a cube map: +X, -X, +Y, -Y, +Z, -Z.

type Vector = readonly [number, number, number];

/** For each face, the directions in which it lies and in which its s and t grow. */
export const FACES: readonly (readonly [major: Vector, s: Vector, t: Vector])[] = [
  [
    [1, 0, 0],
    [0, 0, -1],
    [0, -1, 0],
  ],
  [
    [-1, 0, 0],
    [0, 0, 1],
    [0, -1, 0],
  ],
  [
    [0, 1, 0],
    [1, 0, 0],
    [0, 0, 1],
  ],
  [
    [0, -1, 0],
    [1, 0, 0],
    [0, 0, -1],
  ],
  [
    [0, 0, 1],
    [1, 0, 0],
    [0, -1, 0],
  ],
  [
    [0, 0, -1],
    [-1, 0, 0],
    [0, -1, 0],
  ],
];

const along = (axis: Vector, x: number, y: number, z: number) => axis[0] * x + axis[1] * y + axis[2] * z;

/** Where a direction meets the cube. */
export class CubePoint {
  face = 0;
  /** From 0 to 1 across the face. */
  u = 0;
  v = 0;
  private distance = 1;

  aim(x: number, y: number, z: number): void {
    const [ax, ay, az] = [Math.abs(x), Math.abs(y), Math.abs(z)];
    this.face = az >= ax && az >= ay ? (z < 0 ? 5 : 4) : ay >= ax ? (y < 0 ? 3 : 2) : x < 0 ? 1 : 0;
    const axes = FACES[this.face];
    this.distance = along(axes[0], x, y, z) || 1;
    this.u = along(axes[1], x, y, z) / this.distance / 2 + 0.5;
    this.v = along(axes[2], x, y, z) / this.distance / 2 + 0.5;
  }

  /** Finds the neighboring face for a place just beyond a face's edge. */
  cross(face: number, u: number, v: number): void {
    const [major, s, t] = FACES[face];
    const axis = (i: number) => major[i] + s[i] * (u * 2 - 1) + t[i] * (v * 2 - 1);
    this.aim(axis(0), axis(1), axis(2));
  }

  /** The squared distance on the face that a small change of the direction makes. */
  stride(dx: number, dy: number, dz: number): number {
    const axes = FACES[this.face];
    const outward = along(axes[0], dx, dy, dz);
    const du = (along(axes[1], dx, dy, dz) / 2 - (this.u - 0.5) * outward) / this.distance;
    const dv = (along(axes[2], dx, dy, dz) / 2 - (this.v - 0.5) * outward) / this.distance;
    return du * du + dv * dv;
  }
}
