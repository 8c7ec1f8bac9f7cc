// What acquiring and presenting mean for semaphores, fences, layouts and hazards.
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { capitalized } from "../core/words";
import { wholeRange } from "../images/ranges";
import { type Acquisition, Acquisitions } from "./acquisition";
import { type Batch, Batches, type Semaphore } from "./batches";
import { claimFence, FENCE_WORDING } from "./fences";
import { reportHazard } from "./hazardReport";
import { spellLayout } from "./layouts";
import { Replay } from "./replay";
import { claimWait, describeUnwaited, describeUser, SEMAPHORE_WORDING, WAIT_ONCE } from "./semaphores";
import { stageSet, USAGE } from "./stages";
import { Witness } from "./witness";

type Image = Live<"VkImage">;

const UNSIGNALED = "The semaphore has to be unsignaled.";
const IDLE = "No submission that may be unfinished can still wait for the semaphore or signal it.";
const BINARY = "Acquiring and presenting take only binary semaphores.";

export const PRESENTATION_RULES = {
  vkAcquireNextImageKHR: {
    "semaphore-01286": UNSIGNALED,
    "semaphore-01779": IDLE,
    "semaphore-03265": BINARY,
    "fence-01287": FENCE_WORDING.unsignaled,
    "fence-10066": FENCE_WORDING.idle,
  },
  VkAcquireNextImageInfoKHR: {
    "semaphore-01288": UNSIGNALED,
    "semaphore-01781": IDLE,
    "semaphore-03266": BINARY,
    "fence-01289": FENCE_WORDING.unsignaled,
    "fence-10067": FENCE_WORDING.idle,
  },
  vkQueuePresentKHR: { "pWaitSemaphores-03267": BINARY, "pWaitSemaphores-03268": SEMAPHORE_WORDING.signaled },
  VkPresentInfoKHR: {
    "pImageIndices-01430":
      "Each image has to be acquired, and in `VK_IMAGE_LAYOUT_PRESENT_SRC_KHR` when it is presented.",
  },
} as const;

const ACQUIRE_RULES = [
  {
    unsignaled: "vkAcquireNextImageKHR-semaphore-01286",
    idle: "vkAcquireNextImageKHR-semaphore-01779",
    binary: "vkAcquireNextImageKHR-semaphore-03265",
    fence: ["vkAcquireNextImageKHR-fence-01287", "vkAcquireNextImageKHR-fence-10066"],
  },
  {
    unsignaled: "VkAcquireNextImageInfoKHR-semaphore-01288",
    idle: "VkAcquireNextImageInfoKHR-semaphore-01781",
    binary: "VkAcquireNextImageInfoKHR-semaphore-03266",
    fence: ["VkAcquireNextImageInfoKHR-fence-01289", "VkAcquireNextImageInfoKHR-fence-10067"],
  },
] as const;

const PRESENT_SRC = enumValue("VK_IMAGE_LAYOUT_PRESENT_SRC_KHR");
const PRESENT = USAGE["PRESENT:WRITE"];

const isTimeline = (semaphore: Semaphore) =>
  [`${capitalized(nameOf(semaphore))} is a timeline semaphore.`, "Use a binary one here."] as const;

/** Without an image the acquire has failed, and signals nothing. */
export function acquireImage(call: Call, image: Image | undefined, semaphoreHandle: number, fenceHandle: number): void {
  const rules = ACQUIRE_RULES[call.name === "vkAcquireNextImageKHR" ? 0 : 1];
  const named = call.find("VkSemaphore", semaphoreHandle);
  const semaphore = named?.timeline ? undefined : named;
  const fence = claimFence(call, fenceHandle, rules.fence[0], rules.fence[1]);
  if (named?.timeline) call.tolerate(rules.binary, ...isTimeline(named));
  const unwaited = semaphore && describeUnwaited(semaphore);
  const user = semaphore && describeUser(semaphore);
  if (unwaited) call.tolerate(rules.unsignaled, unwaited, WAIT_ONCE);
  if (user)
    call.tolerate(
      rules.idle,
      user,
      "Wait for that submission's fence before this acquire, and give each frame in flight a semaphore and a fence of its own.",
    );
  if (!image) return;
  const { held, shown } = call.model.of(Acquisitions);
  const acquisition: Acquisition = { image, call, awaited: !semaphore && !fence, after: shown.get(image) };
  held.set(image, acquisition);
  call.model.of(Witness).listener?.acquired(acquisition);
  shown.delete(image);
  if (acquisition.awaited) call.model.of(Replay).hazards.forgetImage(image);
  if (semaphore) semaphore.signals = [{ line: call.line, value: 0n, stageMask: 0, acquisition }];
  if (fence) fence.signal = { line: call.line, acquisition };
}

function present(call: Call, image: Image, acquisition: Acquisition | undefined): void {
  const { hazards, layouts } = call.model.of(Replay);
  const range = wholeRange(image);
  const mismatch = !image.broken && !call.model.strays.hasLostCommands && layouts.expect(range, PRESENT_SRC, call, {});
  if (mismatch)
    call.tolerate(
      "VkPresentInfoKHR-pImageIndices-01430",
      `A present needs ${nameOf(image)} in ${spellLayout(PRESENT_SRC)}, but ${mismatch.actual}.`,
      mismatch.layout
        ? "Make that the render pass's `finalLayout`, or add a barrier to it after the last draw."
        : "Submit commands that draw into the acquired image and leave it in that layout, before this.",
    );
  if (acquisition && !acquisition.awaited)
    call.tolerated(
      "UNASSIGNED-VkPresentInfoKHR-pImageIndices-MissingAcquireWait",
      `Nothing has waited for the semaphore or the fence that line ${acquisition.call.line} acquired ${nameOf(image)} with.`,
      "Give the acquire's semaphore to the submission in `pWaitSemaphores`.",
    );
  const access = { usage: PRESENT, call, what: "", time: ++hazards.time };
  const hazard = hazards.hazardOf(range, access);
  if (hazard && !hazard.earlier.access.call.invalid && !call.errors.length) reportHazard(hazard, range);
  hazards.record(range, access);
}

/** `images` are those that the program had acquired. */
export function presentImages(
  call: Call,
  queue: number,
  semaphores: readonly number[],
  images: readonly Image[],
): void {
  const { held, shown } = call.model.of(Acquisitions);
  const waits = semaphores.flatMap((handle) => {
    const semaphore = call.find("VkSemaphore", handle);
    if (semaphore?.timeline) call.tolerate("vkQueuePresentKHR-pWaitSemaphores-03267", ...isTimeline(semaphore));
    if (!semaphore || semaphore.timeline) return [];
    return claimWait(call, { semaphore, value: 0n, stageMask: 0 }, "vkQueuePresentKHR-pWaitSemaphores-03268");
  });
  const acquisitions = images.map((image) => held.get(image));
  const batch: Batch = {
    call,
    family: call.find("VkQueue", queue)?.family ?? 0,
    waits,
    recordings: [],
    waitScope: { stages: stageSet("PRESENT"), usages: PRESENT.bit },
    run() {
      for (const [index, image] of images.entries()) present(call, image, acquisitions[index]);
    },
  };
  for (const { semaphore } of waits) semaphore.user = semaphore.present = batch;
  call.model.of(Batches).add(batch);
  for (const image of images) {
    held.delete(image);
    shown.set(image, batch);
  }
}

/** Waiting for a queue that presents also waits for its presents. */
export function waitIdle(call: Call, family?: number): void {
  call.model.of(Batches).waitIdle(call, family);
  const { shown } = call.model.of(Acquisitions);
  for (const [image, batch] of shown) if (batch.done) shown.delete(image);
}
