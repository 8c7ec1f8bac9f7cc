// Puts a plane on the canvas: upright, opaque, and with its values as they are stored.
import { makeOpaque } from "../fragments/paint";
import { planeOf } from "../images/planes";
import type { Plane } from "../resources";
import type { GlImages } from "./glImages";
import { applyState, plainState } from "./glState";
import { activate, link } from "./programs";

const VERTEX_SHADER = `#version 300 es
void main() { gl_Position = vec4(gl_VertexID == 1 ? 3. : -1., gl_VertexID == 2 ? 3. : -1., 0., 1.); }`;

/** A fetch decodes sRGB, so that has to be undone. */
const fragmentShader = (isSrgb: boolean) => `#version 300 es
precision highp float;
uniform highp sampler2DArray image;
// The last row, the layer and the level.
uniform highp ivec3 plane;
out vec4 color;
void main() {
  vec3 value = texelFetch(image, ivec3(gl_FragCoord.x, plane.x - int(gl_FragCoord.y), plane.y), plane.z).rgb;
  ${isSrgb ? "value = mix(value * 12.92, 1.055 * pow(value, vec3(1. / 2.4)) - .055, greaterThan(value, vec3(.0031308)));" : ""}
  color = vec4(value, 1.);
}`;

export class GlCanvas {
  /** By whether the plane is sRGB. */
  private readonly programs = new Map<boolean, { handle: WebGLProgram | null; plane: WebGLUniformLocation | null }>();

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly images: GlImages,
  ) {}

  private programFor(isSrgb: boolean) {
    let program = this.programs.get(isSrgb);
    if (!program) {
      const handle = link(this.gl, VERTEX_SHADER, fragmentShader(isSrgb)) ?? null;
      program = { handle, plane: handle && this.gl.getUniformLocation(handle, "plane") };
      this.programs.set(isSrgb, program);
    }
    return program;
  }

  show(shown: Plane): void {
    const { gl, images } = this;
    const plane =
      shown.image.samples > 1 ? planeOf({ ...shown.image, samples: 1, planes: undefined }, "color", 0, 0) : shown;
    if (plane !== shown) images.blit(shown, shown, plane, plane, "nearest");
    const { width, height, layer, level, layout } = plane;
    if (gl.canvas.width !== width || gl.canvas.height !== height) Object.assign(gl.canvas, { width, height });
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.bindVertexArray(null);
    gl.viewport(0, 0, width, height);
    applyState(gl, plainState(plane, 15));
    images.bind(plane.image, 0);
    const program = this.programFor(layout.channels[0].numeric === "SRGB");
    activate(gl, program.handle);
    gl.uniform3i(program.plane, height - 1, layer, level);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }

  /** RGBA, opaque, top row first. */
  read(): Uint8Array {
    const { gl } = this;
    const { width, height } = gl.canvas;
    const [upsideDown, pixels] = [0, 1].map(() => new Uint8Array(width * height * 4));
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, upsideDown);
    for (let y = 0; y < height; y++)
      pixels.set(upsideDown.subarray(y * width * 4, (y + 1) * width * 4), (height - 1 - y) * width * 4);
    return makeOpaque(pixels);
  }
}
