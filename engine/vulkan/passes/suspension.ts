// Dynamic rendering that is suspended, and resumed later, perhaps in another command buffer.

import { enumValue, facts, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { interruptsSuspension } from "../core/demands";
import { nameOf } from "../core/names";
import type { Recorded, Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import { code } from "../core/words";
import { spellLayout } from "../sync/layouts";
import type { Attachment } from "./attachments";
import type { Extent } from "./attachmentWork";

export const CONTENTS_SECONDARY = enumValue("VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT");
export const RESUMING = enumValue("VK_RENDERING_RESUMING_BIT");
export const SUSPENDING = enumValue("VK_RENDERING_SUSPENDING_BIT");

export interface Rendering extends Extent {
  flags: number;
  line: number;
  colors: (Attachment | undefined)[];
  depth?: Attachment;
  stencil?: Attachment;
}

declare module "../core/recording" {
  interface Effects {
    beginRendering: { rendering?: Rendering };
    endRendering: { suspends: boolean };
  }
}

/** The one that a recording began last. */
export class Renderings {
  latest?: Rendering;
}

export const attachmentsOf = ({ colors, depth, stencil }: Rendering): Attachment[] =>
  [...colors, depth, stencil].filter((each) => each !== undefined);

export const SUSPENSION_RULES = {
  vkCmdExecuteCommands: {
    "pCommandBuffers-06021":
      "Among the secondaries, no command that does work or synchronizes may stand between a suspended render pass instance and its resumption.",
    "pCommandBuffers-06022":
      "Among the secondaries, no other render pass instance may come between a suspended one and its resumption.",
  },
} as const;

/** Each thing that has to stay the same, with what tells it apart and how it is shown. */
function traitsOf(rendering: Rendering): Map<string, [identity: unknown, shown: string]> {
  const { area, layers, colors } = rendering;
  const traits = new Map<string, [unknown, string]>();
  const add = (name: string, shown: string, identity: unknown = shown) => traits.set(name, [identity, shown]);
  add("the render area", `${area.width} × ${area.height} at (${area.x}, ${area.y})`);
  add("`layerCount`", String(layers));
  add("`colorAttachmentCount`", String(colors.length));
  for (const { name, view, layout, loadOp, storeOp, resolve } of attachmentsOf(rendering)) {
    add(name, nameOf(view), view);
    add(`the layout of ${name}`, spellLayout(layout));
    add(`the \`loadOp\` of ${name}`, code(spellValue("VkAttachmentLoadOp", loadOp)));
    add(`the \`storeOp\` of ${name}`, code(spellValue("VkAttachmentStoreOp", storeOp)));
    if (resolve) add(`the resolve of ${name}`, nameOf(resolve.view), resolve.view);
  }
  return traits;
}

/** The specification demands this in its prose, so the identifier is the validation layer's. */
export function checkResumption(call: Call, suspended: Rendering, resumed: Rendering): void {
  const [before, now] = [suspended, resumed].map(traitsOf);
  const differs = [...before.keys(), ...now.keys()].find((name) => before.get(name)?.[0] !== now.get(name)?.[0]);
  if (differs)
    call.error(
      "UNASSIGNED-RenderingInfo-SuspendResume-Mismatch",
      `This resumes the rendering from line ${suspended.line}, but ${differs} is ${now.get(differs)?.[1] ?? "absent"} here and ${before.get(differs)?.[1] ?? "absent"} there.`,
      "Use the same `VkRenderingInfo` for both, and change only its suspending, resuming and contents flags. A resumed rendering clears nothing.",
    );
}

function* inExecutionOrder(recordings: readonly Recording[]): Generator<Recorded> {
  for (const recording of recordings)
    for (const command of recording.commands) {
      yield command;
      for (const effect of command.effects) if (effect.kind === "execute") yield* inExecutionOrder(effect.secondaries);
    }
}

export interface RowRules {
  commandBetween: ExplicitRule;
  passBetween: ExplicitRule;
  /** Only for a batch: secondaries may resume what came before them, and leave something suspended. */
  resumes?: ExplicitRule;
  suspended?: ExplicitRule;
}

/** The rules that hold only once command buffers are put in a row, by vkCmdExecuteCommands or by a submission. */
export function checkSuspensions(call: Call, recordings: readonly Recording[], rules: RowRules): void {
  let suspendedOn: number | undefined;
  let latest: Rendering | undefined;
  let isBlamed = false;
  for (const { effects, step, call: recorded } of inExecutionOrder(recordings)) {
    call.model.budget.spendExecution(1);
    const end = effects.find((effect) => effect.kind === "endRendering");
    if (end) suspendedOn = end.suspends ? step.line : undefined;
    if (end || (!suspendedOn && recorded.name !== "vkCmdBeginRendering")) continue;
    const begins = recorded.name.startsWith("vkCmdBeginRender");
    const rendering = effects.find((effect) => effect.kind === "beginRendering")?.rendering;
    const resumes = ((rendering?.flags ?? 0) & RESUMING) !== 0;
    isBlamed ||= begins && step.invalid;
    if (step.invalid) continue;
    const ended = `that ended on line ${suspendedOn}`;
    if (!begins && recorded.name !== "vkCmdExecuteCommands" && interruptsSuspension(facts.commands[recorded.name]))
      call.report(
        rules.commandBetween,
        `${code(step.command)} on line ${step.line} would run while the render pass instance ${ended} is suspended.`,
        "Resume the instance first.",
      );
    if (!begins) continue;
    if (resumes && !suspendedOn && rules.resumes)
      call.report(
        rules.resumes,
        `Line ${step.line} resumes a render pass instance, and none is suspended before it in this batch.`,
        "Begin the earlier part with `VK_RENDERING_SUSPENDING_BIT`, or take out `VK_RENDERING_RESUMING_BIT`.",
      );
    if (!resumes && suspendedOn)
      call.report(
        rules.passBetween,
        `Line ${step.line} begins a new render pass instance while the one ${ended} is suspended.`,
        "Resume the suspended one first.",
      );
    if (resumes && suspendedOn && latest && rendering) checkResumption(call, latest, rendering);
    latest = rendering;
    suspendedOn = undefined;
  }
  if (suspendedOn && rules.suspended && !isBlamed)
    call.report(
      rules.suspended,
      `The render pass instance that ended on line ${suspendedOn} is suspended, and nothing in this batch resumes it.`,
      "Resume it with `VK_RENDERING_RESUMING_BIT`, or take out `VK_RENDERING_SUSPENDING_BIT`.",
    );
}
