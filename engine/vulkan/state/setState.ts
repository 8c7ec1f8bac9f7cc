// The vkCmdSet commands: what all of them do, and the explicit rules of those that have any.

import type { View } from "../../language/library";
import type { Call } from "../core/call";
import { arrayFault } from "../core/parameters";
import { elements } from "../core/pointers";
import type { Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { code, list, number } from "../core/words";
import { LIMITS } from "../device/device";
import { opens } from "./gates";
import { stateOf } from "./graphicsState";
import { Overwrites } from "./overwrites";
import type { Gate } from "./row";
import { STATE, type State } from "./table";
import { checkDepthBiasClamp, checkLineWidth, checkPolygonMode, checkProvokingMode, checkSwitch } from "./valueRules";
import { checkVertexInput, type VertexInput } from "./vertexInput";
import { checkScissor } from "./viewportRules";

export function checkGate(call: Call, gate: Gate | undefined): void {
  if (!gate || opens(call.device, gate) || call.device.features.has("shaderObject")) return;
  const ways = [
    ...(gate.inVulkan13 ? ["Vulkan 1.3"] : []),
    `the ${code(gate.feature)} feature`,
    "the `shaderObject` feature",
  ];
  const advice = call.enabling(gate.feature);
  call.reportOwn(
    gate.commandRule,
    `${code(call.site.name)} needs ${list(ways, "or")}. This device is Vulkan ${call.device.version} with neither feature.`,
    advice.remedies ? advice : call.enabling("shaderObject"),
  );
}

export function setState(call: Call, state: State, values: View, recording: Recording): void {
  const current = stateOf(recording);
  const old = current.slots[state.index];
  const previous = old.kind === "command" ? old : undefined;
  const value = state.fromCommand(values as never, previous?.value);
  if (state === STATE.vertexInput) checkVertexInput(call, value as VertexInput, "command");
  // A call for one stencil face or a later attachment leaves part of the earlier one in effect.
  const isPartial =
    ("faceMask" in values && values.faceMask !== 3) || ("firstAttachment" in values && values.firstAttachment !== 0);
  call.model.of(Overwrites).noteSet(call.site);
  if (previous && !isPartial && previous.drawsBefore === current.draws)
    call.model.of(Overwrites).noteUnused(previous.site, state, `line ${call.line} sets it again`);
  const broken = call.invalid || (isPartial && previous?.broken === true);
  current.set(state, { kind: "command", value, site: call.site, broken, drawsBefore: current.draws });
}

function onlyOne(call: Call, name: string, value: number, allowed: number, rule: ExplicitRule): void {
  if (value > allowed) call.requireFeature("multiViewport", rule, `${code(name)} is ${value}`, `Use ${allowed}`);
}

function checkCount(call: Call, name: string, value: number, rule: ExplicitRule): void {
  if (value !== 1) call.requireFeature("multiViewport", rule, `${code(name)} is ${value} instead of 1`, "Use 1");
}

const attachmentRange =
  (rule: ExplicitRule) => (call: Call, values: { firstAttachment: number; attachmentCount: number }) => {
    const end = values.firstAttachment + values.attachmentCount;
    if (end > LIMITS.maxColorAttachments)
      call.report(
        rule,
        `The call sets attachments ${values.firstAttachment} to ${end - 1}.`,
        `This device has at most ${LIMITS.maxColorAttachments}, and the first is attachment 0.`,
      );
  };

export const SET_STATE_RULES: Handlers = {
  vkCmdSetViewport(call, { firstViewport, viewportCount }) {
    onlyOne(call, "firstViewport", firstViewport, 0, "vkCmdSetViewport-firstViewport-01224");
    onlyOne(call, "viewportCount", viewportCount, 1, "vkCmdSetViewport-viewportCount-01225");
  },
  vkCmdSetViewportWithCount(call, { viewportCount }) {
    checkCount(call, "viewportCount", viewportCount, "vkCmdSetViewportWithCount-viewportCount-03395");
  },
  vkCmdSetScissor(call, { firstScissor, scissorCount, pScissors }) {
    onlyOne(call, "firstScissor", firstScissor, 0, "vkCmdSetScissor-firstScissor-00593");
    onlyOne(call, "scissorCount", scissorCount, 1, "vkCmdSetScissor-scissorCount-00594");
    for (const scissor of elements(pScissors, scissorCount))
      checkScissor(call, scissor, {
        negative: "vkCmdSetScissor-x-00595",
        overflowX: "vkCmdSetScissor-offset-00596",
        overflowY: "vkCmdSetScissor-offset-00597",
      });
  },
  vkCmdSetScissorWithCount(call, { scissorCount, pScissors }) {
    checkCount(call, "scissorCount", scissorCount, "vkCmdSetScissorWithCount-scissorCount-03398");
    for (const scissor of elements(pScissors, scissorCount))
      checkScissor(call, scissor, {
        negative: "vkCmdSetScissorWithCount-x-03399",
        overflowX: "vkCmdSetScissorWithCount-offset-03400",
        overflowY: "vkCmdSetScissorWithCount-offset-03401",
      });
  },
  vkCmdSetDepthClampEnableEXT(call, { depthClampEnable }) {
    checkSwitch(
      call,
      depthClampEnable,
      "depthClampEnable",
      "depthClamp",
      "vkCmdSetDepthClampEnableEXT-depthClamp-07449",
    );
  },
  vkCmdSetDepthBoundsTestEnable(call, { depthBoundsTestEnable }) {
    checkSwitch(
      call,
      depthBoundsTestEnable,
      "depthBoundsTestEnable",
      "depthBounds",
      "vkCmdSetDepthBoundsTestEnable-depthBounds-10010",
    );
  },
  // No pipeline here can switch the depth bounds test on, so no draw reads the bounds.
  vkCmdSetDepthBounds(call, { minDepthBounds: low, maxDepthBounds: high }) {
    const message = `The depth bounds are ${number(low)} to ${number(high)}.`;
    if (!(low >= 0 && low <= 1))
      call.report("vkCmdSetDepthBounds-minDepthBounds-00600", message, "Keep both within 0 to 1.");
    if (!(high >= 0 && high <= 1))
      call.report("vkCmdSetDepthBounds-maxDepthBounds-00601", message, "Keep both within 0 to 1.");
    if (low > high) call.report("vkCmdSetDepthBounds-minDepthBounds-10912", message, "Put the smaller one first.");
  },
  vkCmdSetPolygonModeEXT(call, { polygonMode }) {
    checkPolygonMode(
      call,
      polygonMode,
      "vkCmdSetPolygonModeEXT-fillModeNonSolid-07424",
      "vkCmdSetPolygonModeEXT-polygonMode-07425",
    );
  },
  vkCmdSetProvokingVertexModeEXT(call, { provokingVertexMode }) {
    checkProvokingMode(call, provokingVertexMode, "vkCmdSetProvokingVertexModeEXT-provokingVertexMode-07447");
  },
  vkCmdSetLineWidth(call, { lineWidth }) {
    checkLineWidth(call, lineWidth, "vkCmdSetLineWidth-lineWidth-00788");
  },
  vkCmdSetDepthBias(call, { depthBiasClamp }) {
    checkDepthBiasClamp(call, depthBiasClamp, "vkCmdSetDepthBias-depthBiasClamp-00790");
  },
  vkCmdSetSampleMaskEXT(call, { pSampleMask }) {
    if (!pSampleMask)
      call.requireFeature(
        "maintenance10",
        "vkCmdSetSampleMaskEXT-pSampleMask-10999",
        "`pSampleMask` is null",
        "Point it at a mask; `~0u` keeps every sample",
      );
  },
  vkCmdSetBlendConstants(call, { blendConstants }) {
    const fault = arrayFault(blendConstants, 4);
    if (fault) call.error("PG-out-of-bounds", `\`blendConstants\` ${fault}.`, "Pass an array of four floats.");
  },
  vkCmdSetColorBlendEnableEXT: attachmentRange("vkCmdSetColorBlendEnableEXT-firstAttachment-12525"),
  vkCmdSetColorBlendEquationEXT: attachmentRange("vkCmdSetColorBlendEquationEXT-firstAttachment-12526"),
  vkCmdSetColorWriteMaskEXT: attachmentRange("vkCmdSetColorWriteMaskEXT-firstAttachment-12527"),
};
