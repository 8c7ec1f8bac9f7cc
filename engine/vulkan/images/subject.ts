import type { Subject } from "../core/subject";
import { BUFFER_VIEW_COMMANDS } from "./bufferViews";
import { IMAGE_COMMANDS } from "./images";
import { SAMPLER_COMMANDS } from "./samplers";
import { VIEW_COMMANDS } from "./views";

export const images: Subject = {
  commands: { ...IMAGE_COMMANDS, ...VIEW_COMMANDS, ...BUFFER_VIEW_COMMANDS, ...SAMPLER_COMMANDS },
};
