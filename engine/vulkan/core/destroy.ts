import type { Call } from "./call";
import type { Kind } from "./objects";
import type { ExplicitRule } from "../rules/explicit";
import { code } from "./words";
import type { Handlers } from "./subject";
import { WAIT_FIRST } from "../commandBuffers/pools";

/** `inUse` is the rule against destroying it under a pending command buffer, for the kinds that commands keep using. */
function destroy(call: Call, kind: Kind, handle: number, inUse?: ExplicitRule): void {
  const object = call.find(kind, handle);
  if (!object) return;
  object.destroyedOn = call.line;
  const name = code(call.argumentText(1) ?? kind);
  for (const user of object.users ?? []) {
    if (inUse && user.pendingSince !== undefined)
      call.report(
        inUse,
        `${code(user.name)} uses ${name} and may still be running: it was submitted on line ${user.pendingSince}, and nothing has waited for it since.`,
        WAIT_FIRST,
      );
    user.invalidate(`line ${call.line} destroyed ${name}, which it uses`);
  }
}

export const DESTROY_COMMANDS: Handlers = {
  vkDestroyPipeline: (call, { pipeline }) => destroy(call, "VkPipeline", pipeline, "vkDestroyPipeline-pipeline-00765"),
  vkDestroyBuffer: (call, { buffer }) => destroy(call, "VkBuffer", buffer, "vkDestroyBuffer-buffer-00922"),
  vkDestroyPipelineLayout: (call, { pipelineLayout }) => destroy(call, "VkPipelineLayout", pipelineLayout),
  vkDestroyShaderModule: (call, { shaderModule }) => destroy(call, "VkShaderModule", shaderModule),
  vkDestroyShaderEXT(call, { shader }) {
    call.requireFeature(
      "shaderObject",
      "vkDestroyShaderEXT-None-08481",
      "This destroys a shader object",
      "Use pipelines",
    );
    destroy(call, "VkShaderEXT", shader, "vkDestroyShaderEXT-shader-08482");
  },
};
