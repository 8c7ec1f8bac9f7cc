import { type Area, chooseLook, type Look, rectangle, type Shape, WHOLE_FRAMEBUFFER } from "./look";
import { braces, designated, type Source, structureType } from "./source";
import { chooseDynamicStates, type State } from "./states";
import { PG_VERTEX, staticVertexInput } from "./vertices";

/** A render pass instance, as far as its pipelines must match it. */
export interface Target {
  kind: "rendering" | "color only" | "render pass";
  area: Area;
}

export interface Pipeline {
  name: string;
  target: Target;
  shape: Shape;
  look: Look;
  dynamic: State[];
}

/** What pgCreatePipeline fixes. */
const HELPER_LOOK: Partial<Look> = {
  layout: PG_VERTEX,
  viewport: "{0, 0, 512, 512, 0, 1}",
  scissor: rectangle(WHOLE_FRAMEBUFFER),
  discard: "VK_FALSE",
  depthClamp: "VK_FALSE",
  depthBiasEnable: "VK_FALSE",
  alphaToCoverage: "VK_FALSE",
  stencilTest: "VK_FALSE",
  blendEnable: "VK_FALSE",
  blendEquation: "all zero",
};

export const chooseShape = ({ random }: Source): Shape =>
  random.chance(0.78) ? "TRIANGLE" : random.pick(["LINE", "LINE", "POINT"]);
export const chooseFragmentShader = ({ random }: Source): string => `PG_SHADER_FRAGMENT_${random.word("SMOOTH FLAT")}`;

const stateNames = (states: State[]) => states.map(({ name }) => `VK_DYNAMIC_STATE_${name}`);

function byHelper(source: Source, look: Look, dynamic: State[]): string {
  const info = designated({
    fragmentShader: chooseFragmentShader(source),
    topology: look.topology,
    primitiveRestartEnable: look.restart,
    polygonMode: look.polygonMode,
    cullMode: look.cullMode,
    frontFace: look.frontFace,
    provokingVertexMode: look.provoking,
    depthTestEnable: look.depthTest,
    depthWriteEnable: look.depthWrite,
    depthCompareOp: look.depthCompare,
    dynamicStates: braces(stateNames(dynamic)),
  });
  return source.declare("VkPipeline", "pipeline", `pgCreatePipeline(${info})`);
}

function stages(source: Source, discards: boolean): string {
  const stage = (bit: string, shader: string) => {
    const module = source.declare("VkShaderModule", "module", `pgCreateShaderModule(${shader})`);
    source.destroyAtTimes("vkDestroyShaderModule", module);
    return designated({
      sType: structureType("VkPipelineShaderStageCreateInfo"),
      stage: `VK_SHADER_STAGE_${bit}_BIT`,
      module,
      pName: '"main"',
    });
  };
  const all = [
    stage("VERTEX", "PG_SHADER_VERTEX"),
    ...(discards ? [] : [stage("FRAGMENT", chooseFragmentShader(source))]),
  ];
  return source.array("VkPipelineShaderStageCreateInfo", "stages", source.random.shuffled(all));
}

function rasterization(source: Source, look: Look): string {
  const [depthBiasConstantFactor, depthBiasClamp, depthBiasSlopeFactor] = look.depthBias;
  return source.info("VkPipelineRasterizationStateCreateInfo", "raster", {
    pNext: look.provoking.includes("LAST")
      ? source.info("VkPipelineRasterizationProvokingVertexStateCreateInfoEXT", "provoking", {
          provokingVertexMode: look.provoking,
        })
      : undefined,
    depthClampEnable: look.depthClamp,
    rasterizerDiscardEnable: look.discard,
    polygonMode: look.polygonMode,
    cullMode: look.cullMode,
    frontFace: look.frontFace,
    depthBiasEnable: look.depthBiasEnable,
    depthBiasConstantFactor,
    depthBiasClamp,
    depthBiasSlopeFactor,
    lineWidth: look.lineWidth,
  });
}

function depthStencil(source: Source, look: Look): string {
  const [front, back] = [0, 1].map((face) =>
    braces([
      look.stencilOps[face],
      look.stencilCompareMask[face],
      look.stencilWriteMask[face],
      look.stencilReference[face],
    ]),
  );
  return source.info("VkPipelineDepthStencilStateCreateInfo", "depthStencil", {
    depthTestEnable: look.depthTest,
    depthWriteEnable: look.depthWrite,
    depthCompareOp: look.depthCompare,
    stencilTestEnable: look.stencilTest,
    front,
    back,
  });
}

function ownLayout(source: Source): string {
  const range = source.declare("VkPushConstantRange", "range", "{VK_SHADER_STAGE_VERTEX_BIT, 0, 64}");
  const info = source.info("VkPipelineLayoutCreateInfo", "layoutInfo", {
    pushConstantRangeCount: 1,
    pPushConstantRanges: `&${range}`,
  });
  const layout = source.create("VkPipelineLayout", "layout", "vkCreatePipelineLayout", info, "nullptr");
  source.destroyAtTimes("vkDestroyPipelineLayout", layout);
  return layout;
}

function spelledOut(source: Source, look: Look, dynamic: State[], { kind }: Target): string {
  const { random } = source;
  const isDynamic = (name: string) => dynamic.some((state) => state.name.startsWith(name));
  const discards = look.discard === "VK_TRUE" && !isDynamic("RASTERIZER_DISCARD");
  const depthFormat = kind === "color only" ? undefined : "depthFormat";
  const info = source.info("VkGraphicsPipelineCreateInfo", "pipelineInfo", {
    pNext:
      kind === "render pass"
        ? undefined
        : source.info("VkPipelineRenderingCreateInfo", "formats", {
            colorAttachmentCount: 1,
            pColorAttachmentFormats: "&colorFormat",
            depthAttachmentFormat: depthFormat,
            stencilAttachmentFormat: depthFormat,
          }),
    stageCount: discards ? 1 : 2,
    pStages: stages(source, discards),
    pVertexInputState:
      isDynamic("VERTEX_INPUT") && random.chance(0.5) ? undefined : staticVertexInput(source, look.layout),
    pInputAssemblyState: source.info("VkPipelineInputAssemblyStateCreateInfo", "assembly", {
      topology: look.topology,
      primitiveRestartEnable: look.restart,
    }),
    pViewportState: source.info("VkPipelineViewportStateCreateInfo", "views", {
      viewportCount: isDynamic("VIEWPORT_WITH_COUNT") ? 0 : 1,
      pViewports: isDynamic("VIEWPORT") ? undefined : `&${source.declare("VkViewport", "viewport", look.viewport)}`,
      scissorCount: isDynamic("SCISSOR_WITH_COUNT") ? 0 : 1,
      pScissors: isDynamic("SCISSOR") ? undefined : `&${source.declare("VkRect2D", "scissor", look.scissor)}`,
    }),
    pRasterizationState: rasterization(source, look),
    pMultisampleState: source.info("VkPipelineMultisampleStateCreateInfo", "samples", {
      rasterizationSamples: "VK_SAMPLE_COUNT_1_BIT",
      pSampleMask: look.sampleMask && source.array("VkSampleMask", "mask", [look.sampleMask]),
      alphaToCoverageEnable: look.alphaToCoverage,
    }),
    pDepthStencilState: depthStencil(source, look),
    pColorBlendState: source.info("VkPipelineColorBlendStateCreateInfo", "blend", {
      attachmentCount: 1,
      pAttachments: source.array("VkPipelineColorBlendAttachmentState", "target", [
        braces([look.blendEnable, look.blendEquation, look.writeMask]),
      ]),
      blendConstants: look.blendConstants,
    }),
    pDynamicState: dynamic.length
      ? source.info("VkPipelineDynamicStateCreateInfo", "dynamic", {
          dynamicStateCount: dynamic.length,
          pDynamicStates: source.array("VkDynamicState", "states", stateNames(dynamic)),
        })
      : undefined,
    layout: random.chance(0.3) ? ownLayout(source) : "pipelineLayout",
    renderPass: kind === "render pass" ? "renderPass" : undefined,
  });
  return source.create("VkPipeline", "pipeline", "vkCreateGraphicsPipelines", "VK_NULL_HANDLE", "1", info, "nullptr");
}

export function createPipeline(source: Source, target: Target, provoking: string): Pipeline {
  const shape = chooseShape(source);
  const isHelped = target.kind === "rendering" && source.random.chance(0.5);
  // Drawing outside the render area is undefined, and the helper's own scissor covers everything.
  let dynamic = chooseDynamicStates(source, isHelped && target.area !== WHOLE_FRAMEBUFFER);
  const look = { ...chooseLook(source, shape, target.area), ...(isHelped && HELPER_LOOK), provoking };
  if (look.discard === "VK_TRUE" && !dynamic.some(({ key }) => key === "discard")) {
    // A pipeline that always discards has no fragment state, and no formats for dynamic rendering to match.
    if (target.kind === "render pass") dynamic = [];
    else look.discard = "VK_FALSE";
  }
  const name = isHelped ? byHelper(source, look, dynamic) : spelledOut(source, look, dynamic, target);
  source.destroyAtTimes("vkDestroyPipeline", name);
  return { name, target, shape, look, dynamic };
}
