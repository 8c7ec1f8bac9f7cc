// How vertices lie in buffers: formats, bindings and rates.
import type { Random } from "./random";
import { braces, float, type Source, structureType } from "./source";

export interface Layout {
  position: string;
  color: string;
  colors: "interleaved" | "apart" | "per instance";
  /** The binding of the positions. Colors that lie apart take the next one. */
  binding: number;
}

export interface Vertex {
  /** All in 0…1, which every format holds. */
  position: number[];
  color: number[];
}

export const PG_VERTEX: Layout = {
  position: "R32G32B32_SFLOAT",
  color: "R32G32B32_SFLOAT",
  colors: "interleaved",
  binding: 0,
};

export function chooseLayout(random: Random): Layout {
  if (random.chance(0.3)) return PG_VERTEX;
  return {
    position: random.word(
      "R32G32_SFLOAT R32G32B32_SFLOAT R32G32B32A32_SFLOAT R16G16_UNORM R16G16B16A16_UNORM R8G8B8A8_UNORM",
    ),
    color: random.word(
      "R32G32B32_SFLOAT R32G32B32A32_SFLOAT R32G32B32A32_SFLOAT R32G32_SFLOAT R8G8B8A8_UNORM R8G8B8A8_UNORM B8G8R8A8_UNORM R16G16B16A16_UNORM",
    ),
    colors: random.pick(["interleaved", "interleaved", "apart", "per instance"] as const),
    binding: random.pick([0, 0, 0, 2]),
  };
}

function describe(format: string) {
  const widths = format.match(/\d+/g) ?? [];
  const bits = Number(widths[0]);
  return {
    type: bits === 32 ? "float" : `uint${bits}_t`,
    count: widths.length,
    size: (widths.length * bits) / 8,
    encode: (values: number[]) =>
      values.slice(0, widths.length).map((value) => (bits === 32 ? float(value) : Math.round(value * (2 ** bits - 1)))),
  };
}

function descriptions({ position, color, colors, binding }: Layout) {
  const [positionSize, colorSize] = [describe(position).size, describe(color).size];
  const together = colors === "interleaved";
  const colorRate = colors === "per instance" ? "INSTANCE" : "VERTEX";
  return {
    bindings: [
      [binding, positionSize + (together ? colorSize : 0), "VK_VERTEX_INPUT_RATE_VERTEX"],
      ...(together ? [] : [[binding + 1, colorSize, `VK_VERTEX_INPUT_RATE_${colorRate}`]]),
    ],
    attributes: [
      [0, binding, `VK_FORMAT_${position}`, 0],
      [1, together ? binding : binding + 1, `VK_FORMAT_${color}`, together ? positionSize : 0],
    ],
  };
}

export function staticVertexInput(source: Source, layout: Layout): string {
  const { bindings, attributes } = descriptions(layout);
  return source.info("VkPipelineVertexInputStateCreateInfo", "input", {
    vertexBindingDescriptionCount: bindings.length,
    pVertexBindingDescriptions: source.array("VkVertexInputBindingDescription", "bindings", bindings.map(braces)),
    vertexAttributeDescriptionCount: attributes.length,
    pVertexAttributeDescriptions: source.array(
      "VkVertexInputAttributeDescription",
      "attributes",
      attributes.map(braces),
    ),
  });
}

/** The arguments of vkCmdSetVertexInputEXT. */
export function dynamicVertexInput(source: Source, layout: Layout): string {
  const { bindings, attributes } = descriptions(layout);
  const list = (type: string, stem: string, rows: (string | number)[][]) =>
    `${rows.length}, ${source.array(
      type,
      stem,
      rows.map((row) => braces([structureType(type), "nullptr", ...row])),
    )}`;
  return [
    list(
      "VkVertexInputBindingDescription2EXT",
      "bindings",
      bindings.map((row) => [...row, 1]),
    ),
    list("VkVertexInputAttributeDescription2EXT", "attributes", attributes),
  ].join(", ");
}

/** Creates the buffers, with some unused vertices before the binding offset, and binds them. */
export function bindVertices(source: Source, commandBuffer: string, layout: Layout, used: Vertex[]): void {
  const skipped = source.random.pick([0, 0, 1, 2]);
  const vertices = [...used.slice(used.length - skipped), ...used];
  const [position, color] = [describe(layout.position), describe(layout.color)];
  let arrays: string[];
  if (layout.colors === "interleaved") {
    const type = source.name("Vertex");
    source.declarations.push(
      `struct ${type} {`,
      `    ${position.type} position[${position.count}];`,
      `    ${color.type} color[${color.count}];`,
      "};",
    );
    const rows = vertices.map((vertex) =>
      braces([braces(position.encode(vertex.position)), braces(color.encode(vertex.color))]),
    );
    arrays = [source.array(type, "vertices", rows)];
  } else {
    arrays = [
      source.array(
        position.type,
        "positions",
        vertices.flatMap((vertex) => position.encode(vertex.position)),
      ),
      source.array(
        color.type,
        "colors",
        vertices.flatMap((vertex) => color.encode(vertex.color)),
      ),
    ];
  }
  const buffers = source.array(
    "VkBuffer",
    "buffers",
    arrays.map((array) => source.buffer("VERTEX_BUFFER_BIT", array)),
  );
  const offsets = source.array(
    "VkDeviceSize",
    "offsets",
    descriptions(layout).bindings.map(([, stride]) => skipped * Number(stride)),
  );
  source.call("vkCmdBindVertexBuffers", commandBuffer, layout.binding, arrays.length, buffers, offsets);
}
