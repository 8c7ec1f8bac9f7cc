// The descriptors that a draw or a dispatch uses: are they bound and written, and what do they lead to?
import type { Bindings, Descriptor as GpuDescriptor } from "../../gpu/resources";
import type { Descriptor, Shader } from "../../shaders/reflection";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import type { Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import { code, count, list } from "../core/words";
import { gpuFormat } from "../images/formatFeatures";
import { accessBuffer, accessImage, expectLayout, LAYOUT_AT_SUBMISSION, type UsageName } from "../sync/accesses";
import { type BindPoint, type BoundSet, bindPointOf, type PointName, spellPoint } from "./bindPoints";
import { describeDescriptor, usesDescriptor } from "./describe";
import { checkImageUse, checkSampling, checkTexelBufferUse } from "./imageUse";
import { describeRanges, type PipelineLayout } from "./pipelineLayouts";
import { bindingOf, layoutDifference } from "./setLayouts";
import type { Written } from "./sets";
import { LostWrites } from "./updates";

/** The shaders that run together, and the layout that they were made for. */
export interface ShaderSet {
  shaders: readonly Shader[];
  layout: PipelineLayout;
}

/** One array element of one descriptor, as one shader uses it. */
export interface Use {
  shader: Shader;
  descriptor: Descriptor;
  written: Written;
  /** With the dynamic offset. */
  offset: number;
  /** Its binding holds an array. */
  inArray: boolean;
}

export interface UsedDescriptors {
  sets: Bindings["sets"];
  uses: Use[];
}

function explainUnbound(recording: Recording, name: PointName, number: number): string {
  const disturbedOn = bindPointOf(recording, name).disturbedOn[number];
  if (disturbedOn)
    return ` The bind on line ${disturbedOn} unbound it, by going through an incompatible pipeline layout.`;
  const other = name === "graphics" ? "compute" : "graphics";
  const elsewhere = bindPointOf(recording, other).sets[number];
  return elsewhere ? ` Line ${elsewhere.line} bound that set for ${code(spellPoint(other))}, which has its own.` : "";
}

function incompatibility(bound: Live<"VkPipelineLayout">, own: PipelineLayout): string {
  if (bound.signature !== own.signature)
    return `that has ${describeRanges(bound)}, and the shaders' layout has ${describeRanges(own)}`;
  const set = own.setSignatures.findIndex((signature, index) => signature !== bound.setSignatures[index]);
  return `that and the shaders' layout differ in set ${set}: ${layoutDifference(bound.setLayouts[set], own.setLayouts[set])}`;
}

function findSet(
  call: Call,
  recording: Recording,
  name: PointName,
  layout: PipelineLayout,
  use: () => string,
  number: number,
) {
  const point = bindPointOf(recording, name);
  const bound = point.sets[number];
  if (bound?.layout.setSignatures[number] === layout.setSignatures[number]) return bound;
  if (point.hasFaultyBind || recording.cameTooEarly("vkCmdBindDescriptorSets")) return undefined;
  const before = `with ${code(spellPoint(name))} and the pipeline's own layout before this ${name === "graphics" ? "draw" : "dispatch"}`;
  call.reportOwn(
    "None-08600",
    bound
      ? `${use()}. Line ${bound.line} bound set ${number} through ${nameOf(bound.layout)}, but ${incompatibility(bound.layout, layout)}.`
      : `${use()}, and nothing is bound as set ${number}.${explainUnbound(recording, name, number)}`,
    `Call \`vkCmdBindDescriptorSets\` for set ${number} ${before}.`,
  );
  return undefined;
}

/** The mistake usually stands in the update that wrote the set's other bindings. */
function describeOtherWrites({ contents }: BoundSet["set"]): string {
  const writes = [...contents].flatMap(([binding, elements]) =>
    elements.flatMap((written) => (written?.buffer || written?.view ? { binding, line: written.line } : [])),
  );
  const line = writes.at(-1)?.line;
  if (line === undefined) return "";
  const own = writes.filter((write) => write.line === line);
  const bindings = [...new Set(own.map(({ binding }) => String(binding)))];
  return ` The update on line ${line} wrote ${count(own.length, "descriptor")} of that set, in binding${bindings.length > 1 ? "s" : ""} ${list(bindings, "and")}.`;
}

function findWritten(call: Call, { set, line }: BoundSet, shader: Shader, descriptor: Descriptor, element: number) {
  const written = set.contents.get(descriptor.binding)?.[element];
  const which = descriptor.count > 1 ? `element ${element} of that binding` : "that binding";
  const rule = "None-08114";
  if (!written && !set.hasFaultyUpdate && !call.model.of(LostWrites).any)
    call.reportOwn(
      rule,
      `${usesDescriptor(shader, descriptor)}, and nothing has written ${which} in ${nameOf(set)}, bound on line ${line}.${describeOtherWrites(set)}`,
      `Before you record the bind, give \`vkUpdateDescriptorSets\` a write with this \`dstSet\` and \`dstBinding = ${descriptor.binding}\`${descriptor.count > 1 ? ` for all ${descriptor.count} elements` : ""}, and count it in \`descriptorWriteCount\`.`,
    );
  if (!written || written.broken) return undefined;
  const { buffer, bufferView, view } = written;
  const sampler = descriptor.kind === "sampledImage" ? undefined : written.sampler;
  const gone = [buffer, bufferView, view, view?.image, sampler].find((object) => object?.destroyedOn !== undefined);
  if (!gone) return written;
  call.reportOwn(
    rule,
    `${usesDescriptor(shader, descriptor)}. Line ${written.line} wrote ${nameOf(gone)} to ${which} in ${nameOf(set)}, and line ${gone.destroyedOn} destroyed it.`,
    "Keep it for as long as the set is used, or write its replacement to the set with `vkUpdateDescriptorSets`.",
  );
  return undefined;
}

/** Only a warning: the rule is about the bytes that the shader really reaches, and the validation layer does not see those. */
function warnOfShortRange(call: Call, { shader, descriptor, written }: Use): void {
  if (written.size < descriptor.size)
    call.remark(
      "warning",
      "PG-short-descriptor",
      `${usesDescriptor(shader, descriptor)}, a block of ${count(descriptor.size, "byte")}, and line ${written.line} gave it only ${written.size}. What lies past them is undefined.`,
      `Make the buffer and the descriptor's \`range\` at least ${descriptor.size} bytes, and check that your struct has the block's members and padding.`,
    );
}

function forGpu({ written: { buffer, bufferView, view, sampler, size, line }, offset }: Use): GpuDescriptor {
  return {
    buffer: buffer && { bytes: buffer.bytes, offset, size, line },
    format: bufferView && gpuFormat(bufferView.format),
    view: view?.gpu,
    sampler: sampler?.gpu,
  };
}

function checkUses(call: Call, uses: Use[]): void {
  for (const use of uses) {
    const { descriptor, written } = use;
    if (written.bufferView) checkTexelBufferUse(call, use, written.bufferView);
    else if (written.buffer) warnOfShortRange(call, use);
    if (!written.view || !descriptor.image) continue;
    checkImageUse(call, use, written.view, descriptor.image);
    for (const sampling of descriptor.sampling) {
      const { set, binding } = sampling.sampler;
      const isCombined = set === descriptor.set && binding === descriptor.binding;
      const apart = uses.filter((other) => other.descriptor.set === set && other.descriptor.binding === binding);
      // Which sampler of an array meets which image is known only when the shader runs.
      const sampler = isCombined ? written.sampler : apart.find(({ inArray }) => !inArray)?.written.sampler;
      if (sampler) checkSampling(call, use, written.view, sampler, sampling);
    }
  }
}

function resolve(call: Call, recording: Recording, name: PointName, { shaders, layout }: ShaderSet) {
  const uses: Use[] = [];
  let isComplete = true;
  for (const shader of shaders)
    for (const descriptor of shader.descriptors.filter(({ used }) => used)) {
      if (!descriptor.count)
        call.notModelled("An array of descriptors without a length", "Give the array a fixed length.");
      const bound = findSet(call, recording, name, layout, () => usesDescriptor(shader, descriptor), descriptor.set);
      const inArray = bound !== undefined && bindingOf(bound.set.layout, descriptor.binding)?.count !== 1;
      for (let element = 0; element < descriptor.count; element++) {
        const written = bound && findWritten(call, bound, shader, descriptor, element);
        const added = bound?.dynamicOffsets?.get(descriptor.binding)?.[element] ?? 0;
        if (written) uses.push({ shader, descriptor, written, offset: written.offset + added, inArray });
        else isComplete = false;
      }
    }
  checkUses(call, uses);
  if (!isComplete) return undefined;
  const sets: GpuDescriptor[][][] = [];
  let element = 0;
  for (const [index, use] of uses.entries()) {
    const { set, binding } = use.descriptor;
    element = uses[index - 1]?.descriptor === use.descriptor ? element + 1 : 0;
    sets[set] ??= [];
    sets[set][binding] ??= [];
    sets[set][binding][element] = forGpu(use);
  }
  return { sets, uses };
}

/** The last commands that found their descriptors in order. Most commands repeat them. */
class Remembered {
  readonly byShaders = new Map<ShaderSet, { bound: BindPoint["sets"]; used: UsedDescriptors }>();
}

/** Undefined where it reported an error, or where an earlier call did. */
export function usedDescriptors(call: Call, recording: Recording, name: PointName, shaders: ShaderSet) {
  const { sets: bound } = bindPointOf(recording, name);
  const { byShaders } = recording.of(Remembered);
  const known = byShaders.get(shaders);
  if (known?.bound === bound) return known.used;
  const used: UsedDescriptors | undefined = resolve(call, recording, name, shaders);
  if (used && !call.invalid) byShaders.set(shaders, { bound, used });
  return used;
}

const STAGES = { vertex: "VERTEX_SHADER", fragment: "FRAGMENT_SHADER", compute: "COMPUTE_SHADER" } as const;

function usagesOf({ shader, descriptor: { kind, writes, stores } }: Use): UsageName[] {
  if (kind === "inputAttachment") return ["FRAGMENT_SHADER:INPUT_ATTACHMENT_READ"];
  const stage = STAGES[shader.stage as keyof typeof STAGES];
  if (kind === "uniformBuffer") return [`${stage}:UNIFORM_READ`];
  if (!kind.startsWith("storage")) return [`${stage}:SHADER_SAMPLED_READ`];
  // The validation layer takes what is stored to as only written, and what atomics alone change as only read.
  // The second would hide that later commands depend on the result.
  const [read, write] = [`${stage}:SHADER_STORAGE_READ`, `${stage}:SHADER_STORAGE_WRITE`] as const;
  return stores ? [write] : writes ? [read, write] : [read];
}

const descriptions = new WeakMap<Descriptor, string>();

/** Tells the model of layouts and hazards what the command will touch. */
export function declareAccesses(call: Call, recording: Recording, { uses }: UsedDescriptors): void {
  for (const use of uses) {
    const { descriptor, written, offset, inArray } = use;
    const { buffer, view, size } = written;
    if (descriptor.kind === "sampler") continue;
    const what = descriptions.get(descriptor) ?? describeDescriptor(descriptor);
    descriptions.set(descriptor, what);
    if (view)
      expectLayout(
        recording,
        view,
        written.layout,
        what,
        `${call.name}-imageLayout-00344` as ExplicitRule,
        LAYOUT_AT_SUBMISSION,
      );
    // Which elements of an array are touched is known only when the shader runs.
    if (inArray || !(descriptor.reads || descriptor.writes)) continue;
    for (const usage of usagesOf(use)) {
      if (buffer) accessBuffer(recording, usage, { buffer, offset, size }, what);
      if (view) accessImage(recording, usage, view, what);
    }
  }
}
