import { prepare, runProject } from "@/engine/run";
import { cached } from "./cached";
import { readProject } from "./program";

/** The run of a program under content/. However many pages share the program, it runs once. */
export const runChecked = cached(async (name) => {
  const project = readProject(name);
  await prepare(project);
  return runProject(project);
});
