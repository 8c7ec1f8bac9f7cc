// Why primitives that reach the rasterizer make no fragment, or none that could be written.

import type { Rect } from "../gpu/drawState";
import { coveredPixel } from "../gpu/fragments/coverage";
import { hasOutput, hasSample } from "../gpu/fragments/fragmentState";
import { overlap, type Pixel, pixelRect, viewportPixels, writablePixels } from "../gpu/geometry/rect";
import type { Scene, SceneDraw } from "../gpu/geometry/scene";
import { isFilled } from "../gpu/geometry/topology";
import { attachmentsOf } from "../gpu/targets";
import { type Cause, decimal, describeRect, setOn, shaderOn, transformOf } from "./wording";

const framebuffer = ({ width, height }: Rect) => `${width} × ${height} framebuffer`;

function viewportCause(draw: SceneDraw, what: string): Cause {
  const { viewport } = draw.state;
  const { size } = attachmentsOf(draw);
  const upward = viewport.height < 0;
  const note = upward
    ? ` A negative height reaches upward from y, here to ${decimal(viewport.y + viewport.height, 7)}.`
    : "";
  return {
    id: "viewport",
    message: `the viewport, ${describeRect(viewport)}${setOn(draw, "viewport")}, ${what}.${note}`,
    fix: upward
      ? `To flip the whole picture, pair a height of -${size.height} with y = ${size.height}.`
      : `To fill the framebuffer, use a viewport of ${describeRect(size)}.`,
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
  const { size } = attachmentsOf(draw);
  const pixels = viewportPixels(viewport);
  if (pixels.width === 0) return viewportCause(draw, "holds no pixel");
  if (!overlap(pixels, size)) return viewportCause(draw, `lies off the ${framebuffer(size)}`);
  if (scissor.width === 0 || scissor.height === 0) return scissorCause(draw, "is empty");
  if (!overlap(scissor, size)) return scissorCause(draw, `lies off the ${framebuffer(size)}`);
  if (!overlap(scissor, pixels)) {
    return scissorCause(draw, `shares no pixel with the viewport, ${describeRect(viewport)}${setOn(draw, "viewport")}`);
  }
}

export const PRIMITIVES_TO_SEARCH = 200;

/** For a draw whose primitives made no fragment. */
export function coverageCause(scene: Scene, draw: SceneDraw): Cause {
  const { viewport, scissor } = draw.state;
  const { size } = attachmentsOf(draw);
  const stride = Math.ceil((draw.end - draw.start) / PRIMITIVES_TO_SEARCH);
  let lost: Pixel | undefined;
  for (let primitive = draw.start; primitive < draw.end; primitive += stride) {
    const pixel = coveredPixel(scene, draw, primitive, viewportPixels(viewport));
    lost = pixel ?? lost;
    if (pixel && overlap(pixelRect(pixel), size)) break;
  }
  if (!lost && !isFilled(draw.state) && draw.state.lineWidth < 1) {
    const message = `the line width is ${decimal(draw.state.lineWidth)}${setOn(draw, "lineWidth")}, too thin to cover any pixel's center.`;
    return { id: "line-width", message, fix: "Use a line width of 1 or more." };
  }
  if (!lost) {
    return {
      id: "between-pixels",
      message: `its primitives are so small or thin that they cover no pixel's center in ${describeRect(writablePixels(draw))}.`,
      fix: `Check the positions, ${transformOf(draw)} and the viewport${setOn(draw, "viewport")}.`,
    };
  }
  const place = pixelRect(lost);
  const where = `its primitives, which lie around (${lost.x}, ${lost.y})`;
  if (!overlap(place, size)) return viewportCause(draw, `puts ${where}, off the ${framebuffer(size)}`);
  if (!overlap(place, scissor)) return scissorCause(draw, `leaves out ${where}`);
  return {
    id: "render-area",
    message: `the render area, ${describeRect(draw.target.area)} (line ${draw.target.line}), leaves out ${where}. What a real device draws outside it is undefined.`,
    fix: "Make the render area cover the primitives.",
  };
}

/** For a draw that cannot write red, green or blue. */
export function colorMaskCause(draw: SceneDraw): Cause {
  if (!draw.target.colors.some(Boolean)) {
    const message = `the rendering begun on line ${draw.target.line} has no color attachment.`;
    return {
      id: "no-color-attachment",
      message,
      fix: "Give it a color attachment, or read its depth in a later draw.",
    };
  }
  if (draw.shading === "none") {
    return {
      id: "no-fragment-shader",
      message: "it has no fragment shader, so nothing gives it a color.",
      fix: "Add a fragment stage.",
    };
  }
  if (!draw.target.colors.some((view, location) => view && hasOutput(draw, location))) {
    const location = draw.target.colors.findIndex(Boolean);
    return {
      id: "no-output",
      message: `the fragment shader${shaderOn(draw.fragment?.shader)} writes nothing to location ${location}, where the color attachment is.`,
      fix: `Declare \`layout(location = ${location}) out vec4 color;\` and assign to it.`,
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
    message: `the sample mask, 0x${draw.state.sampleMask.toString(16)}${setOn(draw, "sampleMask")}, ${attachmentsOf(draw).samples > 1 ? "has bits 0 to 3 clear, which drops every sample" : "has bit 0 clear, which drops each pixel's only sample"}.`,
    fix: "Use a sample mask of 0xFFFFFFFF.",
  };
}

/** For a draw that writes color where nothing looks at it. */
export function unusedTargetCause({ screen, shown }: Scene, draw: SceneDraw): Cause {
  const { colors, samples } = attachmentsOf(draw);
  const name = colors.find(Boolean)?.image.name;
  const picture = `${shown === "presented" ? "The frame presents" : "The picture is"} ${screen?.image.name}.`;
  return {
    id: "unused-target",
    message: `the rendering begun on line ${draw.target.line} draws into ${name}, which nothing presents, resolves, copies or samples. ${picture}`,
    fix:
      samples > 1
        ? "Give the multisampled attachment a resolve attachment."
        : "Sample or copy that image in a later command, or draw into the one that is shown: with a swapchain, the one whose index `vkAcquireNextImageKHR` gave.",
  };
}
