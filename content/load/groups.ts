// How the index sorts the pages: by the engine's subjects, each in a few groups.
import { slug } from "../plainText";
import { cached } from "./cached";
import { extensionsOf, usersOf } from "./fields";
import { TOPICS } from "./topics";

export interface Group {
  id: string;
  subject: string;
  title: string;
  /** Of the names of its commands and types. */
  pattern: RegExp;
  /** Anchors that an earlier index had, and that now lead here. */
  formerIds: string[];
}

type Row = [title: string, pattern: RegExp, ...formerIds: string[]];

const HELPERS = "The playground's helpers";

const SUBJECTS: Record<string, Row[]> = {
  "Instance and device": [
    ["Instance", /^vk(Create|Destroy|Enumerate)Instance|ProcAddr|^VkInstance/, "commands"],
    [
      "Physical devices",
      /^vkEnumerate(Physical|Device)|^vkGetPhysicalDevice(Prop|Features|Queue|Tool)|^VkPhysicalDevice$/,
    ],
    ["Device and queues", /^vk(Create|Destroy)Device|DeviceQueue|^Vk(Device|Queue)$/, "queues-and-resources"],
    ["Debugging", /Debug|Validation|LayerSetting/],
    [
      "Basic types",
      /^Vk(Result|Bool32|Flags|DeviceSize|StructureType|Base|Allocation|Extent|Offset|Rect2D)/,
      ...["types", "other-structs-and-unions", "enums", "flags", "handles-and-base-types"],
    ],
  ],
  "Memory and buffers": [
    ["Memory", /(Allocate|Free|Map|Unmap|Mapped)Memory|MemoryProperties|^VkDeviceMemory|^VkMemory(Req|Dedicated)/],
    ["Buffers", /^vk(Create|Destroy)Buffer$|BufferMemory(Req|2|$)|^VkBuffer(Usage|$)|^VkSharingMode/],
  ],
  "Images and samplers": [
    [
      "Images",
      /^vk(Create|Destroy)Image$|ImageMemory(Req|2|$)|Subresource|^VkImage(Layout|Aspect|Usage|Type|Tiling|Create|$)/,
    ],
    ["Views", /(Image|Buffer)View/],
    ["Samplers", /Sampler|^VkFilter/],
    ["Formats", /^vkGetPhysicalDevice\w*FormatProperties|^VkFormat/],
  ],
  Synchronization: [
    ["Barriers", /Barrier|^Vk(Access|PipelineStageFlag|Dependency)/],
    ["Fences and waits", /Fence|WaitIdle/],
    ["Semaphores", /Semaphore/],
    ["Events", /Event/],
  ],
  Transfers: [
    ["Copies", /^vkCmd(Copy|Fill|Update)/],
    ["Blits, resolves and clears", /^vkCmd(Blit|Resolve|Clear)|^VkClear/],
  ],
  "Render passes": [
    ["Dynamic rendering", /^vkCmd(Begin|End)Rendering|RenderingArea/, "render-passes-and-conditional-rendering"],
    ["Render pass objects", /RenderPass|Subpass|Framebuffer|RenderArea|^VkAttachment/],
  ],
  Descriptors: [
    ["Layouts", /DescriptorSetLayout|PipelineLayout/],
    ["Pools and sets", /Descriptor(Pool|Set|Type)/],
  ],
  "Graphics state": [
    ["Culling and the provoking vertex", /Set(Cull|FrontFace|Provoking)/],
    ["Rasterization", /Set(Polygon|LineWidth|RasterizerDiscard|DepthClamp|DepthBias)/],
    ["Vertex input and assembly", /Set(VertexInput|Primitive)/],
    ["Viewport and scissor", /Set(Viewport|Scissor)/],
    ["Depth and stencil", /Set(Depth|Stencil)|^Vk(Stencil|CompareOp)/],
    ["Blending and samples", /^vkCmdSet.*(Blend|Color|Sample|Coverage)|^VkSampleCount/],
  ],
  Pipelines: [
    ["Pipelines and shaders", /^vk\w*(Pipelines?|Shader\w*)$|^Vk(Pipeline(BindPoint)?$|Shader)/, "pipeline-structs"],
    ["Pipeline caches", /PipelineCache/],
  ],
  "Draws and dispatches": [
    ["Drawing", /Cmd(Draw|Push|Bind(Vertex|Index))/],
    ["Compute", /Dispatch/],
    ["Conditional rendering", /ConditionalRendering/],
  ],
  "Command buffers": [
    ["Pools and recording", /Command(Pool|Buffer(?!Submit)|s$)/],
    ["Submitting", /^vkQueueSubmit/],
  ],
  Presenting: [
    ["Surfaces", /Surface/],
    ["Swapchains", /Swapchain|Acquire|Present/],
  ],
  "Versions and extensions": [["What the device offers", /^VK_/]],
  [HELPERS]: [
    ["Frames and commands", /^pg(Begin|End|Submit|AllocateCommand|Time|UseDevice)/, "helper-functions", "helper-types"],
    ["Meshes and buffers", /^pg(CreateMesh|Triangle|Cube|Camera|BindMesh|SetTransform|CreateBuffer|ReadBuffer)/],
    ["Shaders and pipelines", /^pg\w*(Shader|Pipeline$)/],
    ["Images and descriptors", /^pg/],
  ],
};

export const GROUPS: Group[] = Object.entries(SUBJECTS).flatMap(([subject, rows]) =>
  rows.map(([title, pattern, ...formerIds]) => ({ id: slug(title), subject, title, pattern, formerIds })),
);

const matching = (page: string) =>
  GROUPS.find(({ subject, pattern }) => (subject === HELPERS) === /^pg/i.test(page) && pattern.test(page));

/** The first group whose pattern takes the name. Any other type goes with the first page that uses it. */
export const groupOf: (page: string) => Group = cached((page) => {
  const found = matching(page);
  if (found) return found;
  const user = usersOf(page)[0] ?? [...TOPICS.keys()].find((name) => extensionsOf(name).includes(page));
  if (!user) throw new Error(`content/load/groups.ts: no group takes ${page}`);
  return groupOf(user);
});
