import type { Scene, SceneOperation } from "../../engine/gpu/geometry/scene";
import type { Descriptor } from "../../engine/gpu/resources";
import type { RunResult } from "../../engine/result";
import type { Source } from "./check";

// Another way to the same picture may round differently: in its colors, and in a few pixels along its edges.
const COLOR_TOLERANCE = 4;
const PIXEL_TOLERANCE = 100;

export function isSamePicture(ours: Uint8Array, theirs: Uint8Array): boolean {
  if (ours.length !== theirs.length) return false;
  const differs = (byte: number) => Math.abs(ours[byte] - theirs[byte]) > COLOR_TOLERANCE;
  let different = 0;
  for (let pixel = 0; pixel < ours.length; pixel += 4) {
    if (differs(pixel) || differs(pixel + 1) || differs(pixel + 2)) different++;
  }
  return different <= PIXEL_TOLERANCE;
}

const BLANKED: Record<Exclude<Source, "dispatch">, (descriptor: Descriptor) => Descriptor> = {
  uniforms: ({ buffer, ...rest }) => ({
    ...rest,
    buffer: buffer && { ...buffer, bytes: new Uint8Array(buffer.bytes.length) },
  }),
  texture: ({ view, ...rest }) => ({ ...rest, view: view && { ...view, swizzle: "0000" } }),
};

function withDescriptors(operation: SceneOperation, change: (descriptor: Descriptor) => Descriptor): SceneOperation {
  if (operation.kind !== "draw" || !operation.fragment) return operation;
  const { shader, bindings } = operation.fragment;
  const sets = bindings.sets.map((set) => set?.map((binding) => binding?.map((each) => each && change(each))));
  return { ...operation, fragment: { shader, bindings: { ...bindings, sets } } };
}

/** The scene as it would be if no dispatch ran, or if its fragment shaders read zeros from their buffers or images. */
export function sceneWithout(source: Source, { scene, timeline }: RunResult): Scene {
  if (source !== "dispatch" && !(source in BLANKED))
    throw new Error(`A check asks for "${source}", which the judge does not know.`);
  const operations =
    source === "dispatch"
      ? scene.operations.filter(({ step }) => !timeline.steps[step]?.command.startsWith("vkCmdDispatch"))
      : scene.operations.map((operation) => withDescriptors(operation, BLANKED[source]));
  return { ...scene, operations };
}
