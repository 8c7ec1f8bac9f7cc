// Rules about what a shader declares. The snippets get the given shaders as files of their own, to edit them.
import { GIVEN_SHADERS } from "../../engine/shaders/givenSources";
import { creatingDevice } from "./device";
import { all, type Edit, swap } from "./edits";
import { addFile, inFile } from "./files";
import { alongWith, type Recipe, type RecipeBook, sharing } from "./recipe";
import { PIPELINE, PLAIN, pipelineWith, whole } from "./setups";

const [VERTEX, FRAGMENT] = ["shaders/cube.vert", "shaders/cube.frag"];
const inVertex = (...edits: Edit[]) => inFile(VERTEX, all(...edits));
const inFragment = (...edits: Edit[]) => inFile(FRAGMENT, all(...edits));

export const LOAD_VERTEX = `pgLoadShader("${VERTEX}")`;
const vertexFile = addFile(VERTEX, GIVEN_SHADERS.vertex.content);

/** A vertex shader whose color comes as one 32-bit integer. */
export const packedColor: Edit = all(
  vertexFile,
  inVertex(swap("in vec4 color", "in uint color"), swap("= color", "= unpackUnorm4x8(color)")),
);

const ownShaders = all(
  pipelineWith(`.vertexModule = ${LOAD_VERTEX}`, `.fragmentModule = pgLoadShader("${FRAGMENT}")`),
  vertexFile,
  addFile(FRAGMENT, GIVEN_SHADERS.smooth.content),
);
const loadsVertex = swap("pgCreateShaderModule(PG_SHADER_VERTEX)", LOAD_VERTEX);

/** On Vulkan 1.0 the shader's capability and its SPIR-V extension both rest on the device's extension. */
const withoutExtension: Recipe = {
  on: "reference/vkWaitSemaphores",
  given: all(
    swap(
      "void count(…closeGpu(gpu);",
      [
        "#include <fstream>",
        "",
        "int main() {",
        "    Gpu gpu = openGpu(VK_API_VERSION_1_0);",
        `    std::ifstream file("${VERTEX}.spv", std::ios::binary | std::ios::ate);`,
        "    std::vector<uint32_t> words(static_cast<size_t>(file.tellg()) / 4);",
        "    file.seekg(0).read(reinterpret_cast<char*>(words.data()), 4 * words.size());",
        "    VkShaderModuleCreateInfo moduleInfo{",
        "        .sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO,",
        "        .codeSize = 4 * words.size(),",
        "        .pCode = words.data(),",
        "    };",
        "    VkShaderModule shader;",
        '    check(vkCreateShaderModule(gpu.device, &moduleInfo, nullptr, &shader), "create a shader module");',
        "    vkDestroyShaderModule(gpu.device, shader, nullptr);",
        "    closeGpu(gpu);",
      ].join("\n"),
    ),
    swap("VkDeviceQueueInfo2 which…&gpu.queue);", "vkGetDeviceQueue(gpu.device, 0, 0, &gpu.queue);"),
    addFile(VERTEX, "#version 460", "", "void main() {", "    gl_Position = vec4(gl_BaseInstance);", "}"),
    creatingDevice(
      "const char* extension = VK_KHR_SHADER_DRAW_PARAMETERS_EXTENSION_NAME;",
      "deviceInfo.enabledExtensionCount = 1;",
      "deviceInfo.ppEnabledExtensionNames = &extension;",
    ),
  ),
  edit: swap("deviceInfo.enabledExtensionCount = 1", "deviceInfo.enabledExtensionCount = 0"),
};

export const SHADERS: RecipeBook = {
  RuntimeSpirv: sharing(
    { on: PLAIN, given: ownShaders },
    {
      "OpEntryPoint-08743": inFragment(swap("location = 0) smooth in", "location = 1) smooth in")),
      "OpEntryPoint-07754": inFragment(swap("smooth in vec4", "flat in ivec4")),
      "maintenance4-06817": inFragment(swap("in vec4", "in vec3"), swap("= vertexColor", "= vec4(vertexColor, 1.0)")),
    },
  ),
  VkGraphicsPipelineCreateInfo: {
    "topology-08773": {
      on: PIPELINE,
      given: all(loadsVertex, vertexFile, swap("TRIANGLE_LIST", "POINT_LIST")),
      edit: inVertex(swap("gl_PointSize", "// gl_PointSize")),
    },
    "pVertexInputState-08929": {
      on: PIPELINE,
      given: all(loadsVertex, swap("{1, 0, VK_FORMAT_R32G32B32_SFLOAT", "{1, 0, VK_FORMAT_R32_UINT"), packedColor),
      edit: swap("R32_UINT", "R64_UINT"),
    },
  },
  VkShaderModuleCreateInfo: whole({
    "codeSize-08735": swap(".codeSize = size,", ".codeSize = size - 1,"),
    "pCode-08737": swap(".codeSize = size,", ".codeSize = size / 8 * 4,"),
    "pCode-08738": swap('"shaders/triangle.frag.spv"', '"shaders/triangle.frag"'),
    "codeSize-01085": alongWith(swap(".codeSize = size,", ".codeSize = 0,"), "pCode-08737"),
    "pCode-08740": alongWith(withoutExtension, "pCode-08742"),
    "pCode-08742": alongWith(withoutExtension, "pCode-08740"),
  }),
};
