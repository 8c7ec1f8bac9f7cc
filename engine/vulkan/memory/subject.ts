import type { Subject } from "../core/subject";
import { BUFFER_COMMANDS } from "./buffers";

export const memory: Subject = {
  commands: BUFFER_COMMANDS,
};
