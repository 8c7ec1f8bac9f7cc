// What is valid, but probably not meant.
import type { CallSite } from "../../language/library";
import type { CommandFacts } from "../../registry/facts";
import { canonicalName, facts, spellValue } from "../../registry/registry";
import type { Call } from "./call";
import type { Findings } from "./findings";
import type { Recording } from "./recording";
import type { State } from "../state/table";
import { code, count } from "./words";

/** C++ lets any enumerator pass for a flags type or a VkBool32, since those are plain integers. */
export function remarkOnForeignConstants(call: Call, command: CommandFacts, values: Record<string, unknown>): void {
  command.parameters.forEach(({ name, type }, index) => {
    const bits = facts.flags[type];
    if (!bits && type !== "VkBool32") return;
    const argument = call.site.arguments[index];
    const foreign = argument?.enumTypes.map(canonicalName).find((each) => each !== bits && each in facts.enums);
    if (!foreign) return;
    const value = values[name] as number;
    const meaning = bits ? spellValue(type, value) : value ? "VK_TRUE" : "VK_FALSE";
    call.remark(
      "warning",
      "PG-wrong-enum",
      `${code(argument.text)} comes from ${code(foreign)}, but ${code(name)} takes ${code(bits ?? type)}. It compiles because both are integers, and its value of ${value} means ${code(meaning)} here.`,
      `Use a constant of ${code(bits ?? type)}.`,
    );
  });
}

/** Finds vkCmdSet calls whose value no draw ever saw. */
export class Overwrites {
  private readonly bySite = new Map<CallSite, { sets: number; unused: number; message?: string }>();

  noteSet(site: CallSite): void {
    const entry = this.bySite.get(site) ?? { sets: 0, unused: 0 };
    entry.sets++;
    this.bySite.set(site, entry);
  }

  noteUnused(site: CallSite, state: State, how: string): void {
    const entry = this.bySite.get(site);
    if (!entry) return;
    entry.unused++;
    entry.message ??= `No draw uses this ${state.label}: ${how} first.`;
  }

  remark(findings: Findings): void {
    for (const [{ span }, { sets, unused, message }] of this.bySite)
      if (message && unused >= sets)
        findings.add({
          id: "PG-overwritten-state",
          severity: "hint",
          span,
          message,
          fix: "Remove this call, or move it to just before the draw that should use it.",
        });
  }
}

const drawsOf = (recording: Recording): number =>
  [recording, ...recording.secondaries].reduce((sum, { state }) => sum + state.draws, 0);

export function remarkOnUnsubmitted(recordings: Recording[], findings: Findings): void {
  const ranAnything = recordings.some((recording) => recording.executed && drawsOf(recording));
  for (const recording of recordings) {
    // A recording that was thrown away, in a program that draws with another, was thrown away on purpose.
    const wasReplaced = recording.buffer.recording !== recording;
    if (recording.executed || recording.primaries.size || !drawsOf(recording) || (wasReplaced && ranAnything)) continue;
    const first = recording.commands.find(({ effect }) => effect?.kind === "draw" || effect?.kind === "execute");
    const { secondary } = recording.buffer;
    if (first)
      findings.add({
        id: "PG-never-submitted",
        severity: "warning",
        span: first.site.span,
        message: `${code(recording.name)} records ${count(drawsOf(recording), "draw")} but is never ${secondary ? "executed" : "submitted"}. Recording only writes commands down; nothing runs until a queue gets them.`,
        fix: secondary
          ? "Run it from a primary with `vkCmdExecuteCommands`."
          : "Finish with `pgEndFrame`, or with `vkEndCommandBuffer` and `pgSubmit`.",
      });
  }
}
