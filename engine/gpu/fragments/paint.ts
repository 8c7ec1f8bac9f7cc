import { WHOLE_FRAMEBUFFER } from "../geometry/rect";
import { operationsUpTo, type Scene } from "../geometry/scene";
import { Framebuffer, makeOpaque } from "./framebuffer";
import { replay } from "./rasterizer";

/** `paint`, with a pause every few milliseconds. */
export function* paintInSlices(scene: Scene, step?: number): Generator<void, Uint8Array> {
  const framebuffer = new Framebuffer(WHOLE_FRAMEBUFFER);
  yield* replay(scene, operationsUpTo(scene, step), framebuffer);
  return makeOpaque(framebuffer.color);
}

/** The picture after `step`, without WebGL: 512 × 512 RGBA, opaque, top row first. */
export function paint(scene: Scene, step?: number): Uint8Array {
  const slices = paintInSlices(scene, step);
  for (;;) {
    const { done, value } = slices.next();
    if (done) return value;
  }
}
