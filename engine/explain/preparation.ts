// Why a draw that should have prepared stencil or depth for a later one did not.

import type { StencilOps } from "../gpu/drawState";
import { FATE } from "../gpu/fragments/fate";
import { anyColorMaskOf, stencilFace, testsStencil, writesDepth } from "../gpu/fragments/fragmentState";
import { overlap } from "../gpu/geometry/rect";
import { callSite, countOf, type SceneDraw } from "../gpu/geometry/scene";
import { attachmentsOf } from "../gpu/targets";
import type { Evidence } from "./evidence";
import { setOn } from "./wording";

export type Prepared = "stencil" | "depth";

/** `message` is a clause about the draw at fault: "its stencil write mask is 0 (line 4)". */
export interface Fault {
  message: string;
  fix: string;
}

const CALLS_TO_SEARCH = 16;

const keepsAll = ({ failOp, passOp, depthFailOp }: StencilOps) =>
  [failOp, passOp, depthFailOp].every((operation) => operation === "VK_STENCIL_OP_KEEP");

const isColorless = (draw: SceneDraw) => (anyColorMaskOf(draw) & 7) === 0;

export const hasStencilOps = (draw: SceneDraw) =>
  testsStencil(draw) && !(keepsAll(draw.state.stencilOp.front) && keepsAll(draw.state.stencilOp.back));

function stencilFault(evidence: Evidence, draw: SceneDraw): Fault | undefined {
  if (!draw.state.stencilTestEnable) {
    return {
      message: `its stencil test is off${setOn(draw, "stencilTestEnable")}, and without the test nothing is written`,
      fix: "Set `stencilTestEnable` to `VK_TRUE` for that draw, with `VK_COMPARE_OP_ALWAYS` and a `passOp` of `VK_STENCIL_OP_REPLACE`.",
    };
  }
  const primitive = evidence.drawnFrom(draw, draw.start);
  const isFront = evidence.scene.primitives.front[primitive] === 1;
  const face = stencilFace(draw.state, isFront);
  const other = stencilFace(draw.state, !isFront);
  const side = JSON.stringify(face) === JSON.stringify(other) ? "" : ` for ${isFront ? "front" : "back"} faces`;
  if (keepsAll(face)) {
    return {
      message: `its stencil operations${side} are all \`VK_STENCIL_OP_KEEP\`${setOn(draw, "stencilOp")}`,
      fix: side ? "Give `front` and `back` the same stencil state." : "Set `passOp` to `VK_STENCIL_OP_REPLACE`.",
    };
  }
  if (face.writeMask === 0) {
    return {
      message: `its stencil write mask${side} is 0${setOn(draw, "stencilWriteMask")}`,
      fix: "Set the stencil `writeMask` of that draw to 0xFF.",
    };
  }
  const witness = evidence.witness(draw, primitive);
  if (
    !witness ||
    witness.fate & FATE.stencil ||
    !(witness.fate & (FATE.passed | FATE.failedDepth | FATE.failedStencil))
  )
    return;
  const path = witness.fate & FATE.passed ? "passOp" : witness.fate & FATE.failedDepth ? "depthFailOp" : "failOp";
  if (face[path] === "VK_STENCIL_OP_KEEP") {
    const [what, fix] = {
      passOp: ["pass", "Move the operation to `passOp`."],
      depthFailOp: [`fail the depth test${setOn(draw, "depthCompareOp")}`, "Turn off the depth test for that draw."],
      failOp: [`fail its own stencil test, \`${face.compareOp}\``, "Give that draw `VK_COMPARE_OP_ALWAYS`."],
    }[path];
    return {
      message: `its fragments ${what}, and its \`${path}\` is \`VK_STENCIL_OP_KEEP\`${setOn(draw, "stencilOp")}`,
      fix,
    };
  }
  const stored = witness.before.stencil ?? 0;
  if (face[path] !== "VK_STENCIL_OP_REPLACE") {
    const message = `\`${face[path]}\`${setOn(draw, "stencilOp")} leaves the ${stored} that is there as it is`;
    return { message, fix: "Use `VK_STENCIL_OP_REPLACE`, with another reference than the clear value." };
  }
  if (face.reference !== stored) {
    return {
      message: `its stencil write mask, 0x${face.writeMask.toString(16)}${setOn(draw, "stencilWriteMask")}, leaves out the bits of its reference, ${face.reference}`,
      fix: "Set the stencil `writeMask` of that draw to 0xFF.",
    };
  }
  return {
    message: `its stencil reference${side} is ${face.reference}${setOn(draw, "stencilReference")}, which is what the buffer holds already`,
    fix: "Give that draw the `reference` that the later test asks for.",
  };
}

function depthFault(draw: SceneDraw): Fault | undefined {
  if (writesDepth(draw)) return;
  if (!draw.state.depthTestEnable) {
    return {
      message: `its depth test is off${setOn(draw, "depthTestEnable")}, and without the test no depth is written`,
      fix: "Set `depthTestEnable` and `depthWriteEnable` to `VK_TRUE` for that draw.",
    };
  }
  return {
    message: `its depth writes are off${setOn(draw, "depthWriteEnable")}`,
    fix: "Set `depthWriteEnable` to `VK_TRUE` for that draw.",
  };
}

/** Undefined where the draw does write the value. */
export const faultOf = (evidence: Evidence, draw: SceneDraw, value: Prepared): Fault | undefined =>
  value === "stencil" ? stencilFault(evidence, draw) : depthFault(draw);

function isMeantFor(earlier: SceneDraw, tested: SceneDraw, value: Prepared): boolean {
  if (value === "stencil") return hasStencilOps(earlier) || (isColorless(earlier) && !writesDepth(earlier));
  if (hasStencilOps(earlier)) return false;
  const wantsEqual = tested.state.depthCompareOp === "VK_COMPARE_OP_EQUAL";
  return isColorless(earlier) || (wantsEqual && overlap(earlier.bounds, tested.bounds));
}

/** The earlier draw that was meant to write what this one tests, and did not. Without a fault, none of it is drawn. */
export function failedPreparer(
  evidence: Evidence,
  draw: SceneDraw,
  value: Prepared,
): { draw: SceneDraw; fault?: Fault } | undefined {
  const { operations, earlier } = evidence.scene;
  const plane = attachmentsOf(draw)[value];
  const searched = new Set([callSite(draw)]);
  for (let index = evidence.indexOf(draw) - 1; plane && index >= earlier && searched.size <= CALLS_TO_SEARCH; index--) {
    const operation = operations[index];
    // A draw whose test is off has the attachment, and does not write it.
    const planes = operation.kind === "draw" ? attachmentsOf(operation).all : operation.writes;
    if (!planes.includes(plane)) continue;
    if (operation.kind !== "draw") return undefined;
    if (searched.has(callSite(operation)) || !isMeantFor(operation, draw, value)) continue;
    searched.add(callSite(operation));
    if (countOf(operation, "drawn") === 0) return { draw: operation };
    const fault = faultOf(evidence, operation, value);
    if (fault) return { draw: operation, fault };
  }
}
