import { BARRIERS } from "./barriers";
import { BINDS } from "./binds";
import { COMMAND_BUFFERS } from "./commandBuffers";
import { DESCRIPTORS } from "./descriptors";
import { DEVICE } from "./device";
import { DRAWS } from "./draws";
import { IMAGES } from "./images";
import { IMPLICIT, MISPLACED, MISSING_TYPES } from "./implicit";
import { MEMORY } from "./memory";
import { PIPELINE_STATE } from "./pipelineState";
import { PIPELINES } from "./pipelines";
import { ACQUIRE_NOT_AWAITED, PRESENTING } from "./presenting";
import { idOf, type Recipe, toRecipe } from "./recipe";
import { RENDERING_COMMANDS } from "./rendering";
import { RENDER_PASSES } from "./renderPasses";
import { SECONDARIES } from "./secondaries";
import { SHADERS } from "./shaders";
import { STATE_COMMANDS } from "./stateCommands";
import { FEATURE_GATES } from "./stateTable";
import { TRANSFERS } from "./transfers";
import { VERTEX_INPUT } from "./vertexInput";
import { WAITS } from "./waits";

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
  ...DEVICE,
  PRESENTING,
  ACQUIRE_NOT_AWAITED,
  SHADERS,
  MEMORY,
  IMAGES,
  TRANSFERS,
  BARRIERS,
  WAITS,
  DESCRIPTORS,
  RENDER_PASSES,
  IMPLICIT,
  MISSING_TYPES,
  ...MISPLACED,
];

const entries = BOOKS.flatMap((book) =>
  Object.entries(book).flatMap(([owner, recipes]) =>
    Object.entries(recipes).map(([suffix, entry]) => [idOf(`${owner}-${suffix}`), toRecipe(entry)] as const),
  ),
);

/** By the rule's id. */
export const RECIPES: ReadonlyMap<string, Recipe> = new Map(entries);

const doubled = entries.filter(([id, recipe]) => RECIPES.get(id) !== recipe).map(([id]) => id);
if (doubled.length) throw new Error(`content/demos: two recipes for ${doubled.join(", ")}`);
