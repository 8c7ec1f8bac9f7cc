// Puts the engine's decisions about a primitive or a pixel into words.

import type { Hit } from "../../engine/explain/probe";
import { depths } from "../../engine/explain/wording";
import { FATE } from "../../engine/gpu/fragments/fate";
import { stencilFace } from "../../engine/gpu/fragments/fragmentState";
import { OUTSIDE } from "../../engine/gpu/geometry/clip";
import type { PrimitiveFacts } from "../../engine/gpu/geometry/inspect";
import { type Scene, type SceneDraw, verdictOf } from "../../engine/gpu/geometry/scene";
import { provokesLast, topologyOf } from "../../engine/gpu/geometry/topology";
import { colorInputOf, flatInputsOf } from "../../engine/gpu/shading/varyings";
import { lineName } from "./lineName";
import { VERDICT_WORDS } from "./summary";

export function titleOf(kind: string, number: number): string {
  return `${kind[0].toUpperCase()}${kind.slice(1)} #${number}`;
}

export function announce({ kind, number, draw, verdict }: PrimitiveFacts, paths?: readonly string[]): string {
  return `${titleOf(kind, number)} of the draw on ${lineName(draw.span.line, paths)}: ${VERDICT_WORDS[verdict]}`;
}

/** To one decimal place, with a true minus sign. */
export function fixed(value: number): string {
  const digits = value !== 0 && Math.abs(value) < 0.05 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 1 };
  return (value || 0).toLocaleString("en-US", digits).replace("-", "−");
}

const PLANE_WORDS: Record<keyof typeof OUTSIDE, string> = {
  notFinite: "not a finite position",
  behind: "behind the eye",
  near: "z < 0",
  far: "z > w",
  left: "x < −w",
  right: "x > w",
  top: "y < −w",
  bottom: "y > w",
};

/** The first way in which a vertex lies outside the clip volume. */
export function outsideWords(outside: number): string | undefined {
  return Object.entries(PLANE_WORDS).find(([plane]) => outside & OUTSIDE[plane as keyof typeof OUTSIDE])?.[1];
}

function provokingEffect({ fragment }: SceneDraw, kind: string): string {
  const flat = flatInputsOf(fragment?.shader);
  if (flat.length === 0) return "That matters only for flat shading, which this draw does not use.";
  if (flat.length === 1 && flat[0] === colorInputOf(fragment?.shader)) return `Its color fills the ${kind}.`;
  const names = flat.map(({ name, location }) => name || `location ${location}`);
  return `It gives the whole ${kind} its flat ${flat.length === 1 ? "input" : "inputs"}: ${names.join(", ")}.`;
}

export function whyProvoking({ draw, vertices, provoking, ordinal, kind }: PrimitiveFacts): string {
  const { name, size, advance, element } = topologyOf(draw.state);
  const effect = provokingEffect(draw, kind);
  if (size === 1) return "A point's only vertex provokes.";
  const offset = element(ordinal, provoking) - ordinal * advance;
  const formula = `${advance > 1 ? advance : ""}i${offset ? ` + ${offset}` : ""}`;
  const notes = [`i = ${ordinal}`];
  if (vertices[provoking].element !== element(ordinal, provoking)) notes.push("counted from the last restart");
  const center = draw.state.topology === "VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN" ? ", never the center" : "";
  const source = draw.indexed ? "index" : "vertex";
  const mode = provokesLast(draw.state) ? "last" : "first";
  return `In ${mode}-vertex mode, ${kind} i of a ${name} takes the ${source} at position ${formula}${center}; here ${notes.join(", ")}. ${effect}`;
}

const COLOR_WORDS = {
  visible: "visible",
  blendedOver: "written, then blended over",
  overwritten: "written, then drawn over",
  cleared: "written, then cleared",
};

/** What became of a primitive at one pixel. */
export function fateOf(scene: Scene, { draw, primitive, fragment, color }: Hit): string {
  const verdict = verdictOf(scene, primitive);
  if (!fragment) {
    if (verdict !== "drawn") return VERDICT_WORDS[verdict];
    return "outside the scissor, the viewport or the render area";
  }
  if (color) return color === "visible" && draw.state.blendEnable ? "blended in" : COLOR_WORDS[color];
  const { fate, depth, before } = fragment;
  const short = (compareOp: string) => compareOp.replace("VK_COMPARE_OP_", "");
  if (fate & FATE.failedDepth) {
    const [incoming, stored] = depths(depth, before.depth ?? 0);
    return `failed the depth test: ${incoming} ${short(draw.state.depthCompareOp)} ${stored}`;
  }
  if (fate & FATE.failedStencil) {
    const { reference, compareOp, compareMask } = stencilFace(draw.state, scene.primitives.front[primitive] === 1);
    return `failed the stencil test: ${reference & compareMask} ${short(compareOp)} ${(before.stencil ?? 0) & compareMask}`;
  }
  if (fate & FATE.discarded) return "discarded by the fragment shader";
  return fate & FATE.noCoverage ? "dropped by the sample mask or alpha to coverage" : "passed, but writes no color";
}
