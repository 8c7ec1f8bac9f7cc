import type { Subject } from "../core/subject";
import { RENDERING_COMMANDS } from "./rendering";

export const passes: Subject = {
  commands: RENDERING_COMMANDS,
};
