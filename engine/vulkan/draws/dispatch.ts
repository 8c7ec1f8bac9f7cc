// vkCmdDispatch and vkCmdDispatchIndirect.
import type { Dispatch } from "../../gpu/work";
import type { Call } from "../core/call";
import type { Recording } from "../core/recording";
import type { Handlers } from "../core/subject";
import { DESCRIPTOR_USE_RULES } from "../descriptors/imageUse";
import { LIMITS } from "../device/device";
import { stateOf } from "../state/graphicsState";
import { perform } from "../sync/work";
import { readBindings } from "./bindings";
import { PUSHED } from "./draw.wording";
import { explainAbsence } from "./drawState";
import { readGroups } from "./indirect";

const AXES = [
  ["groupCountX", "00386"],
  ["groupCountY", "00387"],
  ["groupCountZ", "00388"],
] as const;
const MOST_GROUPS = LIMITS.maxComputeWorkGroupCount[0];
const fewGroups = (name: string) => `\`${name}\` cannot exceed \`maxComputeWorkGroupCount\`, here ${MOST_GROUPS}.`;

const SHARED = {
  "None-08606": "Bind a compute pipeline first.",
  "None-10743": "With the `shaderObject` feature, bind a compute pipeline or a compute shader object first.",
  "None-08601": PUSHED,
  "None-10672": "Dispatch outside any render pass instance.",
  ...DESCRIPTOR_USE_RULES,
} as const;

export const DISPATCH_RULES = {
  vkCmdDispatch: {
    "groupCountX-00386": fewGroups("groupCountX"),
    "groupCountY-00387": fewGroups("groupCountY"),
    "groupCountZ-00388": fewGroups("groupCountZ"),
    ...SHARED,
  },
  vkCmdDispatchIndirect: SHARED,
} as const;

function reportNoPipeline(call: Call, recording: Recording): void {
  const graphics = stateOf(recording).pipeline;
  const why = graphics
    ? ` Line ${graphics.line} bound ${graphics.name}, but that is for draws.`
    : explainAbsence(call, recording, (other) => other.computePipeline !== undefined);
  call.reportOwn(
    call.device.features.has("shaderObject") ? "None-10743" : "None-08606",
    `No compute pipeline is bound.${why}`,
    "Call `vkCmdBindPipeline` with `VK_PIPELINE_BIND_POINT_COMPUTE` before this dispatch.",
  );
}

function dispatch(call: Call, recording: Recording, groups: Dispatch["groups"] | undefined): void {
  if (recording.pass)
    call.reportOwn(
      "None-10672",
      `The render pass instance from line ${recording.pass.line} is still open.`,
      "Record the dispatch before the instance begins, or after it ends.",
    );
  const bound = stateOf(recording).computePipeline;
  if (!bound && !recording.cameTooEarly("vkCmdBindPipeline")) reportNoPipeline(call, recording);
  const shaderSet = bound?.pipeline?.broken ? undefined : bound?.pipeline?.shaderSet;
  if (!bound || !shaderSet) return;
  const read = readBindings(call, recording, "compute", shaderSet);
  const restsOnError = [recording, recording.condition, bound].some((each) => each?.broken);
  if (!read || !groups || call.invalid || restsOnError) return;
  const [shader] = shaderSet.shaders;
  perform(recording, {
    kind: "dispatch",
    span: call.site.span,
    shader,
    bindings: read.bindings,
    groups,
    condition: recording.condition?.gpu,
  });
}

export const DISPATCH_COMMANDS: Handlers = {
  vkCmdDispatch(call, values, recording) {
    for (const [name, number] of AXES)
      if (values[name] > MOST_GROUPS)
        call.reportOwn(
          `${name}-${number}`,
          `\`${name}\` is ${values[name]}, and this device's \`maxComputeWorkGroupCount\` is ${MOST_GROUPS}.`,
          "It counts workgroups, not invocations: divide the number of items by the shader's `local_size`, rounding up.",
        );
    const groups = [values.groupCountX, values.groupCountY, values.groupCountZ] as const;
    if (groups.includes(0))
      call.remark(
        "warning",
        "PG-empty-dispatch",
        `The dispatch has ${groups.join(" × ")} workgroups, so the shader does not run.`,
        "Use 1 for a dimension that you do not need, and round a division up.",
      );
    dispatch(call, recording, groups);
  },
  vkCmdDispatchIndirect: (call, values, recording) => dispatch(call, recording, readGroups(call, recording, values)),
};
