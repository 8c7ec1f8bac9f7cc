import { LinearSRGBColorSpace, WebGLRenderer } from "three";

/** A renderer that neither sorts, clears nor converts colors by itself; undefined without WebGL 2. */
export function createRenderer(canvas: HTMLCanvasElement, options: WebGLContextAttributes): WebGLRenderer | undefined {
  // Asking first keeps three from logging an error and throwing.
  const context = canvas.getContext("webgl2", { alpha: false, ...options });
  if (!context || context.isContextLost()) return undefined;
  const renderer = new WebGLRenderer({ canvas, context });
  renderer.autoClear = false;
  renderer.sortObjects = false;
  renderer.outputColorSpace = LinearSRGBColorSpace;
  return renderer;
}

/** Browsers allow few contexts, and collect unused ones late. */
export function releaseRenderer(renderer: WebGLRenderer): void {
  renderer.dispose();
  if (!renderer.getContext().isContextLost()) renderer.getContext().getExtension("WEBGL_lose_context")?.loseContext();
}
