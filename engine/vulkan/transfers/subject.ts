import type { Subject } from "../core/subject";
import { BLITS } from "./blit";
import { BUFFER_IMAGE_TRANSFERS } from "./bufferImage";
import { BUFFER_TRANSFERS } from "./buffers";
import { CLEARS } from "./clears";
import { IMAGE_COPIES } from "./imageCopies";

export const transfers: Subject = {
  commands: { ...BUFFER_TRANSFERS, ...BUFFER_IMAGE_TRANSFERS, ...IMAGE_COPIES, ...BLITS, ...CLEARS },
};
