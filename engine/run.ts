// The engine's door: text in, plain data out.
import { quickFixes } from "./editing/fixes/quickFixes";
import { explainBlankDraws } from "./explain/blank";
import { buildScene } from "./gpu/geometry/buildScene";
import { execute } from "./language/execute";
import { LibraryHost } from "./libraries/host";
import { vulkanLibrary } from "./libraries/library";
import type { Problem } from "./problem";
import type { Finding } from "./remedy";
import type { RunResult } from "./result";

const SEVERITY_ORDER = { error: 0, warning: 1, hint: 2 };

const byPlace = (a: Problem, b: Problem) =>
  a.span.line - b.span.line || SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity] || a.span.column - b.span.column;

function withQuickFixes(text: string, { remedies, ...problem }: Finding): Problem {
  return remedies?.length ? { ...problem, quickFixes: quickFixes(text, remedies) } : problem;
}

export function run(text: string): RunResult {
  const host = new LibraryHost();
  const { status, output, problems: languageProblems } = execute(text, vulkanLibrary, host);
  const { findings, operations, timeline, knobs, invalidDraws } = host.finish(status === "finished");
  const { scene, problems: geometryProblems } = buildScene(operations);
  const problems = [
    ...languageProblems,
    ...findings.map((finding) => withQuickFixes(text, finding)),
    ...geometryProblems,
  ];
  // A draw that was left out can make a later one blank; that is a consequence, not a cause.
  if (status === "finished" && invalidDraws === 0) problems.push(...explainBlankDraws(scene));
  const device = { apiVersion: host.model.device.version, features: [...host.model.device.features] };
  return { status, problems: problems.sort(byPlace), output, timeline, scene, knobs, device, invalidDraws };
}
