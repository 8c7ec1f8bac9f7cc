// What the validation layer cannot say about the bytes of buffers.
import { describe, expect, test } from "vitest";
import { runPrepared } from "../projects/cases";
import { lines } from "./support";

const SET_UP = `struct Mapped { VkBuffer buffer; VkDeviceMemory memory; void* data; };
Mapped make(VkDeviceSize size, uint32_t type = 1) {
  Mapped made{};
  VkBufferCreateInfo info = {VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, nullptr, 0, size, 0x1f3};
  vkCreateBuffer(device, &info, nullptr, &made.buffer);
  VkMemoryAllocateInfo allocation = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, nullptr, 1024, type};
  vkAllocateMemory(device, &allocation, nullptr, &made.memory);
  vkBindBufferMemory(device, made.buffer, made.memory, 0);
  if (type) vkMapMemory(device, made.memory, 0, VK_WHOLE_SIZE, 0, &made.data);
  return made;
}
VkQueue queueOf() { VkQueue queue; vkGetDeviceQueue(device, 0, 0, &queue); return queue; }
void submit(VkCommandBuffer commands) {
  vkEndCommandBuffer(commands);
  VkSubmitInfo info = {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &commands};
  vkQueueSubmit(queueOf(), 1, &info, VK_NULL_HANDLE);
}
VkCommandBuffer begin() {
  VkCommandBuffer commands = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
  pgBeginCommands(commands);
  return commands;
}
void wait() { vkQueueWaitIdle(queueOf()); }
void copy(Mapped from, Mapped to, VkDeviceSize size) {
  VkCommandBuffer commands = begin();
  VkBufferCopy region = {0, 0, size};
  vkCmdCopyBuffer(commands, from.buffer, to.buffer, 1, &region);
  submit(commands);
}
void dispatch(Mapped in, Mapped out, bool uniform = true, const void* pushed = nullptr, uint32_t size = 0) {
  VkDescriptorType type = uniform ? VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER : VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
  VkDescriptorSetLayout setLayout = pgCreateSetLayout({type, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER});
  VkPushConstantRange range = {VK_SHADER_STAGE_COMPUTE_BIT, 0, 128};
  VkPipelineLayoutCreateInfo info = {VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, nullptr, 0, 1, &setLayout, 1, &range};
  VkPipelineLayout layout;
  vkCreatePipelineLayout(device, &info, nullptr, &layout);
  VkDescriptorSet set = pgAllocateSet(setLayout);
  pgWriteBuffer(set, 0, type, in.buffer);
  pgWriteBuffer(set, 1, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, out.buffer);
  VkCommandBuffer commands = begin();
  vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pgCreateComputePipeline(pgLoadShader("a.comp.spv"), layout));
  vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 0, nullptr);
  if (pushed) vkCmdPushConstants(commands, layout, VK_SHADER_STAGE_COMPUTE_BIT, 0, size, pushed);
  vkCmdDispatch(commands, 1, 1, 1);
  submit(commands);
}
VkMappedMemoryRange rangeOf(Mapped mapped, VkDeviceSize offset = 0) {
  return {VK_STRUCTURE_TYPE_MAPPED_MEMORY_RANGE, nullptr, mapped.memory, offset, VK_WHOLE_SIZE};
}
void flush(Mapped mapped, VkDeviceSize offset = 0) { auto range = rangeOf(mapped, offset); vkFlushMappedMemoryRanges(device, 1, &range); }
void invalidate(Mapped mapped) { auto range = rangeOf(mapped); vkInvalidateMappedMemoryRanges(device, 1, &range); }`;

const shader = (block, body) =>
  `#version 450\nlayout(local_size_x = 4) in;\n${block}\nlayout(binding = 1) buffer Out { float results[]; };\nvoid main() { uint i = gl_LocalInvocationIndex; ${body} }`;

const uniform = (members, value) =>
  shader(`layout(binding = 0) uniform Block { ${members} } u;`, `results[i] = ${value};`);
const storage = (members, body, before = "") =>
  shader(`${before} layout(binding = 0) buffer Block { ${members} };`, body);

/** The problems, each with the text of its line. */
async function problemsOf(glsl, ...statements) {
  const content = lines(SET_UP, statements, "wait();");
  const files = [{ path: "main.cpp", content }, ...(glsl ? [{ path: "a.comp", content: glsl }] : [])];
  const { problems } = await runPrepared({ files });
  return problems.map((problem) => ({ ...problem, text: content.split("\n")[problem.span.line - 1] }));
}

async function expectOnly(id, pattern, found) {
  const problems = await found;
  expect(problems.map((problem) => `${problem.severity} ${problem.id}`)).toEqual([`warning ${id}`]);
  expect(`${problems[0].text} | ${problems[0].message} | ${problems[0].fix}`).toMatch(pattern);
  return problems[0];
}

const expectNone = async (found) => expect((await found).map(({ id, message }) => `${id}: ${message}`)).toEqual([]);

const BUFFERS = "Mapped in = make(512), out = make(64);";
const copied = (members) => [
  `struct Data { ${members} };`,
  BUFFERS,
  "Data data{}; memcpy(in.data, &data, sizeof(data));",
  "dispatch(in, out);",
];

describe("PG-block-layout", () => {
  const expectLayout = (pattern, found) => expectOnly("PG-block-layout", pattern, found);

  test("shows a struct and a block side by side", async () => {
    const { comparison } = await expectLayout(
      /^struct Data.*`model` lies at byte 8, and the shader reads `model` from byte 16.*`alignas\(16\)` before `model`/,
      problemsOf(uniform("vec2 foo; mat4 model;", "u.model[0][0]"), ...copied("glm::vec2 foo; glm::mat4 model;")),
    );
    expect(comparison.rows).toEqual([
      { cells: ["glm::vec2 foo", "0", "vec2 foo", "0"], differs: false },
      { cells: ["glm::mat4 model", "8", "mat4 model", "16"], differs: true },
    ]);
  });

  test.each([
    ["other names", "glm::vec3 a, b;", "vec3 x; vec3 y;", "u.y.x", /`b` lies at byte 12.*`y` from byte 16/],
    ["C's arrays", "float eye[3], tint[3];", "vec3 eye; vec3 tint;", "u.tint.x", /`tint` lies at byte 12/],
    ["another order", "float b, a;", "float a; float b;", "u.a", /same order/],
    ["a mat3", "glm::mat3 normal;", "mat3 normal;", "u.normal[1][0]", /columns .* 16 bytes apart/],
    [
      "an array of floats",
      "float weights[8];",
      "float weights[8];",
      "u.weights[i]",
      /`weights\[1\]` lies at byte 4.*byte 16/,
    ],
    ["an int for a float", "int scale;", "float scale;", "u.scale", /has the type `int`/],
    ["a double", "double time;", "float time;", "u.time", /has the type `double`/],
  ])("%s", (_, own, members, value, pattern) =>
    expectLayout(pattern, problemsOf(uniform(members, value), ...copied(own))),
  );

  test.each([
    ["alignas", "glm::vec2 foo; alignas(16) glm::mat4 model;", "vec2 foo; mat4 model;", "u.model[0][0]"],
    ["padding", "glm::vec3 a; float pad; glm::vec3 b;", "vec3 x; vec3 y;", "u.y.x"],
    ["a float after a vec3", "glm::vec3 eye; float time;", "vec3 eye; float time;", "u.time"],
    ["a vec4 for a vec3", "glm::vec4 eye, tint;", "vec3 eye; vec3 tint;", "u.tint.x"],
    ["floats packed into vec4s", "float weights[8];", "vec4 weights[2];", "u.weights[1].x"],
    ["a block that is the struct's start", "glm::mat4 view; glm::vec3 a, b;", "mat4 view;", "u.view[0][0]"],
    ["a member that is not read", "glm::vec3 a, b;", "vec3 a; vec3 b;", "u.a.x"],
  ])("none for %s", (_, own, members, value) => expectNone(problemsOf(uniform(members, value), ...copied(own))));

  test("follows a vector of structs through a staging buffer", () =>
    expectLayout(
      /^struct Particle.*lies at byte 20.*`particles\[1\]` from byte 32.*as large as/,
      problemsOf(
        storage(
          "Particle particles[];",
          "results[i] = particles[i].life;",
          "struct Particle { vec4 color; float life; };",
        ),
        "struct Particle { glm::vec4 color; float life; };",
        "Mapped staging = make(512), in = make(512, 0), out = make(64); std::vector<Particle> all(8);",
        "memcpy(staging.data, all.data(), 8 * sizeof(Particle)); copy(staging, in, 160); wait(); dispatch(in, out, false);",
      ),
    ));

  test("sees stores through a pointer, pushes and helpers", async () => {
    const struct = "struct Data { float time; glm::vec2 size; }; Data data{1, {2, 3}};";
    const glsl = uniform("float time; vec2 size;", "u.size.x");
    const pushes = shader(
      "layout(push_constant) uniform Block { float time; vec2 size; } u;",
      "results[i] = u.size.x;",
    );
    const given = "in.buffer = pgCreateBuffer(VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, both, 24);";
    await expectLayout(/alignas\(8\)/, problemsOf(glsl, struct, BUFFERS, "*(Data*)in.data = data; dispatch(in, out);"));
    await expectLayout(
      /pushes/,
      problemsOf(pushes, struct, BUFFERS, "Data both[2] = {}; dispatch(in, out, true, both, 16);"),
    );
    await expectLayout(/copies/, problemsOf(glsl, struct, BUFFERS, "Data both[2] = {};", given, "dispatch(in, out);"));
  });

  const drawn = (members) => [
    `struct Vertex { ${members} };`,
    "std::vector<Vertex> vertices(6); VkDeviceSize offset = 0;",
    "VkBuffer buffer = pgCreateBuffer(VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, vertices.data(), 6 * sizeof(Vertex));",
    "pgBeginFrame(commandBuffer); vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pgCreatePipeline());",
    "vkCmdBindVertexBuffers(commandBuffer, 0, 1, &buffer, &offset); pgSetTransform(commandBuffer, pgCamera());",
    "vkCmdDraw(commandBuffer, 3, 1, 0, 0); pgEndFrame(commandBuffer);",
  ];
  const layoutsOf = async (members) =>
    (await problemsOf(undefined, ...drawn(members))).filter(({ id }) => !id.startsWith("PG-blank"));

  test.each([
    ["glm::vec3 position, color; glm::vec2 uv;", /stride of 24 bytes, and one `Vertex` has 32/],
    ["glm::vec3 color, position;", /where `color` lies; `position` is at 12/],
    ["glm::vec2 position; glm::vec4 tint;", /the rest comes from the bytes after it.*R32G32_SFLOAT/],
    ["glm::vec4 position; glm::vec2 tint;", /offset 12, (in the middle of|where) `position`/],
    ["glm::ivec3 position; glm::vec3 color;", /R32G32B32_SINT/],
  ])("vertices of %s", (members, pattern) => expectLayout(pattern, layoutsOf(members)));

  test.each(["glm::vec3 position, color;", "float x, y, z, r, g, b;", "float position[3], color[3];"])(
    "none for vertices of %s",
    (members) => expectNone(layoutsOf(members)),
  );
});

const SCALE = uniform("float scale;", "u.scale + i");
const WRITE = "float scale = 2; memcpy(in.data, &scale, 4);";

describe("PG-in-flight", () => {
  const expectInFlight = (pattern, found) => expectOnly("PG-in-flight", pattern, found);

  test.each(["memcpy(in.data, &scale, 4);", "*(float*)in.data = 3;", "memset(in.data, 0, 4);"])("%s", async (write) => {
    const problem = await expectInFlight(
      /writes bytes? \d.* reads `u.scale`.*nothing has waited/,
      problemsOf(SCALE, BUFFERS, WRITE, "dispatch(in, out);", write),
    );
    expect(problem.text).toBe(write);
    await expectNone(problemsOf(SCALE, BUFFERS, WRITE, "dispatch(in, out); wait();", write));
  });

  test.each(["float first = ((float*)out.data)[1];", "float all[4]; memcpy(all, out.data, 16);"])(
    "%s",
    async (read) => {
      const problem = await expectInFlight(
        /reads bytes .* may not be there yet/,
        problemsOf(SCALE, BUFFERS, WRITE, "dispatch(in, out);", read),
      );
      expect(problem.text).toBe(read);
      await expectNone(problemsOf(SCALE, BUFFERS, WRITE, "dispatch(in, out); wait();", read));
    },
  );

  test("a staging buffer that is filled again", () =>
    expectInFlight(
      /the copy on line \d+ reads its source/,
      problemsOf(SCALE, BUFFERS, WRITE, "copy(in, out, 4);", "memcpy(in.data, &scale, 4);"),
    ));

  test("none for other bytes of the buffer, or for reading what the GPU reads", () =>
    expectNone(problemsOf(SCALE, BUFFERS, WRITE, "dispatch(in, out);", "((float*)in.data)[64] = *(float*)in.data;")));

  test("an array whose element is rewritten at each submission, but not one that is used in turns", async () => {
    const glsl = storage("float slots[];", "results[i] = slots[i / 4];");
    const loop = (slot) => [
      "Mapped in = make(512); memset(in.data, 0, 512);",
      `for (int frame = 1; frame < 6; frame++) { ((float*)in.data)[${slot}] = frame; dispatch(in, make(64), false); }`,
    ];
    await expectInFlight(/reads `slots`/, problemsOf(glsl, ...loop("0")));
    await expectNone(problemsOf(glsl, ...loop("frame * 4")));
  });
});

describe("PG-not-coherent", () => {
  const expectStale = (pattern, found) => expectOnly("PG-not-coherent", pattern, found);
  const CACHED_IN = "Mapped in = make(512, 2), out = make(64);";
  const CACHED_OUT = "Mapped in = make(512), out = make(64, 2);";
  const READ = "float first = ((float*)out.data)[1];";

  test("a write needs its flush", async () => {
    await expectStale(
      /^float scale.*nothing has flushed/,
      problemsOf(SCALE, CACHED_IN, WRITE, "vkUnmapMemory(device, in.memory); dispatch(in, out);"),
    );
    await expectStale(
      /covers only bytes 256 to 1023/,
      problemsOf(SCALE, CACHED_IN, WRITE, "flush(in, 256); dispatch(in, out);"),
    );
    await expectStale(/since this write/, problemsOf(SCALE, CACHED_IN, "flush(in);", WRITE, "dispatch(in, out);"));
    await expectNone(problemsOf(SCALE, CACHED_IN, WRITE, "flush(in); dispatch(in, out);"));
  });

  test("a result needs its invalidation, after the wait", async () => {
    await expectStale(
      /^float first.*nothing has invalidated/,
      problemsOf(SCALE, CACHED_OUT, WRITE, "dispatch(in, out); wait();", READ),
    );
    await expectStale(
      /came before the wait/,
      problemsOf(SCALE, CACHED_OUT, WRITE, "dispatch(in, out); invalidate(out); wait();", READ),
    );
    await expectNone(problemsOf(SCALE, CACHED_OUT, WRITE, "dispatch(in, out); wait(); invalidate(out);", READ));
  });
});

describe("PG-undefined-contents", () => {
  const expectUndefined = (pattern, found) => expectOnly("PG-undefined-contents", pattern, found);
  const ZEROED = "memset(in.data, 0, 16);";

  test("a member that nothing wrote", async () => {
    const glsl = uniform("vec4 tint; mat4 model;", "u.model[3][0]");
    await expectUndefined(
      /reads `u.model` .* from bytes 16 to 79/,
      problemsOf(glsl, BUFFERS, ZEROED, "dispatch(in, out);"),
    );
    const partly =
      "struct Data { glm::vec4 tint; glm::mat4 model; }; Data data; data.tint = glm::vec4(1); memcpy(in.data, &data, 80);";
    await expectUndefined(/reads `u.model`/, problemsOf(glsl, BUFFERS, partly, "dispatch(in, out);"));
  });

  test("a dispatch that builds on what was there", async () => {
    const run = (body, ...more) =>
      problemsOf(storage("float data[];", body), BUFFERS, ...more, "dispatch(in, out, false);");
    await expectUndefined(/depends on what `Block`/, run("if (i < 3) data[i] += 1;"));
    await expectNone(run("if (i < 3) data[i] += 1;", ZEROED));
    await expectNone(run("data[i] = 1; results[i] = data[i];"));
    await expectNone(run("if (i > 9) results[i] = data[i];"));
  });

  test("a copy of nothing, but not one with room to spare", async () => {
    await expectUndefined(
      /copy takes all of its data from bytes 0 to 63/,
      problemsOf(undefined, BUFFERS, "copy(in, out, 64);"),
    );
    await expectNone(problemsOf(undefined, BUFFERS, ZEROED, "copy(in, out, 64);"));
  });

  test("vertices beyond a short memcpy", async () => {
    const found = await problemsOf(
      undefined,
      "Mapped staging = make(72), in = make(72, 0); std::vector<PgVertex> vertices(3); VkDeviceSize offset = 0;",
      "memcpy(staging.data, vertices.data(), sizeof(vertices)); copy(staging, in, 72); wait();",
      "pgBeginFrame(commandBuffer); vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pgCreatePipeline());",
      "vkCmdBindVertexBuffers(commandBuffer, 0, 1, &in.buffer, &offset); pgSetTransform(commandBuffer, pgCamera());",
      "vkCmdDraw(commandBuffer, 3, 1, 0, 0); pgEndFrame(commandBuffer);",
    );
    await expectUndefined(
      /of vertex 1 from bytes 24 to 35.*The copy on line/,
      found.filter(({ id }) => !id.startsWith("PG-blank")),
    );
  });
});
