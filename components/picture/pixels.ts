import { GpuError } from "../../engine/gpu/budget";
import { toByte } from "../../engine/gpu/images/numbers";
import type { Problem } from "../../engine/problem";
import type { Size } from "./marks";

const SLICE_MILLISECONDS = 12;

/** Runs a painter's job without holding up the page. Returns a function that cancels it. */
export function inSlices<T>(job: Generator<unknown, T>, done: (result?: T, problem?: Problem) => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const work = () => {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    let slice: IteratorResult<unknown, T>;
    try {
      // A job that yields a value is waiting for something.
      do slice = job.next();
      while (!slice.done && !slice.value && performance.now() < deadline);
    } catch (error) {
      if (!(error instanceof GpuError)) throw error;
      return done(undefined, error.problem);
    }
    if (slice.done) done(slice.value);
    else timer = setTimeout(work);
  };
  work();
  return () => {
    clearTimeout(timer);
    job.return(undefined as T);
  };
}

export function showPixels(canvas: HTMLCanvasElement, { width, height }: Size, pixels: Uint8Array): void {
  Object.assign(canvas, { width, height });
  canvas.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(pixels), width), 0, 0);
}

export function toPng(size: Size, pixels: Uint8Array): Promise<Blob | null> {
  const canvas = document.createElement("canvas");
  showPixels(canvas, size, pixels);
  return new Promise((resolve) => canvas.toBlob(resolve, "image/png"));
}

export function cssColor(color: number[]): string {
  return `rgb(${color.slice(0, 3).map(toByte).join(" ")})`;
}
