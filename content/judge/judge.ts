// Decides whether a program does what a lesson asks. It reads what the program did, never its text.
import { paint } from "../../engine/gpu/fragments/paint";
import { countOf } from "../../engine/gpu/geometry/scene";
import { topologyOf } from "../../engine/gpu/geometry/topology";
import type { RunResult } from "../../engine/result";
import type { Check, Counts, DrawCounts, DrawFacts } from "./check";
import { describeDraws, verticesOf } from "./facts";
import { isSamePicture, sceneWithout } from "./picture";

export interface Task {
  checks: Check[];
  /** The solution's, where a check asks for the same. */
  vertices?: string[];
}

type Draws = ReturnType<typeof describeDraws>;

function count(draws: Draws): DrawCounts {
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

interface Findings {
  result: RunResult;
  draws: Draws;
  picture: Uint8Array;
}

function drawsMeet(check: Check, { draws: allDraws, result }: Findings, vertices?: string[]): boolean {
  const { of, everyDraw, someDraw, atLeast, atMost, sameVertices } = check;
  const draws = allDraws.filter(({ draw }) => !of || topologyOf(draw.state).kind === "triangle");
  const counts: Counts = { ...count(draws), ...result.workload };
  const has = (wanted: Partial<DrawFacts>) => (each: Draws[number]) => compare(each.facts, wanted, Object.is);
  const drawsSomething = ({ draw }: Draws[number]) => countOf(draw, "drawn") > 0;
  // Without this, deleting the draws would meet whatever is asked of them.
  const needsDraws = everyDraw || atMost || sameVertices;
  return (
    (!needsDraws || draws.length > 0) &&
    (!everyDraw || draws.every(has(everyDraw))) &&
    (!someDraw || draws.filter(drawsSomething).some(has(someDraw))) &&
    (!atLeast || compare(counts, atLeast, (actual, wanted) => actual >= wanted)) &&
    (!atMost || compare(counts, atMost, (actual, wanted) => actual <= wanted)) &&
    (!sameVertices || verticesOf(result.scene).every((vertex) => vertices?.includes(vertex)))
  );
}

function runMeets(check: Check, { result, picture }: Findings): boolean {
  const { apiVersion, onlyFeatures, pictureNeeds, records, withoutWarnings } = check;
  const { status, device, problems, timeline } = result;
  const isRecorded = (name: string) =>
    timeline.steps.some(({ command, helper, submitted }) => command === name && submitted && !helper);
  return (
    (!apiVersion || device.apiVersion === apiVersion) &&
    (!onlyFeatures || device.features.every((feature) => onlyFeatures.includes(feature))) &&
    (!records || records.some(isRecorded)) &&
    (!withoutWarnings || (status === "finished" && problems.every(({ severity }) => severity !== "warning"))) &&
    (!pictureNeeds || !isSamePicture(picture, paint(sceneWithout(pictureNeeds, result))))
  );
}

const FIELDS: string[] = [
  "label",
  "of",
  "everyDraw",
  "someDraw",
  "atLeast",
  "atMost",
  "sameVertices",
  "apiVersion",
  "onlyFeatures",
  "pictureNeeds",
  "records",
  "withoutWarnings",
] satisfies (keyof Check)[];

/** Which lines of the checklist are met, in the order of `checklistLabels`. `target` is the solution's picture. */
export function judge({ checks, vertices }: Task, result: RunResult, target: Uint8Array): boolean[] {
  for (const check of checks) {
    const misspelled = Object.keys(check).find((name) => !FIELDS.includes(name));
    if (misspelled) throw new Error(`The check "${check.label}" has "${misspelled}", which the judge does not know.`);
  }
  const picture = paint(result.scene);
  const findings = { result, picture, draws: describeDraws(result.scene, result.timeline) };
  return [
    result.status === "finished" && !result.exitCode && result.problems.every(({ severity }) => severity !== "error"),
    isSamePicture(picture, target),
    ...checks.map((check) => drawsMeet(check, findings, vertices) && runMeets(check, findings)),
  ];
}
