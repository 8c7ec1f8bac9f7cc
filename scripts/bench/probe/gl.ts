import { FRAMEBUFFER_SIZE } from "../../../engine/gpu/drawState";

const KINDS = ["Buffer", "Framebuffer", "Program", "Renderbuffer", "Shader", "Texture", "VertexArray"] as const;

const live = new Set<unknown>();

for (const kind of KINDS) {
  const prototype = WebGL2RenderingContext.prototype;
  const [create, remove] = [prototype[`create${kind}`], prototype[`delete${kind}`]];
  Object.assign(prototype, {
    [`create${kind}`](...values: unknown[]) {
      const object = Reflect.apply(create, this, values);
      live.add(object);
      return object;
    },
    [`delete${kind}`](object: unknown) {
      live.delete(object);
      Reflect.apply(remove, this, [object]);
    },
  });
}

/** Created and not deleted, in all contexts. */
export const glObjects = () => live.size;

function read(size: number): Uint8Array {
  const gl = document.querySelector<HTMLCanvasElement>("[role=img] canvas")?.getContext("webgl2");
  if (!gl) throw new Error("The page shows no WebGL picture.");
  const pixels = new Uint8Array(size * size * 4);
  const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  gl.readPixels(0, 0, size, size, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
  return pixels;
}

/** Reading a pixel returns only once the GPU has done all that it was given. `finish` does not wait in Chromium. */
export const waitForGpu = () => void read(1);

/** The canvas as RGBA, bottom row first. */
export const picture = () => [...read(FRAMEBUFFER_SIZE)];
