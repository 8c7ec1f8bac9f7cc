// Why primitives that reach the rasterizer change no pixel.

import { coveredPixel } from "../gpu/fragments/coverage";
import { FATE } from "../gpu/fragments/fragmentStage";
import { hasSample, stencilFace } from "../gpu/fragments/fragmentState";
import { overlap, viewportPixels, WHOLE_FRAMEBUFFER, writablePixels } from "../gpu/geometry/rect";
import type { Scene, SceneDraw } from "../gpu/geometry/scene";
import { isFilled } from "../gpu/geometry/topology";
import { FRAMEBUFFER_SIZE } from "../gpu/operations";
import type { Fragment, Pixel } from "./history";
import { type Cause, decimal, depths, describeRect, setOn } from "./wording";

const FRAMEBUFFER = `${FRAMEBUFFER_SIZE} × ${FRAMEBUFFER_SIZE} framebuffer`;

function viewportCause(draw: SceneDraw, what: string): Cause {
  const { viewport } = draw.state;
  const upward = viewport.height < 0;
  const note = upward
    ? ` A negative height reaches upward from y, here to ${decimal(viewport.y + viewport.height, 7)}.`
    : "";
  return {
    id: "viewport",
    message: `the viewport, ${describeRect(viewport)}${setOn(draw, "viewport")}, ${what}.${note}`,
    fix: upward
      ? `To flip the whole picture, pair a height of -${FRAMEBUFFER_SIZE} with y = ${FRAMEBUFFER_SIZE}.`
      : `To fill the framebuffer, use a viewport of ${describeRect(WHOLE_FRAMEBUFFER)}.`,
  };
}

function scissorCause(draw: SceneDraw, what: string): Cause {
  return {
    id: "scissor",
    message: `the scissor, ${describeRect(draw.state.scissor)}${setOn(draw, "scissor")}, ${what}.`,
    fix: "Make the scissor cover the primitives. `{{0, 0}, extent}` covers everything.",
  };
}

/** State under which no primitive could reach a pixel, wherever it lies. */
export function windowCause(draw: SceneDraw): Cause | undefined {
  const { viewport, scissor } = draw.state;
  const pixels = viewportPixels(viewport);
  if (pixels.width === 0) return viewportCause(draw, "holds no pixel");
  if (!overlap(pixels, WHOLE_FRAMEBUFFER)) return viewportCause(draw, `lies off the ${FRAMEBUFFER}`);
  if (scissor.width === 0 || scissor.height === 0) return scissorCause(draw, "is empty");
  if (!overlap(scissor, WHOLE_FRAMEBUFFER)) return scissorCause(draw, `lies off the ${FRAMEBUFFER}`);
  if (!overlap(scissor, pixels)) {
    return scissorCause(draw, `shares no pixel with the viewport, ${describeRect(viewport)}${setOn(draw, "viewport")}`);
  }
}

export const PRIMITIVES_TO_SEARCH = 200;

/** For a draw whose primitives made no fragment. */
export function coverageCause(scene: Scene, draw: SceneDraw): Cause {
  const { viewport, scissor } = draw.state;
  const stride = Math.ceil((draw.end - draw.start) / PRIMITIVES_TO_SEARCH);
  let lost: Pixel | undefined;
  for (let primitive = draw.start; primitive < draw.end; primitive += stride) {
    const pixel = coveredPixel(scene, primitive, viewportPixels(viewport));
    lost = pixel ?? lost;
    if (pixel && overlap({ ...pixel, width: 1, height: 1 }, WHOLE_FRAMEBUFFER)) break;
  }
  if (!lost && !isFilled(draw.state) && draw.state.lineWidth < 1) {
    const message = `the line width is ${decimal(draw.state.lineWidth)}${setOn(draw, "lineWidth")}, too thin to cover any pixel's center.`;
    return { id: "line-width", message, fix: "Use a line width of 1 or more." };
  }
  if (!lost) {
    return {
      id: "between-pixels",
      message: `its primitives are so small or thin that they cover no pixel's center in ${describeRect(writablePixels(draw))}.`,
      fix: `Check the positions, the matrix pushed on line ${draw.transformLine} and the viewport${setOn(draw, "viewport")}.`,
    };
  }
  const place = { ...lost, width: 1, height: 1 };
  const where = `its primitives, which lie around (${lost.x}, ${lost.y})`;
  if (!overlap(place, WHOLE_FRAMEBUFFER)) return viewportCause(draw, `puts ${where}, off the ${FRAMEBUFFER}`);
  if (!overlap(place, scissor)) return scissorCause(draw, `leaves out ${where}`);
  return {
    id: "render-area",
    message: `the render area, ${describeRect(draw.target.area)} (line ${draw.target.line}), leaves out ${where}. What a real device draws outside it is undefined.`,
    fix: "Make the render area cover the primitives.",
  };
}

/** For a draw that cannot write red, green or blue. */
export function colorMaskCause(draw: SceneDraw): Cause {
  if (!draw.target.hasColor) {
    const message = `the rendering begun on line ${draw.target.line} has no color attachment.`;
    return { id: "no-color-attachment", message, fix: "Render into `colorView`." };
  }
  if (draw.shading === "none") {
    return {
      id: "no-fragment-shader",
      message: "it has no fragment shader, so nothing gives it a color.",
      fix: "Add a fragment stage.",
    };
  }
  const mask = draw.state.colorWriteMask === 0 ? "is 0" : "holds only alpha, which the picture does not show";
  return {
    id: "write-mask",
    message: `the color write mask ${mask}${setOn(draw, "colorWriteMask")}. No channel of the picture is written.`,
    fix: "Set `colorWriteMask` to `VK_COLOR_COMPONENT_R_BIT | VK_COLOR_COMPONENT_G_BIT | VK_COLOR_COMPONENT_B_BIT | VK_COLOR_COMPONENT_A_BIT`.",
  };
}

export function sampleMaskCause(draw: SceneDraw): Cause | undefined {
  if (hasSample(draw)) return;
  return {
    id: "sample-mask",
    message: `the sample mask, 0x${draw.state.sampleMask.toString(16)}${setOn(draw, "sampleMask")}, has bit 0 clear, which drops each pixel's only sample.`,
    fix: "Use a sample mask of 0xFFFFFFFF.",
  };
}

const writtenBy = (draw?: SceneDraw) => (draw ? `written by the draw on line ${draw.span.line}` : "left by the clear");

function depthCause({ draw, depth, before, depthFrom }: Fragment, at: string, which: string): Cause {
  const [incoming, stored] = depths(depth, before.depth);
  const { depthCompareOp } = draw.state;
  const tied = depth === before.depth && depthCompareOp !== "VK_COMPARE_OP_NEVER";
  const hidden = depthFrom
    ? "Move it in front of what hides it"
    : "Clear the depth to a value that the comparison can pass";
  return {
    id: "depth-test",
    message:
      `${which} the depth test, \`${depthCompareOp}\`${setOn(draw, "depthCompareOp")}. ` +
      `At ${at} its depth is ${incoming} and the buffer holds ${stored}, ${writtenBy(depthFrom)}.`,
    fix: tied
      ? "Equal depths need a comparison that accepts them, such as `VK_COMPARE_OP_LESS_OR_EQUAL`."
      : `${hidden}, change the comparison, or turn off the depth test.`,
  };
}

function stencilCause(scene: Scene, fragment: Fragment, at: string, which: string): Cause {
  const { draw, before, stencilFrom } = fragment;
  const { compareOp, compareMask, reference } = stencilFace(
    draw.state,
    scene.primitives.front[fragment.primitive] === 1,
  );
  const mask =
    compareMask === 0xff
      ? ""
      : ` The compare mask is 0x${compareMask.toString(16)}${setOn(draw, "stencilCompareMask")}.`;
  return {
    id: "stencil-test",
    message:
      `${which} the stencil test, \`${compareOp}\`${setOn(draw, "stencilOp")}. The reference is ${reference}` +
      `${setOn(draw, "stencilReference")}, and at ${at} the buffer holds ${before.stencil}, ${writtenBy(stencilFrom)}.${mask}`,
    fix: "Write the stencil values first, or change the reference or the comparison.",
  };
}

/** `fates` are those of all the draw's fragments, and `fragment` is an example. */
export function fragmentCause(scene: Scene, fates: number, fragment: Fragment, pixel: Pixel): Cause {
  const { draw, fate, before } = fragment;
  const at = `(${pixel.x}, ${pixel.y})`;
  const ends = FATE.passed | FATE.failedDepth | FATE.failedStencil | FATE.noCoverage;
  const others =
    fates & FATE.passed ? "some fragments write the color that is already there" : "some fragments fail another test";
  const which = (fates & ends) === (fate & ends) ? "every fragment fails" : `${others}, and others fail`;
  if (fate & FATE.failedDepth) return depthCause(fragment, at, which);
  if (fate & FATE.failedStencil) return stencilCause(scene, fragment, at, which);
  if (fate & FATE.noCoverage) {
    return {
      id: "alpha-to-coverage",
      message: `alpha to coverage is enabled${setOn(draw, "alphaToCoverageEnable")}, and no fragment's alpha is above 0.5, so each loses its only sample.`,
      fix: "Raise the alpha, or use blending for translucency.",
    };
  }
  const color = `(${before.color
    .slice(0, 3)
    .map((byte) => decimal(byte / 255, 2))
    .join(", ")})`;
  if (draw.state.blendEnable) {
    const { srcColorBlendFactor, dstColorBlendFactor, colorBlendOp } = draw.state.blendEquation;
    return {
      id: "blend",
      message: `blending with \`${srcColorBlendFactor}\`, \`${dstColorBlendFactor}\` and \`${colorBlendOp}\`${setOn(draw, "blendEquation")} gives back the color that is already there, ${color} at ${at}.`,
      fix: "Check the blend factors, the blend constants and the vertices' alpha.",
    };
  }
  const masked =
    (draw.state.colorWriteMask & 7) === 7
      ? ""
      : `, in the channels that the write mask${setOn(draw, "colorWriteMask")} lets through,`;
  return {
    id: "same-color",
    message: `it writes${masked} the color that is already there, ${color} at ${at}.`,
    fix: "Check the vertex colors against the clear color and the earlier draws.",
  };
}
