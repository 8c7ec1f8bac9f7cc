// The engine's door for the frame inspector. A program is deterministic, so a second run has the first one's steps.
import type { Project } from "./files";
import { Inspection } from "./inspect/inspection";
import { executeProject } from "./language/execute";
import { configure } from "./project/configure";
import { Setting } from "./setting";

/** For a project that `prepare` has seen, and that `runProject` did not reject. */
export function inspectProject(given: Project): Inspection {
  const project = configure(given);
  const { model, environment } = new Setting(project);
  const inspection = new Inspection(model);
  model.finish(executeProject(project, environment).status === "finished");
  return inspection;
}
