// What a vertex shader's matrix, stored column by column, says about the view.

/** Row `index` without its translation. */
export function rowOf(m: Float32Array, index: number): [number, number, number] {
  return [m[index], m[4 + index], m[8 + index]];
}

export function isPerspective(m: Float32Array): boolean {
  return rowOf(m, 3).some((value) => value !== 0);
}

/**
 * Whether triangles wind the other way than under the identity or pgCamera(). The row that gives z is left out,
 * since reversing the depth moves nothing on the screen.
 */
export function reversesWinding(m: Float32Array): boolean {
  const [x, y, w] = [rowOf(m, 0), rowOf(m, 1), isPerspective(m) ? rowOf(m, 3) : [0, 0, 1]];
  const normal = [x[1] * y[2] - x[2] * y[1], x[2] * y[0] - x[0] * y[2], x[0] * y[1] - x[1] * y[0]];
  return normal[0] * w[0] + normal[1] * w[1] + normal[2] * w[2] < 0;
}
