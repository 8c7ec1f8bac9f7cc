// Loops come back to the same few states. A draw that meets one again needs no new checks, and shares its objects.
import type { Pass } from "../passes/pass";
import type { GraphicsState, Slot } from "../state/graphicsState";
import { STATES } from "../state/table";
import type { CheckedState } from "./checkedState";

const REMEMBERED = 16;

interface Entry {
  /** All else that the checks read. */
  bindings: unknown[];
  slots: Slot[];
  resolved: CheckedState;
}

const bindingsOf = ({ pipeline, shaders, strides }: GraphicsState, pass: Pass) => [
  pass,
  strides.size,
  pipeline?.pipeline,
  shaders.size,
  ...[...shaders].flat(),
];

function isSameSlot(a: Slot, b: Slot): boolean {
  if (a === b) return true;
  if (a.kind === "command")
    return b.kind === a.kind && a.value === b.value && a.site === b.site && a.broken === b.broken;
  return a.kind === "pipeline" ? b.kind === a.kind && a.bound.pipeline === b.bound.pipeline : b.kind === a.kind;
}

const isSameLines = (a: Record<string, number>, b: Record<string, number>) =>
  STATES.every(({ key }) => a[key] === b[key]);

/** The latest states with which a recording's draws broke no rule. */
export class ValidStates {
  private entries: Entry[] = [];

  find(state: GraphicsState, pass: Pass): CheckedState | undefined {
    const bindings = bindingsOf(state, pass);
    return this.entries.find(
      (entry) =>
        bindings.every((each, index) => each === entry.bindings[index]) &&
        state.slots.every((slot, index) => isSameSlot(slot, entry.slots[index])),
    )?.resolved;
  }

  add(state: GraphicsState, pass: Pass, resolved: CheckedState): void {
    // A value that is new at each draw, such as a viewport, still comes from the same line.
    const lines = this.entries[0]?.resolved.lines;
    if (lines && isSameLines(lines, resolved.lines)) resolved.lines = lines;
    const entry = { bindings: bindingsOf(state, pass), slots: [...state.slots], resolved };
    this.entries = [entry, ...this.entries.slice(0, REMEMBERED - 1)];
  }
}
