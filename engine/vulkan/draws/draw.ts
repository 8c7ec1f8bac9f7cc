// The draw commands.
import type { Draw, DrawRange } from "../../gpu/work";
import type { Call } from "../core/call";
import type { Recording } from "../core/recording";
import type { Handlers } from "../core/subject";
import { stateOf } from "../state/graphicsState";
import { STATE } from "../state/table";
import { accessAttachments } from "../sync/accesses";
import { perform } from "../sync/work";
import { readBindings } from "./bindings";
import { boundShaders } from "./boundShaders";
import { checkedState } from "./checkedState";
import { checkAttachmentUse } from "./feedback";
import { type IndirectArguments, readIndirectRange } from "./indirect";
import { readInputs } from "./inputs";

type RecordedDraw = Omit<Draw, "step" | "target">;

function checkDraw(call: Call, recording: Recording, range: Draw["range"] | undefined): RecordedDraw | undefined {
  const { pass } = recording;
  const shaderSet = pass && boundShaders(call, recording, pass);
  if (!pass || !shaderSet) return undefined;
  if (pass.secondaries && pass.dynamic && pass !== recording.inherited)
    call.reportOwn(
      "flags-10582",
      `The rendering on line ${pass.line} takes its contents from secondary command buffers, and this draw is in the primary.`,
      "Record the draw in a secondary command buffer, or begin the rendering without that flag.",
    );

  const [vertex, fragment] = shaderSet.shaders;
  const resolved = checkedState(call, recording, pass, shaderSet);
  const hasInput = resolved.defined.has(STATE.vertexInput) && !resolved.restsOnError;
  const direct = range && "count" in range ? range : undefined;
  const inputs = readInputs(call, recording, vertex, hasInput ? resolved.values.vertexInput : undefined, direct);
  const read = readBindings(call, recording, "graphics", shaderSet);
  if (read) checkAttachmentUse(call, pass, read.uses);
  if (!range || !inputs || !read) return undefined;
  accessAttachments(recording, resolved.writes);
  return {
    kind: "draw",
    span: call.site.span,
    state: resolved.state,
    furtherBlends: resolved.furtherBlends,
    minSampleShading: stateOf(recording).pipeline?.pipeline?.minSampleShading,
    stateLines: resolved.lines,
    vertex,
    fragment,
    bindings: read.bindings,
    attributes: inputs.attributes,
    indices: inputs.indices,
    range,
    condition: recording.condition?.gpu,
  };
}

function record(call: Call, recording: Recording, range: Draw["range"] | undefined): void {
  const draw = checkDraw(call, recording, range);
  const state = stateOf(recording);
  state.draws++;
  const restsOnError = [recording, recording.pass, recording.condition, state.pipeline].some((each) => each?.broken);
  if (draw && !call.invalid && !restsOnError) perform(recording, draw);
  else call.model.invalidDraws++;
}

const drawIndirect = (call: Call, values: IndirectArguments, recording: Recording) =>
  record(call, recording, readIndirectRange(call, recording, values));

export const DRAW_HANDLERS: Handlers = {
  vkCmdDraw(call, { vertexCount: count, firstVertex: vertexOffset, instanceCount, firstInstance }, recording) {
    const range: DrawRange = { count, vertexOffset, firstIndex: 0, instanceCount, firstInstance };
    record(call, recording, range);
  },
  vkCmdDrawIndexed(call, { indexCount: count, vertexOffset, firstIndex, instanceCount, firstInstance }, recording) {
    record(call, recording, { count, vertexOffset, firstIndex, instanceCount, firstInstance });
  },
  vkCmdDrawIndirect: drawIndirect,
  vkCmdDrawIndexedIndirect: drawIndirect,
  vkCmdDrawIndirectCount: drawIndirect,
  vkCmdDrawIndexedIndirectCount: drawIndirect,
};
