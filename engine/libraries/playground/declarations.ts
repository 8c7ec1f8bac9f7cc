// playground.h, as the language sees it. Links hold programs, so this only ever grows.

import { FRAMEBUFFER_SIZE } from "../../gpu/drawState";
import type { Declaration, HostResult, Library } from "../../language/library";
import { own } from "../../registry/registry";
import { COLOR_FORMAT, DEPTH_FORMAT } from "../../vulkan/passes/pass";
import { field, hostFunction as helper } from "../declare";

/** The objects that exist before the program starts. pgUseDevice keeps their handles. */
export const SHADERS = ["PG_SHADER_VERTEX", "PG_SHADER_FRAGMENT_SMOOTH", "PG_SHADER_FRAGMENT_FLAT"] as const;

/** The given vertex shader's matrix, at offset 0 of the push constants. */
export const TRANSFORM_BYTES = 64;

export const GIVEN_HANDLES = {
  device: 0x1000,
  commandPool: 0x1010,
  commandBuffer: 0x1020,
  pipelineLayout: 0x1030,
  colorView: 0x1040,
  depthView: 0x1050,
  renderPass: 0x1060,
  framebuffer: 0x1070,
};

const struct = (...members: string[]): Declaration => ({ kind: "struct", members: members.map(field) });
const constant = (type: string, value: HostResult): Declaration => ({ kind: "variable", type, constant: true, value });
const given = (type: string, value: number): Declaration => ({ kind: "variable", type, constant: false, value });

const COMMAND_BUFFER = "VkCommandBuffer commandBuffer";
const DESCRIPTOR = ["VkDescriptorSet set", "uint32_t binding", "VkDescriptorType type"];

export const HELPER_DECLARATIONS: Record<string, Declaration> = {
  PgDeviceInfo: struct(
    "uint32_t apiVersion = VK_API_VERSION_1_3",
    "std::vector<const char*> extensions",
    "std::vector<const char*> features",
  ),
  pgUseDevice: helper("void", "const PgDeviceInfo& info"),
  device: given("VkDevice", GIVEN_HANDLES.device),
  commandPool: given("VkCommandPool", GIVEN_HANDLES.commandPool),
  commandBuffer: given("VkCommandBuffer", GIVEN_HANDLES.commandBuffer),
  pipelineLayout: given("VkPipelineLayout", GIVEN_HANDLES.pipelineLayout),
  pgAllocateCommandBuffer: helper("VkCommandBuffer", "VkCommandBufferLevel level", "uint32_t queueFamilyIndex = 0"),

  extent: constant("VkExtent2D", { width: FRAMEBUFFER_SIZE, height: FRAMEBUFFER_SIZE }),
  colorFormat: constant("VkFormat", COLOR_FORMAT),
  depthFormat: constant("VkFormat", DEPTH_FORMAT),
  colorView: given("VkImageView", GIVEN_HANDLES.colorView),
  depthView: given("VkImageView", GIVEN_HANDLES.depthView),
  renderPass: given("VkRenderPass", GIVEN_HANDLES.renderPass),
  framebuffer: given("VkFramebuffer", GIVEN_HANDLES.framebuffer),

  PgVertex: struct("glm::vec3 position", "glm::vec3 color"),
  PgMesh: struct("VkBuffer vertexBuffer", "VkBuffer indexBuffer", "uint32_t vertexCount", "uint32_t indexCount"),
  pgCreateBuffer: helper("VkBuffer", "VkBufferUsageFlags usage", "const void* data", "VkDeviceSize size"),
  pgReadBuffer: helper("void", "VkBuffer buffer", "void* data", "VkDeviceSize size"),
  pgCreateMesh: helper("PgMesh", "const std::vector<PgVertex>& vertices", "const std::vector<uint32_t>& indices = {}"),
  pgTriangle: helper("PgMesh"),
  pgCube: helper("PgMesh"),
  pgCamera: helper("glm::mat4"),
  pgTime: helper("float"),

  PgShader: { kind: "enum", enumerators: SHADERS },
  ...Object.fromEntries(SHADERS.map((name, value) => [name, { kind: "enumerator", type: "PgShader", value }])),
  pgCreateShaderModule: helper("VkShaderModule", "PgShader shader"),
  pgCreateShaderObject: helper("VkShaderEXT", "PgShader shader"),
  PgPipelineInfo: struct(
    "PgShader fragmentShader = PG_SHADER_FRAGMENT_SMOOTH",
    "VkPrimitiveTopology topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST",
    "VkBool32 primitiveRestartEnable = VK_FALSE",
    "VkPolygonMode polygonMode = VK_POLYGON_MODE_FILL",
    "VkCullModeFlags cullMode = VK_CULL_MODE_NONE",
    "VkFrontFace frontFace = VK_FRONT_FACE_COUNTER_CLOCKWISE",
    "VkProvokingVertexModeEXT provokingVertexMode = VK_PROVOKING_VERTEX_MODE_FIRST_VERTEX_EXT",
    "VkBool32 depthTestEnable = VK_TRUE",
    "VkBool32 depthWriteEnable = VK_TRUE",
    "VkCompareOp depthCompareOp = VK_COMPARE_OP_LESS",
    "std::vector<VkDynamicState> dynamicStates",
    "VkShaderModule vertexModule = VK_NULL_HANDLE",
    "VkShaderModule fragmentModule = VK_NULL_HANDLE",
    "VkPipelineLayout layout = VK_NULL_HANDLE",
  ),
  pgCreatePipeline: helper("VkPipeline", "const PgPipelineInfo& info = {}"),
  pgLoadShader: helper("VkShaderModule", "const char* path"),
  pgCreateComputePipeline: helper("VkPipeline", "VkShaderModule shader", "VkPipelineLayout layout"),

  pgCreateImage: helper(
    "VkImage",
    "VkFormat format",
    "uint32_t width",
    "uint32_t height",
    "VkImageUsageFlags usage",
    "uint32_t mipLevels = 1",
  ),
  pgCreateImageView: helper("VkImageView", "VkImage image", "VkFormat format"),
  pgCreateTexture: helper(
    "VkImageView",
    "uint32_t width",
    "uint32_t height",
    "const void* texels",
    "VkFormat format = VK_FORMAT_R8G8B8A8_UNORM",
  ),
  pgCreateSampler: helper(
    "VkSampler",
    "VkFilter filter = VK_FILTER_LINEAR",
    "VkSamplerAddressMode addressMode = VK_SAMPLER_ADDRESS_MODE_REPEAT",
  ),

  pgCreateSetLayout: helper("VkDescriptorSetLayout", "const std::vector<VkDescriptorType>& types"),
  pgCreatePipelineLayout: helper("VkPipelineLayout", "VkDescriptorSetLayout setLayout"),
  pgAllocateSet: helper("VkDescriptorSet", "VkDescriptorSetLayout setLayout"),
  pgWriteBuffer: helper("void", ...DESCRIPTOR, "VkBuffer buffer"),
  pgWriteImage: helper("void", ...DESCRIPTOR, "VkImageView view", "VkSampler sampler = VK_NULL_HANDLE"),

  pgBeginCommands: helper("void", COMMAND_BUFFER),
  pgEndCommands: helper("void", COMMAND_BUFFER),
  pgBeginFrame: helper("void", COMMAND_BUFFER, "VkRenderingFlags flags = 0"),
  pgEndFrame: helper("void", COMMAND_BUFFER),
  pgBeginSecondary: helper("void", COMMAND_BUFFER),
  pgSubmit: helper("void", COMMAND_BUFFER),
  pgBindMesh: helper("void", COMMAND_BUFFER, "const PgMesh& mesh"),
  pgSetTransform: helper("void", COMMAND_BUFFER, "const glm::mat4& transform"),
  pgBeginVideoCoding: helper("void", COMMAND_BUFFER),
  pgEndVideoCoding: helper("void", COMMAND_BUFFER),
};

export const playgroundHeader: Library = {
  lookup: (name) => own(HELPER_DECLARATIONS, name),
  names: () => Object.keys(HELPER_DECLARATIONS),
};
