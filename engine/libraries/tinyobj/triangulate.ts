type Point = readonly number[];

const squaredDistance = (a: Point, b: Point) =>
  a.reduce((sum, value, axis) => Math.fround(sum + Math.fround(Math.fround(value - b[axis]) ** 2)), 0);

/** Finding ears takes quadratic time, so a polygon with more corners is taken to be convex. */
const MAX_CLIPPED_CORNERS = 256;

/** The polygon as seen along the largest component of its normal, running counter-clockwise. */
function flatten(points: Point[]): Point[] {
  const normal = [0, 1, 2].map((axis) => {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    return points.reduce((sum, a, i) => {
      const b = points[(i + 1) % points.length];
      return sum + a[u] * b[v] - a[v] * b[u];
    }, 0);
  });
  const sizes = normal.map(Math.abs);
  const axis = Math.max(sizes.indexOf(Math.max(...sizes)), 0);
  return points.map((point) => [point[(axis + 1) % 3], point[(axis + 2) % 3] * Math.sign(normal[axis])]);
}

const turn = (a: Point, b: Point, c: Point) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

function clipEars(points: Point[]): number[] {
  const flat = flatten(points);
  const left = [...points.keys()];
  const cornersAt = (start: number) => [0, 1, 2].map((offset) => left[(start + offset) % left.length]);
  const isEar = (start: number) => {
    const [a, b, c] = cornersAt(start).map((corner) => flat[corner]);
    const isInside = (point: Point) => turn(a, b, point) > 0 && turn(b, c, point) > 0 && turn(c, a, point) >= 0;
    return turn(a, b, c) >= 0 && !left.some((corner) => isInside(flat[corner]));
  };
  const triangles: number[] = [];
  while (left.length > 3) {
    const start = Math.max(
      left.findIndex((_, index) => isEar(index)),
      0,
    );
    triangles.push(...cornersAt(start));
    left.splice((start + 1) % left.length, 1);
  }
  return [...triangles, ...left];
}

/** Three corners for each triangle. A quad is cut along its shorter diagonal, as tinyobjloader 2 cuts it. */
export function triangulate(points: Point[]): number[] {
  if (points.length === 4) {
    return squaredDistance(points[0], points[2]) < squaredDistance(points[1], points[3])
      ? [0, 1, 2, 0, 2, 3]
      : [0, 1, 3, 1, 2, 3];
  }
  return points.length > MAX_CLIPPED_CORNERS ? points.slice(2).flatMap((_, i) => [0, i + 1, i + 2]) : clipEars(points);
}
