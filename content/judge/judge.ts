// Decides whether a program does what a lesson asks. It reads what the program did, never its text.
import { countOf, type Scene } from "../../engine/gpu/geometry/scene";
import { topologyOf } from "../../engine/gpu/geometry/topology";
import type { RunResult } from "../../engine/result";
import type { Check, Counts, DrawFacts } from "./check";
import { describeDraws, usesOnlyVerticesOf } from "./facts";
import { paintSamePicture } from "./picture";

export interface Task {
  checks: Check[];
  /** The scene of the lesson's solution. */
  target: Scene;
}

type Draws = ReturnType<typeof describeDraws>;

function count(draws: Draws): Counts {
  const counts = { culled: 0, vertices: 0 };
  for (const { draw } of draws) {
    counts.culled += countOf(draw, "culledBack") + countOf(draw, "culledFront");
    counts.vertices += draw.count * draw.instanceCount;
  }
  return counts;
}

/** Compares each wanted value with the actual one. Lessons are YAML, so a misspelled name is caught here. */
function compare<T extends object>(
  actual: T,
  wanted: Partial<T>,
  holds: (actual: T[keyof T], wanted: T[keyof T]) => boolean,
): boolean {
  return Object.entries(wanted).every(([name, value]) => {
    if (!(name in actual)) throw new Error(`A check asks for "${name}", which the judge does not know.`);
    return holds(actual[name as keyof T], value as T[keyof T]);
  });
}

function isMet(check: Check, allDraws: Draws, { scene, device }: RunResult, target: Scene): boolean {
  const { label, of, everyDraw, someDraw, atLeast, atMost, sameVertices, apiVersion, onlyFeatures, ...unknown } = check;
  const [misspelled] = Object.keys(unknown);
  if (misspelled) throw new Error(`The check "${label}" has "${misspelled}", which the judge does not know.`);

  const draws = allDraws.filter(({ draw }) => !of || topologyOf(draw.state).kind === "triangle");
  const has = (wanted: Partial<DrawFacts>) => (each: Draws[number]) => compare(each.facts, wanted, Object.is);
  const drawsSomething = ({ draw }: Draws[number]) => countOf(draw, "drawn") > 0;
  // Without this, deleting the draws would meet whatever is asked of them.
  const needsDraws = everyDraw || atMost || sameVertices;
  return (
    (!needsDraws || draws.length > 0) &&
    (!everyDraw || draws.every(has(everyDraw))) &&
    (!someDraw || draws.filter(drawsSomething).some(has(someDraw))) &&
    (!atLeast || compare(count(draws), atLeast, (actual, wanted) => actual >= wanted)) &&
    (!atMost || compare(count(draws), atMost, (actual, wanted) => actual <= wanted)) &&
    (!sameVertices || usesOnlyVerticesOf(scene, target)) &&
    (!apiVersion || device.apiVersion === apiVersion) &&
    (!onlyFeatures || device.features.every((feature) => onlyFeatures.includes(feature)))
  );
}

/** Which lines of the checklist are met, in the order of `checklistLabels`. */
export function judge(result: RunResult, { checks, target }: Task): boolean[] {
  const draws = describeDraws(result.scene, result.timeline);
  return [
    result.status === "finished" && result.problems.every(({ severity }) => severity !== "error"),
    paintSamePicture(result.scene, target),
    ...checks.map((check) => isMet(check, draws, result, target)),
  ];
}
