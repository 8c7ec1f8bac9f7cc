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

const length = (name: string, most: keyof typeof LIMITS) => `${name} can have no more elements than ${limit(most)}.`;

export const SHADER_LIMIT_RULES = {
  VkPipelineShaderStageCreateInfo: {
    "maxSampleMaskWords-00711": length("`gl_SampleMask`", "maxSampleMaskWords"),
    "stage-06685": "A fragment shader that writes `gl_FragDepth` has to write it on every path that does not discard.",
  },
  RuntimeSpirv: {
    "maxClipDistances-00708": length("`gl_ClipDistance`", "maxClipDistances"),
    "maxCullDistances-00709": length("`gl_CullDistance`", "maxCullDistances"),
    "maxCombinedClipAndCullDistances-00710": length(
      "Together, `gl_ClipDistance` and `gl_CullDistance`",
      "maxCombinedClipAndCullDistances",
    ),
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

function checkBuiltIns(call: Call, { stage, builtInLengths, maySkipFragDepth }: Shader): void {
  const { ClipDistance: clip = 0, CullDistance: cull = 0, SampleMask: words = 0 } = builtInLengths;
  const arrays = [
    ["maxClipDistances", "RuntimeSpirv-maxClipDistances-00708", "`gl_ClipDistance`", clip],
    ["maxCullDistances", "RuntimeSpirv-maxCullDistances-00709", "`gl_CullDistance`", cull],
    [
      "maxCombinedClipAndCullDistances",
      "RuntimeSpirv-maxCombinedClipAndCullDistances-00710",
      "`gl_ClipDistance` and `gl_CullDistance`",
      clip + cull,
    ],
    ["maxSampleMaskWords", "VkPipelineShaderStageCreateInfo-maxSampleMaskWords-00711", "`gl_SampleMask`", words],
  ] as const;
  for (const [most, rule, name, amount] of arrays)
    if (amount > LIMITS[most])
      call.report(
        rule,
        `The ${stage} shader has ${amount} elements in ${name}, and this device's ${code(most)} is ${LIMITS[most]}.`,
        "Use fewer.",
      );
  if (maySkipFragDepth)
    call.warn(
      "VkPipelineShaderStageCreateInfo-stage-06685",
      "The fragment shader writes `gl_FragDepth` on some paths and not on others, where the depth is then undefined.",
      "Start `main` with `gl_FragDepth = gl_FragCoord.z;`.",
    );
}

export function checkShaderLimits(call: Call, shader: Shader): void {
  checkBuiltIns(call, shader);
  const { stage, inputs, outputs } = shader;
  if (stage === "compute") checkWorkgroup(call, shader);
  else checkStores(call, shader);
  if (stage === "vertex") checkLocations(call, shader, outputs, "output", LIMITS.maxVertexOutputComponents / 4);
  if (stage !== "fragment") return;
  checkLocations(call, shader, inputs, "input", LIMITS.maxFragmentInputComponents / 4);
  checkLocations(call, shader, outputs, "output", LIMITS.maxFragmentOutputAttachments);
}
