import { expect, test } from "vitest";
import { paint } from "../../engine/gpu/fragments/paint";
import { prepare, runProject } from "../../engine/run";
import { GIVEN_SHADERS } from "../../engine/shaders/givenSources";

async function runWith(text, shaders = {}) {
  const files = Object.entries({ "main.cpp": text, ...shaders }).map(([path, content]) => ({ path, content }));
  await prepare({ files });
  return runProject({ files });
}

const brief = ({ problems }) => problems.map(({ id, file, span }) => `${id} ${file}:${span.line}`);
const pixel = ({ scene }, x, y) => [...paint(scene).subarray((y * 512 + x) * 4, (y * 512 + x) * 4 + 3)];

const drawWith = (types, write) => `VkDescriptorSetLayout setLayout = pgCreateSetLayout({${types}});
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkDescriptorSet set = pgAllocateSet(setLayout);
${write}
VkPipeline pipeline = pgCreatePipeline({.fragmentModule = pgLoadShader("paint.frag"), .layout = layout});
pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, pgTriangle());
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, &set, 0, nullptr);
vkCmdDraw(commandBuffer, 3, 1, 0, 0);
pgEndFrame(commandBuffer);`;

const fragment = (declaration, value) => ({
  "paint.frag": `#version 450\n${declaration}\nlayout(location = 0) out vec4 color;\nvoid main() { color = ${value}; }\n`,
});

const UNIFORM = "VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER";
const TINTED = fragment("layout(binding = 0) uniform Block { vec4 tint; };", "tint");
const tintWith = (usage) =>
  drawWith(
    UNIFORM,
    `glm::vec4 tint(1, 0, 1, 1); pgWriteBuffer(set, 0, ${UNIFORM}, pgCreateBuffer(${usage}, &tint, sizeof tint));`,
  );

test("a snippet samples a texture", async () => {
  const type = "VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER";
  const write = `uint32_t texels[] = {0xff0000ff, 0xffff0000}; pgWriteImage(set, 0, ${type}, pgCreateTexture(2, 1, texels), pgCreateSampler(VK_FILTER_NEAREST));`;
  const result = await runWith(
    drawWith(type, write),
    fragment("layout(binding = 0) uniform sampler2D image;", "texture(image, gl_FragCoord.xy / 512)"),
  );

  expect(brief(result)).toEqual([]);
  expect([pixel(result, 230, 300), pixel(result, 280, 300)]).toEqual([
    [255, 0, 0],
    [0, 0, 255],
  ]);
  expect(result.timeline.steps[0]).toMatchObject({ helper: "pgCreateTexture", commandBuffer: "upload", line: 4 });
});

test("a snippet reads a uniform buffer", async () => {
  const result = await runWith(tintWith("VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT"), TINTED);

  expect(brief(result)).toEqual([]);
  expect(pixel(result, 256, 300)).toEqual([255, 0, 255]);
});

test("a helper breaks the same rules as the call that it makes", async () => {
  const result = await runWith(tintWith("VK_BUFFER_USAGE_VERTEX_BUFFER_BIT"), TINTED);

  expect(brief(result)).toEqual(["VUID-VkWriteDescriptorSet-descriptorType-00330 main.cpp:4"]);
});

const DISPATCH = `uint32_t numbers[4] = {1, 2, 3, 4};
VkBuffer buffer = pgCreateBuffer(VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, numbers, sizeof numbers);
VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_STORAGE_BUFFER});
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkDescriptorSet set = pgAllocateSet(setLayout);
pgWriteBuffer(set, 0, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, buffer);
pgBeginCommands(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_COMPUTE, pgCreateComputePipeline(pgLoadShader("square.comp"), layout));
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 0, nullptr);
vkCmdDispatch(commandBuffer, 4, 1, 1);
pgEndCommands(commandBuffer);
pgReadBuffer(buffer, numbers, sizeof numbers);
for (uint32_t number : numbers) printf("%u ", number);`;

const SQUARE = `#version 450
layout(binding = 0) buffer Block { uint numbers[]; };
void main() { numbers[gl_WorkGroupID.x] *= numbers[gl_WorkGroupID.x]; }
`;

test("a snippet dispatches, and reads the result", async () => {
  const result = await runWith(DISPATCH, { "square.comp": SQUARE });

  expect(brief(result)).toEqual([]);
  expect(result.output).toBe("1 4 9 16 ");
});

test("a missing shader is one error, which offers to create it", async () => {
  const result = await runWith(DISPATCH);

  expect(brief(result)).toEqual(["PG-missing-file main.cpp:8"]);
  expect(result.problems[0].quickFixes[0].creates.map(({ path }) => path)).toEqual(["square.comp"]);
});

test("a shader's mistake is an error where it is read, and a warning where it is not", async () => {
  const broken = { "square.comp": SQUARE.replace("*=", "*= nothing *") };
  const [read, unread] = [await runWith(DISPATCH, broken), await runWith("", broken)];

  expect([brief(read), brief(unread)]).toEqual([["PG-shader square.comp:3"], ["PG-shader square.comp:3"]]);
  expect([read, unread].map(({ problems }) => problems[0].severity)).toEqual(["error", "warning"]);
});

test("a given shader can be edited", async () => {
  const text = `pgBeginFrame(commandBuffer); pgBindMesh(commandBuffer, pgTriangle());
    vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pgCreatePipeline({.fragmentShader = PG_SHADER_FRAGMENT_FLAT}));
    vkCmdDraw(commandBuffer, 3, 1, 0, 0); pgEndFrame(commandBuffer);`;
  const { path, content } = GIVEN_SHADERS.flat;
  const flat = await runWith(text, { [path]: content });
  const smooth = await runWith(text, { [path]: content.replace(/\bflat (?=in)/, "") });

  expect(pixel(flat, 256, 300)).toEqual([255, 0, 0]);
  expect(Math.min(...pixel(smooth, 256, 300))).toBeGreaterThan(50);
});

test.each([
  ["uint32_t texel = 0; pgCreateTexture(2, 2, &texel);", /points to 4 bytes/],
  ["uint32_t texel = 0; pgCreateTexture(1, 1, &texel, VK_FORMAT_R8_UNORM);", /4 bytes a texel/],
  ["int small; pgReadBuffer(pgTriangle().vertexBuffer, &small, 8);", /points to 4 bytes/],
  ["int large[99]; pgReadBuffer(pgTriangle().vertexBuffer, large, sizeof large);", /has 72/],
  ["pgLoadShader(nullptr);", /null/],
])("%s is refused", async (text, message) => {
  const { problems } = await runWith(text);

  expect(problems).toMatchObject([{ id: "PG-helper", message: expect.stringMatching(message) }]);
});
