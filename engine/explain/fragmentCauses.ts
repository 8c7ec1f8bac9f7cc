// Why a draw's fragments change nothing.
import { FATE } from "../gpu/fragments/fate";
import { stencilFace } from "../gpu/fragments/fragmentState";
import type { SceneOperation } from "../gpu/geometry/scene";
import type { LoggedClear } from "../gpu/log/entries";
import type { Evidence, Witness } from "./evidence";
import { failedPreparer, type Prepared } from "./preparation";
import { discardNote, outputNote } from "./shadingCauses";
import { type Cause, decimal, depths, setOn, shaderOn, withNote } from "./wording";

const placeOf = ({ pixel }: Witness) => `(${pixel.x}, ${pixel.y})`;

function origin(operation?: SceneOperation): string {
  if (!operation) return "since nothing has cleared or written it";
  const what =
    operation.kind === "clear"
      ? "left by the clear"
      : `written by the ${operation.kind === "draw" ? "draw" : "command"}`;
  return `${what} on line ${operation.span.line}`;
}

/** Follows a failed test back: to a value that outlived its picture, or to a draw that should have written another. */
function traced(evidence: Evidence, witness: Witness, value: Prepared, cause: Cause): Cause {
  const { draw, clearBefore } = witness;
  const from = value === "depth" ? witness.depthFrom : witness.stencilFrom;
  const clearIt = `Give the ${value} attachment \`VK_ATTACHMENT_LOAD_OP_CLEAR\` where the rendering begins, on line ${draw.target.line}.`;
  if (from?.kind === "draw") {
    if (!clearBefore || clearBefore.step < from.step) return cause;
    const message = `${cause.message} That is an earlier picture's ${value}: line ${clearBefore.span.line} has cleared the color since, but not the ${value}.`;
    return { ...cause, message, fix: clearIt, stale: true };
  }
  const preparer = failedPreparer(evidence, draw, value);
  if (!preparer) return from || evidence.scene.shown === "given" ? cause : { ...cause, fix: clearIt };
  const { fault } = preparer;
  const should = `${cause.message} The draw on line ${preparer.draw.span.line} should have written the ${value}, but`;
  if (!fault) return { ...cause, message: `${should} none of its primitives is drawn.`, follows: preparer.draw };
  return { ...cause, message: `${should} ${fault.message}.`, fix: fault.fix, explains: preparer.draw };
}

function depthCause(witness: Witness, which: string): Cause {
  const { draw, depth, before, depthFrom } = witness;
  const [incoming, stored] = depths(depth, before.depth ?? 0);
  const { depthCompareOp } = draw.state;
  const wantsNearer = depthCompareOp.includes("LESS");
  const passable = wantsNearer
    ? "1"
    : depthCompareOp.includes("GREATER")
      ? "0"
      : "a value that the comparison can pass";
  let fix = `${depthFrom?.kind === "draw" ? "Move it in front of what hides it" : `Clear the depth to ${passable}`}, change the comparison, or turn off the depth test.`;
  if (depthCompareOp === "VK_COMPARE_OP_NEVER") fix = "Set `depthCompareOp`, usually to `VK_COMPARE_OP_LESS`.";
  else if (depth === before.depth)
    fix = "Equal depths need a comparison that accepts them, such as `VK_COMPARE_OP_LESS_OR_EQUAL`.";
  if (depth === 1 && before.depth === 1 && wantsNearer)
    fix += " Unless it is meant to lie on the far plane, as a sky does, see that the projection's near plane is not 0.";
  return {
    id: "depth-test",
    message:
      `${which} the depth test, \`${depthCompareOp}\`${setOn(draw, "depthCompareOp")}. ` +
      `At ${placeOf(witness)} its depth is ${incoming} and the buffer holds ${stored}, ${origin(depthFrom)}.`,
    fix,
  };
}

function stencilCause({ scene }: Evidence, witness: Witness, which: string): Cause {
  const { draw, before, stencilFrom } = witness;
  const { compareOp, compareMask, reference } = stencilFace(
    draw.state,
    scene.primitives.front[witness.primitive] === 1,
  );
  const mask =
    compareMask === 0xff
      ? ""
      : ` The compare mask is 0x${compareMask.toString(16)}${setOn(draw, "stencilCompareMask")}.`;
  return {
    id: "stencil-test",
    message:
      `${which} the stencil test, \`${compareOp}\`${setOn(draw, "stencilOp")}. The reference is ${reference}` +
      `${setOn(draw, "stencilReference")}, and at ${placeOf(witness)} the buffer holds ${before.stencil}, ${origin(stencilFrom)}.${mask}`,
    fix: "Write the stencil values first, or change the reference or the comparison.",
  };
}

function colorCause(evidence: Evidence, witness: Witness): Cause {
  const { draw, before, alpha } = witness;
  const there = `the color that is already there, (${before.color.map((byte) => decimal(byte / 255, 2)).join(", ")}) at ${placeOf(witness)}`;
  if (draw.state.blendEnable) {
    const { srcColorBlendFactor, dstColorBlendFactor, colorBlendOp } = draw.state.blendEquation;
    const message = `blending with \`${srcColorBlendFactor}\`, \`${dstColorBlendFactor}\` and \`${colorBlendOp}\`${setOn(draw, "blendEquation")} gives back ${there}.`;
    if (alpha > 1 / 512 || !srcColorBlendFactor.endsWith("FACTOR_SRC_ALPHA")) {
      const fix = "Check the blend factors, the blend constants and the alpha that the fragment shader writes.";
      return withNote({ id: "blend", message, fix }, outputNote(evidence, witness, false));
    }
    const cause = {
      id: "blend",
      message: `the fragment shader${shaderOn(draw.fragment?.shader)} gives an alpha of ${decimal(alpha)}, so ${message}`,
      fix: "Raise the alpha. Where it comes from a vertex or a buffer, see that its fourth component is set.",
    };
    return withNote(cause, outputNote(evidence, witness, true), draw.fragment?.shader);
  }
  const masked =
    (draw.state.colorWriteMask & 7) === 7
      ? ""
      : `, in the channels that the write mask${setOn(draw, "colorWriteMask")} lets through,`;
  const sources =
    draw.reads.length > 0
      ? "the textures and the fragment shader's output"
      : "the vertex colors and the fragment shader's output";
  const cause = {
    id: "same-color",
    message: `it writes${masked} ${there}.`,
    fix: `Check ${sources} against the clear color and the earlier draws.`,
  };
  return withNote(cause, outputNote(evidence, witness, false));
}

const ENDS = FATE.passed | FATE.failedDepth | FATE.failedStencil | FATE.noCoverage | FATE.discarded;

/** `fates` are those of all the draw's fragments, and `witness` is one that got furthest. */
export function fragmentCause(evidence: Evidence, fates: number, witness: Witness): Cause {
  const { draw, fate } = witness;
  const others =
    fates & FATE.passed
      ? "write the color that is already there"
      : fates & FATE.discarded
        ? "are discarded"
        : "fail another test";
  const which = (fates & ENDS) === (fate & ENDS) ? "every fragment fails" : `some fragments ${others}, and others fail`;
  if (fate & FATE.failedDepth) return traced(evidence, witness, "depth", depthCause(witness, which));
  if (fate & FATE.failedStencil) return traced(evidence, witness, "stencil", stencilCause(evidence, witness, which));
  if (fate & FATE.passed) return colorCause(evidence, witness);
  if (fate & FATE.discarded) {
    const cause = {
      id: "discard",
      message: `the fragment shader${shaderOn(draw.fragment?.shader)} discards ${(fates & ENDS) === FATE.discarded ? "every fragment" : "what the tests leave"}, such as the one at ${placeOf(witness)}.`,
      fix: "Check the condition before `discard`, and the values that it reads.",
    };
    return withNote(cause, discardNote(evidence, witness), draw.fragment?.shader);
  }
  if (!draw.state.alphaToCoverageEnable) {
    return {
      id: "sample-mask",
      message: "the sample mask drops every sample that it covers.",
      fix: "Check `pSampleMask` and `gl_SampleMask`.",
    };
  }
  const cause = {
    id: "alpha-to-coverage",
    message: `alpha to coverage is enabled${setOn(draw, "alphaToCoverageEnable")}, and no fragment's alpha is high enough to keep a sample: at ${placeOf(witness)} it is ${decimal(witness.alpha)}. A single sample needs more than 0.5.`,
    fix: "Raise the alpha, or use blending for translucency.",
  };
  return withNote(cause, outputNote(evidence, witness, true));
}

/** `message` is a whole sentence. */
export function erasedCause({ by, span, writes }: LoggedClear): Cause {
  const image = writes[0].image.name;
  return by === "loadOp"
    ? {
        id: "cleared",
        message: `Nothing of this draw is left in the picture: the rendering begun on line ${span.line} clears ${image} again, with \`VK_ATTACHMENT_LOAD_OP_CLEAR\`.`,
        fix: `To draw on top of what is there, give that attachment \`VK_ATTACHMENT_LOAD_OP_LOAD\` for line ${span.line}, or draw everything in one rendering.`,
      }
    : {
        id: "cleared",
        message: `Nothing of this draw is left in the picture: line ${span.line} clears ${image} after it.`,
        fix: "Clear before drawing.",
      };
}
