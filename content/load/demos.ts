// "Break it / fix it": each rule's two programs, made by editing a reference page's example.
import { findRule } from "../../engine/vulkan/catalog";
import { ownerOf } from "../../engine/vulkan/core/rule";
import { RECIPES } from "../demos";
import { drawingWith } from "../demos/draws";
import type { Recipe } from "../demos/recipe";
import { PLAIN } from "../demos/setups";
import { readReference } from "./reference";

interface Demo {
  broken: string;
  mended: string;
  /** The VUIDs of the rules that cannot but break with it. */
  alongWith: string[];
}

/** An example's comments invite other experiments, and its plain cube leaves a face out to make its own point. */
function startingPoint(page: string): string {
  const text = readReference(page).program.replace(/^ *\/\/.*\n/gm, "");
  return page === PLAIN
    ? text.replace(/(vkCmdDrawIndexed\(commandBuffer,).*/, "$1 cube.indexCount, 1, 0, 0, 0);")
    : text;
}

/** Puts `comment` above the first line in which `text` differs from `other`. */
function marked(text: string, other: string, comment: string[]): string {
  const [lines, otherLines] = [text, other].map((each) => each.trim().split("\n"));
  const differs = lines.findIndex((line, index) => line !== otherLines[index]);
  const at = differs < 0 ? lines.length : differs;
  const indent = /^ */.exec(lines[at] ?? "")?.[0];
  lines.splice(at, 0, ...comment.map((line) => `${indent}// ${line}`));
  return `${lines.join("\n").replace(/\n{3,}/g, "\n\n")}\n`;
}

function build(vuid: string, recipe: Recipe): Demo {
  const owner = ownerOf(vuid) as string;
  const example = startingPoint(recipe.on ?? findRule(vuid)?.owner ?? owner);
  const prepared = recipe.given?.(example) ?? example;
  const [mended, broken] = [prepared, recipe.edit(prepared)].map(drawingWith(owner));
  const alongWith = (recipe.with ?? []).map((rule) => `VUID-${/^[vV]k/.test(rule) ? "" : `${owner}-`}${rule}`);
  return {
    broken: marked(broken, mended, [`Breaks ${vuid}`, ...alongWith.map((other) => `and with it ${other}`)]),
    mended: marked(mended, broken, [`Mended here: ${vuid}`]),
    alongWith,
  };
}

export function demoFor(vuid: string): Demo | undefined {
  const recipe = RECIPES.get(vuid);
  try {
    return recipe && build(vuid, recipe);
  } catch (cause) {
    throw new Error(`content/demos: the demo of ${vuid} no longer fits its example: ${(cause as Error).message}`);
  }
}
