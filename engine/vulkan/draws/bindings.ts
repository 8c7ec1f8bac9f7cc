// What the shaders of a draw or dispatch get besides vertices.
import type { Bindings } from "../../gpu/resources";
import { checkRunnable } from "../../shaders/lower/lower";
import type { Call } from "../core/call";
import type { Recording } from "../core/recording";
import { bindPointOf, type PointName } from "../descriptors/bindPoints";
import { declareAccesses, type ShaderSet, usedDescriptors } from "../descriptors/use";
import { withShaderErrors } from "../pipelines/shaderModules";
import { arePushed } from "./pushConstants";

const runnable = new WeakSet<ShaderSet>();

/** Undefined where it reported an error, or where an earlier call did. */
export function readBindings(call: Call, recording: Recording, name: PointName, shaderSet: ShaderSet) {
  const used = usedDescriptors(call, recording, name, shaderSet);
  const pushed = arePushed(call, recording, name, shaderSet);
  if (used) declareAccesses(call, recording, used);
  if (!used || !pushed) return undefined;
  if (!call.invalid && !runnable.has(shaderSet)) {
    for (const shader of shaderSet.shaders)
      withShaderErrors(call, "VkShaderModuleCreateInfo-pCode-08737", () => checkRunnable(shader));
    if (!call.invalid) runnable.add(shaderSet);
  }
  const { pushBytes: pushConstants, pushLine } = bindPointOf(recording, name);
  return { bindings: { sets: used.sets, pushConstants, pushLine } satisfies Bindings, uses: used.uses };
}
