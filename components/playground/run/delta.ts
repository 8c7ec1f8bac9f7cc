// An edit sends the worker only the file that changed, and the worker's other files stay the same objects.
import type { Project, ProjectFile } from "@/engine/files";

/** A number stands for the file at that index in the project sent before. */
export interface Delta extends Omit<Project, "files"> {
  files: (ProjectFile | number)[];
}

export function createSender(): (project: Project) => Delta {
  let sent = new Map<ProjectFile, number>();
  return (project) => {
    const files = project.files.map((file) => sent.get(file) ?? file);
    sent = new Map(project.files.map((file, index) => [file, index]));
    return { ...project, files };
  };
}

export function createReceiver(): (delta: Delta) => Project {
  let files: ProjectFile[] = [];
  return (delta) => {
    files = delta.files.map((file) => (typeof file === "number" ? files[file] : file));
    return { ...delta, files };
  };
}
