import { prepare, runProject } from "@/engine/run";

/** `files` maps paths to their contents. */
export async function runFiles(files) {
  const project = { files: Object.entries(files).map(([path, content]) => ({ path, content })) };
  await prepare(project);
  return runProject(project);
}
