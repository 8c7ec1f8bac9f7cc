// Geometry has settled topology, transform, viewport and culling, so only fragment state can split a batch.
import type { VkCompareOp } from "../../registry/generated/enums";
import type { BlendEquation, Color, Rect } from "../drawState";
import {
  anyColorMaskOf,
  blendOf,
  colorMaskOf,
  hasSample,
  type StencilFace,
  stencilFace,
  testsAlpha,
  testsDepth,
  testsStencil,
  writesDepth,
} from "../fragments/fragmentState";
import { intersect, writablePixels } from "../geometry/rect";
import type { Scene, SceneDraw, SceneOperation } from "../geometry/scene";
import { isFilled } from "../geometry/topology";
import type { Planned } from "../plan";
import { attachmentsOf } from "../targets";

export interface FragmentState {
  scissor: Rect;
  /** WebGL has one mask and one blend state for all attachments that are written. */
  colorMask: number;
  written: boolean[];
  depthCompare?: VkCompareOp;
  depthWrite: boolean;
  depthBias: boolean;
  alphaTest: boolean;
  stencil?: StencilFace;
  blend?: { equation: BlendEquation; constants: Color };
}

/** The pieces from `start` up to `end`, which one WebGL call can draw. */
export interface Batch {
  /** The first of its draws. All have its target and its fragment stage. */
  draw: SceneDraw;
  start: number;
  end: number;
  state: FragmentState;
}

export function fragmentStateOf(draw: SceneDraw, front: boolean): FragmentState {
  const { state, target } = draw;
  const written = Array.from(target.colors, (_, location) => colorMaskOf(draw, location) !== 0);
  const { blendEnable, blendEquation } = blendOf(draw, written.indexOf(true));
  return {
    // Clipping keeps filled triangles within the viewport, but wide lines can stick out.
    scissor: isFilled(state)
      ? intersect(intersect(state.scissor, target.area), attachmentsOf(draw).size)
      : writablePixels(draw),
    colorMask: anyColorMaskOf(draw),
    written,
    depthCompare: testsDepth(draw) ? state.depthCompareOp : undefined,
    depthWrite: writesDepth(draw),
    depthBias: state.depthBiasEnable && testsDepth(draw),
    alphaTest: testsAlpha(draw),
    stencil: testsStencil(draw) ? stencilFace(state, front) : undefined,
    blend: blendEnable ? { equation: blendEquation, constants: state.blendConstants } : undefined,
  };
}

export function equal<T>(a: T, b: T): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object") return false;
  for (const key in a) if (!equal(a[key], (b as NonNullable<T>)[key])) return false;
  return true;
}

export const looksAlike = (a: SceneDraw, b: SceneDraw): boolean =>
  a.target === b.target && a.fragment === b.fragment && a.state === b.state && a.furtherBlends === b.furtherBlends;

/** Turns the draws among the steps into batches, and leaves the other steps between them. */
export function batchesOf(scene: Scene, steps: Planned<SceneOperation>[]): (Batch | Planned<SceneOperation>)[] {
  const { firstPiece, front } = scene.primitives;
  const batches: (Batch | Planned<SceneOperation>)[] = [];
  const add = (draw: SceneDraw, from: number, to: number, state: FragmentState) => {
    const [start, end] = [firstPiece[from], firstPiece[to]];
    if (start === end) return;
    const last = batches.at(-1);
    const follows = last && "draw" in last && last.end === start;
    if (
      follows &&
      last.draw.target === draw.target &&
      last.draw.fragment === draw.fragment &&
      equal(last.state, state)
    ) {
      last.end = end;
    } else batches.push({ draw, start, end, state });
  };
  let latest: { draw: SceneDraw; faces: FragmentState[] } | undefined;
  for (const step of steps) {
    const draw = step.operation;
    if (step.known || draw.kind !== "draw") batches.push(step);
    else if (draw.bounds.width > 0 && hasSample(draw)) {
      if (!latest || !looksAlike(latest.draw, draw)) {
        const frontState = fragmentStateOf(draw, true);
        const backState = frontState.stencil ? fragmentStateOf(draw, false) : frontState;
        latest = { draw, faces: equal(frontState, backState) ? [frontState] : [backState, frontState] };
      }
      const { faces } = latest;
      if (faces.length === 1) add(draw, draw.start, draw.end, faces[0]);
      // WebGL has one stencil reference for both faces, so each run of one facing is a batch of its own.
      else for (let p = draw.start; p < draw.end; p++) add(draw, p, p + 1, faces[front[p]]);
    }
  }
  return batches;
}
