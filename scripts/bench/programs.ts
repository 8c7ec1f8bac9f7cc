// The programs that are measured. Each ends its first line in a digit that a key press can replace.
import type { Project } from "../../engine/files";

const frame = (setUp: string, pipeline: string, commands: string) => `float turn = 0.3;
${setUp}
VkPipeline pipeline = pgCreatePipeline({${pipeline}});
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, mesh);
${commands}
pgEndFrame(commandBuffer);
`;

const CUBE = "PgMesh mesh = pgCube();";
const DRAW = "vkCmdDrawIndexed(commandBuffer, mesh.indexCount, 1, 0, 0, 0);";
const TURNED = "pgCamera() * glm::rotate(glm::mat4(1.0f), turn, glm::vec3(1, 0, 0))";

/** One indexed draw of 2 × rings × sides triangles, whose vertices the program works out. */
export const torus = (rings: number, sides: number, pipeline = ".cullMode = VK_CULL_MODE_BACK_BIT") =>
  frame(
    `const uint32_t rings = ${rings}, sides = ${sides};
std::vector<PgVertex> vertices;
std::vector<uint32_t> indices;
for (uint32_t i = 0; i < rings; i++) {
    for (uint32_t j = 0; j < sides; j++) {
        float u = 6.2831853f * i / rings, v = 6.2831853f * j / sides;
        float r = 0.7f + 0.3f * std::cos(v);
        vertices.push_back({{r * std::cos(u), 0.3f * std::sin(v), r * std::sin(u)},
                            {float(i) / rings, float(j) / sides, r}});
        uint32_t a = i * sides + j, b = i * sides + (j + 1) % sides;
        uint32_t c = (a + sides) % (rings * sides), d = (b + sides) % (rings * sides);
        indices.insert(indices.end(), {a, b, c, c, b, d});
    }
}
PgMesh mesh = pgCreateMesh(vertices, indices);`,
    pipeline,
    `pgSetTransform(commandBuffer, ${TURNED});\n${DRAW}`,
  );

/** Cubes in layers of 10 × 10, five commands each. The depth test changes too, so no two draws share a WebGL call. */
export const cubes = (count: number) =>
  frame(
    CUBE,
    ".dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE, VK_DYNAMIC_STATE_FRONT_FACE, VK_DYNAMIC_STATE_DEPTH_COMPARE_OP}",
    `glm::mat4 view = ${TURNED};
const int count = ${count};
for (int i = 0; i < count; i++) {
    glm::vec3 place(i % 10 / 9.0f, i / 10 % 10 / 9.0f, i / 100 * 100.0f / count);
    pgSetTransform(commandBuffer, glm::scale(glm::translate(view, place - 0.5f), glm::vec3(0.04f)));
    vkCmdSetCullMode(commandBuffer, i % 3 ? VK_CULL_MODE_BACK_BIT : VK_CULL_MODE_FRONT_BIT);
    vkCmdSetFrontFace(commandBuffer, i % 5 ? VK_FRONT_FACE_COUNTER_CLOCKWISE : VK_FRONT_FACE_CLOCKWISE);
    vkCmdSetDepthCompareOp(commandBuffer, i % 2 ? VK_COMPARE_OP_LESS : VK_COMPARE_OP_LESS_OR_EQUAL);
    ${DRAW}
}`,
  );

/** Cubes in rows of 50, each in a viewport of its own. No state comes back, but all draws share one WebGL call. */
export const tiles = (count: number) =>
  frame(
    CUBE,
    ".cullMode = VK_CULL_MODE_BACK_BIT, .dynamicStates = {VK_DYNAMIC_STATE_VIEWPORT}",
    `pgSetTransform(commandBuffer, ${TURNED});
for (int i = 0; i < ${count}; i++) {
    VkViewport tile = {i % 50 * 10.0f, i / 50 % 40 * 12.0f, 10, 12, 0, 1};
    vkCmdSetViewport(commandBuffer, 0, 1, &tile);
    ${DRAW}
}`,
  );

/** Written out without a loop: four lines for each cube of a wall. */
export function writtenOut(lines: number): string {
  const cube = (i: number) => `glm::vec3 at${i}(${i % 32}, ${Math.floor(i / 32)}, 0);
pgSetTransform(commandBuffer, glm::translate(view, at${i} * 2.0f - corner));
vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_${i % 2 ? "BACK" : "FRONT"}_BIT);
${DRAW}`;
  const body = Array.from({ length: lines / 4 }, (_, i) => cube(i)).join("\n");
  const view = `glm::mat4 view = glm::scale(${TURNED}, glm::vec3(0.02f));\nglm::vec3 corner(31, 31, 0);`;
  return frame(CUBE, ".dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE}", `${view}\n${body}`);
}

/** Fills a texture, 1,000 texels wide, and uploads it. */
export const texture = (rows: number) =>
  frame(
    `${CUBE}
std::vector<uint32_t> texels(1000 * ${rows});
for (uint32_t y = 0; y < ${rows}; y++)
    for (uint32_t x = 0; x < 1000; x++) texels[y * 1000 + x] = (x ^ y) % 256 * 0x010101u | 0xff000000u;
pgCreateTexture(1000, ${rows}, texels.data());`,
    "",
    `pgSetTransform(commandBuffer, ${TURNED});\n${DRAW}`,
  );

/** A whole program with a class in each source and header. Another `edition` differs in every file, so none is reused. */
export function manyFiles(sources: number, edition: number): Project {
  const parts = Array.from({ length: sources }, (_, index) => `Part${index}`);
  const header = (name: string) => `#pragma once
#include <vector>
class ${name} {
    std::vector<VkViewport> tiles;
    int edition = ${edition};
public:
    explicit ${name}(int count);
    float area() const;
};
`;
  const source = (name: string) => `#include "${name}.h" // ${edition}
${name}::${name}(int count) {
    for (int i = 0; i < count; i++) tiles.push_back({10.0f * i, 0, 10, 12, 0, 1});
}
float ${name}::area() const {
    float sum = 0;
    for (const VkViewport& tile : tiles) sum += tile.width * tile.height;
    return sum;
}
`;
  const main = `${parts.map((name) => `#include "${name}.h"\n`).join("")}int main() {
${parts.map((name) => `    printf("%g\\n", ${name}(4).area());\n`).join("")}}
`;
  const files = parts.flatMap((name) => [
    { path: `${name}.h`, content: header(name) },
    { path: `${name}.cpp`, content: source(name) },
  ]);
  return { files: [{ path: "main.cpp", content: main }, ...files] };
}

/** It takes longer to reach the step limit than a loop of plain arithmetic. */
export const ENDLESS_GLM = "glm::mat4 m(1.0f);\nfor (;;) m = glm::rotate(m, 0.1f, {0, 1, 0}) * m;\n";
