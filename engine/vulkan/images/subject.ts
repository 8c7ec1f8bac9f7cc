import type { Subject } from "../core/subject";

export const images: Subject = {
  commands: {},
};
