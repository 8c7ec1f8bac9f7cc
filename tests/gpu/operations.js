// Draws built without a program, for tests that need many or that set state directly.
import { drawsUpTo } from "@/engine/gpu/geometry/scene";
import { run } from "@/engine/run";
import { program } from "./programs.js";

const [TEMPLATE] = drawsUpTo(run(program({})).scene);
const SMALL = { x: 0, y: 0, width: 32, height: 32 };

/** A triangle with these clip coordinates, four for each vertex, in a small viewport. */
export function triangle(clip, state = {}, step = 0) {
  const corners = Float32Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);
  const format = { type: "float32", components: 3, bgr: false };
  const attribute = { bytes: new Uint8Array(corners.buffer), offset: 0, stride: 12, perInstance: false, format };
  return {
    ...TEMPLATE,
    step,
    span: { ...TEMPLATE.span, line: step },
    position: attribute,
    color: attribute,
    transform: Float32Array.from([...clip, 0, 0, 0, 0]),
    state: { ...TEMPLATE.state, viewport: { ...SMALL, minDepth: 0, maxDepth: 1 }, ...state },
  };
}
