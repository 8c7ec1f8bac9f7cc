import { textOf } from "../../content/load/program";
import { prepare, runProject } from "../../engine/run";

export const VALID = "The program runs without an error";
export const PICTURE = "The picture matches the target";
export const STILL_CULLED = "Back faces are still culled";

export const NO_CULLING = [/VK_CULL_MODE_BACK_BIT/g, "VK_CULL_MODE_NONE"];
export const before = (text, added) => [text, `${added}\n$&`];

/** Replaces the first match of each pattern in turn. A pattern that matches nothing is a mistake in the test. */
export function edit(project, replacements) {
  return replacements.reduce((now, [pattern, replacement, path = "main.cpp"]) => {
    const content = textOf(now, path).replace(pattern, replacement);
    if (content === textOf(now, path)) throw new Error(`Nothing in ${path} matches ${pattern}`);
    return { files: now.files.map((file) => (file.path === path ? { path, content } : file)) };
  }, project);
}

export async function ran(project) {
  await prepare(project);
  return runProject(project);
}
