import type { Problem } from "../../problem";
import type { Attribute, AttributeFormat, Draw } from "../operations";
import type { Layout } from "./assembly";

function half(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = (bits & 1023) / 1024;
  const sign = bits & 0x8000 ? -1 : 1;
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? (1 + fraction) * 2 ** (exponent - 15) : fraction * 2 ** -14);
}

const COMPONENTS: Record<AttributeFormat["type"], { size: number; read(view: DataView, at: number): number }> = {
  float32: { size: 4, read: (view, at) => view.getFloat32(at, true) },
  float16: { size: 2, read: (view, at) => half(view.getUint16(at, true)) },
  unorm8: { size: 1, read: (view, at) => view.getUint8(at) / 255 },
  unorm16: { size: 2, read: (view, at) => view.getUint16(at, true) / 65535 },
  snorm8: { size: 1, read: (view, at) => Math.max(view.getInt8(at) / 127, -1) },
  snorm16: { size: 2, read: (view, at) => Math.max(view.getInt16(at, true) / 32767, -1) },
};

/** How many whole elements the buffer holds. */
function capacity({ bytes, offset, stride, format }: Attribute): number {
  const spare = bytes.length - offset - COMPONENTS[format.type].size * format.components;
  if (spare < 0) return 0;
  return stride ? Math.floor(spare / stride) + 1 : Infinity;
}

/** Fills `out` with a vec4 for each of the vertices from `from` up to `to`. Past the buffer's end it reads zeros. */
export function fetchAttribute(
  attribute: Attribute,
  vertexIndices: Uint32Array,
  instanceIndex: number,
  out: Float32Array,
  from: number,
  to: number,
): void {
  const { bytes, offset, stride, perInstance, format } = attribute;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { size, read } = COMPONENTS[format.type];
  const available = capacity(attribute);
  for (let vertex = from; vertex < to; vertex++) {
    const element = perInstance ? instanceIndex : vertexIndices[vertex];
    if (format.components < 4) out[vertex * 4 + 3] = 1;
    if (element >= available) continue;
    for (let c = 0; c < format.components; c++) {
      out[vertex * 4 + (format.bgr && c < 3 ? 2 - c : c)] = read(view, offset + element * stride + c * size);
    }
  }
}

export function checkReads(draw: Draw, layout: Layout): Problem | undefined {
  for (const input of ["position", "color"] as const) {
    const attribute = draw[input];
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
        `This draw reads the ${input} of ${one} ${lowest < 0 ? lowest : highest}, but the buffer bound on line ` +
        `${attribute.bindLine} holds ${holds} (${attribute.bytes.length} bytes at a stride of ${attribute.stride}). ` +
        "What a real device reads there is undefined; the picture uses zeros.",
      fix: `Check ${attribute.perInstance ? "`instanceCount` and `firstInstance`" : vertexSource} against the buffer's size.`,
      count: 1,
    };
  }
}
