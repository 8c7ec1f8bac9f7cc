import type { Problem } from "../../problem";
import type { ColumnPort, ShaderRunner } from "../../shaders/cpu/types";
import { type Codec, codecOf } from "../images/codec";
import type { TexelLayout } from "../images/format";
import type { LoggedDraw } from "../log/entries";
import type { Attribute } from "../work";
import type { Layout } from "./assembly";

/** How many whole elements the buffer holds. */
export function capacity({ buffer, offset, stride, layout }: Attribute): number {
  const spare = buffer.size - offset - layout.bytes;
  if (spare < 0) return 0;
  return stride ? Math.floor(spare / stride) + 1 : Infinity;
}

const codecs = new WeakMap<Uint8Array, Map<TexelLayout, Codec>>();

function codecFor({ buffer: { bytes }, layout }: Attribute): Codec {
  const byLayout = codecs.get(bytes) ?? new Map<TexelLayout, Codec>();
  const known = byLayout.get(layout);
  if (known) return known;
  const codec = codecOf(bytes, layout);
  codecs.set(bytes, byLayout.set(layout, codec));
  return codec;
}

const value = new Float64Array(4);

/** Past the buffer's end it reads zeros. */
function fetchDecoded(attribute: Attribute, elements: Uint32Array, ports: ColumnPort[], count: number): void {
  const codec = codecFor(attribute);
  const { stride } = attribute;
  const start = attribute.buffer.offset + attribute.offset;
  const available = capacity(attribute);
  for (let lane = 0; lane < count; lane++) {
    if (elements[lane] < available) codec.read(start + elements[lane] * stride, value);
    else value.fill(0)[3] = attribute.layout.channels.length < 4 ? 1 : 0;
    for (const { column, kind, component } of ports) {
      if (kind === "float") column.float[lane] = value[component];
      else column.int[lane] = value[component];
    }
  }
}

const wordViews = new WeakMap<Uint8Array, Int32Array>();

/** The buffer as words, if the attribute is made of aligned floats, as nearly all are. */
function floatWords({ buffer: { bytes, offset: base }, offset, stride, layout }: Attribute): Int32Array | undefined {
  const [{ numeric, bits }] = layout.channels;
  if (numeric !== "SFLOAT" || bits !== 32 || (bytes.byteOffset | (base + offset) | stride) & 3) return undefined;
  const words = wordViews.get(bytes) ?? new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  wordViews.set(bytes, words);
  return words;
}

function fetchAttribute(attribute: Attribute, elements: Uint32Array, ports: ColumnPort[], count: number): void {
  const words = ports[0].kind === "float" ? floatWords(attribute) : undefined;
  if (!words) {
    fetchDecoded(attribute, elements, ports, count);
    return;
  }
  const start = (attribute.buffer.offset + attribute.offset) / 4;
  const stride = attribute.stride / 4;
  const available = Math.min(capacity(attribute), 2 ** 32);
  for (const { column, component } of ports) {
    if (component >= attribute.layout.channels.length) column.float.fill(component === 3 ? 1 : 0, 0, count);
    else gather(words, start + component, stride, available, elements, column.int, count);
  }
}

function gather(
  words: Int32Array,
  start: number,
  stride: number,
  available: number,
  elements: Uint32Array,
  to: Int32Array,
  count: number,
): void {
  for (let lane = 0; lane < count; lane++) {
    const element = elements[lane];
    to[lane] = element < available ? words[start + element * stride] : 0;
  }
}

type Fetched = Pick<LoggedDraw, "attributes" | "vertexOffset" | "firstInstance" | "drawIndex">;

/** Fills a vertex shader's inputs. */
export class VertexFetcher {
  /** Which vertex of which instance each lane is. */
  readonly vertexIndices: Uint32Array;
  readonly instanceIndices: Uint32Array;
  readonly byLocation = new Map<number, ColumnPort[]>();
  private readonly builtIns: ColumnPort[];

  constructor({ inputs, lanes }: ShaderRunner) {
    for (const port of inputs) {
      if (!port.builtIn) this.byLocation.set(port.location, [...(this.byLocation.get(port.location) ?? []), port]);
    }
    this.builtIns = inputs.filter(({ builtIn }) => builtIn);
    this.vertexIndices = new Uint32Array(lanes);
    this.instanceIndices = new Uint32Array(lanes);
  }

  fetch(draw: Fetched, count: number): void {
    const { vertexIndices, instanceIndices } = this;
    for (const attribute of draw.attributes) {
      const ports = this.byLocation.get(attribute.location);
      if (ports) fetchAttribute(attribute, attribute.perInstance ? instanceIndices : vertexIndices, ports, count);
    }
    for (const { builtIn, column } of this.builtIns) {
      if (builtIn === "VertexIndex") column.uint.set(vertexIndices.subarray(0, count));
      else if (builtIn === "InstanceIndex") column.uint.set(instanceIndices.subarray(0, count));
      else if (builtIn === "BaseVertex") column.int.fill(draw.vertexOffset, 0, count);
      else if (builtIn === "BaseInstance") column.int.fill(draw.firstInstance, 0, count);
      else column.int.fill(builtIn === "DrawIndex" ? (draw.drawIndex ?? 0) : 0, 0, count);
    }
  }
}

export function inputName({ vertex }: Pick<LoggedDraw, "vertex">, { location }: Attribute): string {
  const name = vertex.shader.inputs.find((input) => input.location === location)?.name;
  return name ? `\`${name}\`` : `location ${location}`;
}

export function checkReads(draw: LoggedDraw, layout: Layout): Problem | undefined {
  for (const attribute of draw.attributes) {
    const lowest = attribute.perInstance ? draw.firstInstance : layout.lowest + draw.vertexOffset;
    const highest = attribute.perInstance ? lowest + draw.instanceCount - 1 : layout.highest + draw.vertexOffset;
    const available = capacity(attribute);
    if (lowest >= 0 && highest < available) continue;
    const [one, many] = attribute.perInstance ? ["instance", "instances"] : ["vertex", "vertices"];
    const holds = available === 0 ? `no whole ${one}` : `only ${many} 0 to ${available - 1}`;
    const vertexSource = draw.indices ? "the indices and `vertexOffset`" : "`vertexCount` and `firstVertex`";
    return {
      id: "PG-vertex-out-of-range",
      severity: "warning",
      span: draw.span,
      message:
        `This draw reads ${inputName(draw, attribute)} of ${one} ${lowest < 0 ? lowest : highest}, but the buffer bound on line ` +
        `${attribute.buffer.line} holds ${holds} (${attribute.buffer.size} bytes at a stride of ${attribute.stride}). ` +
        "What a real device reads there is undefined; the picture uses zeros.",
      fix: `Check ${attribute.perInstance ? "`instanceCount` and `firstInstance`" : vertexSource} against the buffer's size.`,
      count: 1,
    };
  }
}
