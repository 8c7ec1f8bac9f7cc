// The explicit rules of the fixed-function state structs.

import type { VkDynamicState, VkPrimitiveTopology } from "../../registry/generated/enums";
import type * as Vk from "../../registry/generated/views";
import { enumName } from "../../registry/registry";
import type { Call } from "../core/call";
import { arrayFault, checkStructs, type Place } from "../core/parameters";
import { elements } from "../core/pointers";
import { code, number } from "../core/words";
import { LIMITS } from "../device/device";
import { hasAdjacency, isList, topologyClass } from "../state/topology";
import {
  chainedProvokingMode,
  checkDepthBiasClamp,
  checkLineWidth,
  checkPolygonMode,
  checkProvokingMode,
  checkSwitch,
} from "../state/valueRules";
import { checkScissor } from "../state/viewportRules";

export type DynamicStates = ReadonlySet<VkDynamicState>;

export function checkRasterization(call: Call, view: Vk.VkPipelineRasterizationStateCreateInfo): void {
  checkPolygonMode(
    call,
    view.polygonMode,
    "VkPipelineRasterizationStateCreateInfo-polygonMode-01507",
    "VkPipelineRasterizationStateCreateInfo-polygonMode-01414",
  );
}

export function checkStaticRasterization(
  call: Call,
  view: Vk.VkPipelineRasterizationStateCreateInfo,
  dynamic: DynamicStates,
): void {
  if (!dynamic.has("VK_DYNAMIC_STATE_DEPTH_CLAMP_ENABLE_EXT"))
    checkSwitch(
      call,
      view.depthClampEnable,
      "depthClampEnable",
      "depthClamp",
      "VkPipelineRasterizationStateCreateInfo-depthClampEnable-00782",
    );
  if (!dynamic.has("VK_DYNAMIC_STATE_PROVOKING_VERTEX_MODE_EXT"))
    checkProvokingMode(
      call,
      chainedProvokingMode(view),
      "VkPipelineRasterizationProvokingVertexStateCreateInfoEXT-provokingVertexMode-04883",
    );
  if (!dynamic.has("VK_DYNAMIC_STATE_LINE_WIDTH"))
    checkLineWidth(call, view.lineWidth, "VkGraphicsPipelineCreateInfo-pDynamicStates-00749");
  if (view.depthBiasEnable && !dynamic.has("VK_DYNAMIC_STATE_DEPTH_BIAS"))
    checkDepthBiasClamp(call, view.depthBiasClamp, "VkGraphicsPipelineCreateInfo-pDynamicStates-00754");
}

export function checkMultisample(call: Call, view: Vk.VkPipelineMultisampleStateCreateInfo, place: Place): void {
  checkSwitch(
    call,
    view.sampleShadingEnable,
    "sampleShadingEnable",
    "sampleRateShading",
    "VkPipelineMultisampleStateCreateInfo-sampleShadingEnable-00784",
  );
  checkSwitch(
    call,
    view.alphaToOneEnable,
    "alphaToOneEnable",
    "alphaToOne",
    "VkPipelineMultisampleStateCreateInfo-alphaToOneEnable-00785",
  );
  if (!(view.minSampleShading >= 0 && view.minSampleShading <= 1))
    call.report(
      "VkPipelineMultisampleStateCreateInfo-minSampleShading-00786",
      `${place.member("minSampleShading")} is ${number(view.minSampleShading)}.`,
      "It is a fraction: keep it within 0 to 1.",
    );
}

export function checkDepthStencil(call: Call, view: Vk.VkPipelineDepthStencilStateCreateInfo): void {
  checkSwitch(
    call,
    view.depthBoundsTestEnable,
    "depthBoundsTestEnable",
    "depthBounds",
    "VkPipelineDepthStencilStateCreateInfo-depthBoundsTestEnable-00598",
  );
}

export function checkDepthBounds(
  call: Call,
  view: Vk.VkPipelineDepthStencilStateCreateInfo,
  dynamic: DynamicStates,
): void {
  if (dynamic.has("VK_DYNAMIC_STATE_DEPTH_BOUNDS")) return;
  if (!view.depthBoundsTestEnable && !dynamic.has("VK_DYNAMIC_STATE_DEPTH_BOUNDS_TEST_ENABLE")) return;
  const { minDepthBounds: low, maxDepthBounds: high } = view;
  const message = `The depth bounds are ${number(low)} to ${number(high)}.`;
  if (view.depthBoundsTestEnable && ![low, high].every((bound) => bound >= 0 && bound <= 1))
    call.report("VkGraphicsPipelineCreateInfo-pDynamicStates-02510", message, "Keep both within 0 to 1.");
  if (low > high)
    call.report(
      "VkGraphicsPipelineCreateInfo-pDynamicStates-10913",
      message,
      "Put the smaller one in `minDepthBounds`.",
    );
}

export function checkAssembly(
  call: Call,
  view: Vk.VkPipelineInputAssemblyStateCreateInfo,
  dynamic: DynamicStates,
): void {
  const topology = enumName("VkPrimitiveTopology", view.topology) as VkPrimitiveTopology | undefined;
  if (!topology) return;
  const use = `The topology is ${code(topology)}`;
  const restarts = view.primitiveRestartEnable && !dynamic.has("VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE");
  const noRestart = "Switch primitive restart off; it is meant for strips and fans";
  if (restarts && isList(topology))
    call.requireFeature(
      "primitiveTopologyListRestart",
      "VkPipelineInputAssemblyStateCreateInfo-topology-06252",
      `${use} with primitive restart on`,
      noRestart,
    );
  if (hasAdjacency(topology))
    call.requireFeature(
      "geometryShader",
      "VkPipelineInputAssemblyStateCreateInfo-topology-00429",
      use,
      "Use a topology without adjacency",
    );
  if (topologyClass(topology) !== "patch") return;
  call.requireFeature(
    "tessellationShader",
    "VkPipelineInputAssemblyStateCreateInfo-topology-00430",
    use,
    "Use points, lines or triangles",
  );
  call.report(
    "VkGraphicsPipelineCreateInfo-topology-08889",
    `${use}, and the pipeline has no tessellation shaders.`,
    "Use points, lines or triangles.",
  );
  if (restarts)
    call.requireFeature(
      "primitiveTopologyPatchListRestart",
      "VkPipelineInputAssemblyStateCreateInfo-topology-06253",
      `${use} with primitive restart on`,
      noRestart,
    );
}

const VIEWPORT_HALVES = [
  {
    amount: "viewportCount",
    array: "pViewports",
    plain: "VK_DYNAMIC_STATE_VIEWPORT",
    counted: "VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT",
    tooMany: "VkPipelineViewportStateCreateInfo-viewportCount-01216",
    pastLimit: "VkPipelineViewportStateCreateInfo-viewportCount-01218",
    wrongCount: "VkPipelineViewportStateCreateInfo-viewportCount-04135",
    notZero: "VkGraphicsPipelineCreateInfo-pDynamicStates-03379",
    both: "VkGraphicsPipelineCreateInfo-pDynamicStates-04132",
    noArray: "VkGraphicsPipelineCreateInfo-pDynamicStates-04130",
  },
  {
    amount: "scissorCount",
    array: "pScissors",
    plain: "VK_DYNAMIC_STATE_SCISSOR",
    counted: "VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT",
    tooMany: "VkPipelineViewportStateCreateInfo-scissorCount-01217",
    pastLimit: "VkPipelineViewportStateCreateInfo-scissorCount-01219",
    wrongCount: "VkPipelineViewportStateCreateInfo-scissorCount-04136",
    notZero: "VkGraphicsPipelineCreateInfo-pDynamicStates-03380",
    both: "VkGraphicsPipelineCreateInfo-pDynamicStates-04133",
    noArray: "VkGraphicsPipelineCreateInfo-pDynamicStates-04131",
  },
] as const;

export function checkViewportDynamics(call: Call, dynamic: DynamicStates): void {
  for (const { plain, counted, both } of VIEWPORT_HALVES)
    if (dynamic.has(plain) && dynamic.has(counted))
      call.report(
        both,
        `Both ${code(plain)} and ${code(counted)} are dynamic.`,
        "Keep the one whose command you call.",
      );
}

export function checkViewportState(
  call: Call,
  view: Vk.VkPipelineViewportStateCreateInfo,
  dynamic: DynamicStates,
): void {
  for (const half of VIEWPORT_HALVES) {
    const amount = view[half.amount];
    const is = `${code(half.amount)} is ${amount}`;
    if (dynamic.has(half.counted)) {
      for (const rule of amount ? [half.notZero, half.wrongCount] : [])
        call.report(rule, `${is}, but ${code(half.counted)} leaves the count to the command.`, "Set it to 0.");
      continue;
    }
    if (amount === 0)
      call.report(
        half.wrongCount,
        `${is}.`,
        `Set it to 1. The count stays in the pipeline even with ${code(half.plain)}.`,
      );
    if (amount > LIMITS.maxViewports)
      call.report(half.pastLimit, `${is}, and \`maxViewports\` is ${LIMITS.maxViewports}.`, "Set it to 1.");
    if (amount > 1) call.requireFeature("multiViewport", half.tooMany, is, "Set it to 1");
    if (dynamic.has(half.plain) || amount === 0) continue;
    const fault = arrayFault(view[half.array], amount);
    if (fault)
      call.report(
        half.noArray,
        `${code(half.array)} ${fault}, and ${code(half.plain)} is not among the pipeline's dynamic states.`,
        "Point it at a value, or make the state dynamic and check that `pDynamicState` is set.",
      );
    if (half.array === "pViewports") checkStructs(call, "VkViewport", view.pViewports, amount, half.array);
    else
      for (const scissor of elements(view.pScissors, amount))
        checkScissor(call, scissor, {
          negative: "VkPipelineViewportStateCreateInfo-x-02821",
          overflowX: "VkPipelineViewportStateCreateInfo-offset-02822",
          overflowY: "VkPipelineViewportStateCreateInfo-offset-02823",
        });
  }
  if (view.viewportCount !== view.scissorCount && !VIEWPORT_HALVES.some(({ counted }) => dynamic.has(counted)))
    call.report(
      "VkPipelineViewportStateCreateInfo-scissorCount-04134",
      `\`viewportCount\` is ${view.viewportCount} and \`scissorCount\` is ${view.scissorCount}.`,
      "Set both to 1: each viewport has its scissor.",
    );
}

/** Only a warning, since the validation layer accepts such a pipeline and lavapipe draws with it. */
export function warnOfUnusedTessellation(call: Call): void {
  if (call.device.supports("tessellationShader")) return;
  call.remark(
    "warning",
    "PG-unused-tessellation",
    "`pTessellationState` is not null. No shader uses it, but it still has to be valid (rule 09023), and on a device without tessellation no `patchControlPoints` is (rule 01214). The validation layer does not report this.",
    "Leave `pTessellationState` null.",
  );
}
