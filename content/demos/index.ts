import { BINDS } from "./binds";
import { COMMAND_BUFFERS } from "./commandBuffers";
import { DRAWS } from "./draws";
import { PIPELINE_STATE } from "./pipelineState";
import { PIPELINES } from "./pipelines";
import { type Recipe, toRecipe } from "./recipe";
import { RENDERING_COMMANDS } from "./rendering";
import { SECONDARIES } from "./secondaries";
import { STATE_COMMANDS } from "./stateCommands";
import { FEATURE_GATES } from "./stateTable";
import { VERTEX_INPUT } from "./vertexInput";

const BOOKS = [
  FEATURE_GATES,
  STATE_COMMANDS,
  DRAWS,
  BINDS,
  VERTEX_INPUT,
  PIPELINES,
  PIPELINE_STATE,
  COMMAND_BUFFERS,
  SECONDARIES,
  RENDERING_COMMANDS,
];

/** By VUID. */
export const RECIPES: ReadonlyMap<string, Recipe> = new Map(
  BOOKS.flatMap((book) =>
    Object.entries(book).flatMap(([owner, recipes]) =>
      Object.entries(recipes).map(([suffix, entry]) => [`VUID-${owner}-${suffix}`, toRecipe(entry)] as const),
    ),
  ),
);
