// The engine's door: text in, plain data out.
import { quickFixes } from "./editing/fixes/quickFixes";
import { explainBlankDraws } from "./explain/blank";
import { buildScene } from "./gpu/geometry/buildScene";
import { execute } from "./language/execute";
import type { Problem } from "./problem";
import type { Finding } from "./remedy";
import type { RunResult } from "./result";
import { vulkanLibrary } from "./vulkan/library";
import { Model } from "./vulkan/core/model";

const SEVERITY_ORDER = { error: 0, warning: 1, hint: 2 };

const byPlace = (a: Problem, b: Problem) =>
  a.span.line - b.span.line || SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity] || a.span.column - b.span.column;

function withQuickFixes(text: string, { remedies, ...problem }: Finding): Problem {
  return remedies?.length ? { ...problem, quickFixes: quickFixes(text, remedies) } : problem;
}

export function run(text: string): RunResult {
  const model = new Model();
  const { status, output, problems: languageProblems } = execute(text, vulkanLibrary, model);
  const { findings, operations, timeline, knobs, invalidDraws } = model.finish(status === "finished");
  const { scene, problems: geometryProblems } = buildScene(operations);
  const problems = [
    ...languageProblems,
    ...findings.map((finding) => withQuickFixes(text, finding)),
    ...geometryProblems,
  ];
  // A draw that was left out can make a later one blank; that is a consequence, not a cause.
  if (status === "finished" && invalidDraws === 0) problems.push(...explainBlankDraws(scene));
  const device = { apiVersion: model.device.version, features: [...model.device.features] };
  return { status, problems: problems.sort(byPlace), output, timeline, scene, knobs, device, invalidDraws };
}
