// The explicit rules in our own words, by owner and by the end of their VUID. The checks import only the type.
import { COMMAND_BUFFER_RULES } from "../../commandBuffers/lifeCycle.wording";
import { DRAW_RULES } from "../../draws/draw.wording";
import { PIPELINE_RULES } from "../../pipelines/create.wording";
import { PIPELINE_STATE_RULES } from "../../pipelines/stateRules.wording";
import { RENDERING_RULES } from "../../passes/rendering.wording";
import { STATE_COMMAND_RULES } from "../../state/setState.wording";
import { VERTEX_INPUT_RULES } from "../../state/vertexInput.wording";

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
