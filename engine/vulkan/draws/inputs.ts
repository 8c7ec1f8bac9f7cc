// What a draw reads: its attributes, its indices and the pushed matrix.

import type { Attribute, Draw } from "../../gpu/operations";
import type { Call } from "../core/call";
import type { Recording } from "../core/recording";
import { count } from "../core/words";
import { vertexFormat } from "../images/formats";
import type { PipelineLayout } from "../pipelines/layout";
import { describeRanges, TRANSFORM_BYTES, VERTEX_STAGE } from "../pipelines/layout";
import { stateOf } from "../state/graphicsState";
import { SHADER_INPUTS, type VertexInput } from "../state/vertexInput";
import { explainAbsence } from "./drawState";

/** Each function here returns undefined where it reported an error, or where an earlier call did. */
export function readAttribute(
  call: Call,
  recording: Recording,
  input: VertexInput,
  location: number,
): Attribute | undefined {
  const attribute = input.attributes.find((each) => each.location === location);
  const binding = input.bindings.find((each) => each.binding === attribute?.binding);
  const format = attribute && vertexFormat(attribute.format);
  if (!attribute || !binding || !format) return undefined;
  const bound = stateOf(recording).vertexBuffers.get(binding.binding);
  const name = SHADER_INPUTS[location];
  if (!bound && !recording.cameTooEarly("vkCmdBindVertexBuffers")) {
    const why = explainAbsence(call, recording, (other) => other.vertexBuffers.has(binding.binding));
    call.reportOwn(
      "None-04007",
      `The vertex shader reads its ${name} from binding ${binding.binding}, and no buffer is bound there.${why}`,
      "Call `pgBindMesh` or `vkCmdBindVertexBuffers` before this draw.",
    );
  }
  if (!bound?.buffer) return undefined;
  const { stride, perInstance } = binding;
  const { alignment, packed } = format;
  if ((bound.offset + attribute.offset) % alignment || stride % alignment)
    call.reportOwn(
      packed ? "format-10389" : "format-10390",
      `The ${name} lies at buffer offset ${bound.offset} plus attribute offset ${attribute.offset}, with a stride of ${stride}; its format needs addresses that are multiples of ${alignment}.`,
      `Make the offsets and the stride multiples of ${alignment}.`,
    );
  return {
    bytes: bound.buffer.bytes.subarray(bound.offset),
    offset: attribute.offset,
    stride,
    perInstance,
    format,
    bindLine: bound.line,
  };
}

export function readIndices(call: Call, recording: Recording, firstIndex: number, indexCount: number): Draw["indices"] {
  const bound = stateOf(recording).indexBuffer;
  if (!bound && !recording.cameTooEarly("vkCmdBindIndexBuffer")) {
    const why = explainAbsence(call, recording, (other) => other.indexBuffer !== undefined);
    call.report(
      "vkCmdDrawIndexed-None-07312",
      `No index buffer is bound.${why}`,
      "Bind one with `vkCmdBindIndexBuffer`, or use `vkCmdDraw` for a mesh without indices.",
    );
  }
  if (!bound?.buffer) return undefined;
  const { buffer, offset, indexSize, line } = bound;
  const available = Math.floor((buffer.bytes.length - offset) / indexSize);
  if (firstIndex + indexCount > available) {
    const fitsAsShorts = indexSize === 4 && firstIndex + indexCount <= (buffer.bytes.length - offset) / 2;
    call.report(
      "vkCmdDrawIndexed-robustBufferAccess2-08798",
      `The draw reads ${count(indexCount, "index", "indices")} from number ${firstIndex} on, and the buffer bound on line ${line} holds ${available} of ${indexSize * 8} bits.`,
      `Draw no more than it holds.${fitsAsShorts ? " If its indices are `uint16_t`, bind it with `VK_INDEX_TYPE_UINT16`." : ""}`,
    );
    return undefined;
  }
  const Indices = indexSize === 2 ? Uint16Array : Uint32Array;
  return new Indices(
    buffer.bytes.buffer as ArrayBuffer,
    buffer.bytes.byteOffset + offset + firstIndex * indexSize,
    indexCount,
  );
}

export function readTransform(
  call: Call,
  recording: Recording,
  layout: PipelineLayout,
): Pick<Draw, "transform" | "transformLine"> | undefined {
  const { pushedWords, pushFloats } = stateOf(recording);
  const reads = `The vertex shader reads its matrix from push constant bytes 0 to ${TRANSFORM_BYTES - 1}`;
  let transformLine = 0;
  for (let at = 0; at < TRANSFORM_BYTES; at += 4) {
    const word = pushedWords[at / 4];
    if (word ? !word.layout : recording.cameTooEarly("vkCmdPushConstants")) return undefined;
    if (!word?.layout || !(word.stageFlags & VERTEX_STAGE)) {
      const why = at ? "" : explainAbsence(call, recording, (other) => other.pushedWords.length > 0);
      call.reportOwn(
        "None-08601",
        `${reads}, and nothing was pushed ${at ? `from byte ${at} on` : "there"}.${why}`,
        "Push the whole matrix with `vkCmdPushConstants` or `pgSetTransform` before this draw.",
      );
      return undefined;
    }
    if (word.layout.signature !== layout.signature) {
      call.reportOwn(
        "None-08601",
        `${reads}. Line ${word.line} pushed them through a layout with ${describeRanges(word.layout)}, but the shader's layout has ${describeRanges(layout)}.`,
        "Push with the layout that the pipeline was created with.",
      );
      return undefined;
    }
    transformLine = word.line;
  }
  return { transform: pushFloats.slice(0, TRANSFORM_BYTES / 4), transformLine };
}
