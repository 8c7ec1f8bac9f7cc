// Works out the state that a draw runs with, and reports what is missing from it or set against the pipeline.

import type { DrawState } from "../../gpu/drawState";
import type { Blend, Draw } from "../../gpu/work";
import { facts } from "../../registry/registry";
import type { Remedy } from "../../remedy";
import type { Call } from "../core/call";
import type { Advice } from "../core/enabled";
import type { Recording } from "../core/recording";
import { capitalized, code, list } from "../core/words";
import { FRAGMENT_STAGE } from "../descriptors/stages";
import type { Pass } from "../passes/pass";
import { opens } from "../state/gates";
import type { GraphicsState, Slot } from "../state/graphicsState";
import { DYNAMIC_STRIDE, stateOf } from "../state/graphicsState";
import type { DrawCircumstances, StateValues } from "../state/row";
import { NEUTRAL_VALUES, STATE, STATES, type State } from "../state/table";

export interface ResolvedState {
  values: StateValues & Omit<DrawState, keyof Blend>;
  lines: Draw["stateLines"];
  /** The states that have a value which this draw can use. */
  defined: Set<State>;
  /** It needs a value that a faulty call gave. */
  restsOnError: boolean;
}

const STENCIL_FACES = [STATE.stencilOp, STATE.stencilCompareMask, STATE.stencilWriteMask, STATE.stencilReference];

export function resolveState(call: Call, recording: Recording, pass: Pass): ResolvedState {
  const state = stateOf(recording);
  const pipeline = state.pipeline?.pipeline;
  const values: Record<string, unknown> = { ...NEUTRAL_VALUES };
  const lines: Record<string, number> = {};
  const defined = new Set<State>();
  const isDynamic = (row: State) => !pipeline || pipeline.dynamic.has(row.dynamicState);
  for (const row of STATES) {
    const source = state.effective(row);
    const slot = state.slots[source.index];
    if (slot.kind === "undefined" || slot.value === undefined) continue;
    if (!isDynamic(source) && !pipeline?.statics[source.index]) continue;
    values[row.key] = slot.value;
    lines[row.key] = slot.kind === "command" ? slot.site.span.line : (pipeline?.line ?? slot.bound.line);
    defined.add(row);
  }

  const circumstances: DrawCircumstances = {
    device: call.device,
    usesPipeline: pipeline !== undefined,
    hasFragmentShader: Boolean(state.shaders.get(FRAGMENT_STAGE)),
    colorAttachmentCount: pass.formats.colors.length,
    attachments: [...pass.formats.colors.keys()].filter((index) => pass.formats.colors[index]),
    values: values as unknown as StateValues,
  };
  let restsOnError = false;
  for (const row of STATES) {
    if (!isDynamic(row) || !row.rule || !row.needs.every((need) => need.holds(circumstances))) continue;
    const slot = state.slots[row.index];
    const uncovered =
      slot.kind === "command"
        ? row.neededFor?.(circumstances).find((index) => (slot.value as unknown[])[index] === undefined)
        : undefined;
    if (slot.kind === "command" ? slot.broken : recording.cameTooEarly(row.command)) restsOnError = true;
    else if (slot.kind !== "command" || slot.value === undefined || uncovered !== undefined)
      reportUnset(call, recording, row, slot, uncovered);
    else if (STENCIL_FACES.includes(row)) warnOfUnsetFace(call, row, slot.value as object, circumstances.values);
  }
  for (const row of STENCIL_FACES) {
    const [faces, neutral] = [values[row.key], row.neutral] as { front?: unknown; back?: unknown }[];
    if (faces.front === undefined || faces.back === undefined)
      values[row.key] = { front: faces.front ?? neutral.front, back: faces.back ?? neutral.back };
  }
  reportSetAgainstPipeline(call, state);
  return { values: values as unknown as ResolvedState["values"], lines, defined, restsOnError };
}

/** The first of a command's names that the device provides. */
function providedName(call: Call, row: State): string {
  return (
    facts.commands[row.command].names.find(({ providers }) => call.device.provides(providers))?.name ?? row.command
  );
}

/** Why nothing is in effect, from the best clue that there is. */
export function explainAbsence(
  call: Call,
  recording: Recording,
  wasSetElsewhere: (state: GraphicsState, other: Recording) => boolean,
): string {
  if (stateOf(recording).resetOn)
    return ` \`vkCmdExecuteCommands\` on line ${stateOf(recording).resetOn} left all state undefined.`;
  if (recording.buffer.secondary) return " A secondary command buffer inherits no state from the primary.";
  const earlier = call.model.recordings.findLast(
    (other) => other !== recording && wasSetElsewhere(stateOf(other), other),
  );
  if (!earlier) return "";
  return earlier.buffer === recording.buffer
    ? ` What the earlier recording set is gone: line ${recording.beganOn} began a new one.`
    : ` What ${code(earlier.name)} has does not count: each command buffer has its own state.`;
}

/** The arguments of the call whose value was discarded, where they mean the same at any place in the program. */
function lostConstants(slot: Slot): string | undefined {
  const texts = slot.kind === "command" ? undefined : slot.loss?.set.site.arguments.slice(1).map(({ text }) => text);
  return texts?.every((text) => /^(VK_\w+|-?\d[\w.]*)$/.test(text)) ? texts.join(", ") : undefined;
}

/** Only a snippet has `extent`. Another program gets the size of the render area. */
function withExtent(call: Call, { pass }: Recording, declaration: string): string {
  const area = call.device.isGiven ? undefined : pass?.target?.area;
  if (!area) return declaration;
  const [width, height] = [area.x + area.width, area.y + area.height];
  return declaration
    .replace(/float\(extent\.width\), float\(extent\.height\)/, `${width}, ${height}`)
    .replace(/\bextent\b/, `{${width}, ${height}}`);
}

function reportUnset(call: Call, recording: Recording, row: State, slot: Slot, attachment = 0): void {
  const { pipeline } = stateOf(recording);
  const command = providedName(call, row);
  const takes = `${pipeline ? `${capitalized(pipeline.name)} takes its` : "Shader objects take their"} ${row.label} from ${code(command)}`;
  let rule = (pipeline ? row.rule : (row.shaderObjectRule ?? row.rule)) as string;
  let cause: string;
  if (slot.kind === "command") {
    rule = row.attachmentRule ?? rule;
    cause = `, and the call on line ${slot.site.span.line} does not cover color attachment ${attachment}.`;
  } else if (slot.loss)
    cause = `, and none is in effect. You set it on line ${slot.loss.set.site.span.line}, but ${slot.loss.how}.`;
  else
    cause = `, and none is in effect.${explainAbsence(call, recording, (other) => other.slots[row.index].kind === "command")}`;

  const statement = `${command}(${call.argumentText(0)}, ${lostConstants(slot) ?? row.suggestion.arguments});`;
  const again = slot.kind !== "command" && slot.loss ? " again" : "";
  call.reportOwn(rule, takes + cause, {
    fix: `Set the ${row.label}${again} before this draw.`,
    remedies: [
      {
        kind: "insert-before",
        title: `Insert ${command}`,
        site: call.site,
        statements: [
          ...(row.suggestion.declarations ?? []).map((line) => withExtent(call, recording, line)),
          statement,
        ],
      },
    ],
  });
}

function warnOfUnsetFace(
  call: Call,
  row: State,
  faces: { front?: unknown; back?: unknown },
  { cullMode }: StateValues,
): void {
  const face = faces.front === undefined ? "front" : faces.back === undefined ? "back" : undefined;
  if (!face || cullMode.includes(face.toUpperCase())) return;
  call.remark(
    "warning",
    "PG-undefined-face",
    `Nothing has set the ${row.label} for ${face} faces. For them, real behavior is undefined; the picture uses ${row.show(row.neutral)}.`,
    "Pass `VK_STENCIL_FACE_FRONT_AND_BACK`, or set each face in a call of its own.",
  );
}

function reportSetAgainstPipeline(call: Call, state: GraphicsState): void {
  const bound = state.pipeline;
  const pipeline = bound?.pipeline;
  if (!pipeline) return;
  const offenders = STATES.flatMap((row) => {
    const slot = state.slots[row.index];
    return pipeline.statics[row.index] && slot.kind === "command" ? [{ row, slot }] : [];
  });
  const [stride] = state.strides.values();
  if (stride && pipeline.statics[STATE.vertexInput.index] && !pipeline.dynamic.has(DYNAMIC_STRIDE))
    call.reportOwn(
      "None-08608",
      `${code(stride.site.name)} on line ${stride.site.span.line} sets strides, but ${bound.name}, bound on line ${bound.line}, does not have those as dynamic state.`,
      {
        fix: `Pass \`nullptr\` as \`pStrides\`, or add ${code(DYNAMIC_STRIDE)} to the dynamic states of the pipeline on line ${pipeline.line}.`,
        remedies: [{ kind: "add-dynamic-state", state: DYNAMIC_STRIDE, ...pipeline.source }],
      },
    );
  if (!offenders.length) return;
  const sets = offenders.map(
    ({ row, slot }) => `${code(slot.site.name)} on line ${slot.site.span.line} sets the ${row.label}`,
  );
  const states = offenders.map(({ row }) => row.dynamicState as string);
  // A pipeline cannot have both forms of the viewport or scissor dynamic.
  const otherForm = [...pipeline.dynamic].find((each) =>
    states.some((name) => each === `${name}_WITH_COUNT` || name === `${each}_WITH_COUNT`),
  );
  const canAdd = !otherForm && offenders.every(({ row }) => !row.gate || opens(call.device, row.gate));
  const remedies = states.map((name): Remedy => ({ kind: "add-dynamic-state", state: name, ...pipeline.source }));
  const advice: Advice = otherForm
    ? { fix: `The pipeline has ${code(otherForm)} dynamic: call the command that goes with that.` }
    : {
        fix: `Add ${list(states.map(code), "and")} to the dynamic states of the pipeline on line ${pipeline.line}, or remove the call.`,
        remedies: canAdd ? remedies : undefined,
      };
  call.reportOwn(
    "None-08608",
    `${capitalized(list(sets, "and"))}, but ${bound.name}, bound on line ${bound.line}, does not have that as dynamic state.`,
    advice,
  );
}
