import { damaged } from "../error";
import type { BuiltIn, Descriptor, DescriptorKind, PushConstantBlock, Shader, Type, Varying } from "../reflection";
import { byteSize, elementCount, innermost, scalarCount } from "../types";
import type { Declarations, Variable } from "./declarations";
import { canSkipStore } from "./everyPath";
import { lookUp } from "./instructions";
import { BUILT_INS } from "./names";
import type { Entry } from "./sections";
import { Usage, type Use } from "./usage";
import { leavesOf } from "./varyings";

export const DESCRIPTOR_STORAGE = ["UniformConstant", "Uniform", "StorageBuffer"];

const reaches = (use: Use | undefined, part?: number) =>
  use !== undefined && (part === undefined || use.parts.has(part) || use.parts.has(undefined));

const nameOf = (variable: Variable, type: Type) => variable.name || (type.kind === "struct" ? type.name : "");

export function descriptorKind(declarations: Declarations, variable: Variable): DescriptorKind {
  const type = innermost(variable.type);
  if (type.kind === "sampler") return "sampler";
  if (type.kind === "struct") {
    const isStorage = variable.storage === "StorageBuffer" || declarations.decorationsOf(type).BufferBlock;
    return isStorage ? "storageBuffer" : "uniformBuffer";
  }
  const image = type.kind === "sampledImage" ? type.image : type;
  if (image.kind !== "image") return "other";
  if (image.dimension === "SubpassData") return "inputAttachment";
  if (image.dimension === "Buffer") return image.storage ? "storageTexelBuffer" : "uniformTexelBuffer";
  if (type.kind === "sampledImage") return "combinedImageSampler";
  return image.storage ? "storageImage" : "sampledImage";
}

function descriptorOf(declarations: Declarations, variable: Variable, use?: Use): Descriptor {
  const type = innermost(variable.type);
  const { decorations } = variable;
  const declared = (decoration: string) =>
    decorations[decoration] !== undefined ||
    (type.kind === "struct" && type.members.every((_, n) => declarations.decorationsOf(type, n)[decoration]));
  const isList = variable.type.kind === "array" && variable.type.element === type;
  const parts = isList ? [...(use?.parts ?? [])] : [variable.type === type ? 0 : undefined];
  return {
    name: nameOf(variable, type),
    line: variable.line,
    set: decorations.DescriptorSet ?? 0,
    binding: decorations.Binding ?? 0,
    kind: descriptorKind(declarations, variable),
    count: elementCount(variable.type),
    type,
    image: type.kind === "sampledImage" ? type.image : type.kind === "image" ? type : undefined,
    size: byteSize(type),
    inputAttachmentIndex: decorations.InputAttachmentIndex,
    used: use !== undefined,
    useLine: use?.line,
    elements: parts.every((part) => part !== undefined) ? parts.sort((a, b) => a - b) : undefined,
    members: (type.kind === "struct" ? type.members : []).map((member, n) => ({
      size: byteSize(member.type, member),
      used: variable.type === type ? reaches(use, n) : use !== undefined,
      alwaysRead: variable.type === type && (use?.alwaysRead.has(n) ?? false),
    })),
    reads: use?.reads ?? false,
    writes: use?.writes ?? false,
    stores: use?.stores ?? false,
    atomic: use?.atomic ?? false,
    writtenComponents: use?.writtenComponents,
    readonly: declared("NonWritable"),
    writeonly: declared("NonReadable"),
    sampling: use?.sampling ?? [],
  };
}

function pushConstantsOf(variable: Variable, use?: Use): PushConstantBlock {
  const { type, line } = variable;
  if (type.kind !== "struct") throw damaged("the push constants are no block");
  const size = byteSize(type);
  const offset = type.members.reduce((least, member) => Math.min(least, member.offset), size);
  const usedRanges = type.members
    .filter((_, n) => reaches(use, n))
    .map((member) => ({ name: member.name, offset: member.offset, size: byteSize(member.type, member) }));
  return { name: nameOf(variable, type), line, type, offset, size: size - offset, used: use !== undefined, usedRanges };
}

function interfaceOf(declarations: Declarations, entry: Entry, usage: Usage, storage: "Input" | "Output") {
  const varyings: Varying[] = [];
  const builtIns = new Set<BuiltIn>();
  const lengths: Shader["builtInLengths"] = {};
  const hasVertexArrays =
    entry.stage === "tessellation control" ||
    (storage === "Input" && (entry.stage === "geometry" || entry.stage === "tessellation evaluation"));
  for (const id of new Set(entry.variables)) {
    const variable = lookUp(declarations.variables, id, "a variable");
    if (variable.storage !== storage) continue;
    const use = usage.uses.get(id);
    const perVertex = hasVertexArrays && !variable.decorations.Patch;
    for (const { builtIn, member, ...leaf } of leavesOf(declarations, variable, perVertex)) {
      if (builtIn) lengths[builtIn] = leaf.component + leaf.components;
      if (!builtIn) varyings.push({ ...leaf, used: use !== undefined });
      else if (reaches(use, variable.type.kind === "struct" ? member : undefined)) builtIns.add(builtIn);
    }
  }
  varyings.sort((a, b) => a.location - b.location || a.component - b.component);
  return { varyings, builtIns: [...builtIns], lengths };
}

function workgroupSizeOf(declarations: Declarations, entry: Entry): Shader["workgroupSize"] {
  const { sections, constants } = declarations;
  const isSize = (id: number) => BUILT_INS.get(sections.decorationsOf(id).BuiltIn ?? -1) === "WorkgroupSize";
  const size =
    [...constants].find(([id]) => isSize(id))?.[1].scalars ??
    sections.modeOf(entry, "LocalSizeId")?.map((id) => declarations.constantOf(id).scalars[0]) ??
    sections.modeOf(entry, "LocalSize");
  const [x = 1, y = 1, z = 1] = size ?? [];
  return [x >>> 0, y >>> 0, z >>> 0];
}

export function reflect(declarations: Declarations, entry: Entry) {
  const usage = new Usage(declarations, entry);
  const inputs = interfaceOf(declarations, entry, usage, "Input");
  const outputs = interfaceOf(declarations, entry, usage, "Output");
  const stored = (...storage: string[]) =>
    [...declarations.variables.values()].filter((variable) => storage.includes(variable.storage));
  const depth = stored("Output").find(
    ({ id, decorations }) => BUILT_INS.get(decorations.BuiltIn ?? -1) === "FragDepth" && usage.uses.get(id)?.writes,
  );
  const blocks = stored("PushConstant");
  const push = blocks.find(({ id }) => usage.uses.has(id)) ?? blocks.at(0);
  return {
    line: declarations.sections.functions.get(entry.function)?.line,
    inputs: inputs.varyings,
    outputs: outputs.varyings,
    builtInInputs: inputs.builtIns,
    builtInOutputs: outputs.builtIns,
    builtInLengths: { ...inputs.lengths, ...outputs.lengths },
    maySkipFragDepth: depth !== undefined && canSkipStore(declarations.sections, entry.function, depth.id),
    descriptors: stored(...DESCRIPTOR_STORAGE)
      .map((variable) => descriptorOf(declarations, variable, usage.uses.get(variable.id)))
      .sort((a, b) => a.set - b.set || a.binding - b.binding),
    pushConstants: push && pushConstantsOf(push, usage.uses.get(push.id)),
    workgroupSize: workgroupSizeOf(declarations, entry),
    sharedBytes: stored("Workgroup").reduce((sum, { type }) => sum + 4 * scalarCount(type), 0),
    earlyFragmentTests: declarations.sections.modeOf(entry, "EarlyFragmentTests") !== undefined,
    discards: usage.discards,
  };
}
