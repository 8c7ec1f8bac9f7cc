// What became of every primitive, decided once. Plain data: it survives structured cloning.

import { FRAMEBUFFER_SIZE, type Rect } from "../drawState";
import type { Computed, LoggedClear, LoggedDraw, LoggedTransfer } from "../log/entries";
import type { Plane } from "../resources";

export const VERDICTS = ["drawn", "culledBack", "culledFront", "zeroArea", "clipped", "discarded"] as const;
export type Verdict = (typeof VERDICTS)[number];

/** gl_ClipDistance and then gl_CullDistance, for each vertex of a draw. */
export interface Distances {
  clip: number;
  all: number;
  firstVertex: number;
  values: Float32Array;
}

export interface SceneDraw extends Omit<LoggedDraw, "vertex" | "attributes" | "indices"> {
  indexed: boolean;
  /** "flat": its fragment shader has a flat input. "none": it has no fragment shader. */
  shading: "smooth" | "flat" | "none";
  /** It belongs to the shown frame, and its pixels are the picture's. */
  onScreen: boolean;
  /** The matrix that its vertex shader amounts to, column by column, if any. Only the first draw of each call has it. */
  transform?: Float32Array;
  /** Where that matrix was pushed, if it is all that the vertex shader reads, as the given one does. */
  transformLine?: number;
  /** What its vertices came from. */
  source: Pick<LoggedDraw, "vertex" | "attributes">;
  distances?: Distances;
  /** Floats in each of its pieces' corners. */
  cornerSize: number;
  /** About how many pixels its pieces cover, each counted as often as it is covered. */
  coverage: number;
  /** About how many scalar operations its shader takes for a fragment. */
  shaderCost: number;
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
  /** r, g, b, a of the output that looks like a color; otherwise white. */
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

/** Everything that is drawn, clipped and cut into triangles in framebuffer coordinates. Lines and points are quads. */
export interface Pieces {
  /** As `Varyings` lays them out. */
  corners: Float32Array;
  /** Three corners for each piece. Corner n begins at n times its draw's `cornerSize`. */
  indices: Uint32Array;
}

export interface Geometry {
  vertices: Vertices;
  primitives: Primitives;
  pieces: Pieces;
}

export type SceneOperation = SceneDraw | LoggedClear | LoggedTransfer | Computed;

/** One frame, and what it rests on. */
export interface Scene extends Geometry {
  operations: SceneOperation[];
  /** How many of the operations belong to earlier frames. */
  earlier: number;
  /** The picture; absent where the program made none. */
  screen?: Plane;
  /** Why it is the picture: it was presented last, it is a snippet's, or it was drawn into last. */
  shown: "presented" | "given" | "drawn";
  width: number;
  height: number;
  /** The planes that anything read, in any frame. */
  used: ReadonlySet<Plane>;
}

export function allocateGeometry(vertices: number, primitives: number): Geometry {
  return {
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

export const EMPTY_SCENE: Scene = {
  ...allocateGeometry(0, 0),
  operations: [],
  earlier: 0,
  shown: "given",
  width: FRAMEBUFFER_SIZE,
  height: FRAMEBUFFER_SIZE,
  used: new Set(),
};

export const pictureRect = ({ width, height }: Scene): Rect => ({ x: 0, y: 0, width, height });

/** The buffers that postMessage can move instead of copying. The scene is unusable afterwards. */
export function transferables(scene: Geometry): ArrayBuffer[] {
  if (scene.vertices === EMPTY_SCENE.vertices) return [];
  return [scene.vertices, scene.primitives, scene.pieces].flatMap((group) =>
    Object.values(group).map((array) => array.buffer),
  );
}

/** How many operations have run once the timeline's `step` is done; without a step, all. */
export function endAfter({ operations }: Scene, step = Infinity): number {
  return operations.findLastIndex((operation) => operation.step <= step) + 1;
}

/** The first step of the shown frame that does any work. Earlier frames are not kept. */
export const firstStep = ({ operations, earlier }: Scene): number => operations[earlier]?.step ?? 0;

/** The shown frame's draws. */
export function drawsUpTo(scene: Scene, step?: number): SceneDraw[] {
  return scene.operations.slice(scene.earlier, endAfter(scene, step)).filter((operation) => operation.kind === "draw");
}

export const drawsOnScreen = (scene: Scene, step?: number): SceneDraw[] =>
  drawsUpTo(scene, step).filter((draw) => draw.onScreen);

export function verdictOf(scene: Geometry, primitive: number): Verdict {
  return VERDICTS[scene.primitives.verdict[primitive]];
}

export function isCulled(verdict: Verdict): boolean {
  return verdict === "culledBack" || verdict === "culledFront";
}

export function countOf(draw: SceneDraw, verdict: Verdict): number {
  return draw.verdicts[VERDICTS.indexOf(verdict)] * draw.repeats;
}

/** The same for all draws that one call in the program's text made with one fragment shader: a function may serve several passes. */
export function callSite({ span, fragment }: SceneDraw): string {
  return `${span.line}:${span.column} ${fragment?.shader.key}`;
}
