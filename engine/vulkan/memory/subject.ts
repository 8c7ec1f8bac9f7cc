import type { Subject } from "../core/subject";
import { BUFFER_COMMANDS } from "./buffers";
import { MEMORY_COMMANDS } from "./deviceMemory";
import { MAPPING_COMMANDS } from "./mapping";

export const memory: Subject = {
  commands: { ...MEMORY_COMMANDS, ...MAPPING_COMMANDS, ...BUFFER_COMMANDS },
};
