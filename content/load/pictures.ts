import { PNG } from "pngjs";
import type { Project } from "../../engine/files";
import { paint } from "../../engine/gpu/fragments/paint";
import type { RunResult } from "../../engine/result";
import { prepare, runProject } from "../../engine/run";

const runs = new WeakMap<Project, RunResult>();

/** Runs a program that we hold up as good. Any problem, even a hint, fails the build. */
export async function runClean(project: Project, href: string): Promise<RunResult> {
  await prepare(project);
  const result = runs.get(project) ?? runProject(project);
  runs.set(project, result);
  const problems = result.problems.map(({ file, span, id, message }) => `${file} line ${span.line}: ${id}: ${message}`);
  if (problems.length > 0) throw new Error(`The program of ${href} has problems:\n${problems.join("\n")}`);
  return result;
}

export async function pictureOf(project: Project, href: string): Promise<Uint8Array<ArrayBuffer>> {
  const { scene } = await runClean(project, href);
  const png = new PNG({ width: scene.width, height: scene.height });
  png.data.set(paint(scene));
  return new Uint8Array(PNG.sync.write(png, { colorType: 2, deflateStrategy: 0 }));
}
