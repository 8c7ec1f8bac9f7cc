// Zeros in what a vertex shader reads, which is how a forgotten copy or an unset matrix shows.
import { inputName } from "../gpu/geometry/fetch";
import type { Scene, SceneDraw } from "../gpu/geometry/scene";
import { rangeBytes, usesOf } from "../gpu/shading/descriptors";
import type { Type } from "../shaders/reflection";

export interface Note {
  /** A whole sentence. */
  message: string;
  fix: string;
}

/** The size of a pointer, which `sizeof` gives where the data's was meant. */
const POINTER_BYTES = 8;

const writtenLength = (bytes: Uint8Array) => bytes.findLastIndex((byte) => byte !== 0) + 1;

function zeroMatrix(type: Type, bytes: Uint8Array): string | undefined {
  if (type.kind !== "struct") return undefined;
  return type.members.find(({ type: member, offset, matrixStride }) => {
    const matrix = member.kind === "matrix" ? bytes.subarray(offset, offset + member.length * matrixStride) : undefined;
    return matrix && writtenLength(matrix.subarray(0, 48)) === 0;
  })?.name;
}

const MATRIX_FIX =
  "Start from the identity, `glm::mat4(1.0f)`: a matrix of zeros stays zeros through every `glm::rotate`, `glm::scale` and product.";

function blockNote({ vertex: { shader, bindings } }: NonNullable<SceneDraw["source"]>): Note | undefined {
  for (const { declaration, descriptor } of usesOf(shader, bindings)) {
    if (!descriptor.buffer) continue;
    const { name, set, binding, type } = declaration;
    const bytes = rangeBytes(descriptor.buffer);
    const place = `(set ${set}, binding ${binding}, given its buffer on line ${descriptor.buffer.line})`;
    if (writtenLength(bytes) === 0) {
      const fix =
        "Copy the values into that buffer's memory before the submission. With a buffer for each frame, fill the one that this frame's set names.";
      return { message: `\`${name}\` ${place} holds only zeros.`, fix };
    }
    const matrix = zeroMatrix(type, bytes);
    if (matrix)
      return {
        message: `In \`${name}\` ${place}, the axes of the matrix \`${matrix}\` are all zeros.`,
        fix: MATRIX_FIX,
      };
  }
  const pushed = shader.pushConstants?.used && zeroMatrix(shader.pushConstants.type, bindings.pushConstants);
  if (pushed && bindings.pushLine !== undefined) {
    return {
      message: `The axes of the matrix \`${pushed}\`, pushed on line ${bindings.pushLine}, are all zeros.`,
      fix: MATRIX_FIX,
    };
  }
}

function vertexNote(source: NonNullable<SceneDraw["source"]>): Note | undefined {
  const [attribute] = source.attributes.toSorted((a, b) => a.location - b.location);
  if (!attribute) return undefined;
  const { buffer, stride, perInstance } = attribute;
  const where = `the buffer bound on line ${buffer.line}`;
  const written = writtenLength(rangeBytes(buffer));
  if (written === 0) {
    const fix =
      "Copy the vertices into that buffer. If they go through a staging buffer, see that the copy is submitted.";
    return { message: `${inputName(source, attribute)} comes from ${where}, which holds only zeros.`, fix };
  }
  if (written <= POINTER_BYTES && buffer.size > 2 * POINTER_BYTES) {
    return {
      message: `Of the ${buffer.size} bytes in ${where}, all but the first ${POINTER_BYTES} are zeros.`,
      fix: `Check the size of the copy that fills it: \`sizeof\` of a pointer is ${POINTER_BYTES}.`,
    };
  }
  if (stride === 0 && !perInstance) {
    return {
      message: `The stride of ${inputName(source, attribute)} is 0, so every vertex reads the same.`,
      fix: "Set the binding's `stride` to the size of one vertex.",
    };
  }
}

function indexNote({ primitives, vertices }: Scene, draw: SceneDraw): Note | undefined {
  const used = primitives.vertices.subarray(draw.start * 3, draw.end * 3);
  if (!draw.indexed || used.some((vertex) => vertices.index[vertex] !== draw.vertexOffset)) return undefined;
  return { message: "All of its indices are 0.", fix: "Copy the indices into the index buffer." };
}

export function emptyInputOf(scene: Scene, draw: SceneDraw): Note | undefined {
  return draw.source && (blockNote(draw.source) ?? vertexNote(draw.source) ?? indexNote(scene, draw));
}
