// Who has a swapchain's image: the program, or the presentation engine.
import type { Call } from "../core/call";
import type { Model } from "../core/model";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import type { Batch } from "./batches";

export interface Acquisition {
  image: Live<"VkImage">;
  call: Call;
  /** Its semaphore or its fence has been waited for, or it had neither. */
  awaited: boolean;
  /** The present that it has ended. */
  after?: Batch;
}

export class Acquisitions {
  /** The images that the program has. */
  readonly held = new Map<Live<"VkImage">, Acquisition>();
  /** The latest present of each of the others. */
  readonly shown = new Map<Live<"VkImage">, Batch>();
}

/** Whether the presentation engine may still be waiting for the semaphores of this present. */
export const isBeingShown = (model: Model, present: Batch): boolean =>
  [...model.of(Acquisitions).shown].some(([image, batch]) => batch === present && image.destroyedOn === undefined);

/** For a command that changes the layout of the image. */
export function checkAcquired(call: Call, image: Live<"VkImage">): void {
  if (image.givenBy !== "swapchain") return;
  const acquisition = call.model.of(Acquisitions).held.get(image);
  if (acquisition?.awaited) return;
  const id = "UNASSIGNED-non-acquired-swapchain-image-used";
  const changes = `This changes the layout of ${nameOf(image)}`;
  if (acquisition)
    call.tolerated(
      id,
      `${changes}, and nothing has waited for the semaphore or the fence of its acquire on line ${acquisition.call.line}. Until then the presentation engine may be reading it.`,
      "Give the acquire's semaphore to the submission in `pWaitSemaphores`.",
    );
  else
    call.tolerated(
      id,
      `${changes}, which is not acquired when the command is submitted.`,
      "Use only the image whose index `vkAcquireNextImageKHR` gave, and only until it is presented. That index need not be the number of the frame in flight.",
    );
}
