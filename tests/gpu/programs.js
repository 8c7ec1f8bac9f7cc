// Small programs for the tests of the picture.

export const TRIANGLE = "pgTriangle()";
export const DRAW = "vkCmdDraw(commandBuffer, mesh.vertexCount, 1, 0, 0);";
export const DRAW_INDEXED = "vkCmdDrawIndexed(commandBuffer, mesh.indexCount, 1, 0, 0, 0);";

const float = (value) => (Number.isInteger(value) ? `${value}.0f` : `${value}f`);
const vec3 = (values) => `glm::vec3(${values.map(float).join(", ")})`;

/** Vertices are [x, y, z, r, g, b]; z is 0.5 and the color white unless given. */
export function mesh(vertices, indices = []) {
  const list = vertices.map(([x, y, z = 0.5, r = 1, g = 1, b = 1]) => `{${vec3([x, y, z])}, ${vec3([r, g, b])}}`);
  return `pgCreateMesh({${list.join(", ")}}, {${indices.join(", ")}})`;
}

/** The pipeline stands on line 2, and each command on a line of its own from FIRST_COMMAND_LINE on. */
export function program({ geometry = TRIANGLE, pipeline = [], dynamic = [], commands = [DRAW] }) {
  const states = `.dynamicStates = {${dynamic.map((state) => `VK_DYNAMIC_STATE_${state}`).join(", ")}}`;
  return `PgMesh mesh = ${geometry};
VkPipeline pipeline = pgCreatePipeline({${[...pipeline, states].join(", ")}});
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, mesh);
${commands.join("\n")}
pgEndFrame(commandBuffer);
`;
}

export const set = (state, ...values) => `vkCmdSet${state}(commandBuffer, ${values.join(", ")});`;
export const transform = (matrix) => `pgSetTransform(commandBuffer, ${matrix});`;
export const moved = (...by) => transform(`glm::translate(glm::mat4(1.0f), ${vec3(by)})`);
export const scaled = (...by) => transform(`glm::scale(glm::mat4(1.0f), ${vec3(by)})`);
export const topology = (name) => `.topology = VK_PRIMITIVE_TOPOLOGY_${name}`;
export const CAMERA = transform("pgCamera()");
export const CULL_BACK = ".cullMode = VK_CULL_MODE_BACK_BIT";

const withValue = (type, value, call) => `{ ${type} value = ${value}; ${call} }`;
export const viewport = (...box) =>
  withValue("VkViewport", `{${box.map(float)}, 0, 1}`, set("Viewport", 0, 1, "&value"));
export const scissor = (x, y, width, height) =>
  withValue("VkRect2D", `{{${x}, ${y}}, {${width}, ${height}}}`, set("Scissor", 0, 1, "&value"));
export const writeMask = (mask) => withValue("VkColorComponentFlags", mask, set("ColorWriteMaskEXT", 0, 1, "&value"));

export const STENCIL_STATES = ["TEST_ENABLE", "OP", "COMPARE_MASK", "WRITE_MASK", "REFERENCE"].map(
  (name) => `STENCIL_${name}`,
);

/** All of the stencil state, on one line. */
export function stencil(compareOp, reference, { pass = "KEEP", fail = "KEEP" } = {}) {
  const both = "VK_STENCIL_FACE_FRONT_AND_BACK";
  return [
    set("StencilTestEnable", "VK_TRUE"),
    set(
      "StencilOp",
      both,
      `VK_STENCIL_OP_${fail}`,
      `VK_STENCIL_OP_${pass}`,
      "VK_STENCIL_OP_KEEP",
      `VK_COMPARE_OP_${compareOp}`,
    ),
    set("StencilCompareMask", both, 255),
    set("StencilWriteMask", both, 255),
    set("StencilReference", both, reference),
  ].join(" ");
}

/** A grid of 2 · size² triangles, of which the lower half faces back. It is drawn with DRAW_INDEXED. */
export const grid = (size) => `[] {
    std::vector<PgVertex> vertices;
    std::vector<uint32_t> indices;
    const uint32_t n = ${size};
    for (uint32_t y = 0; y <= n; y++)
        for (uint32_t x = 0; x <= n; x++)
            vertices.push_back({{1.8f * x / n - 0.9f, 1.8f * y / n - 0.9f, 0.5f}, {1.0f * x / n, 1.0f * y / n, 0.8f}});
    for (uint32_t y = 0; y < n; y++)
        for (uint32_t x = 0; x < n; x++) {
            uint32_t a = y * (n + 1) + x, d = a + n + 2;
            uint32_t b = y < n / 2 ? d - 1 : a + 1, c = y < n / 2 ? a + 1 : d - 1;
            uint32_t quad[6] = {a, b, c, c, b, d};
            for (uint32_t index : quad) indices.push_back(index);
        }
    return pgCreateMesh(vertices, indices);
}()`;
