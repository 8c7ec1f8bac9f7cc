import type { Edit } from "./edits";

export interface Recipe {
  /** Whose example to start from, or a program's path under content/; by default, the example of the rule's page. */
  on?: string;
  /** Makes the mended program from the example. */
  given?: Edit;
  /** Makes the broken program from the mended one. */
  edit: Edit;
  /** The rules that cannot but break with it: the end of a VUID of the same owner, or any other id without `VUID-`. */
  with?: string[];
}

/** By the end of the VUID. A bare edit is a recipe for the page's example as it is. */
export type Recipes = Record<string, Recipe | Edit>;

/** By owner, or by the start of one of the validation layer's own names. */
export type RecipeBook = Record<string, Recipes>;

/** Recipes for the program at content/reference/NAME. */
export const from = (name: string, recipes: Recipes, given?: Edit): Recipes =>
  sharing({ on: `reference/${name}`, given }, recipes);

export const idOf = (rule: string): string => (/^(SYNC-HAZARD|UNASSIGNED)-/.test(rule) ? rule : `VUID-${rule}`);

export const toRecipe = (entry: Recipe | Edit): Recipe => (typeof entry === "function" ? { edit: entry } : entry);

export const alongWith = (entry: Recipe | Edit, ...rules: string[]): Recipe => ({ ...toRecipe(entry), with: rules });

/** Recipes that share their starting point. Each one's own set-up follows the shared one. */
export function sharing({ on, given }: Pick<Recipe, "on" | "given">, recipes: Recipes): Recipes {
  return Object.fromEntries(
    Object.entries(recipes).map(([suffix, entry]) => {
      const recipe = toRecipe(entry);
      const both: Edit = (text) => [given, recipe.given].reduce((edited, edit) => edit?.(edited) ?? edited, text);
      return [suffix, { ...recipe, on: recipe.on ?? on, given: both }];
    }),
  );
}

/** Rules that one mistake breaks at once, each of which gets this demo. */
export function together(entry: Recipe | Edit, ...rules: string[]): RecipeBook {
  const recipe = toRecipe(entry);
  const book: RecipeBook = {};
  for (const rule of rules) {
    const [owner, ...suffix] = rule.split("-");
    const others = [...rules.filter((other) => other !== rule), ...(recipe.with ?? [])];
    book[owner] = { ...book[owner], [suffix.join("-")]: { ...recipe, with: others } };
  }
  return book;
}
