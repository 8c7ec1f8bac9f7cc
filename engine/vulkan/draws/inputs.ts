// What a draw reads from buffers: its attributes and its indices.
import type { BufferRange } from "../../gpu/resources";
import type { Attribute, Draw, DrawRange } from "../../gpu/work";
import { formatFacts } from "../../registry/registry";
import type { Shader, Varying } from "../../shaders/reflection";
import { type Call, ifGiven } from "../core/call";
import type { Live } from "../core/objects";
import type { Recording } from "../core/recording";
import { capitalized, code, count } from "../core/words";
import { gpuFormat } from "../images/formatFeatures";
import { spellFormat } from "../images/formats";
import { describeInput } from "../pipelines/attributes";
import { type BufferBinding, DYNAMIC_STRIDE, stateOf } from "../state/graphicsState";
import { STATE } from "../state/table";
import type { VertexInput } from "../state/vertexInput";
import { accessBuffer } from "../sync/accesses";
import { explainAbsence } from "./drawState";

const rangeOf = ({ bytes }: Live<"VkBuffer">, { offset, size, line }: BufferBinding): BufferRange => ({
  bytes,
  offset,
  size,
  line,
});

/** The stride that a pipeline leaves to vkCmdBindVertexBuffers2, or that such a call has put in place of its own. */
function strideOf(call: Call, recording: Recording, binding: VertexInput["bindings"][number], end: number) {
  const { pipeline: bound, strides } = stateOf(recording);
  const set = strides.get(binding.binding);
  const isStatic = bound?.pipeline?.statics[STATE.vertexInput.index] !== undefined;
  const isLeft = isStatic && bound?.pipeline?.dynamic.has(DYNAMIC_STRIDE);
  if (isLeft && !set) {
    call.reportOwn(
      "pStrides-04913",
      `${capitalized(bound.name)} takes its strides from \`vkCmdBindVertexBuffers2\`, and no such call has given one for binding ${binding.binding}.`,
      `Bind the buffer with that command and a \`pStrides\`, or take ${code(DYNAMIC_STRIDE)} out of the dynamic states.`,
    );
    return undefined;
  }
  if (!set || (isStatic && !isLeft)) return binding.stride;
  if (set.stride && set.stride < end)
    call.report(
      "vkCmdBindVertexBuffers2-pStrides-06209",
      `Line ${set.site.span.line} gave binding ${binding.binding} a stride of ${set.stride}, and an attribute in it ends at byte ${end}.`,
      "Give the size of one whole vertex as the stride.",
    );
  return set.stride;
}

/** Each function here returns undefined where it reported an error, or where an earlier call did. */
function readAttribute(call: Call, recording: Recording, input: VertexInput, varying: Varying): Attribute | undefined {
  const { location } = varying;
  const attribute = input.attributes.find((each) => each.location === location);
  const binding = input.bindings.find((each) => each.binding === attribute?.binding);
  const format = attribute && formatFacts(attribute.format);
  if (!attribute || !binding || !format) return undefined;
  const bound = stateOf(recording).vertexBuffers.get(binding.binding);
  if (!bound && !recording.cameTooEarly("vkCmdBindVertexBuffers", "vkCmdBindVertexBuffers2")) {
    const why = explainAbsence(call, recording, (other) => other.vertexBuffers.has(binding.binding));
    call.reportOwn(
      "None-04007",
      `The vertex shader reads ${describeInput(varying)} from binding ${binding.binding}, and no buffer is bound there.${why}`,
      `Call ${ifGiven(call, "`pgBindMesh` or ")}\`vkCmdBindVertexBuffers\` for that binding before this draw.`,
    );
  }
  if (!bound?.buffer) return undefined;
  const { offset } = attribute;
  const stride = strideOf(call, recording, binding, offset + format.blockSize);
  if (stride === undefined) return undefined;
  const alignment = (format.packed ?? format.components[0].bits) / 8;
  if ((bound.offset + offset) % alignment || stride % alignment)
    call.reportOwn(
      format.packed ? "format-10389" : "format-10390",
      `${capitalized(describeInput(varying))} lies at buffer offset ${bound.offset} plus attribute offset ${offset}, with a stride of ${stride}; its format needs addresses that are multiples of ${alignment}.`,
      `Make the offsets and the stride multiples of ${alignment}.`,
    );
  const layout = gpuFormat(attribute.format)?.color;
  if (!layout && !call.invalid)
    call.notModelled(`The vertex format ${spellFormat(attribute.format)}`, "Use components of 8, 16 or 32 bits.");
  return (
    layout && {
      location,
      buffer: rangeOf(bound.buffer, bound),
      offset,
      stride,
      perInstance: binding.perInstance,
      layout,
    }
  );
}

function readAttributes(call: Call, recording: Recording, vertex: Shader, input: VertexInput) {
  const attributes = vertex.inputs.map((varying) => readAttribute(call, recording, input, varying));
  return attributes.every((each) => each !== undefined) ? attributes : undefined;
}

/** Without `range`, or with indices, which vertices are read is known only when the draw runs. */
function declareVertexReads(recording: Recording, vertex: Shader, input: VertexInput, range?: DrawRange): void {
  for (const { binding, stride, perInstance } of input.bindings) {
    const { buffer, offset = 0, size = 0 } = stateOf(recording).vertexBuffers.get(binding) ?? {};
    const isRead = input.attributes.some(
      (attribute) =>
        attribute.binding === binding && vertex.inputs.some(({ location }) => location === attribute.location),
    );
    if (!buffer || !isRead) continue;
    const isKnown = range && stride && !perInstance && !stateOf(recording).strides.has(binding);
    const start = isKnown ? Math.min(range.vertexOffset * stride, size) : 0;
    const length = isKnown ? Math.min(range.count * stride, size - start) : size;
    accessBuffer(
      recording,
      "VERTEX_ATTRIBUTE_INPUT:VERTEX_ATTRIBUTE_READ",
      { buffer, offset: offset + start, size: length },
      "the vertex buffer",
    );
  }
}

function readIndices(call: Call, recording: Recording, range?: DrawRange): Draw["indices"] {
  const bound = stateOf(recording).indexBuffer;
  if (!bound && !recording.cameTooEarly("vkCmdBindIndexBuffer", "vkCmdBindIndexBuffer2")) {
    const why = explainAbsence(call, recording, (other) => other.indexBuffer !== undefined);
    call.reportOwn(
      "None-07312",
      `No index buffer is bound.${why}`,
      `Bind one with \`vkCmdBindIndexBuffer\`, or use ${code(call.name.replace("Indexed", ""))} for a mesh without indices.`,
    );
  }
  if (!bound?.buffer) return undefined;
  const { buffer, offset, size, indexSize, line } = bound;
  const available = Math.floor(size / indexSize);
  const { firstIndex = 0, count: indexCount = available } = range ?? {};
  if (firstIndex + indexCount > available) {
    const fitsAsShorts = indexSize === 4 && indexCount > available && firstIndex + indexCount <= size / 2;
    call.report(
      "vkCmdDrawIndexed-robustBufferAccess2-08798",
      `The draw reads ${count(indexCount, "index", "indices")} from number ${firstIndex} on, and the buffer bound on line ${line} holds ${available} of ${indexSize * 8} bits.`,
      `Draw no more than it holds.${fitsAsShorts ? " If its indices are `uint16_t`, bind it with `VK_INDEX_TYPE_UINT16`." : ""}`,
    );
    return undefined;
  }
  const read = { buffer, offset: offset + firstIndex * indexSize, size: indexCount * indexSize };
  accessBuffer(recording, "INDEX_INPUT:INDEX_READ", read, "the index buffer");
  return { buffer: rangeOf(buffer, bound), size: indexSize };
}

type Inputs = Pick<Draw, "attributes" | "indices">;

/** The last draw whose inputs were in order, by all that they depend on. Most draws repeat it. */
class LastInputs {
  key: unknown[] = [];
  inputs?: Inputs;
}

/** Without `input`, the vertex input state is undefined or broken. */
export function readInputs(
  call: Call,
  recording: Recording,
  vertex: Shader,
  input: VertexInput | undefined,
  range?: DrawRange,
): Inputs | undefined {
  const { pipeline, bufferBinds } = stateOf(recording);
  const last = recording.of(LastInputs);
  const key = [
    call.name,
    recording.pass,
    pipeline?.pipeline,
    vertex,
    input,
    bufferBinds,
    range?.count,
    range?.firstIndex,
    range?.vertexOffset,
  ];
  if (last.inputs && key.every((each, index) => each === last.key[index])) return last.inputs;
  const isIndexed = call.name.startsWith("vkCmdDrawIndexed");
  const attributes = input && readAttributes(call, recording, vertex, input);
  const indices = isIndexed ? readIndices(call, recording, range) : undefined;
  if (!attributes || (isIndexed && !indices)) return undefined;
  declareVertexReads(recording, vertex, input, isIndexed ? undefined : range);
  last.key = key;
  last.inputs = call.invalid ? undefined : { attributes, indices };
  return last.inputs;
}
