import type { Subject } from "../core/subject";
import { SURFACE_COMMANDS } from "./surface";

export const present: Subject = {
  commands: SURFACE_COMMANDS,
};
