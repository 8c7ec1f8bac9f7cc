// Which of a pipeline's state structs it needs, and which it ignores.
import type { Pointer, View } from "../../language/library";
import type { VkGraphicsPipelineCreateInfo } from "../../registry/generated/views";
import type { Call } from "../core/call";
import { checkStructs } from "../core/parameters";
import { target } from "../core/pointers";
import type { ExplicitRule } from "../core/rule";
import { code } from "../core/words";
import type { AttachmentFormats } from "../passes/pass";
import { PART_STRUCTS, type PipelineParts } from "../state/row";
import type { DynamicStates } from "./stateRules";

/** False where rasterizer discard is statically on: the pipeline then has no fragment state. */
export const canRasterize = (info: VkGraphicsPipelineCreateInfo, dynamic: DynamicStates): boolean =>
  dynamic.has("VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE") ||
  !target(info.pRasterizationState)?.rasterizerDiscardEnable;

export function readParts(
  call: Call,
  info: VkGraphicsPipelineCreateInfo,
  dynamic: DynamicStates,
  formats: AttachmentFormats,
): PipelineParts {
  const parts: PipelineParts = {};
  /** `rule` is absent where dynamic states make the struct optional. */
  const read = (part: keyof PipelineParts, rule: ExplicitRule | undefined, because = "") => {
    const [member, type] = PART_STRUCTS[part];
    const pointer = info[member] as Pointer<View> | null;
    if (!pointer && rule) call.report(rule, `${code(member)} is null${because}.`, `Point it at a ${code(type)}.`);
    checkStructs(call, type, pointer, 1, member);
    parts[part] = (pointer && !pointer.available ? pointer.at(0) : target(pointer)) as never;
  };
  const unlessDynamic = (rule: ExplicitRule, states: string[]) =>
    call.device.enables("VK_EXT_extended_dynamic_state3") &&
    states.every((state) => (dynamic as ReadonlySet<string>).has(`VK_DYNAMIC_STATE_${state}`))
      ? undefined
      : rule;

  if (!dynamic.has("VK_DYNAMIC_STATE_VERTEX_INPUT_EXT"))
    read("vertexInput", "VkGraphicsPipelineCreateInfo-pStages-02097");
  read("assembly", "VkGraphicsPipelineCreateInfo-dynamicPrimitiveTopologyUnrestricted-09031");
  read(
    "raster",
    unlessDynamic("VkGraphicsPipelineCreateInfo-pRasterizationState-06601", [
      "DEPTH_CLAMP_ENABLE_EXT",
      "RASTERIZER_DISCARD_ENABLE",
      "POLYGON_MODE_EXT",
      "CULL_MODE",
      "FRONT_FACE",
      "DEPTH_BIAS_ENABLE",
      "DEPTH_BIAS",
      "LINE_WIDTH",
    ]),
  );
  if (!canRasterize(info, dynamic)) return parts;

  const forRenderPass = info.renderPass !== 0;
  const whose = forRenderPass ? "the render pass has" : "the pipeline declares";
  read(
    "viewport",
    unlessDynamic("VkGraphicsPipelineCreateInfo-rasterizerDiscardEnable-09024", [
      "VIEWPORT_WITH_COUNT",
      "SCISSOR_WITH_COUNT",
    ]),
  );
  read("multisample", "VkGraphicsPipelineCreateInfo-pMultisampleState-09026");
  if (formats.depth || formats.stencil)
    read(
      "depthStencil",
      unlessDynamic(`VkGraphicsPipelineCreateInfo-renderPass-${forRenderPass ? "09028" : "09033"}`, [
        "DEPTH_TEST_ENABLE",
        "DEPTH_WRITE_ENABLE",
        "DEPTH_COMPARE_OP",
        "DEPTH_BOUNDS_TEST_ENABLE",
        "STENCIL_TEST_ENABLE",
        "STENCIL_OP",
        "DEPTH_BOUNDS",
      ]),
      `, but ${whose} a depth/stencil attachment`,
    );
  if (formats.colors.some(Boolean))
    read(
      "blend",
      `VkGraphicsPipelineCreateInfo-renderPass-${forRenderPass ? "09030" : "09037"}`,
      `, but ${whose} a color attachment`,
    );
  return parts;
}
