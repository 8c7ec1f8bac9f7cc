import type { Project } from "@/engine/files";
import { createEngineClient } from "./engineClient";

// Its own worker, so that these runs neither delay the editor's nor get cancelled by an edit.
const engine = createEngineClient();

export const runAside = (project: Project) => engine.call(project);
