// Sample counts that commands set, against each other and against the device's.
import type { Call } from "../core/call";
import type { Recording } from "../core/recording";
import type { Handlers } from "../core/subject";
import { count } from "../core/words";
import { LIMITS } from "../device/limits";
import type { Pass } from "../passes/pass";
import { stateOf } from "../state/graphicsState";
import { STATE, type State } from "../state/table";
import type { ResolvedState } from "./drawState";

class SampleMask {
  samples = 0;
}

export const SAMPLE_MASK_COMMANDS: Handlers = {
  vkCmdSetSampleMaskEXT(_call, { samples }, recording) {
    recording.of(SampleMask).samples = samples;
  },
};

export function checkDynamicSamples(call: Call, recording: Recording, pass: Pass, resolved: ResolvedState): void {
  const { values, lines, defined } = resolved;
  const dynamic = stateOf(recording).pipeline?.pipeline?.dynamic;
  if (!dynamic) return;
  const lineOf = ({ key }: State) => (lines as Record<string, number>)[key];
  const samples = values.rasterizationSamples;
  const isSet = dynamic.has(STATE.rasterizationSamples.dynamicState);
  const rasterizes = `The draw rasterizes with ${count(samples, "sample")}, from line ${lineOf(STATE.rasterizationSamples)}`;
  if (isSet && !pass.dynamic && !pass.samples && !(samples & LIMITS.framebufferNoAttachmentsSampleCounts))
    call.reportOwn(
      "rasterizationSamples-07471",
      `${rasterizes}, and this device does not have that count.`,
      "Use `VK_SAMPLE_COUNT_1_BIT` or `VK_SAMPLE_COUNT_4_BIT`.",
    );
  const masked = recording.of(SampleMask).samples;
  if (dynamic.has(STATE.sampleMask.dynamicState) && defined.has(STATE.sampleMask) && masked < samples)
    call.reportOwn(
      `samples-${isSet ? "07473" : "07472"}`,
      `${rasterizes}, and the mask from line ${lineOf(STATE.sampleMask)} is for ${masked}.`,
      `Pass \`VK_SAMPLE_COUNT_${samples}_BIT\` to \`vkCmdSetSampleMaskEXT\`.`,
    );
}
