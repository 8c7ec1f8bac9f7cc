// The CPU painter.
import { atOnce, Budget } from "../budget";
import { endAfter, type Scene, type SceneDraw, type SceneOperation } from "../geometry/scene";
import { codecOf, isColorBytes } from "../images/codec";
import { isInteger } from "../images/format";
import { toByte } from "../images/numbers";
import type { Store } from "../images/store";
import { blankTexels, type Texels } from "../images/texels";
import { resolve } from "../images/transfers";
import { Replay } from "../replay";
import type { Plane } from "../resources";
import type { Images } from "../shading/bind";
import { withScratchBuffers, writesMemory } from "../shading/descriptors";
import { attachmentsOf } from "../targets";
import { type Observer, rasterize } from "./rasterizer";

/** What its shader stores to buffers, the program has had already. */
export function repeatable(draw: SceneDraw): SceneDraw {
  if (!draw.fragment || !writesMemory(draw.fragment.shader)) return draw;
  const { shader, bindings } = draw.fragment;
  return { ...draw, fragment: { shader, bindings: withScratchBuffers(shader, bindings) } };
}

export function execute(scene: Scene, operation: SceneOperation, images: Images, observer?: Observer): Iterable<void> {
  const { store, textures } = images;
  store.budget.spend(1);
  if (operation.kind === "draw") return rasterize(scene, repeatable(operation), images, observer);
  if (operation.kind === "clear") store.clear(operation);
  else if (operation.kind !== "computed") store.transfer(operation, textures);
  else for (const texels of operation.results.values()) store.load(texels);
  return [];
}

export class SceneReplay extends Replay<SceneOperation> {
  constructor(
    private readonly scene: Scene,
    budget = new Budget(),
  ) {
    super(scene.operations, budget);
  }

  protected execute(operation: SceneOperation, store: Store): Iterable<void> {
    return execute(this.scene, operation, { store, textures: store.read });
  }
}

/**
 * What the picture shows after `step`. Within a frame that is the image being drawn into, if it has the picture's
 * size, so that stepping also follows a scene that is resolved or filtered later.
 */
export function shownAt(scene: Scene, step?: number): { plane?: Plane; end: number } {
  const end = endAfter(scene, step);
  const last = end > scene.earlier && end < scene.operations.length ? scene.operations[end - 1] : undefined;
  const drawn = last?.kind === "draw" && last.onScreen ? attachmentsOf(last).colors[0] : undefined;
  const fits = drawn?.width === scene.width && drawn.height === scene.height;
  return { plane: fits ? drawn : scene.screen, end };
}

/** What a monitor would get: the stored values as RGBA bytes, opaque. */
export function toRgba(texels: Texels): Uint8Array {
  const { plane, region } = texels;
  let { bytes } = texels;
  if (plane.image.samples > 1) {
    const single = blankTexels({ ...plane, image: { ...plane.image, samples: 1 } }, region);
    resolve(texels, single, region);
    bytes = single.bytes;
  }
  const { layout } = plane;
  const rgba = new Uint8Array(region.width * region.height * 4).fill(255);
  if (isColorBytes(layout)) {
    const red = layout.channels[0].component;
    for (let at = 0; at < rgba.length; at += 4) {
      rgba[at] = bytes[at + red];
      rgba[at + 1] = bytes[at + 1];
      rgba[at + 2] = bytes[at + 2 - red];
    }
    return rgba;
  }
  const [codec, value, scale] = [codecOf(bytes, layout), new Float64Array(4), isInteger(layout) ? 1 / 255 : 1];
  for (let pixel = 0; pixel * 4 < rgba.length; pixel++) {
    codec.read(pixel * layout.bytes, value);
    for (let c = 0; c < 3; c++) rgba[pixel * 4 + c] = toByte(value[c] * scale);
  }
  return rgba;
}

export function makeOpaque(rgba: Uint8Array): Uint8Array {
  for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255;
  return rgba;
}

/** `paint`, with a pause every few milliseconds. */
export function* paintInSlices(scene: Scene, step?: number): Generator<void, Uint8Array> {
  const { plane, end } = shownAt(scene, step);
  if (!plane) return makeOpaque(new Uint8Array(scene.width * scene.height * 4));
  const store = yield* new SceneReplay(scene).contents([plane], end);
  return toRgba(store.read(plane));
}

/**
 * The picture after `step`, without WebGL: RGBA at the scene's size, opaque, top row first. It throws a GpuError where
 * a loop does not end for a fragment that the run had not tried.
 */
export const paint = (scene: Scene, step?: number): Uint8Array => atOnce(paintInSlices(scene, step));
