// The rows of the state panel: what is bound, then the state table.
import type { Shader } from "../../shaders/reflection";
import type { StateValue, Timeline } from "../../timeline";
import type { Call } from "../core/call";
import { capitalized } from "../core/words";
import { STATE, STATES, type State } from "./table";

const BINDINGS = {
  shaders: { label: "Shaders", command: "vkCmdBindPipeline" },
  vertexBuffers: { label: "Vertex buffers", command: "vkCmdBindVertexBuffers" },
  indexBuffer: { label: "Index buffer", command: "vkCmdBindIndexBuffer" },
  pushConstants: { label: "Push constants", command: "vkCmdPushConstants" },
};

export type BindingRow = keyof typeof BINDINGS;

export const BINDING_ROWS = Object.keys(BINDINGS) as BindingRow[];

/** A draw has one viewport and one scissor, whichever command set them. */
const SHOWN_AS = new Map([
  [STATE.viewportWithCount, STATE.viewport],
  [STATE.scissorWithCount, STATE.scissor],
]);
const SHOWN_STATES = STATES.filter((state) => !SHOWN_AS.has(state));
const INDICES = STATES.map((state) => BINDING_ROWS.length + SHOWN_STATES.indexOf(SHOWN_AS.get(state) ?? state));

export const panelIndex = (state: State) => INDICES[state.index];

export const PANEL_ROWS: Timeline["states"] = [
  ...Object.values(BINDINGS).map((row) => ({ ...row, group: "Bound" })),
  ...SHOWN_STATES.map(({ label, group, command }) => ({
    label: capitalized(label.replace(" switch", "")),
    group,
    command,
  })),
];

export const UNSET: StateValue = { source: { kind: "undefined", reason: "because nothing has set it" } };

export const BLANK_PANEL = PANEL_ROWS.map(() => UNSET);

export function showBinding(
  call: Call,
  state: { showBinding(row: BindingRow, value: StateValue): void },
  row: BindingRow,
  text: string,
): void {
  state.showBinding(row, { text, source: { kind: "command", name: call.site.name, line: call.line } });
}

export function describeShading(fragment: Shader | undefined): string {
  if (!fragment) return "no fragment shader";
  const { inputs } = fragment;
  if (!inputs.length) return "a fragment shader without inputs";
  const flat = inputs.filter(({ interpolation }) => interpolation === "flat").length;
  return `${flat === inputs.length ? "flat" : flat ? "flat and smooth" : "smooth"} shading`;
}
