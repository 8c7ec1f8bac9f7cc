// The explicit rules in our own words, by owner and by the end of their VUID. The checks import only the type.
import { COMMAND_BUFFER_RULES } from "./commandBuffers";
import { DRAW_RULES } from "./draws";
import { PIPELINE_RULES } from "./pipeline";
import { PIPELINE_STATE_RULES } from "./pipelineState";
import { RENDERING_RULES } from "./rendering";
import { STATE_COMMAND_RULES } from "./stateCommands";
import { VERTEX_INPUT_RULES } from "./vertexInput";

export const EXPLICIT_RULES = {
  ...COMMAND_BUFFER_RULES,
  ...RENDERING_RULES,
  ...STATE_COMMAND_RULES,
  ...VERTEX_INPUT_RULES,
  ...PIPELINE_RULES,
  ...PIPELINE_STATE_RULES,
  ...DRAW_RULES,
};

type Table = typeof EXPLICIT_RULES;

/** A VUID without its prefix. */
export type ExplicitRule = { [Owner in keyof Table]: `${Owner}-${keyof Table[Owner] & string}` }[keyof Table];
