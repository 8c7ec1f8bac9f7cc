import { describe, expect, test } from "vitest";
import { applyEdits } from "@/engine/editing/fixes/apply";
import { prepare, runProject } from "@/engine/run";
import { ahead, OUTPUT, renderer, without } from "../vulkan/renderer";

await prepare(renderer());

const errorsOf = (project) => runProject(project).problems.filter(({ severity }) => severity === "error");

function fixed(project) {
  const [{ quickFixes, message }] = errorsOf(project);
  expect(quickFixes, message).toHaveLength(1);
  const editsIn = (path) => quickFixes[0].edits.filter(({ file }) => file === path);
  return { files: project.files.map(({ path, content }) => ({ path, content: applyEdits(content, editsIn(path)) })) };
}

/** All the text after the first error's fix, with which the program must work. */
function mended(project) {
  const result = fixed(project);
  const { problems, output } = runProject(result);
  expect(problems).toEqual([]);
  expect(output).toBe(OUTPUT);
  return result.files.map(({ content }) => content).join("\n");
}

/** The same program with its helpers in a header. */
function split({ files: [main, ...shaders] }) {
  const at = main.content.indexOf("int main()");
  const header = { path: "src/helpers.h", content: main.content.slice(0, at) };
  return { files: [...shaders, header, { ...main, content: `#include "src/helpers.h"\n${main.content.slice(at)}` }] };
}

describe.each([
  ["one file", (project) => project],
  ["several files", split],
])("in %s", (_, arrange) => {
  const broken = (...edits) => arrange(renderer(...edits));

  test("a usage flag goes to the caller that chose the usage", () => {
    expect(mended(broken(["6, VK_BUFFER_USAGE_INDEX_BUFFER_BIT", "6, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT"]))).toContain(
      "makeBuffer(6, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_INDEX_BUFFER_BIT)",
    );
    expect(mended(broken(["VK_IMAGE_USAGE_SAMPLED_BIT | ", ""]))).toContain(
      "VK_IMAGE_USAGE_STORAGE_BIT | VK_IMAGE_USAGE_SAMPLED_BIT)",
    );
  });

  test("a stage is added to its binding", () => {
    expect(mended(broken(["1, VK_SHADER_STAGE_VERTEX_BIT}", "1, VK_SHADER_STAGE_COMPUTE_BIT}"]))).toContain(
      "1, VK_SHADER_STAGE_COMPUTE_BIT | VK_SHADER_STAGE_VERTEX_BIT}",
    );
  });

  test("a stage is added to the variable that its binding is copied from", () => {
    const first = "{0, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 1, VK_SHADER_STAGE_VERTEX_BIT}";
    const own = ahead(
      "VkDescriptorSetLayoutBinding bindings[]",
      `VkDescriptorSetLayoutBinding scaleBinding = ${first.replace("VERTEX", "COMPUTE")};`,
    );
    expect(mended(broken([first, "scaleBinding"], own))).toContain("COMPUTE_BIT | VK_SHADER_STAGE_VERTEX_BIT};");
  });

  test("a feature is set in the struct that the device gets, or in a new one", () => {
    const clamping = ["raster.lineWidth = 1;", "raster.lineWidth = 1; raster.depthClampEnable = VK_TRUE;"];
    expect(mended(broken(clamping))).toContain("features.depthClamp = VK_TRUE;");
    expect(mended(broken(clamping, without("deviceInfo.pEnabledFeatures")))).toContain("= &enabledFeatures;");
    const longer = [
      ["out vec2 uv", "out vec3 uv"],
      ["uv = position", "uv.xy = position"],
    ];
    expect(mended(broken(...longer))).toContain("deviceInfo.pNext = &maintenance4Features;");
  });

  test("a barrier is added", () => {
    expect(mended(broken(without("vkCmdPipelineBarrier(cmd, VK_PIPELINE_STAGE_COMPUTE")))).toMatch(
      /MemoryBarrier barrier = /,
    );
  });

  test("a transition is added", () => {
    expect(mended(broken(without("transition(cmd, texture.image, VK_IMAGE_LAYOUT_GENERAL")))).toContain(
      "newLayout = VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;",
    );
  });
});

describe("a missing binding is added", () => {
  const BINDING = "{4, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_FRAGMENT_BIT, nullptr}";
  const start = "VkDescriptorSetLayoutCreateInfo setLayoutInfo";
  const filled = (name) => `for (int i = 0; i < 5; i++) ${name}[i] = bindings[i];`;

  test.each([
    ["to an array", []],
    [
      "to an array that is filled later",
      [ahead(start, `VkDescriptorSetLayoutBinding all[5]; ${filled("all")}`), ["5, bindings}", "5, all}"]],
    ],
    [
      "to a vector",
      [
        ahead(start, "std::vector<VkDescriptorSetLayoutBinding> all(bindings, bindings + 5);"),
        ["5, bindings}", "uint32_t(all.size()), all.data()}"],
        ["#include <stdio.h>", "#include <stdio.h>\n#include <vector>"],
      ],
    ],
  ])("%s", (_, edits) => {
    const result = fixed(renderer(["binding = 2)", "binding = 4)"], ...edits));
    expect(result.files[0].content).toContain(BINDING);
    // What is left is for the program to say: which image the new binding holds.
    expect(errorsOf(result).map(({ id }) => id)).toEqual(["VUID-vkCmdDraw-None-08114"]);
  });
});
