// "Break it / fix it": each rule's two programs, made by editing an example.
import type { Project } from "../../engine/files";
import { findMains } from "../../engine/project/programs";
import { findRule } from "../../engine/vulkan/catalog";
import { ownerOf } from "../../engine/vulkan/core/rule";
import { RECIPES } from "../demos";
import { drawingWith } from "../demos/draws";
import { joined, split, type Texts, textsOf } from "../demos/files";
import { demoProject } from "../demos/project";
import { idOf, type Recipe } from "../demos/recipe";
import { PLAIN } from "../demos/setups";
import type { DemoVersion, ServedDemo } from "../formats";
import { shownAround } from "./keyLine";
import { openProgram, type PageProgram } from "./program";
import { readReference } from "./reference";
import { servedPath } from "./served";

export interface Demo extends Record<"broken" | "mended", DemoVersion> {
  /** The whole program that its files change. A snippet's demo holds all of its files. */
  base?: PageProgram;
  /** The rules that cannot but break with it. */
  alongWith: string[];
}

/** A snippet's comments invite other experiments, its motion distracts, and the plain cube leaves a face out. */
function withoutInvitations(text: string, on: string): string {
  const plain = text.replace(/^ *\/\/.*\n/gm, "").replace(" + pgTime()", "");
  return on === PLAIN
    ? plain.replace(/(vkCmdDrawIndexed\(commandBuffer,).*/, "$1 cube.indexCount, 1, 0, 0, 0);")
    : plain;
}

const tidied = (text: string) => `${text.trim().replace(/\n{3,}/g, "\n\n")}\n`;

/** Puts `comment` above the first line in which `texts` differ from `others`. */
function marked(texts: Texts, others: Texts, comment: string[], base?: Texts): DemoVersion {
  const path = Object.keys(texts).find((each) => texts[each] !== others[each]);
  if (!path) throw new Error("the edit changes nothing");
  const [lines, otherLines] = [texts, others].map((each) => tidied(each[path] ?? "").split("\n"));
  const at = lines.findIndex((line, index) => line !== otherLines[index]);
  const indent = /^ */.exec(lines[at] ?? "")?.[0];
  lines.splice(at, 0, ...comment.map((line) => `${indent}// ${line}`));
  const all = Object.entries({ ...texts, [path]: lines.join("\n") }).map(([each, text]) => [each, tidied(text)]);
  const files: Texts = Object.fromEntries(all.filter(([each, text]) => !base?.[each] || text !== tidied(base[each])));
  const isFolded = base && !path.startsWith("shaders/");
  return { files, path, line: at + 1, shown: isFolded ? shownAround(files[path], [at + 1]) : undefined };
}

function build(id: string, recipe: Recipe): Demo {
  const owner = ownerOf(id) as string;
  const on = recipe.on ?? findRule(id)?.owner ?? owner;
  const program = on.includes("/") ? openProgram(on) : readReference(on).opened;
  const isWhole = findMains(program.project).length > 0;
  const texts = textsOf(program.project.files);
  const example = isWhole ? joined(texts) : withoutInvitations(joined(texts), on);
  const prepared = recipe.given?.(example) ?? example;
  const [mended, broken] = [prepared, recipe.edit(prepared)].map((text) =>
    split(isWhole ? text : drawingWith(owner)(text), Object.keys(texts)[0]),
  );
  const alongWith = (recipe.with ?? []).map((rule) =>
    idOf(/^([vV]k|RuntimeSpirv|SYNC-|UNASSIGNED)/.test(rule) ? rule : `${id.split("-")[1]}-${rule}`),
  );
  const base = isWhole ? texts : undefined;
  return {
    base: isWhole ? program : undefined,
    broken: marked(broken, mended, [`Breaks ${id}`, ...alongWith.map((other) => `and with it ${other}`)], base),
    mended: marked(mended, broken, [`Mended here: ${id}`], base),
    alongWith,
  };
}

export const hasDemo = (id: string): boolean => RECIPES.has(id);

export function demoFor(id: string): Demo | undefined {
  const recipe = RECIPES.get(id);
  try {
    return recipe && build(id, recipe);
  } catch (cause) {
    throw new Error(`content/demos: the demo of ${id} no longer fits its example: ${(cause as Error).message}`);
  }
}

export const served = ({ base, broken, mended }: Demo): ServedDemo => ({
  base: servedPath(base?.name),
  broken,
  mended,
});

export const projectOf = (demo: Demo, version: "broken" | "mended"): Project =>
  demoProject(demo[version], demo.base?.project);
