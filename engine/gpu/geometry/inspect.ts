// Reads one primitive's decisions back out of the scene.
import { clippedShape, outcode, type Point, project } from "./clip";
import { type Scene, type SceneDraw, type Verdict, verdictOf } from "./scene";
import { type PrimitiveKind, topologyOf } from "./topology";

interface VertexFacts {
  /** Its place among the draw's vertices or indices, from 0. */
  element: number;
  /** gl_VertexIndex. */
  index: number;
  color: number[];
  /** x, y and depth in the framebuffer; absent behind the eye. */
  screen?: Point;
  /** The ways in which it lies outside the clip volume: flags of OUTSIDE. */
  outside: number;
}

export interface PrimitiveFacts {
  primitive: number;
  draw: SceneDraw;
  kind: PrimitiveKind;
  /** Its number within its instance. */
  number: number;
  instance: number;
  /** Its number since the last restart. */
  ordinal: number;
  verdict: Verdict;
  front: boolean;
  area: number;
  vertices: VertexFacts[];
  /** Index into `vertices`. */
  provoking: number;
  /** What clipping left of it. */
  shape: Point[];
}

export function drawOf(draws: SceneDraw[], primitive: number): SceneDraw | undefined {
  return draws.find((draw) => primitive >= draw.start && primitive < draw.end);
}

export function numberOf(draw: SceneDraw, primitive: number): number {
  return (primitive - draw.start) % draw.primitivesPerInstance;
}

export function inspect(scene: Scene, draw: SceneDraw, primitive: number): PrimitiveFacts {
  const { primitives } = scene;
  const { clip, color, index } = scene.vertices;
  const topology = topologyOf(draw.state);
  const ordinal = primitives.ordinal[primitive];
  const vertices = Array.from({ length: topology.size }, (_, corner): VertexFacts => {
    const vertex = primitives.vertices[primitive * 3 + corner];
    const screen: Point = [];
    project(clip, vertex * 4, draw.state.viewport, screen, 0);
    return {
      element: primitives.runStart[primitive] + topology.element(ordinal, corner),
      index: index[vertex],
      color: [...color.subarray(vertex * 4, vertex * 4 + 4)],
      screen: screen[3] > 0 && screen.every(Number.isFinite) ? screen : undefined,
      outside: outcode(clip, vertex, draw.state.depthClampEnable),
    };
  });
  return {
    primitive,
    draw,
    kind: topology.kind,
    number: numberOf(draw, primitive),
    instance: draw.firstInstance + Math.floor((primitive - draw.start) / draw.primitivesPerInstance),
    ordinal,
    verdict: verdictOf(scene, primitive),
    front: primitives.front[primitive] === 1,
    area: primitives.area[primitive],
    vertices,
    provoking: primitives.provoking[primitive],
    shape: clippedShape(scene, draw, primitive),
  };
}
