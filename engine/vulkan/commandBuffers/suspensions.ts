import { canonicalName, facts } from "../../registry/registry";
import type { Call } from "../core/call";
import { interruptsSuspension } from "../core/demands";
import type { Recorded, Recording } from "../core/recording";
import { code } from "../core/words";
import type { SubmitRules } from "./submit.wording";

function* inExecutionOrder(recordings: Recording[]): Generator<Recorded> {
  for (const recording of recordings)
    for (const command of recording.commands) {
      yield command;
      for (const effect of command.effects) if (effect.kind === "execute") yield* inExecutionOrder(effect.secondaries);
    }
}

/** The rules that hold only once the commands of a batch are put in a row. */
export function checkSuspensions(call: Call, recordings: Recording[], rules: SubmitRules): void {
  let suspendedOn: number | undefined;
  let isBlamed = false;
  for (const { effects, step } of inExecutionOrder(recordings)) {
    const effect = effects.find(({ kind }) => /^(begin|end|draw|execute)$/.test(kind));
    call.model.budget.spendExecution(1);
    if (effect?.kind === "end") suspendedOn = effect.suspends ? step.line : undefined;
    if (suspendedOn && !effect && !step.invalid && interruptsSuspension(facts.commands[canonicalName(step.command)]))
      call.report(
        rules.commandBetween,
        `${code(step.command)} on line ${step.line} would run while the render pass instance that ended on line ${suspendedOn} is suspended.`,
        "Resume the instance first.",
      );
    if (effect?.kind !== "begin") continue;
    for (const { rule, message, fix } of effect.mismatches) call.report(`vkCmdBeginRendering-${rule}`, message, fix);
    isBlamed ||= step.invalid;
    if (step.invalid) continue;
    if (effect.resumes && !suspendedOn)
      call.report(
        rules.resumes,
        `Line ${step.line} resumes a render pass instance, and none is suspended before it in this batch.`,
        "Begin the earlier part with `VK_RENDERING_SUSPENDING_BIT`, or take out `VK_RENDERING_RESUMING_BIT`.",
      );
    if (!effect.resumes && suspendedOn)
      call.report(
        rules.passBetween,
        `Line ${step.line} begins a new render pass instance while the one that ended on line ${suspendedOn} is suspended.`,
        "Resume the suspended one first.",
      );
    suspendedOn = undefined;
  }
  if (suspendedOn && !isBlamed)
    call.report(
      rules.suspended,
      `The render pass instance that ended on line ${suspendedOn} is suspended, and nothing in this batch resumes it.`,
      "Resume it with `VK_RENDERING_RESUMING_BIT`, or take out `VK_RENDERING_SUSPENDING_BIT`.",
    );
}
