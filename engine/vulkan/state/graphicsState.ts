// The state of one command buffer while it records: what is bound, and where each state's value came from.

import type { CallSite } from "../../language/library";
import type { StateChange, StateValue } from "../../timeline";
import type { Live } from "../core/objects";
import type { Recording } from "../core/recording";
import type { PointName } from "../descriptors/bindPoints";
import { BINDING_ROWS, type BindingRow, BLANK_PANEL, describeShading, panelIndex, UNSET } from "./panel";
import { STATE, STATES, type State } from "./table";

export type PipelineFor<Point extends PointName> = Extract<Live<"VkPipeline">, { point: Point }>;

export interface BoundPipeline<Point extends PointName = "graphics"> {
  /** Absent where the handle was bad. */
  pipeline?: PipelineFor<Point>;
  /** In backticks, or "the pipeline". */
  name: string;
  line: number;
  /** Binding it broke a rule. */
  broken: boolean;
}

export interface SetByCommand {
  kind: "command";
  value: unknown;
  site: CallSite;
  /** The call broke a rule. */
  broken: boolean;
  /** How many draws had been recorded before it. */
  drawsBefore: number;
}

/** What ended a command's value, to follow "but": "binding `fixed` on line 8 discarded it". */
export interface Loss {
  set: SetByCommand;
  how: string;
}

export type Slot = { shown: StateValue } & (
  | SetByCommand
  | { kind: "pipeline"; value: unknown; bound: BoundPipeline; loss?: Loss }
  | { kind: "undefined"; loss?: Loss }
);

export interface BufferBinding {
  /** Absent where binding it broke a rule. */
  buffer?: Live<"VkBuffer">;
  offset: number;
  /** From `offset` on. */
  size: number;
  line: number;
}

export const DYNAMIC_STRIDE = "VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE";

const NEVER_SET: Slot = { kind: "undefined", shown: UNSET };
const COUNTED = new Map([
  [STATE.viewport, STATE.viewportWithCount],
  [STATE.scissor, STATE.scissorWithCount],
]);

export class GraphicsState {
  slots: Slot[] = STATES.map(() => NEVER_SET);
  pipeline?: BoundPipeline;
  computePipeline?: BoundPipeline<"compute">;
  /** By stage bit; null where VK_NULL_HANDLE is bound. */
  shaders = new Map<number, Live<"VkShaderEXT"> | null>();
  shadersBroken = false;
  vertexBuffers = new Map<number, BufferBinding>();
  /** By binding: those that vkCmdBindVertexBuffers2 gave, and nothing has discarded since. */
  readonly strides = new Map<number, { stride: number; site: CallSite }>();
  indexBuffer?: BufferBinding & { indexSize: 1 | 2 | 4 };
  /** The line of the last vkCmdExecuteCommands, which left everything undefined. */
  resetOn?: number;
  draws = 0;
  /** How often a vertex or an index buffer has been bound. */
  bufferBinds = 0;
  private readonly shown = [...BLANK_PANEL];
  private changedRows: number[] = [];

  /** The state panel's rows that have changed since it was last asked, or all of them. */
  takeChanges(all: boolean): StateChange[] {
    const rows = all ? [...this.shown.keys()] : this.changedRows;
    this.changedRows = [];
    return rows.map((row) => ({ row, value: this.shown[row] }));
  }

  showBinding(row: BindingRow, value: StateValue): void {
    this.show(BINDING_ROWS.indexOf(row), value);
  }

  set(state: State, set: SetByCommand): void {
    const text = set.value === undefined ? "not set for element 0" : state.show(set.value);
    const source = { kind: "command", name: set.site.name, line: set.site.span.line } as const;
    this.assign(state, { shown: { text, source }, ...set });
    if (state === STATE.vertexInput) this.strides.clear();
    if (this.pipeline || this.shaders.size) this.showEffectiveViewport();
  }

  bindPipeline(bound: BoundPipeline): void {
    const { pipeline, name, line } = bound;
    this.pipeline = bound;
    this.shaders.clear();
    this.shadersBroken = false;
    if (!pipeline) return;
    const source = { kind: "pipeline", name: name.replaceAll("`", ""), line: pipeline.line, bindLine: line } as const;
    this.showBinding("shaders", { text: describeShading(pipeline.shaderSet?.shaders[1]), source });
    if (pipeline.statics[STATE.vertexInput.index] && !pipeline.dynamic.has(DYNAMIC_STRIDE)) this.strides.clear();
    for (const state of STATES) {
      const held = pipeline.statics[state.index];
      const slot = this.slots[state.index];
      if (held) {
        const loss =
          slot.kind === "command"
            ? {
                set: slot,
                how: `binding ${name} on line ${line} discarded it: that pipeline has its own ${state.label}`,
              }
            : slot.loss;
        this.assign(state, { kind: "pipeline", value: held.value, bound, loss, shown: { text: held.text, source } });
      } else if (pipeline.dynamic.has(state.dynamicState)) this.dropPipelineValue(state, name, line);
    }
    this.showEffectiveViewport();
  }

  /** Binding any graphics shader object unbinds the pipeline, and its static state with it. */
  unbindPipeline(line: number): void {
    this.pipeline = undefined;
    for (const state of STATES) this.dropPipelineValue(state, "shader objects", line);
    this.showEffectiveViewport();
  }

  forgetAll(line: number): void {
    const how = `\`vkCmdExecuteCommands\` on line ${line} left all state undefined`;
    const shown: StateValue = {
      source: { kind: "undefined", reason: `since \`vkCmdExecuteCommands\` on line ${line}`, line },
    };
    this.slots = this.slots.map((slot) => ({
      kind: "undefined",
      shown,
      loss: slot.kind === "command" ? { set: slot, how } : undefined,
    }));
    this.pipeline = undefined;
    this.shaders.clear();
    this.vertexBuffers.clear();
    this.indexBuffer = undefined;
    this.strides.clear();
    this.computePipeline = undefined;
    this.bufferBinds++;
    this.resetOn = line;
    for (const row of this.shown.keys()) this.show(row, shown);
  }

  /** The row that gives a draw its viewport or scissor: the plain one, or the one with a count. */
  effective(state: State): State {
    const counted = COUNTED.get(state);
    if (!counted) return state;
    return !this.pipeline || this.pipeline.pipeline?.dynamic.has(counted.dynamicState) ? counted : state;
  }

  private showEffectiveViewport(): void {
    for (const state of COUNTED.keys()) this.show(panelIndex(state), this.slots[this.effective(state).index].shown);
  }

  private dropPipelineValue(state: State, boundNow: string, lineNow: number): void {
    const slot = this.slots[state.index];
    if (slot.kind !== "pipeline") return;
    // Where a command's value was lost, the bind that discarded it is the one to look at.
    const { name, line } = slot.loss ? slot.bound : { name: boundNow, line: lineNow };
    const shown: StateValue = { source: { kind: "undefined", reason: `since binding ${name} on line ${line}`, line } };
    this.assign(state, { kind: "undefined", loss: slot.loss, shown });
  }

  private assign(state: State, slot: Slot): void {
    this.slots[state.index] = slot;
    this.show(panelIndex(state), slot.shown);
  }

  private show(index: number, value: StateValue): void {
    if (this.shown[index] === value) return;
    if (!this.changedRows.includes(index)) this.changedRows.push(index);
    this.shown[index] = value;
  }
}

export const stateOf = (recording: Recording): GraphicsState => recording.of(GraphicsState);
