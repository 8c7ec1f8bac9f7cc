import { expect, test } from "vitest";
import { RULES } from "../../../content/load/rules";
import { facts } from "../../../engine/registry/registry";
import { isModelledInChain } from "../../../engine/vulkan/core/demands";
import { BEGIN_INFO, errorsOf, lines } from "../support";

const created = (name, members = "") =>
  `[] { Vk${name}CreateInfo info = {${facts.structs[`Vk${name}CreateInfo`].sType}}; ${members} Vk${name} made; vkCreate${name}(device, &info, nullptr, &made); return made; }()`;

const HANDLES = {
  VkDevice: "device",
  VkCommandPool: "commandPool",
  VkCommandBuffer: "target",
  VkPipelineLayout: "pipelineLayout",
  VkImageView: "colorView",
  VkRenderPass: "renderPass",
  VkFramebuffer: "framebuffer",
  VkQueue: "queue",
  VkPipeline: "pgCreatePipeline()",
  VkBuffer: "pgTriangle().vertexBuffer",
  VkShaderModule: "pgCreateShaderModule(PG_SHADER_VERTEX)",
  VkShaderEXT: "pgCreateShaderObject(PG_SHADER_VERTEX)",
  VkImage: "pgCreateImage(colorFormat, 4, 4, VK_IMAGE_USAGE_SAMPLED_BIT)",
  VkSampler: "pgCreateSampler()",
  VkDescriptorSetLayout: "pgCreateSetLayout({})",
  VkDescriptorSet: "pgAllocateSet(pgCreateSetLayout({VK_DESCRIPTOR_TYPE_SAMPLER}))",
  VkFence: created("Fence"),
  VkSemaphore: created("Semaphore"),
  VkEvent: created("Event"),
  VkPipelineCache: created("PipelineCache"),
  VkDescriptorPool: created("DescriptorPool", "info.maxSets = 1;"),
  VkDeviceMemory:
    "[] { VkMemoryAllocateInfo info = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, nullptr, 256, 1}; VkDeviceMemory made; vkAllocateMemory(device, &info, nullptr, &made); return made; }()",
};

const PRELUDE = [
  BEGIN_INFO,
  "VkQueue queue; vkGetDeviceQueue(device, 0, 0, &queue);",
  "VkCommandBuffer target = commandBuffer;",
];
const NEEDS_1_4 = /BindIndexBuffer2|apMemory2|RenderingAreaGranularity/;
const USE_1_4 = "pgUseDevice({.apiVersion = VK_API_VERSION_1_4});";
const RECORD = "vkBeginCommandBuffer(target, &begin);";

const PIPELINE = (members) =>
  `VkGraphicsPipelineCreateInfo info = {VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO}; info.renderPass = renderPass; ${members}; VkPipeline made; vkCreateGraphicsPipelines(device, nullptr, 1, &info, nullptr, &made);`;
const part = (type, member, members) => PIPELINE(`${type} part = {}; ${members}; info.${member} = &part`);
const inherit = (members) =>
  `VkCommandBufferInheritanceInfo inherited = {}; begin.pInheritanceInfo = &inherited; ${members}; vkBeginCommandBuffer(pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY), &begin);`;
const pipelineParts = facts.structs.VkGraphicsPipelineCreateInfo.members.filter(({ name }) => name.endsWith("State"));

/** How a struct `s` that is no command's parameter gets to Vulkan. */
const CARRIERS = {
  ...Object.fromEntries(pipelineParts.map(({ name, base }) => [base, PIPELINE(`info.${name} = &s`)])),
  VkPipelineShaderStageCreateInfo: PIPELINE("info.stageCount = 1; info.pStages = &s"),
  VkSpecializationInfo: part(
    "VkPipelineShaderStageCreateInfo",
    "pStages",
    "info.stageCount = 1; part.pSpecializationInfo = &s",
  ),
  VkVertexInputBindingDescription: part(
    "VkPipelineVertexInputStateCreateInfo",
    "pVertexInputState",
    "part.vertexBindingDescriptionCount = 1; part.pVertexBindingDescriptions = &s",
  ),
  VkVertexInputAttributeDescription: part(
    "VkPipelineVertexInputStateCreateInfo",
    "pVertexInputState",
    "part.vertexAttributeDescriptionCount = 1; part.pVertexAttributeDescriptions = &s",
  ),
  VkStencilOpState: part("VkPipelineDepthStencilStateCreateInfo", "pDepthStencilState", "part.back = s"),
  VkPipelineColorBlendAttachmentState: part(
    "VkPipelineColorBlendStateCreateInfo",
    "pColorBlendState",
    "part.attachmentCount = 1; part.pAttachments = &s",
  ),
  VkPipelineRasterizationProvokingVertexStateCreateInfoEXT: part(
    "VkPipelineRasterizationStateCreateInfo",
    "pRasterizationState",
    "part.pNext = &s",
  ),
  VkMemoryBarrier2: `${RECORD} VkDependencyInfo info = {.memoryBarrierCount = 1, .pMemoryBarriers = &s}; vkCmdPipelineBarrier2(target, &info);`,
  VkDescriptorBufferInfo:
    "VkWriteDescriptorSet write = {.dstSet = pgAllocateSet(pgCreateSetLayout({VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER})), .descriptorCount = 1, .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, .pBufferInfo = &s}; vkUpdateDescriptorSets(device, 1, &write, 0, nullptr);",
  VkPushConstantRange:
    "VkPipelineLayoutCreateInfo info = {.pushConstantRangeCount = 1, .pPushConstantRanges = &s}; VkPipelineLayout made; vkCreatePipelineLayout(device, &info, nullptr, &made);",
  VkRenderingAttachmentInfo: `${RECORD} VkRenderingInfo info = {.pDepthAttachment = &s}; vkCmdBeginRendering(target, &info);`,
  VkCommandBufferInheritanceInfo: inherit("begin.pInheritanceInfo = &s"),
  VkCommandBufferInheritanceRenderingInfo: inherit("inherited.pNext = &s"),
};

const firstValue = (type) =>
  Object.keys(facts.enums[facts.flags[type] ?? type].values).find((name) => !name.endsWith("_NONE"));

function goodValue({ base, optional }) {
  if (base in facts.handles) return HANDLES[base] ?? "nullptr";
  if (base in facts.structs) return `${base}{${facts.structs[base].sType ?? ""}}`;
  if (optional && base in facts.flags) return "0";
  if (base === "size_t") return "4";
  return base in facts.enums || base in facts.flags ? firstValue(base) : "1";
}

/** Declarations and an expression for a field that keeps its own rule. */
function good(field) {
  const { name, base, type, length } = field;
  if (length === "null-terminated") return ["", '"main"'];
  if (base === "VkAllocationCallbacks") return ["", "nullptr"];
  if (type === "void**") return [`void* ${name}Data;`, `&${name}Data`];
  if (!/[*[]/.test(type)) return ["", goodValue(field)];
  const uncreatable = base in facts.handles && !HANDLES[base];
  return uncreatable
    ? undefined
    : [`${base === "void" ? "int" : base} ${name}Data[4] = {${goodValue(field)}};`, `${name}Data`];
}

function bad(field, ending) {
  const { name, base, type, optional } = field;
  if (ending === "arraylength") return ["", "0"];
  if (!type.includes("*")) return ["", base in facts.handles ? `(${base})0x12345` : `(${base})0x70000001`];
  return optional
    ? [`char ${name}Short[1] = {}; char* ${name}End = ${name}Short;`, `(${base}*)${name}End`]
    : ["", "nullptr"];
}

function callOf(command, replaced = {}) {
  const fields = facts.commands[command].parameters.map(
    (field) => replaced[field.name] ?? good(field) ?? [`${field.base} made;`, "&made"],
  );
  return `${fields.map(([declaration]) => declaration).join(" ")} ${command}(${fields.map(([, value]) => value).join(", ")});`;
}

const recorded = (command, replaced) => lines(command.startsWith("vkCmd") ? RECORD : "", callOf(command, replaced));

/** A snippet has no instance, physical device, surface or swapchain to pass, nor the instance's extensions. */
const isCallable = (command) =>
  !/KHR$|DebugUtils/.test(command) &&
  facts.commands[command].parameters[0]?.base in HANDLES &&
  facts.commands[command].parameters.every(
    ({ base, optional }) => !(base in facts.handles) || HANDLES[base] || optional,
  );

/** A call that takes the struct `name`, as a parameter or inside one. */
function carrierOf(struct, name = "s") {
  if (CARRIERS[struct]) return CARRIERS[struct].replace(/(&|= )s\b/, `$1${name}`);
  for (const [command, { parameters }] of Object.entries(facts.commands)) {
    const parameter = parameters.find(({ base }) => base === struct);
    if (parameter && isCallable(command)) return recorded(command, { [parameter.name]: ["", `&${name}`] });
  }
  for (const [holder, { members, extendedBy = {} }] of Object.entries(facts.structs)) {
    const outer = `${name}Holder`;
    const chained = isModelledInChain(struct) && Object.values(extendedBy).includes(struct);
    const member = members.find(({ base }) => base === struct) ?? (chained && { name: "pNext", type: "*" });
    const call = member && holder !== struct && carrierOf(holder, outer);
    if (!call) continue;
    const count = members.some((each) => each.name === member.length) ? `${outer}.${member.length} = 1;` : "";
    const place = member.type.includes("*")
      ? `${outer}.${member.name} = &${name};`
      : members.map((each) => (each.base === struct ? `${outer}.${each.name} = ${name};` : "")).join("");
    return lines(`${holder} ${outer} = ${goodValue({ base: holder })}; ${place} ${count}`, call);
  }
}

const withStruct = (struct, statements) =>
  lines(`${struct} s = ${goodValue({ base: struct })};`, statements, carrierOf(struct));

function structPrograms(struct, name, ending) {
  const { members, extendedBy = {} } = facts.structs[struct];
  if (ending === "sType") return [withStruct(struct, "s.sType = {};"), withStruct(struct, "")];
  if (ending === "pNext")
    return [
      withStruct(struct, "VkSubmitInfo stranger = {VK_STRUCTURE_TYPE_SUBMIT_INFO}; s.pNext = &stranger;"),
      withStruct(struct, ""),
    ];
  if (ending === "unique") {
    const [sType, link] = Object.entries(extendedBy).find(([, type]) => isModelledInChain(type));
    const once = `${link} first = {${sType}}, second = first; s.pNext = &first;`;
    return [withStruct(struct, `${once} first.pNext = &second;`), withStruct(struct, once)];
  }
  const field = members.find((member) => member.name === name);
  const counted = field.length in Object.fromEntries(members.map((member) => [member.name, 0]));
  const length = counted ? `s.${field.length} = 1;` : name === "pCode" ? "s.codeSize = 4;" : "";
  const assign = (value) => (value ? `${value[0]} s.${name} = ${value[1]}; ${length}` : "");
  return [bad(field, ending), good(field)].map((value) => withStruct(struct, assign(value)));
}

function commandPrograms(command, name, ending) {
  const { renderPass, parameters } = facts.commands[command];
  const other = (level, family) => `target = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_${level}, ${family});`;
  const rendering = (flags) => `pgBeginFrame(target, ${flags});`;
  const setUps = {
    recording: ["", RECORD],
    cmdpool: [`${other("PRIMARY", 1)} ${RECORD}`, RECORD],
    videocoding: [
      `${other("PRIMARY", 1)} ${RECORD} pgBeginVideoCoding(target);`,
      `${other("PRIMARY", 1)} ${RECORD} pgBeginVideoCoding(target); pgEndVideoCoding(target);`,
    ],
    bufferlevel: [`${other("SECONDARY", 0)} pgBeginSecondary(target);`, RECORD],
    renderpass: renderPass === "inside" ? [RECORD, rendering(0)] : [rendering(0), RECORD],
    suspended: ["VK_RENDERING_SUSPENDING_BIT", 0].map((flags) => `${rendering(flags)} vkCmdEndRendering(target);`),
  }[ending];
  if (setUps) return setUps.map((setUp) => lines(setUp, callOf(command)));
  if (ending === "parent" && command === "vkFreeDescriptorSets")
    return [HANDLES.VkDescriptorPool, "pool"].map(
      (
        pool,
      ) => `VkDescriptorSetLayout layout = pgCreateSetLayout({}); VkDescriptorPool pool = ${HANDLES.VkDescriptorPool};
        VkDescriptorSetAllocateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, nullptr, pool, 1, &layout};
        VkDescriptorSet set; vkAllocateDescriptorSets(device, &info, &set); vkFreeDescriptorSets(device, ${pool}, 1, &set);`,
    );
  if (ending === "parent") return [other("PRIMARY", 0), ""].map((setUp) => lines(setUp, callOf(command)));
  const allocation = parameters.find((parameter) => parameter.name === "pAllocateInfo")?.base;
  const count = facts.structs[allocation]?.members.find((member) => member.name.endsWith("Count"))?.name;
  if (name.includes("::")) return [0, 1].map((amount) => withStruct(allocation, `s.${count} = ${amount};`));
  const field = parameters.find((parameter) => parameter.name === name);
  const one = count && { pAllocateInfo: [`${allocation} one = {.${count} = 1};`, "&one"] };
  return [bad(field, ending), good(field)].map((value) => recorded(command, { ...one, [name]: value }));
}

/** These belong to an extension of the instance, or are read only beside a tessellation shader. */
const NEVER_READ = /DebugUtils|ValidationFeatures|TessellationDomainOrigin/;

const isReached = (owner) =>
  owner in facts.commands ? isCallable(owner) : !NEVER_READ.test(owner) && carrierOf(owner);
const IMPLICIT = RULES.filter(({ kind, id }) => kind === "implicit" && isReached(id.split("-")[1]));

test.each(IMPLICIT.map(({ id }) => id))("%s", (id) => {
  const [, owner, name, ending = name] = id.split("-");
  const [broken, kept] = (owner in facts.commands ? commandPrograms : structPrograms)(owner, name, ending);
  const idsOf = (program) =>
    errorsOf(lines(NEEDS_1_4.test(program) ? USE_1_4 : "", PRELUDE, program)).map((error) => error.id);

  expect(idsOf(broken), broken).toContain(id);
  expect(idsOf(kept), kept).not.toContain(id);
  // A program that stopped early would pass the last check without having kept the rule.
  expect(
    idsOf(kept).filter((other) => !other.startsWith("VUID")),
    kept,
  ).toEqual([]);
});
