// Geometry that suits a look, and its draw. No mesh overlaps itself and each has its own depth, so nothing z-fights.
import type { Look } from "./look";
import type { Random } from "./random";
import { float, type Source } from "./source";
import { bindVertices, PG_VERTEX, type Vertex } from "./vertices";

const RESTART = -1;

/** Runs of points in the unit square; a restart may separate them. */
function outline(random: Random, topology: string, runs: number): number[][][] {
  const times = <T>(count: number, item: (index: number) => T) =>
    Array.from({ length: count }, (_, index) => item(index));
  return times(runs, (run) => {
    const at = (x: number, y: number) => [x, (run + y) / runs].map((value) => Number(value.toFixed(3)));
    if (topology.endsWith("POINT_LIST")) return times(32, () => at(random.next(), random.next()));
    if (topology.endsWith("FAN")) {
      const spokes = random.integer(3, 6);
      const turn = random.pick([-5.4, 5.4]) / spokes;
      return [
        at(0.5, 0.5),
        ...times(spokes, (spoke) => at(0.5 + 0.48 * Math.cos(spoke * turn), 0.5 + 0.48 * Math.sin(spoke * turn))),
      ];
    }
    if (topology.endsWith("TRIANGLE_LIST")) {
      const corners = (cell: number) => [
        at((cell + 0.04) / 3, random.real(0.03, 0.3)),
        at((cell + random.next()) / 3, 0.97),
        at((cell + 0.96) / 3, random.real(0.03, 0.3)),
      ];
      const leftOver = times(random.pick([0, 0, 1, 2]), () => at(random.next(), random.next()));
      return [...times(3, (cell) => random.shuffled(corners(cell))).flat(), ...leftOver];
    }
    const count = random.integer(4, 7);
    return times(count, (index) =>
      at((index + random.real(0.2, 0.8)) / count, (index + run) % 2 ? random.real(0.7, 0.97) : random.real(0.03, 0.3)),
    );
  });
}

/** Puts the unit square at `depth`: turned, perhaps mirrored, and perhaps tilted through the near and far planes. */
function placement(random: Random, depth: number, isFilled: boolean): string {
  const vector = (...values: number[]) => `glm::vec3(${values.map(float).join(", ")})`;
  // Drivers clip wide lines and points differently, so those stay inside the clip volume.
  const [size, shift] = isFilled ? [random.real(1.1, 2.1), 0.35] : [random.real(0.9, 1.15), 0.12];
  let matrix = `glm::translate(glm::mat4(1.0f), ${vector(random.real(-shift, shift), random.real(-shift, shift), depth)})`;
  if (isFilled && random.chance(0.3))
    matrix = `glm::rotate(${matrix}, ${float(random.real(0.2, 0.9))}, ${vector(1, random.real(-1, 1), 0)})`;
  matrix = `glm::rotate(${matrix}, ${float(random.real(0, 6.28))}, ${vector(0, 0, 1)})`;
  matrix = `glm::scale(${matrix}, ${vector(random.chance(0.25) ? -size : size, size, 1)})`;
  return `glm::translate(${matrix}, ${vector(-0.5, -0.5, 0)})`;
}

function pushTransform(source: Source, commandBuffer: string, matrix: string): void {
  const name = source.declare("glm::mat4", "transform", matrix);
  const push = (offset: number, size: number, values: string) =>
    source.call(
      "vkCmdPushConstants",
      commandBuffer,
      "pipelineLayout",
      "VK_SHADER_STAGE_VERTEX_BIT",
      offset,
      size,
      values,
    );
  if (source.random.chance(0.6)) source.call("pgSetTransform", commandBuffer, name);
  else if (source.random.chance(0.7)) push(0, 64, `&${name}`);
  else {
    push(48, 16, `&${name}[3]`);
    push(0, 48, `&${name}`);
  }
}

function drawCube(source: Source, commandBuffer: string): void {
  const { random } = source;
  const cube = source.declare("PgMesh", "cube", "pgCube()");
  const turned = `glm::rotate(pgCamera(), ${float(random.real(0, 6.28))}, glm::vec3(${float(random.real(-1, 1))}, 1.0f, 0.0f))`;
  // The largest one surrounds the eye.
  pushTransform(source, commandBuffer, `glm::scale(${turned}, glm::vec3(${float(random.pick([0.7, 1, 1.4, 6.5]))}))`);
  source.call("pgBindMesh", commandBuffer, cube);
  source.call("vkCmdDrawIndexed", commandBuffer, `${cube}.indexCount`, 1, 0, 0, 0);
}

/** Binds the indices, and gives the draw's firstIndex. */
function bindIndices(source: Source, commandBuffer: string, indices: number[]): number {
  const { random } = source;
  const [bits, skipped, firstIndex] = [random.pick([16, 32]), random.pick([0, 0, 2]), random.pick([0, 0, 1, 3])];
  const values = [
    ...Array(skipped + firstIndex).fill(0),
    ...indices.map((index) => (index === RESTART ? `0x${"F".repeat(bits / 4)}` : index)),
  ];
  const buffer = source.buffer("INDEX_BUFFER_BIT", source.array(`uint${bits}_t`, "indices", values));
  source.call("vkCmdBindIndexBuffer", commandBuffer, buffer, (skipped * bits) / 8, `VK_INDEX_TYPE_UINT${bits}`);
  return firstIndex;
}

export function draw(source: Source, commandBuffer: string, look: Look, depth: number): void {
  const { random } = source;
  const isFilled = look.topology.includes("TRIANGLE") && look.polygonMode.endsWith("FILL");
  if (isFilled && look.layout === PG_VERTEX && look.topology.endsWith("LIST") && random.chance(0.6)) {
    drawCube(source, commandBuffer);
    return;
  }
  const restarts = look.restart === "VK_TRUE";
  const runs = outline(random, look.topology, restarts ? 2 : 1);
  const vertexAt = (position: number[]): Vertex => ({
    position: [...position, 0, 1],
    // What share of one sample an alpha between 0 and 1 covers is up to the driver.
    color: [
      random.real(0, 1),
      random.real(0, 1),
      random.real(0, 1),
      look.alphaToCoverage === "VK_TRUE" ? 1 : random.real(0.2, 1),
    ],
  });
  const unused = Array.from({ length: random.pick([0, 0, 1, 2]) }, () => vertexAt([0.5, 0.5]));
  const ordered = runs.map((run) => run.map(vertexAt));
  const isIndexed = restarts || random.chance(0.45);
  const stored = isIndexed ? random.shuffled(ordered.flat()) : ordered.flat();
  const [instances, firstInstance] = random.chance(look.layout.colors === "per instance" ? 0.8 : 0.1)
    ? [random.integer(1, 2), random.integer(0, 2)]
    : [1, 0];

  pushTransform(source, commandBuffer, placement(random, depth, isFilled));
  bindVertices(source, commandBuffer, look.layout, [...unused, ...stored]);
  if (!isIndexed) {
    source.call("vkCmdDraw", commandBuffer, stored.length, instances, unused.length, firstInstance);
    return;
  }
  const raised = random.pick([0, 0, 5]);
  const indices = ordered.flatMap((run) => [RESTART, ...run.map((vertex) => stored.indexOf(vertex) + raised)]).slice(1);
  const firstIndex = bindIndices(source, commandBuffer, indices);
  source.call(
    "vkCmdDrawIndexed",
    commandBuffer,
    indices.length,
    instances,
    firstIndex,
    unused.length - raised,
    firstInstance,
  );
}
