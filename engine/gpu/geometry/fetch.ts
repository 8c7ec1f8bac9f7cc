import type { Problem } from "../../problem";
import type { ColumnPort } from "../../shaders/cpu/types";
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

/** Fills the first `count` lanes of one location's inputs. Past the buffer's end it reads zeros. */
export function fetchAttribute(attribute: Attribute, elements: Uint32Array, ports: ColumnPort[], count: number): void {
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
