import { PROJECT_NAME, type ProjectFiles, zipProject } from "@/engine/project/export/project";
import { withBasePath } from "../basePath";
import { saveFile } from "../ui/saveFile";

/**
 * Saves the program as a CMake project in a zip, or rejects with a sentence for the user.
 * Import it on demand: it brings the parser and the zip writer.
 */
export async function downloadProject(text: string): Promise<void> {
  const zip = zipProject(text, await loadNativeFiles());
  saveFile(`${PROJECT_NAME}.zip`, new Blob([zip], { type: "application/zip" }));
}

async function loadNativeFiles(): Promise<ProjectFiles> {
  const response = await fetch(withBasePath("/native.json")).catch(() => undefined);
  if (!response?.ok) throw new Error("The project's files could not be loaded. Check the connection and try again.");
  return response.json();
}
