// Where a value that a shader read came from, in the program.
import type { SceneDraw } from "../gpu/geometry/scene";
import type { Stage } from "../gpu/log/entries";
import type { BufferRange } from "../gpu/resources";
import { rangeBytes, usesOf } from "../gpu/shading/descriptors";
import type { Shader, Type } from "../shaders/reflection";
import type { Value } from "../shaders/trace/notes";
import { givenShaderOf } from "../shaders/trace/tracer";
import type { Note } from "./wording";

export interface Source {
  /** Continues "It comes from ". */
  place: string;
  /** What to do where its buffer was never filled. */
  emptyFix?: string;
}

export const isZero = ({ scalars }: Value): boolean => scalars.every((scalar) => scalar === 0);

/** The size of a pointer, which `sizeof` gives where the data's was meant. */
const POINTER_BYTES = 8;

/** Zeros are how a forgotten or a short copy shows. The message is a relative clause. */
export function emptinessOf(buffer: BufferRange, fix: string): Note | undefined {
  const written = rangeBytes(buffer).findLastIndex((byte) => byte !== 0) + 1;
  if (written === 0) return { message: "which holds only zeros", fix };
  if (written > POINTER_BYTES || buffer.size <= 2 * POINTER_BYTES) return undefined;
  return {
    message: `of whose ${buffer.size} bytes all but the first ${POINTER_BYTES} are zeros`,
    fix: `Check the size of the copy that fills it: \`sizeof\` of a pointer is ${POINTER_BYTES}.`,
  };
}

export const filled = ({ filledOn }: BufferRange) => (filledOn === undefined ? "" : ` and filled on line ${filledOn}`);

const rootOf = (name: string) => /^(?:\w+\()?(\w*)/.exec(name)?.[1] ?? "";

/** A block without a name of its own is known by its members'. */
const holds = (block: { name: string; type: Type }, root: string) =>
  block.name === root ||
  (block.type.kind === "struct" &&
    block.type.name === block.name &&
    block.type.members.some(({ name }) => name === root));

/** Names a line of a shader, unless that is a given one, which is no file of the project. */
export const lineOf = (shader: Shader, line: number): string =>
  givenShaderOf(shader) ? `the given ${shader.stage} shader` : `line ${line}`;

export function resourceSource({ shader, bindings }: Stage, name: string): Source | undefined {
  const root = rootOf(name);
  if (shader.pushConstants && holds(shader.pushConstants, root)) {
    return bindings.pushLine === undefined ? undefined : { place: `the push on line ${bindings.pushLine}` };
  }
  const use = usesOf(shader, bindings).find(({ declaration }) => holds(declaration, root));
  if (!use) return undefined;
  const { declaration, descriptor } = use;
  const slot = `set ${declaration.set}, binding ${declaration.binding}`;
  if (descriptor.view) return { place: `${descriptor.view.image.name}, at ${slot}` };
  if (!descriptor.buffer) return undefined;
  const place = `\`${declaration.name}\` (${slot}, given its buffer on line ${descriptor.buffer.line}${filled(descriptor.buffer)})`;
  const empty = emptinessOf(
    descriptor.buffer,
    "Copy the values into that buffer's memory before the submission. With a buffer for each frame, fill the one that this frame's set names.",
  );
  return { place: empty ? `${place}, ${empty.message}` : place, emptyFix: empty?.fix };
}

export function vertexSource({ vertex, attributes }: SceneDraw["source"], name: string): Source | undefined {
  const input = vertex.shader.inputs.find((each) => rootOf(each.name) === rootOf(name));
  const attribute = attributes.find(({ location }) => location === input?.location);
  if (!attribute) return resourceSource(vertex, name);
  const { buffer, offset, stride, perInstance } = attribute;
  const place = `byte ${offset} of each ${perInstance ? "instance" : "vertex"}'s ${stride} in the buffer bound on line ${buffer.line}${filled(buffer)}`;
  return { place };
}
