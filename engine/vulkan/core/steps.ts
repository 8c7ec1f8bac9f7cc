// Makes the timeline's steps. A loop's repeats share one object, which keeps the result quick to copy from the worker.
import type { CallSite } from "../../language/library";
import type { StateChange, Step } from "../../timeline";
import type { Call } from "./call";
import type { Recording } from "./recording";

/** Bounds how far `stateAfter` has to look back. */
const STEPS_BETWEEN_FULL_STATES = 256;
const MAX_SUMMARY_LENGTH = 120;
const REMEMBERED_FOR_EACH_VALUE = 16;
/** Play may set new values for ever. */
const VALUES_FOR_EACH_SITE = 4096;

function isSameChange({ row, value }: StateChange, other: StateChange): boolean {
  if (row !== other.row || value.text !== other.value.text) return false;
  const sources: Record<string, unknown>[] = [value.source, other.value.source];
  for (const key in sources[0]) if (sources[0][key] !== sources[1][key]) return false;
  return true;
}

const isSameStep = (a: Step, b: Step) =>
  a.command === b.command &&
  a.commandBuffer === b.commandBuffer &&
  a.depth === b.depth &&
  a.invalid === b.invalid &&
  a.changes.length === b.changes.length &&
  a.changes.every((change, index) => isSameChange(change, b.changes[index]));

function changesOf({ model }: Call, recording: Recording, all: boolean): StateChange[] {
  for (const subject of model.subjects.all) if (subject.stateChanges) return subject.stateChanges(recording, all);
  return [];
}

export class Steps {
  private readonly summaries = new Map<CallSite, string>();
  /** By call, and by the value of the first state that it changed. */
  private readonly recent = new Map<CallSite, Map<string | undefined, Step[]>>();

  /** The step of the call that `recording` is about to take, as it stands once that is executed. */
  of(call: Call, recording: Recording): Step {
    const { commands, name, buffer } = recording;
    const { site, viaHelper } = call;
    // In the timeline, another command buffer's steps come before the first command and after an execution.
    const inFull =
      commands.length % STEPS_BETWEEN_FULL_STATES === 0 || commands.at(-1)?.call.name === "vkCmdExecuteCommands";
    const step: Step = {
      command: viaHelper ? call.name : site.name,
      helper: viaHelper ? site.name : undefined,
      line: call.line,
      summary: viaHelper ? "" : this.summaryOf(site),
      commandBuffer: name,
      depth: buffer.secondary ? 1 : 0,
      submitted: true,
      invalid: call.invalid,
      changes: changesOf(call, recording, inFull),
    };
    let byValue = this.recent.get(site);
    if (!byValue || byValue.size > VALUES_FOR_EACH_SITE) {
      byValue = new Map();
      this.recent.set(site, byValue);
    }
    const value = step.changes[0]?.value.text;
    const recent = byValue.get(value) ?? [];
    const same = recent.find((other) => isSameStep(step, other));
    if (same) return same;
    byValue.set(value, [step, ...recent.slice(0, REMEMBERED_FOR_EACH_VALUE - 1)]);
    return step;
  }

  /** The program's own calls that were recorded. */
  sites(): CallSite[] {
    return [...this.summaries.keys()];
  }

  private summaryOf(site: CallSite): string {
    let summary = this.summaries.get(site);
    if (summary === undefined) {
      summary = site.arguments
        .slice(1)
        .map(({ text }) => text)
        .join(", ")
        .replace(/\s+/g, " ")
        .slice(0, MAX_SUMMARY_LENGTH);
      this.summaries.set(site, summary);
    }
    return summary;
  }
}
