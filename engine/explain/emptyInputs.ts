// Zeros in a draw's vertices or indices, which is how a forgotten copy shows.
import { inputName } from "../gpu/geometry/fetch";
import type { Scene, SceneDraw } from "../gpu/geometry/scene";
import { emptinessOf, filled } from "./sources";
import type { Note } from "./wording";

function vertexNote(source: SceneDraw["source"]): Note | undefined {
  const [attribute] = source.attributes.toSorted((a, b) => a.location - b.location);
  if (!attribute) return undefined;
  const { buffer, stride, perInstance } = attribute;
  const empty = emptinessOf(
    buffer,
    "Copy the vertices into that buffer. If they go through a staging buffer, see that the copy is submitted.",
  );
  if (empty) {
    const message = `${inputName(source, attribute)} comes from the buffer bound on line ${buffer.line}${filled(buffer)}, ${empty.message}.`;
    return { message, fix: empty.fix };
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
  return vertexNote(draw.source) ?? indexNote(scene, draw);
}
