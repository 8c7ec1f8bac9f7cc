// Some vertices of a draw, going into the vertex shader and coming out.
import { decimal } from "../explain/wording";
import { OUTSIDE, outcode, type Point, project } from "../gpu/geometry/clip";
import { capacity } from "../gpu/geometry/fetch";
import { allocateGeometry } from "../gpu/geometry/scene";
import { VertexStage } from "../gpu/geometry/vertexStage";
import { codecOf } from "../gpu/images/codec";
import type { LoggedDraw } from "../gpu/log/entries";
import { boundRunner, type Images } from "../gpu/shading/bind";
import { withScratchBuffers } from "../gpu/shading/descriptors";
import type { Attribute } from "../gpu/work";
import type { ColumnPort } from "../shaders/cpu/types";
import type { Varying } from "../shaders/reflection";
import { typeName } from "../shaders/types";
import type { VertexColumn, VertexPage, VertexRow } from "./facts";

function columnOf({ name, line, location, components: length, kind }: Varying, text = ""): VertexColumn {
  const element = { kind, bits: 32 };
  const type = typeName(length > 1 ? { kind: "vector", element, length } : element);
  return { name: name || `location ${location}`, line, type, text: `location ${location}${text}` };
}

function spellAttribute({ layout: { channels }, offset, stride, perInstance }: Attribute): string {
  const bits = [...new Set(channels.map((channel) => channel.bits))].join("/");
  const format = `${channels.length} × ${channels[0].numeric}${bits}`;
  return `\n${format}\nbyte ${offset} of ${stride}${perInstance ? "\nfor each instance" : ""}`;
}

function readInput(attribute: Attribute | undefined, { component, components }: Varying, element: number) {
  if (!attribute || element < 0 || element >= capacity(attribute)) return undefined;
  const { buffer, layout, offset, stride } = attribute;
  const value = new Float64Array(4);
  codecOf(buffer.bytes, layout).read(buffer.offset + offset + element * stride, value);
  return [...value.subarray(component, component + components)];
}

const SIDES = ["left", "right", "top", "bottom", "near", "far"] as const;

function fateOf(clip: Float32Array, { state }: LoggedDraw): Pick<VertexRow, "fate" | "isLost"> {
  const outside = outcode(clip, 0, state.depthClampEnable);
  if (outside & OUTSIDE.notFinite) return { fate: "not a finite position", isLost: true };
  if (outside & OUTSIDE.behind) return { fate: clip[3] < 0 ? "behind the eye: w < 0" : "nowhere: w = 0", isLost: true };
  if (outside) return { fate: `outside: ${SIDES.filter((side) => outside & OUTSIDE[side]).join(", ")}`, isLost: true };
  const screen: Point = [];
  project(clip, 0, state.viewport, screen, 0);
  return { fate: `(${screen[0].toFixed(1)}, ${screen[1].toFixed(1)}), depth ${decimal(screen[2])}`, isLost: false };
}

/** One instance's vertices from the draw's element `from` on. */
export function verticesOf(
  draw: LoggedDraw,
  images: Images,
  instance: number,
  from: number,
  amount: number,
): VertexPage {
  const { shader, bindings } = draw.vertex;
  const runner = boundRunner(shader, withScratchBuffers(shader, bindings), images);
  const stage = new VertexStage(runner, shader, undefined);
  const { vertices } = allocateGeometry(1, 0);
  const attributeOf = ({ location }: Varying) => draw.attributes.find((attribute) => attribute.location === location);
  const portsOf = (test: (port: ColumnPort) => boolean, first: number, length: number) =>
    Array.from({ length }, (_, index) => runner.outputs.find((port) => test(port) && port.component === first + index));

  const builtIns = shader.builtInOutputs
    .filter((name) => name !== "Position")
    .map((name) => {
      const ports = runner.outputs.filter(({ builtIn }) => builtIn === name);
      const type = `${ports[0]?.kind ?? "float"}${ports.length > 1 ? `[${ports.length}]` : ""}`;
      return { column: { name: `gl_${name}`, type, text: "built in" }, ports };
    });
  const outputs = [
    {
      column: { name: "gl_Position", type: "vec4", text: "in clip space" },
      ports: portsOf(({ builtIn }) => builtIn === "Position", 0, 4),
    },
    ...builtIns,
    ...shader.outputs.map((varying) => ({
      column: columnOf(varying),
      ports: portsOf(
        (port) => !port.builtIn && port.location === varying.location,
        varying.component,
        varying.components,
      ),
    })),
  ];

  const { indices, state, vertexOffset } = draw;
  const restart = indices && state.primitiveRestartEnable ? 2 ** (8 * indices.BYTES_PER_ELEMENT) - 1 : -1;
  const rows = Array.from({ length: Math.max(0, Math.min(amount, draw.count - from)) }, (_, row): VertexRow => {
    const element = from + row;
    const lowest = indices ? indices[element] : element;
    if (lowest === restart) return { element, inputs: [], outputs: [], fate: "primitive restart", isLost: false };
    const alone = { primitives: 0, vertices: 1, lowest, highest: lowest, dense: true };
    stage.run({ ...draw, firstInstance: instance }, alone, vertices, 0, 1, images.store.budget);
    const index = lowest + vertexOffset;
    return {
      element,
      index,
      inputs: shader.inputs.map((varying) => {
        const attribute = attributeOf(varying);
        return readInput(attribute, varying, attribute?.perInstance ? instance : index);
      }),
      outputs: outputs.map(({ ports }) => ports.map((port) => port?.column[port.kind][0] ?? 0)),
      ...fateOf(vertices.clip, draw),
    };
  });
  return {
    inputs: shader.inputs.map((varying) => {
      const attribute = attributeOf(varying);
      return columnOf(varying, attribute && spellAttribute(attribute));
    }),
    outputs: outputs.map(({ column }) => column),
    rows,
  };
}
