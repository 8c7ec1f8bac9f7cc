// Where a GPU's rasterizer is less exact than the device that we model. SwiftShader's is, in both ways.
import { SUBPIXELS } from "../geometry/pieces";
import { applyState, plainState } from "./glState";
import { activate, link } from "./programs";

export const isCoarse = (gl: WebGL2RenderingContext): boolean => 2 ** gl.getParameter(gl.SUBPIXEL_BITS) < SUBPIXELS;

/** Covers samples 0 and 1 of one pixel. Its depth is below the cleared one only at sample 0's own place. */
const VERTEX_SHADER = `#version 300 es
void main() {
  vec2 at = vec2(gl_VertexID == 1 ? 3. : -1., gl_VertexID == 2 ? -2. : 0.);
  gl_Position = vec4(at, (at.x + 3. * at.y + .8) / 8., 1.);
}`;

const FRAGMENT_SHADER = `#version 300 es
out lowp vec4 color;
void main() { color = vec4(1.); }`;

/** Whether each of four samples gets the depth of its own place. That decides the line where two triangles meet. */
export function hasExactSampleDepths(gl: WebGL2RenderingContext): boolean {
  const pixel = { x: 0, y: 0, width: 1, height: 1 };
  const program = link(gl, VERTEX_SHADER, FRAGMENT_SHADER) ?? null;
  const [resolved, drawn] = [gl.createFramebuffer(), gl.createFramebuffer()];
  const buffers = (
    [
      [resolved, gl.COLOR_ATTACHMENT0, gl.RGBA8, 0],
      [drawn, gl.COLOR_ATTACHMENT0, gl.RGBA8, 4],
      [drawn, gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT24, 4],
    ] as const
  ).map(([framebuffer, point, format, samples]) => {
    const buffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, format, 1, 1);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, buffer);
    return buffer;
  });
  applyState(gl, { ...plainState(pixel, 15), depthCompare: "VK_COMPARE_OP_LESS", depthWrite: true });
  gl.viewport(0, 0, 1, 1);
  gl.clearBufferfv(gl.DEPTH, 0, [0.5]);
  gl.bindVertexArray(null);
  activate(gl, program);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, resolved);
  gl.blitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, resolved);
  const color = new Uint8Array(4);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, color);
  for (const buffer of buffers) gl.deleteRenderbuffer(buffer);
  for (const framebuffer of [resolved, drawn]) gl.deleteFramebuffer(framebuffer);
  gl.deleteProgram(program);
  return Math.round((color[0] / 255) * 4) === 1;
}
