// Gives a shader's runner its buffers and images.
import { runnerOf } from "../../shaders/cpu/runner";
import type { ImageAccess, ShaderRunner } from "../../shaders/cpu/types";
import type { ImageUse } from "../../shaders/ports";
import type { Shader } from "../../shaders/reflection";
import type { Store, Textures } from "../images/store";
import { ViewTexels } from "../images/viewTexels";
import type { Bindings } from "../resources";
import { boundBytes, declarationAt, descriptorAt, rangeBytes } from "./descriptors";
import { emptyAccess, texelBufferAccess, viewAccess } from "./imageAccess";

/** Where a running shader finds images. Input attachments and storage images are in the store. */
export interface Images {
  store: Store;
  textures: Textures;
}

/** In the units of `Budget`. */
const LANE_COSTS: Partial<Record<ImageUse["action"], number>> = { sample: 2, gather: 2, fetch: 0.5, write: 0.5 };

function accessFor(use: ImageUse, shader: Shader, bindings: Bindings, { store, textures }: Images): ImageAccess {
  const { view, buffer, format } = descriptorAt(bindings, use.image) ?? {};
  if (buffer && format?.color) return texelBufferAccess(use, rangeBytes(buffer), format.color);
  if (!view) return emptyAccess(use);
  const written = declarationAt(shader, use.image)?.writes;
  const source: Textures = written
    ? (plane) => store.write(plane)
    : use.type.dimension === "SubpassData"
      ? store.read
      : textures;
  return viewAccess(use, new ViewTexels(view, source), use.sampler && descriptorAt(bindings, use.sampler)?.sampler);
}

function allDiscarded({ discarded }: ShaderRunner, lanes: Int32Array, count: number): boolean {
  for (let i = 0; i < count; i++) if (!discarded[lanes[i]]) return false;
  return true;
}

/** All users of a shader share its runner, so bind it again after anything else may have run. */
export function boundRunner(shader: Shader, bindings: Bindings, images: Images): ShaderRunner {
  const runner = runnerOf(shader);
  runner.bind({
    buffer: (slot) => boundBytes(bindings, slot),
    image(use) {
      const access = accessFor(use, shader, bindings, images);
      const cost = LANE_COSTS[use.action] ?? 0;
      return (operands, result, lanes, count) => {
        // Lanes go on after a discard for their neighbors' derivatives. Where none is left, no texture need exist.
        if (allDiscarded(runner, lanes, count)) return;
        images.store.budget.spend(count * cost);
        access(operands, result, lanes, count);
      };
    },
  });
  return runner;
}
