// The least that WebGL needs for a scene: one program, buffers that are already there, and one call for each draw.
import { FRAMEBUFFER_SIZE, type Rect } from "../../../engine/gpu/drawState";
import { waitForGpu } from "./gl";

export interface BareScene {
  /** As PgVertex. */
  vertices: number[];
  indices: number[];
  draws: {
    transform: number[];
    /** From the top left; absent for the whole framebuffer. */
    viewport?: Rect;
    cullFace: "FRONT" | "BACK";
    frontFace: "CW" | "CCW";
    depthFunc: "LESS" | "LEQUAL";
  }[];
}

const VERTEX_SHADER = `#version 300 es
uniform mat4 transform;
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 color;
out vec3 vColor;
void main() {
  vec4 clip = transform * vec4(position, 1.0);
  gl_Position = vec4(clip.x, -clip.y, 2.0 * clip.z - clip.w, clip.w);
  vColor = color;
}`;

const FRAGMENT_SHADER = `#version 300 es
precision highp float;
in vec3 vColor;
out vec4 color;
void main() { color = vec4(vColor, 1.0); }`;

function link(gl: WebGL2RenderingContext): WebGLProgram {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX_SHADER],
    [gl.FRAGMENT_SHADER, FRAGMENT_SHADER],
  ] as const) {
    const shader = gl.createShader(type) as WebGLShader;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  return program;
}

/** Returns a function that draws the scene, and says how many milliseconds that took. */
export function prepareBareScene({ vertices, indices, draws }: BareScene): () => number {
  document.body.innerHTML = `<div role="img"><canvas width="${FRAMEBUFFER_SIZE}" height="${FRAMEBUFFER_SIZE}">`;
  const options: WebGLContextAttributes = { alpha: false, antialias: false, preserveDrawingBuffer: true };
  const gl = document.querySelector("canvas")?.getContext("webgl2", options);
  if (!gl) throw new Error("This browser has no WebGL 2.");
  const program = link(gl);
  // biome-ignore lint/correctness/useHookAtTopLevel: WebGL, not a React hook
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(vertices), gl.STATIC_DRAW);
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint32Array(indices), gl.STATIC_DRAW);
  for (const location of [0, 1]) {
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, 3, gl.FLOAT, false, 24, location * 12);
  }
  gl.enable(gl.DEPTH_TEST);
  gl.enable(gl.CULL_FACE);
  gl.clearColor(0.1, 0.1, 0.12, 1);
  const uniform = gl.getUniformLocation(program, "transform");
  const ready = draws.map((draw, at) => {
    const changes = (key: keyof typeof draw) => JSON.stringify(draw[key]) !== JSON.stringify(draws[at - 1]?.[key]);
    return {
      transform: changes("transform") && new Float32Array(draw.transform),
      viewport: draw.viewport,
      cullFace: changes("cullFace") && gl[draw.cullFace],
      frontFace: changes("frontFace") && gl[draw.frontFace],
      depthFunc: changes("depthFunc") && gl[draw.depthFunc],
    };
  });

  return () => {
    const start = performance.now();
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    for (const { transform, viewport: tile, cullFace, frontFace, depthFunc } of ready) {
      if (transform) gl.uniformMatrix4fv(uniform, false, transform);
      if (tile) gl.viewport(tile.x, FRAMEBUFFER_SIZE - tile.y - tile.height, tile.width, tile.height);
      if (cullFace) gl.cullFace(cullFace);
      if (frontFace) gl.frontFace(frontFace);
      if (depthFunc) gl.depthFunc(depthFunc);
      gl.drawElements(gl.TRIANGLES, indices.length, gl.UNSIGNED_INT, 0);
    }
    waitForGpu();
    return performance.now() - start;
  };
}
