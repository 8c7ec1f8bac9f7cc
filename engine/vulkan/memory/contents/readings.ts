// Which bytes of buffers a piece of work reads, and which it may write.
import { planesIn } from "../../../gpu/images/planes";
import { copiedBytes } from "../../../gpu/images/transfers";
import type { BufferRange, Image } from "../../../gpu/resources";
import { type Use, usesOf } from "../../../gpu/shading/descriptors";
import type { Attribute, BufferImageCopy, Dispatch, Draw, DrawRange, Work } from "../../../gpu/work";
import type { Span } from "../../../problem";
import type { Shader, Type } from "../../../shaders/reflection";
import { code } from "../../core/words";
import { common, type Stretch, stretchOf } from "./stretches";

export interface Part extends Stretch {
  /** Follows "reads": "`ubo.model` (line 4)", "indices". */
  name: string;
  /** Some of it is read, and only running the shader would tell which. */
  isRough?: boolean;
}

export interface Reading {
  /** The VkBuffer. */
  buffer: Uint8Array;
  bounds: Stretch;
  /** "draw", "dispatch", "copy". */
  by: string;
  span: Span;
  /** Worked out only where something lies within the bounds. */
  parts(): Part[];
}

export const boundsOf = ({ bytes, offset, size }: BufferRange): Stretch => stretchOf(bytes, offset, size);

export const shadersOf = (work: Draw | Dispatch): Shader[] =>
  work.kind === "dispatch" ? [work.shader] : work.fragment ? [work.vertex, work.fragment] : [work.vertex];

export const withLine = (name: string, line?: number) => `${code(name)}${line ? ` (line ${line})` : ""}`;

const hasArray = (type: Type): boolean =>
  type.kind === "array" || (type.kind === "struct" && type.members.some((member) => hasArray(member.type)));

/** The members of a block that the shader reaches. */
export function memberParts({ declaration, descriptor: { buffer } }: Use): (Part & { index: number })[] {
  const { type, members, name, line } = declaration;
  if (!buffer) return [];
  const bounds = boundsOf(buffer);
  if (type.kind !== "struct") return [{ ...bounds, index: 0, name: withLine(name, line), isRough: true }];
  return type.members.flatMap((member, index) => {
    const { size, used } = members[index];
    const from = bounds.from + member.offset;
    const stretch = common(bounds, { from, to: size ? from + size : bounds.to });
    const path = name === type.name ? member.name : `${name}.${member.name}`;
    const isRough = hasArray(member.type) || !declaration.elements;
    return used ? [{ ...stretch, index, name: withLine(path, line), isRough }] : [];
  });
}

export function indicesOf({ indices }: Draw, { firstIndex, count }: DrawRange): Stretch | undefined {
  if (!indices) return undefined;
  const bounds = boundsOf(indices.buffer);
  const from = bounds.from + firstIndex * indices.size;
  return common(bounds, { from, to: from + count * indices.size });
}

/** Calls `visit` with the number of each vertex or instance whose attribute is fetched, until it says to stop. */
export function someElement(draw: Draw, range: DrawRange, attribute: Attribute, visit: (element: number) => boolean) {
  const { count, instanceCount, firstInstance, vertexOffset } = range;
  if (!count || !instanceCount) return false;
  const indices = attribute.perInstance ? undefined : indicesOf(draw, range);
  if (!indices || !draw.indices) {
    const [first, length] = attribute.perInstance ? [firstInstance, instanceCount] : [vertexOffset, count];
    const most = attribute.stride ? Math.ceil(attribute.buffer.size / attribute.stride) : first + 1;
    for (let element = first; element < Math.min(first + length, most); element++) if (visit(element)) return true;
    return false;
  }
  const { size, buffer } = draw.indices;
  const bytes = new Uint8Array(buffer.bytes.buffer);
  for (let at = indices.from; at + size <= indices.to; at += size) {
    let index = 0;
    for (let byte = size - 1; byte >= 0; byte--) index = index * 256 + bytes[at + byte];
    const restarts = draw.state.primitiveRestartEnable && index === 256 ** size - 1;
    if (!restarts && visit(index + vertexOffset)) return true;
  }
  return false;
}

export function inputName({ vertex }: Draw, { location }: Attribute): string {
  const input = vertex.inputs.find((each) => each.location === location);
  return input?.name ? withLine(input.name, input.line) : `location ${location}`;
}

function attributeParts(draw: Draw, ranges: readonly DrawRange[], attribute: Attribute): Part[] {
  const bounds = boundsOf(attribute.buffer);
  const at = (element: number) => bounds.from + attribute.offset + element * attribute.stride;
  return ranges.flatMap((range) => {
    let [lowest, highest] = [Infinity, -1];
    someElement(draw, range, attribute, (element) => {
      lowest = Math.min(lowest, element);
      highest = Math.max(highest, element);
      return false;
    });
    const stretch = common(bounds, { from: at(lowest), to: at(highest) + attribute.layout.bytes });
    return highest < 0 ? [] : [{ ...stretch, name: `${attribute.perInstance ? "instances" : "vertices"}` }];
  });
}

export function parametersOf(work: Draw | Dispatch): BufferRange[] {
  if (work.kind === "dispatch") return "bytes" in work.groups ? [{ ...work.groups, size: 12 }] : [];
  if (!("commands" in work.range)) return [];
  const { commands, countBuffer, drawCount, stride } = work.range;
  if (countBuffer) return [{ ...countBuffer, size: 4 }];
  return drawCount ? [{ ...commands, size: (drawCount - 1) * stride + (work.indices ? 20 : 16) }] : [];
}

const copied = (work: BufferImageCopy): BufferRange => ({
  ...work.buffer,
  size: copiedBytes(work, planesIn(work.region)[0].layout.bytes),
});

const whole = (bytes: Uint8Array): BufferRange => ({ bytes, offset: 0, size: bytes.length, line: 0 });
const linear = (image?: Image): BufferRange[] => (image?.linear ? [whole(image.linear)] : []);

function sourcesOf(work: Work): BufferRange[] {
  if (work.kind === "writeBuffer") return typeof work.from === "number" ? [] : [whole(work.from)];
  if (work.kind === "bufferToImage") return [copied(work)];
  if (work.kind === "imageToBuffer") return linear(work.region.image);
  return "from" in work ? linear(work.from.image) : [];
}

/** `ranges` are a draw's, as its parameters are now. */
export function readingsOf(work: Work, ranges: readonly DrawRange[]): Reading[] {
  const by = work.kind === "draw" || work.kind === "dispatch" ? work.kind : "copy";
  const reading = (range: BufferRange, parts: (bounds: Stretch) => Part[]): Reading => {
    const bounds = boundsOf(range);
    let known: Part[] | undefined;
    return { buffer: range.bytes, bounds, by, span: work.span, parts: () => (known ??= parts(bounds)) };
  };
  const named = (name: string, isRough?: boolean) => (range: BufferRange) =>
    reading(range, (bounds) => [{ ...bounds, name, isRough }]);
  if (work.kind !== "draw" && work.kind !== "dispatch")
    return sourcesOf(work).map(named("its source", "region" in work));
  const readings = parametersOf(work).map(named("its parameters"));
  for (const use of shadersOf(work).flatMap((shader) => usesOf(shader, work.bindings))) {
    const { declaration, descriptor } = use;
    if (!declaration.reads) continue;
    if (descriptor.buffer) readings.push(reading(descriptor.buffer, () => memberParts(use)));
    readings.push(...linear(descriptor.view?.image).map(named(withLine(declaration.name, declaration.line), true)));
  }
  if (work.kind === "dispatch") return readings;
  for (const attribute of work.attributes)
    readings.push(reading(attribute.buffer, () => attributeParts(work, ranges, attribute)));
  const indices = () =>
    ranges.flatMap((range) => indicesOf(work, range) ?? []).map((at) => ({ ...at, name: "indices" }));
  return work.indices ? [...readings, reading(work.indices.buffer, indices)] : readings;
}

export function targetsOf(work: Work): BufferRange[] {
  if (work.kind === "writeBuffer") return [work.to];
  if (work.kind === "imageToBuffer") return [copied(work)];
  if (work.kind === "bufferToImage") return linear(work.region.image);
  if (work.kind === "clear") return linear(work.target.image);
  if (work.kind !== "draw" && work.kind !== "dispatch") return "to" in work ? linear(work.to.image) : [];
  return shadersOf(work)
    .flatMap((shader) => (shader.descriptors.some(({ writes }) => writes) ? usesOf(shader, work.bindings) : []))
    .filter(({ declaration }) => declaration.writes)
    .flatMap(({ descriptor }) => descriptor.buffer ?? linear(descriptor.view?.image));
}
