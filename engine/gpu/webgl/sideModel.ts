import * as THREE from "three";
import { drawsOnScreen, isCulled, type Scene, verdictOf } from "../geometry/scene";
import { isFilled, topologyOf } from "../geometry/topology";
import { type Position, type ViewerSpace, viewerSpaceOf } from "../geometry/viewerSpace";
import { colorInputOf } from "../shading/varyings";

/** Beyond these, edges would hide the faces, and the faces would make orbiting slow. */
const MAX_OUTLINED = 2000;
const MAX_SHOWN = 150_000;

class Soup {
  readonly positions: number[] = [];
  readonly colors: number[] = [];

  add(position: Position, color: ArrayLike<number> = [1, 1, 1]): void {
    this.positions.push(...position);
    this.colors.push(color[0], color[1], color[2]);
  }

  loop(corners: Position[], colors?: ArrayLike<number>[]): void {
    const edges = corners.length > 2 ? corners.length : corners.length - 1;
    for (let i = 0; i < edges; i++) {
      for (const end of [i, (i + 1) % corners.length]) this.add(corners[end], colors?.[end]);
    }
  }

  geometry(): THREE.BufferGeometry {
    return new THREE.BufferGeometry()
      .setAttribute("position", new THREE.Float32BufferAttribute(this.positions, 3))
      .setAttribute("color", new THREE.Float32BufferAttribute(this.colors, 3));
  }
}

const PARTS = ["faces", "edges", "lines", "points", "ghosts", "ghostEdges", "dropped", "volume", "eye"] as const;
export type Part = (typeof PARTS)[number];

export interface SideModel {
  parts: Record<Part, THREE.BufferGeometry>;
  perspective: boolean;
  /** Where the viewer is. */
  eye: THREE.Vector3;
  /** What the camera keeps in view. */
  sphere: THREE.Sphere;
}

/** The visible volume, cut off a little behind the scene where the far plane is much further away. */
function addVolume(soups: Record<Part, Soup>, space: ViewerSpace, bounds: THREE.Box3): Position {
  const behind = bounds.isEmpty() ? 2 : Math.max(-bounds.min.z * 1.1, space.near * 2, 1);
  const end = space.far < behind * 1.5 ? space.far : behind;
  const section = (distance: number): Position[] => {
    const [x, y] = space.extentAt(distance);
    return [
      [-x, -y, -distance],
      [x, -y, -distance],
      [x, y, -distance],
      [-x, y, -distance],
    ];
  };
  const [near, far] = [section(space.near), section(end)];
  const eye: Position = [0, 0, space.perspective ? 0 : 0.7];
  soups.volume.loop(near);
  (end === space.far ? soups.volume : soups.dropped).loop(far);
  near.forEach((corner, i) => {
    soups.volume.loop([corner, far[i]]);
    if (space.perspective) soups.dropped.loop([eye, corner]);
  });
  if (!space.perspective) soups.dropped.loop([eye, [0, 0, 0]]);
  soups.eye.add(eye);
  return eye;
}

export function buildSideModel(scene: Scene, step?: number): SideModel {
  const draws = drawsOnScreen(scene, step).filter((draw) => draw.end > draw.start);
  const space = viewerSpaceOf(scene, draws);
  const soups = Object.fromEntries(PARTS.map((part) => [part, new Soup()])) as Record<Part, Soup>;
  const total = draws.at(-1)?.end ?? 0;
  const stride = Math.ceil(total / MAX_SHOWN);
  const { vertices, provoking } = scene.primitives;
  // What is in view sets the scale. Only where nothing is do the clipped primitives.
  const [inView, all] = [new THREE.Box3(), new THREE.Box3()];
  const point = new THREE.Vector3();

  for (const draw of draws) {
    const { size } = topologyOf(draw.state);
    const isColorFlat = colorInputOf(draw.fragment?.shader)?.interpolation === "flat";
    for (let primitive = draw.start; primitive < draw.end; primitive += stride) {
      const own = [...vertices.subarray(primitive * 3, primitive * 3 + size)];
      const corners = own.map((vertex) => space.positionOf(draw, vertex));
      if (!corners.every((corner) => Number.isFinite(corner[0] + corner[1] + corner[2]))) continue;
      const colors = own.map((vertex) => {
        const at = (isColorFlat ? own[provoking[primitive]] : vertex) * 4;
        return scene.vertices.color.subarray(at, at + 3);
      });
      const fill = (soup: Soup) => corners.forEach((corner, i) => void soup.add(corner, colors[i]));
      const verdict = verdictOf(scene, primitive);
      for (const corner of corners) (verdict === "clipped" ? all : inView).expandByPoint(point.set(...corner));

      if (isCulled(verdict)) {
        fill(soups.ghosts);
        if (total <= MAX_OUTLINED) soups.ghostEdges.loop(corners);
      } else if (verdict !== "drawn") soups.dropped.loop(corners);
      else if (isFilled(draw.state)) {
        fill(soups.faces);
        if (total <= MAX_OUTLINED) soups.edges.loop(corners);
      } else if (size === 1 || (size === 3 && draw.state.polygonMode === "VK_POLYGON_MODE_POINT")) fill(soups.points);
      else soups.lines.loop(corners, colors);
    }
  }

  const bounds = inView.isEmpty() ? all : inView;
  const eye = new THREE.Vector3(...addVolume(soups, space, bounds));
  const framed = [eye];
  if (!bounds.isEmpty()) framed.push(bounds.min, bounds.max);
  const outline = soups.volume.positions;
  if (!space.perspective || bounds.isEmpty())
    for (let i = 0; i < outline.length; i += 3) framed.push(new THREE.Vector3().fromArray(outline, i));
  return {
    parts: Object.fromEntries(PARTS.map((part) => [part, soups[part].geometry()])) as SideModel["parts"],
    perspective: space.perspective,
    eye,
    sphere: new THREE.Sphere().setFromPoints(framed),
  };
}
