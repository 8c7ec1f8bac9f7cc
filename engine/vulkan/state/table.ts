// Each piece of graphics state is one row. Setting, invalidation, draw checks, the state panel and the rules' wording read it.
import type { VkDynamicState } from "../../registry/generated/enums";
import { PART_STRUCTS, type StateKey, type StateRow, type StateValues } from "./row";
import { BLEND_ROWS } from "./rows/blend";
import { DEPTH_STENCIL_ROWS } from "./rows/depthStencil";
import { INPUT_ROWS } from "./rows/input";
import { RASTERIZATION_ROWS } from "./rows/rasterization";

const ROWS: { [K in StateKey]: StateRow<StateValues[K]> } = {
  ...INPUT_ROWS,
  ...RASTERIZATION_ROWS,
  ...DEPTH_STENCIL_ROWS,
  ...BLEND_ROWS,
};

export interface State extends StateRow {
  key: StateKey;
  index: number;
}

export const STATES: readonly State[] = Object.entries(ROWS).map(([key, row], index) => ({
  ...(row as StateRow),
  key: key as StateKey,
  index,
}));

export const STATE = Object.fromEntries(STATES.map((state) => [state.key, state])) as Record<StateKey, State>;

export const NEUTRAL_VALUES = Object.fromEntries(
  STATES.map((state) => [state.key, state.neutral]),
) as unknown as StateValues;

export const stateFor = (dynamicState: VkDynamicState) => STATES.find((state) => state.dynamicState === dynamicState);

/** Where a pipeline holds the state of a vkCmdSet command when that is not dynamic. */
export function staticSourceOf(command: string) {
  const state = STATES.find((each) => each.command === command);
  if (!state) return undefined;
  const { struct = PART_STRUCTS[state.part][1], members, dynamicState } = state;
  return { struct, members, dynamicState };
}
