import type { Subject } from "../core/subject";

export const present: Subject = {
  commands: {},
};
