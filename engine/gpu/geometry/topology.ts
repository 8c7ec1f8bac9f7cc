import type { DrawState } from "../drawState";

export type PrimitiveKind = "point" | "line" | "triangle";

interface Topology {
  name: string;
  kind: PrimitiveKind;
  /** Vertices in a primitive. */
  size: number;
  /** Further vertices that each further primitive takes. */
  advance: number;
  /** Where in its run vertex `corner` of primitive `i` stands. */
  element(i: number, corner: number): number;
  /** The corner that provokes in last-vertex mode. In first-vertex mode it is always corner 0. */
  last(i: number): number;
}

const list = (kind: PrimitiveKind, size: number): Topology => ({
  name: `${kind} list`,
  kind,
  size,
  advance: size,
  element: (i, corner) => i * size + corner,
  last: () => size - 1,
});

const TOPOLOGIES: Partial<Record<DrawState["topology"], Topology>> = {
  VK_PRIMITIVE_TOPOLOGY_POINT_LIST: list("point", 1),
  VK_PRIMITIVE_TOPOLOGY_LINE_LIST: list("line", 2),
  VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST: list("triangle", 3),
  VK_PRIMITIVE_TOPOLOGY_LINE_STRIP: {
    name: "line strip",
    kind: "line",
    size: 2,
    advance: 1,
    element: (i, corner) => i + corner,
    last: () => 1,
  },
  VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP: {
    name: "triangle strip",
    kind: "triangle",
    size: 3,
    advance: 1,
    // Odd triangles swap their last two vertices, so that all wind the same way.
    element: (i, corner) => i + (corner > 0 && i % 2 ? 3 - corner : corner),
    last: (i) => 2 - (i % 2),
  },
  VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN: {
    name: "triangle fan",
    kind: "triangle",
    size: 3,
    advance: 1,
    element: (i, corner) => (corner === 2 ? 0 : i + 1 + corner),
    last: () => 1,
  },
};

export function topologyOf(state: DrawState): Topology {
  const topology = TOPOLOGIES[state.topology];
  if (!topology) throw new Error(`${state.topology} needs a shader stage that the device lacks`);
  return topology;
}

export function provokesLast(state: DrawState): boolean {
  return state.provokingVertexMode === "VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT";
}

/** Triangles that are rasterized by their inside, not by their edges or vertices. */
export function isFilled(state: DrawState): boolean {
  return state.polygonMode === "VK_POLYGON_MODE_FILL" && topologyOf(state).kind === "triangle";
}
