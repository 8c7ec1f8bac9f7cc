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
import { intersect, sameRect, writablePixels } from "../geometry/rect";
import type { Scene, SceneDraw, SceneOperation } from "../geometry/scene";
import { isFilled } from "../geometry/topology";
import type { Planned } from "../plan";
import { attachmentsOf } from "../targets";
import { COST } from "./pacing";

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
  /** In the units of `COST`. */
  cost: number;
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

/** Whether one WebGL program serves both, and WebGL can do both or neither. */
export function shadesAlike(a: SceneDraw, b: SceneDraw): boolean {
  if (a.target !== b.target || a.furtherBlends !== b.furtherBlends || a.minSampleShading !== b.minSampleShading)
    return false;
  if (a.fragment?.shader !== b.fragment?.shader || a.fragment?.bindings.sets !== b.fragment?.bindings.sets)
    return false;
  const [one, other] = [a.state, b.state];
  return (
    a.reads.length === b.reads.length &&
    one.depthClampEnable === other.depthClampEnable &&
    one.depthBiasEnable === other.depthBiasEnable &&
    one.depthTestEnable === other.depthTestEnable &&
    one.sampleMask === other.sampleMask &&
    one.alphaToCoverageEnable === other.alphaToCoverageEnable &&
    one.colorWriteMask === other.colorWriteMask &&
    one.blendEnable === other.blendEnable &&
    (!one.blendEnable || equal(one.blendEquation, other.blendEquation))
  );
}

/** Whether both have the same `FragmentState`. It may miss that. */
function looksAlike(a: SceneDraw, b: SceneDraw): boolean {
  const [one, other] = [a.state, b.state];
  if (one === other) return shadesAlike(a, b);
  return (
    one.depthCompareOp === other.depthCompareOp &&
    one.depthWriteEnable === other.depthWriteEnable &&
    !(one.stencilTestEnable || other.stencilTestEnable) &&
    (!one.blendEnable || equal(one.blendConstants, other.blendConstants)) &&
    sameRect(one.scissor, other.scissor) &&
    isFilled(one) &&
    isFilled(other) &&
    shadesAlike(a, b)
  );
}

/** Programs often go back and forth between a few states. */
const STATES_REMEMBERED = 4;
/** What filtering adds to a fragment's scalar operations. */
const OPERATIONS_FOR_TEXTURES = 300;

const fillingCost = ({ coverage, shaderCost, reads }: SceneDraw) =>
  coverage * COST.shaderOperation * (10 + shaderCost + (reads.length > 0 ? OPERATIONS_FOR_TEXTURES : 0));

/** Turns the draws among the steps into batches, and leaves the other steps between them. */
export function batchesOf(scene: Scene, steps: Planned<SceneOperation>[]): (Batch | Planned<SceneOperation>)[] {
  const { firstPiece, front } = scene.primitives;
  const batches: (Batch | Planned<SceneOperation>)[] = [];
  const add = (draw: SceneDraw, from: number, to: number, state: FragmentState) => {
    const [start, end] = [firstPiece[from], firstPiece[to]];
    if (start === end) return;
    const cost = (end - start) * COST.piece + (fillingCost(draw) * (to - from)) / (draw.end - draw.start);
    const last = batches.at(-1);
    const follows = last && "draw" in last && last.end === start;
    if (
      follows &&
      last.draw.target === draw.target &&
      last.draw.fragment === draw.fragment &&
      last.state.depthCompare === state.depthCompare &&
      equal(last.state, state)
    ) {
      last.end = end;
      last.cost += cost;
    } else batches.push({ draw, start, end, state, cost: cost + COST.call });
  };
  const recent: { draw: SceneDraw; faces: FragmentState[] }[] = [];
  for (const step of steps) {
    const draw = step.operation;
    if (step.known || draw.kind !== "draw") batches.push(step);
    else if (draw.bounds.width > 0 && hasSample(draw)) {
      let latest = recent.findLast((each) => looksAlike(each.draw, draw));
      if (!latest) {
        const frontState = fragmentStateOf(draw, true);
        const backState = frontState.stencil ? fragmentStateOf(draw, false) : frontState;
        latest = { draw, faces: equal(frontState, backState) ? [frontState] : [backState, frontState] };
        if (recent.push(latest) > STATES_REMEMBERED) recent.shift();
      }
      const { faces } = latest;
      if (faces.length === 1) add(draw, draw.start, draw.end, faces[0]);
      // WebGL has one stencil reference for both faces, so each run of one facing is a batch of its own.
      else for (let p = draw.start; p < draw.end; p++) add(draw, p, p + 1, faces[front[p]]);
    }
  }
  return batches;
}
