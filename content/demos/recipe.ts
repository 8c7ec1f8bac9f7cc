import type { Edit } from "./edits";

export interface Recipe {
  /** Whose example to start from; by default, that of the rule's own page. */
  on?: string;
  /** Makes the mended program from the example. */
  given?: Edit;
  /** Makes the broken program from the mended one. */
  edit: Edit;
  /** The rules that cannot but break with it: the end of a VUID of the same owner, or a VUID without its prefix. */
  with?: string[];
}

/** By the end of the VUID. A bare edit is a recipe for the page's example as it is. */
export type Recipes = Record<string, Recipe | Edit>;

/** By owner. */
export type RecipeBook = Record<string, Recipes>;

export const toRecipe = (entry: Recipe | Edit): Recipe => (typeof entry === "function" ? { edit: entry } : entry);

export const alongWith = (entry: Recipe | Edit, ...rules: string[]): Recipe => ({ ...toRecipe(entry), with: rules });

/** Recipes that share their starting point. Each one's own set-up follows the shared one. */
export function sharing({ on, given }: Pick<Recipe, "on" | "given">, recipes: Recipes): Recipes {
  return Object.fromEntries(
    Object.entries(recipes).map(([suffix, entry]) => {
      const recipe = toRecipe(entry);
      const both: Edit = (text) => [given, recipe.given].reduce((edited, edit) => edit?.(edited) ?? edited, text);
      return [suffix, { on, ...recipe, given: both }];
    }),
  );
}
