import type { Subject } from "../core/subject";

export const descriptors: Subject = {
  commands: {},
};
