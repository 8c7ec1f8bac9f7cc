// What became of every primitive, decided once. Plain data: it survives structured cloning.
import type { Clear, Draw, Rect } from "../operations";

export const VERDICTS = ["drawn", "culledBack", "culledFront", "zeroArea", "clipped", "discarded"] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface SceneDraw extends Omit<Draw, "position" | "color" | "indices"> {
  indexed: boolean;
  /** Its stretch of `Scene.primitives`; `end` is exclusive. */
  start: number;
  end: number;
  primitivesPerInstance: number;
  /** Instances that could only repeat the first one's pixels are stored once, with their number here. */
  repeats: number;
  /** How many of its stored primitives got each of VERDICTS. */
  verdicts: number[];
  /** The pixels that it can touch: around its pieces, and within viewport, scissor and render area. */
  bounds: Rect;
}

export interface Vertices {
  /** x, y, z, w as the vertex shader wrote them. */
  clip: Float32Array;
  /** r, g, b, a. */
  color: Float32Array;
  /** gl_VertexIndex. */
  index: Uint32Array;
}

export interface Primitives {
  /** Three entries of `Vertices` each, in the topology's order. Lines and points repeat their last. */
  vertices: Uint32Array;
  /** Where its list, strip or fan begins among the draw's vertices or indices: 0, or after a restart. */
  runStart: Uint32Array;
  /** Its number within that run. */
  ordinal: Uint32Array;
  /** Which of its vertices provokes: 0, 1 or 2. */
  provoking: Uint8Array;
  /** The signed area after clipping, in pixels. */
  area: Float32Array;
  /** 1 where it faces the front. Lines and points always do. */
  front: Uint8Array;
  /** Index into VERDICTS. */
  verdict: Uint8Array;
  /** Primitive p owns the pieces from firstPiece[p] up to firstPiece[p + 1]. */
  firstPiece: Uint32Array;
}

/** Floats in a corner: x, y, depth, 1/w, r/w, g/w, b/w, a/w and the depth bias. All are linear across the screen. */
export const CORNER_SIZE = 9;

/** Everything that is drawn, clipped and cut into triangles in framebuffer coordinates. Lines and points are quads. */
export interface Pieces {
  corners: Float32Array;
  /** Three corners for each piece. */
  indices: Uint32Array;
}

export interface Scene {
  operations: (Clear | SceneDraw)[];
  vertices: Vertices;
  primitives: Primitives;
  pieces: Pieces;
}

export function allocateScene(vertices: number, primitives: number): Scene {
  return {
    operations: [],
    vertices: {
      clip: new Float32Array(vertices * 4),
      color: new Float32Array(vertices * 4),
      index: new Uint32Array(vertices),
    },
    primitives: {
      vertices: new Uint32Array(primitives * 3),
      runStart: new Uint32Array(primitives),
      ordinal: new Uint32Array(primitives),
      provoking: new Uint8Array(primitives),
      area: new Float32Array(primitives),
      front: new Uint8Array(primitives),
      verdict: new Uint8Array(primitives),
      firstPiece: new Uint32Array(primitives + 1),
    },
    pieces: { corners: new Float32Array(0), indices: new Uint32Array(0) },
  };
}

export const EMPTY_SCENE: Scene = allocateScene(0, 0);

/** The buffers that postMessage can move instead of copying. The scene is unusable afterwards. */
export function transferables(scene: Scene): ArrayBuffer[] {
  if (scene === EMPTY_SCENE) return [];
  return [scene.vertices, scene.primitives, scene.pieces].flatMap((group) =>
    Object.values(group).map((array) => array.buffer),
  );
}

/** The operations that have run once the timeline's `step` is done; without a step, all. */
export function operationsUpTo(scene: Scene, step = Infinity): Scene["operations"] {
  return scene.operations.filter((operation) => operation.step <= step);
}

export function drawsUpTo(scene: Scene, step?: number): SceneDraw[] {
  return operationsUpTo(scene, step).filter((operation) => operation.kind === "draw");
}

export function verdictOf(scene: Scene, primitive: number): Verdict {
  return VERDICTS[scene.primitives.verdict[primitive]];
}

export function isCulled(verdict: Verdict): boolean {
  return verdict === "culledBack" || verdict === "culledFront";
}

export function countOf(draw: SceneDraw, verdict: Verdict): number {
  return draw.verdicts[VERDICTS.indexOf(verdict)] * draw.repeats;
}

/** The same for all draws that one call in the program's text recorded. */
export function callSite({ span }: SceneDraw): string {
  return `${span.line}:${span.column}`;
}
