import { toByte } from "../../engine/gpu/fragments/framebuffer";
import { paintInSlices } from "../../engine/gpu/fragments/paint";
import type { Scene } from "../../engine/gpu/geometry/scene";
import { FRAMEBUFFER_SIZE } from "../../engine/gpu/operations";

const SLICE_MILLISECONDS = 12;

/** Paints on the CPU without holding up the page. Returns a function that cancels it. */
export function paintSoon(scene: Scene, step: number | undefined, done: (pixels: Uint8Array) => void): () => void {
  const slices = paintInSlices(scene, step);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const work = () => {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    let slice = slices.next();
    while (!slice.done && performance.now() < deadline) slice = slices.next();
    if (slice.done) done(slice.value);
    else timer = setTimeout(work);
  };
  work();
  return () => clearTimeout(timer);
}

export function showPixels(canvas: HTMLCanvasElement, pixels: Uint8Array): void {
  canvas.width = canvas.height = FRAMEBUFFER_SIZE;
  canvas.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(pixels), FRAMEBUFFER_SIZE), 0, 0);
}

export function toPng(pixels: Uint8Array): Promise<Blob | null> {
  const canvas = document.createElement("canvas");
  showPixels(canvas, pixels);
  return new Promise((resolve) => canvas.toBlob(resolve, "image/png"));
}

export function cssColor(color: number[]): string {
  return `rgb(${color.slice(0, 3).map(toByte).join(" ")})`;
}
