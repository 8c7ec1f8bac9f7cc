// Geometry has settled topology, transform, viewport and culling, so only fragment state can split a batch.

import type { VkCompareOp } from "../../registry/generated/enums";
import {
  colorMaskOf,
  hasSample,
  type StencilFace,
  stencilFace,
  testsAlpha,
  testsDepth,
  testsStencil,
  writesDepth,
} from "../fragments/fragmentState";
import { intersect, WHOLE_FRAMEBUFFER, writablePixels } from "../geometry/rect";
import { operationsUpTo, type Scene, type SceneDraw } from "../geometry/scene";
import { isFilled } from "../geometry/topology";
import type { BlendEquation, Clear, Color, Rect } from "../operations";

export interface FragmentState {
  scissor: Rect;
  colorMask: number;
  depthCompare?: VkCompareOp;
  depthWrite: boolean;
  depthBias: boolean;
  alphaTest: boolean;
  stencil?: StencilFace;
  blend?: { equation: BlendEquation; constants: Color };
}

/** The pieces from `start` up to `end`, which one WebGL call can draw. */
export interface Batch {
  kind: "batch";
  start: number;
  end: number;
  state: FragmentState;
}

function fragmentStateOf(draw: SceneDraw, front: boolean): FragmentState {
  const { state, target } = draw;
  return {
    // Clipping keeps filled triangles within the viewport, but wide lines can stick out.
    scissor: isFilled(state)
      ? intersect(intersect(state.scissor, target.area), WHOLE_FRAMEBUFFER)
      : writablePixels(draw),
    colorMask: colorMaskOf(draw),
    depthCompare: testsDepth(draw) ? state.depthCompareOp : undefined,
    depthWrite: writesDepth(draw),
    depthBias: state.depthBiasEnable && testsDepth(draw),
    alphaTest: testsAlpha(draw),
    stencil: testsStencil(draw) ? stencilFace(state, front) : undefined,
    blend: state.blendEnable ? { equation: state.blendEquation, constants: state.blendConstants } : undefined,
  };
}

function equal<T>(a: T, b: T): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object") return false;
  for (const key in a) if (!equal(a[key], (b as NonNullable<T>)[key])) return false;
  return true;
}

export function batchesOf(scene: Scene, step?: number): (Batch | Clear)[] {
  const { firstPiece, front } = scene.primitives;
  const batches: (Batch | Clear)[] = [];
  const add = (from: number, to: number, state: FragmentState) => {
    const [start, end] = [firstPiece[from], firstPiece[to]];
    if (start === end) return;
    const last = batches.at(-1);
    if (last?.kind === "batch" && last.end === start && equal(last.state, state)) last.end = end;
    else batches.push({ kind: "batch", start, end, state });
  };
  for (const operation of operationsUpTo(scene, step)) {
    if (operation.kind === "clear") batches.push(operation);
    else if (operation.bounds.width > 0 && hasSample(operation)) {
      const frontState = fragmentStateOf(operation, true);
      const backState = frontState.stencil ? fragmentStateOf(operation, false) : frontState;
      if (equal(frontState, backState)) add(operation.start, operation.end, frontState);
      // WebGL has one stencil reference for both faces, so each run of one facing is a batch of its own.
      else for (let p = operation.start; p < operation.end; p++) add(p, p + 1, front[p] ? frontState : backState);
    }
  }
  return batches;
}
