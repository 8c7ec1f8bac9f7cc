import type { Findings } from "../core/findings";
import type { Recording } from "../core/recording";
import { code, count } from "../core/words";
import { stateOf } from "../state/graphicsState";

const drawsOf = (recording: Recording): number =>
  [recording, ...recording.secondaries].reduce((sum, each) => sum + stateOf(each).draws, 0);

export function remarkOnUnsubmitted(recordings: Recording[], findings: Findings): void {
  const ranAnything = recordings.some((recording) => recording.executed && drawsOf(recording));
  for (const recording of recordings) {
    // A recording that was thrown away, in a program that draws with another, was thrown away on purpose.
    const wasReplaced = recording.buffer.recording !== recording;
    if (recording.executed || recording.primaries.size || !drawsOf(recording) || (wasReplaced && ranAnything)) continue;
    const first = recording.commands.find(({ effects }) =>
      effects.some(({ kind }) => kind === "attachmentWrites" || kind === "execute"),
    );
    const { secondary } = recording.buffer;
    if (first)
      findings.add({
        id: "PG-never-submitted",
        severity: "warning",
        span: first.call.site.span,
        message: `${code(recording.name)} records ${count(drawsOf(recording), "draw")} but is never ${secondary ? "executed" : "submitted"}. Recording only writes commands down; nothing runs until a queue gets them.`,
        fix: secondary
          ? "Run it from a primary with `vkCmdExecuteCommands`."
          : first.call.device.isGiven
            ? "Finish with `pgEndFrame`, or with `vkEndCommandBuffer` and `pgSubmit`."
            : "End it, and give it to `vkQueueSubmit`.",
      });
  }
}
