import type { Project } from "@/engine/files";
import { type NativeFiles, SNIPPET_FOLDER, snippetFiles } from "@/engine/project/export/project";
import { wholeProgramFiles } from "@/engine/project/export/wholeProgram";
import { safeName, zipFiles } from "@/engine/project/zip";
import type { RunResult } from "@/engine/result";
import { withBasePath } from "../basePath";
import { fetchOwn } from "../offline/ownRelease";
import { saveFile } from "../ui/saveFile";

/** A lone file that starts neither GLFW nor Vulkan may count on a snippet's headers, which only its export supplies. */
const standsAlone = ({ files }: Project) =>
  files.length > 1 || /\b(glfwInit|vkCreateInstance|stbi_\w+|tinyobj)\b/.test(String(files[0].content));

/**
 * Saves the project with a CMake build in a zip, or rejects with a sentence for the user.
 * Import it on demand: it brings the parser and the zip writer.
 */
export async function downloadProject(project: Project, result: Pick<RunResult, "whole" | "opened">) {
  const { opened } = result;
  const whole = result.whole && standsAlone(project);
  const name = whole && project.name ? `${safeName(project.name)}-cmake` : SNIPPET_FOLDER;
  const files = whole ? wholeProgramFiles(project, opened) : snippetFiles(project, await loadNativeFiles(), opened);
  saveFile(`${name}.zip`, new Blob([zipFiles(name, files)], { type: "application/zip" }));
}

async function loadNativeFiles(): Promise<NativeFiles> {
  const response = await fetchOwn(withBasePath("/native.json")).catch(() => undefined);
  if (!response?.ok) throw new Error("The project's files could not be loaded. Check the connection and try again.");
  return response.json();
}
