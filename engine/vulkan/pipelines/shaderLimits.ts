// What the device's limits and features demand of one shader.
import type { Shader, Varying } from "../../shaders/reflection";
import type { Call } from "../core/call";
import { needsFeature } from "../core/phrases";
import { code } from "../core/words";
import { describeVariable, usesDescriptor } from "../descriptors/describe";
import { LIMITS } from "../device/device";

const limit = (name: keyof typeof LIMITS) => `\`${name}\`, here ${[LIMITS[name]].flat()[0]}`;
const writable = (stage: string) => `Leave \`readonly\` off a storage buffer or image in a ${stage} shader`;
const side = (axis: string) => `A workgroup's size in ${axis} cannot exceed ${limit("maxComputeWorkGroupSize")}.`;

export const SHADER_LIMIT_RULES = {
  RuntimeSpirv: {
    "x-06429": side("x"),
    "y-06430": side("y"),
    "z-06431": side("z"),
    "x-06432": `A workgroup can have no more invocations than ${limit("maxComputeWorkGroupInvocations")}.`,
    "Workgroup-06530": `A shader's \`shared\` variables can take no more bytes than ${limit("maxComputeSharedMemorySize")}.`,
    "Location-06272": "A stage's inputs and outputs have to lie within the locations that the device has for it.",
    "NonWritable-06340": needsFeature(writable("fragment"), "fragmentStoresAndAtomics"),
    "NonWritable-06341": needsFeature(writable("vertex"), "vertexPipelineStoresAndAtomics"),
  },
} as const;

const AXIS_RULES = ["x-06429", "y-06430", "z-06431"] as const;

function checkWorkgroup(call: Call, { workgroupSize, sharedBytes }: Shader): void {
  const is = `The shader's workgroup is ${workgroupSize.join(" × ")}`;
  const smaller = "Make `local_size` smaller, and dispatch more workgroups instead.";
  for (const [axis, rule] of AXIS_RULES.entries())
    if (workgroupSize[axis] > LIMITS.maxComputeWorkGroupSize[axis])
      call.report(
        `RuntimeSpirv-${rule}`,
        `${is}, and this device allows ${LIMITS.maxComputeWorkGroupSize[axis]} in ${rule[0]}.`,
        smaller,
      );
  const invocations = workgroupSize[0] * workgroupSize[1] * workgroupSize[2];
  if (invocations > LIMITS.maxComputeWorkGroupInvocations)
    call.report(
      "RuntimeSpirv-x-06432",
      `${is}, or ${invocations} invocations, and this device's \`maxComputeWorkGroupInvocations\` is ${LIMITS.maxComputeWorkGroupInvocations}.`,
      smaller,
    );
  if (sharedBytes > LIMITS.maxComputeSharedMemorySize)
    call.report(
      "RuntimeSpirv-Workgroup-06530",
      `The shader's \`shared\` variables take ${sharedBytes} bytes, and this device's \`maxComputeSharedMemorySize\` is ${LIMITS.maxComputeSharedMemorySize}.`,
      "Make them smaller, or keep the data in a storage buffer.",
    );
}

function checkLocations(call: Call, { stage }: Shader, varyings: Varying[], noun: string, locations: number): void {
  const beyond = varyings.find(({ location }) => location >= locations);
  if (beyond)
    call.report(
      "RuntimeSpirv-Location-06272",
      `The ${stage} shader's ${noun} ${describeVariable(beyond, "variable")} has location ${beyond.location}, and this device has 0 to ${locations - 1} there.`,
      "Use a lower location.",
    );
}

function checkStores(call: Call, shader: Shader): void {
  const isFragment = shader.stage === "fragment";
  const open = shader.descriptors.find(({ used, kind, readonly }) => used && kind.startsWith("storage") && !readonly);
  if (open)
    call.requireFeature(
      isFragment ? "fragmentStoresAndAtomics" : "vertexPipelineStoresAndAtomics",
      `RuntimeSpirv-NonWritable-${isFragment ? "06340" : "06341"}`,
      `${usesDescriptor(shader, open)} without declaring it ${code("readonly")}`,
      open.writes ? "Write it from a compute shader" : "Declare it `readonly`",
    );
}

export function checkShaderLimits(call: Call, shader: Shader): void {
  const { stage, inputs, outputs } = shader;
  if (stage === "compute") checkWorkgroup(call, shader);
  else checkStores(call, shader);
  if (stage === "vertex") checkLocations(call, shader, outputs, "output", LIMITS.maxVertexOutputComponents / 4);
  if (stage !== "fragment") return;
  checkLocations(call, shader, inputs, "input", LIMITS.maxFragmentInputComponents / 4);
  checkLocations(call, shader, outputs, "output", LIMITS.maxFragmentOutputAttachments);
}
