import type { Subject } from "../core/subject";

export const sync: Subject = {
  commands: {},
};
