import { PROJECT_NAME, type ProjectFiles, zipProject } from "@/engine/export/project";
import { withBasePath } from "../basePath";

/**
 * Saves the program as a CMake project in a zip, or rejects with a sentence for the user.
 * Import it on demand: it brings the lexer and the zip writer.
 */
export async function downloadProject(text: string): Promise<void> {
  const zip = zipProject(text, await loadNativeFiles());
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([zip], { type: "application/zip" }));
  link.download = `${PROJECT_NAME}.zip`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function loadNativeFiles(): Promise<ProjectFiles> {
  const response = await fetch(withBasePath("/native.json")).catch(() => undefined);
  if (!response?.ok) throw new Error("The project's files could not be loaded. Check the connection and try again.");
  return response.json();
}
