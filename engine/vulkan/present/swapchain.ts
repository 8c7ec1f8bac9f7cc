// Swapchains: creating them, acquiring their images in turn, and presenting.
import { ALL_ONES_64, Halt, type Pointer } from "../../language/library";
import type { VkSwapchainCreateInfoKHR } from "../../registry/generated/views";
import type { Call } from "../core/call";
import { destroy } from "../core/destroy";
import { enumerate, result } from "../core/enumerate";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { elements, store, target } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { capitalized, count } from "../core/words";
import { LIMITS } from "../device/limits";
import { type Image, ownedImage } from "../images/images";
import { waitsForever } from "../sync/batches";
import { acquireImage, presentImages } from "../sync/presentation";
import { Execution } from "../sync/work";
import { Display, type Window } from "./display";
import { CAPABILITIES, type Surface } from "./surface";
import { checkSwapchain } from "./swapchainRules";

interface Swapchain {
  surface?: Surface;
  window?: Window;
  /** The window's size when it was created. */
  size: string;
  images: Image[];
  /** By index, the line that acquired each image which has not been presented since. */
  held: Map<number, number>;
  turn: number;
  retiredOn?: number;
}

declare module "../core/objects" {
  interface Kinds {
    VkSwapchainKHR: Swapchain;
  }
}

const MAX_IMAGES = 64;
/** How many frames a program may present after its window wanted to close. */
const FRAMES_OF_GRACE = 1000;

export const FRAME_LIMIT = "PG-limit-frames";

const sizeOf = (window?: Window) => `${window?.width} × ${window?.height}`;

/** The VkResult that keeps it from being used, if there is one. */
function troubleOf({ window, size }: Swapchain): number | undefined {
  if (window?.destroyedOn !== undefined) return result("ERROR_SURFACE_LOST_KHR");
  return size === sizeOf(window) ? undefined : result("ERROR_OUT_OF_DATE_KHR");
}

function replace(call: Call, info: VkSwapchainCreateInfoKHR, surface: Live<"VkSurfaceKHR"> | undefined): void {
  const old = call.find("VkSwapchainKHR", info.oldSwapchain);
  if (old && (old.retiredOn || (surface && old.window !== surface.window)))
    call.report(
      "VkSwapchainCreateInfoKHR-oldSwapchain-01933",
      `\`oldSwapchain\` is ${nameOf(old)}, ${old.retiredOn ? `which line ${old.retiredOn} has already replaced` : "which belongs to another window"}.`,
      "Pass this window's latest swapchain, or `VK_NULL_HANDLE`.",
    );
  if (old) old.retiredOn ??= call.line;
  const current = [...(surface?.swapchains ?? [])].find(({ retiredOn }) => !retiredOn);
  if (current && !call.invalid)
    call.remark(
      "warning",
      "PG-window-in-use",
      `The window still has its swapchain from line ${current.creation?.span.line}. Many drivers return \`VK_ERROR_NATIVE_WINDOW_IN_USE_KHR\` here.`,
      "Destroy that one first, or pass it as `oldSwapchain`.",
    );
}

function createSwapchain(call: Call, info: VkSwapchainCreateInfoKHR): Live<"VkSwapchainKHR"> {
  const surface = call.find("VkSurfaceKHR", info.surface);
  const window = surface?.window;
  checkSwapchain(call, info, window);
  replace(call, info, surface);
  if (info.minImageCount > MAX_IMAGES)
    throw new Halt({
      id: "PG-limit-objects",
      message: `The swapchain asks for ${info.minImageCount} images, and the playground's limit is ${MAX_IMAGES}.`,
      fix: "Ask for one more than the surface's `minImageCount`.",
    });
  const swapchain = call.model.create(call, "VkSwapchainKHR", {
    surface,
    window,
    size: sizeOf(window),
    images: [],
    held: new Map(),
    turn: 0,
  });
  surface?.swapchains.add(swapchain);
  const [width, height] = [info.imageExtent.width, info.imageExtent.height].map((size) =>
    Math.max(1, Math.min(size, LIMITS.maxFramebufferSize)),
  );
  const { imageFormat: format, imageUsage: usage } = info;
  for (let index = 0; index < (info.minImageCount || CAPABILITIES.minImageCount); index++) {
    const name = `swapchain image ${index}`;
    const identity = { owner: swapchain, creation: call.site, createdBy: call, broken: call.invalid, label: name };
    swapchain.images.push(ownedImage(call.model, { name, format, width, height, usage, owner: "swapchain" }, identity));
  }
  return swapchain;
}

interface Request {
  swapchain: number;
  timeout: number;
  semaphore: number;
  fence: number;
}

function acquire(
  call: Call,
  { swapchain: handle, timeout, semaphore, fence }: Request,
  pImageIndex: Pointer<number> | null,
): number {
  const isFirst = call.name === "vkAcquireNextImageKHR";
  const swapchain = call.find("VkSwapchainKHR", handle);
  if (!semaphore && !fence)
    call.tolerate(
      isFirst ? "vkAcquireNextImageKHR-semaphore-01780" : "VkAcquireNextImageInfoKHR-semaphore-01782",
      "Neither a semaphore nor a fence is given, so nothing could tell when the image is ready.",
      "Pass a semaphore, and let the submission that draws wait for it.",
    );
  if (swapchain?.retiredOn)
    call.report(
      isFirst ? "vkAcquireNextImageKHR-swapchain-01285" : "VkAcquireNextImageInfoKHR-swapchain-01675",
      `Line ${swapchain.retiredOn} replaced ${nameOf(swapchain)}.`,
      "Acquire from the new swapchain.",
    );
  const trouble = swapchain ? troubleOf(swapchain) : result("ERROR_SURFACE_LOST_KHR");
  if (!swapchain || trouble) {
    acquireImage(call, undefined, semaphore, fence);
    return trouble ?? 0;
  }
  const { images, held } = swapchain;
  const holds = `The program holds ${count(held.size, "image")} of the swapchain's ${images.length}, acquired on line ${[...held.values()].at(-1)} and not presented`;
  const presentEach = "Present each image before you acquire the next.";
  if (timeout === ALL_ONES_64 && held.size > Math.max(0, images.length - CAPABILITIES.minImageCount))
    call.tolerate(
      isFirst ? "vkAcquireNextImageKHR-surface-07783" : "vkAcquireNextImage2KHR-surface-07784",
      `${holds}. The surface may keep the others, so this wait may never end.`,
      presentEach,
    );
  if (held.size === images.length) {
    acquireImage(call, undefined, semaphore, fence);
    return timeout === ALL_ONES_64
      ? waitsForever(call, `${holds}, so none can become free.`, presentEach)
      : result(timeout ? "TIMEOUT" : "NOT_READY");
  }
  while (held.has(swapchain.turn % images.length)) swapchain.turn++;
  const index = swapchain.turn++ % images.length;
  held.set(index, call.line);
  acquireImage(call, images[index], semaphore, fence);
  store(pImageIndex, 0, index);
  return result("SUCCESS");
}

/** Undefined where the program does not hold that image. */
function release(call: Call, swapchain: Live<"VkSwapchainKHR">, index: number): Image | undefined {
  if (swapchain.held.delete(index)) return swapchain.images[index];
  const { images, held } = swapchain;
  const fault =
    index < images.length
      ? "has not been acquired since it was last presented"
      : `does not exist: there are ${images.length}`;
  call.report(
    "VkPresentInfoKHR-pImageIndices-01430",
    `Image ${index} of ${nameOf(swapchain)} ${fault}.${held.size ? ` The program holds image ${[...held.keys()][0]}.` : ""}`,
    "Present the index that `vkAcquireNextImageKHR` gave, not the number of the frame in flight.",
  );
  return undefined;
}

function countFrame(call: Call, shown: { window?: Window; image?: Image } | undefined): void {
  const display = call.model.of(Display);
  if (!display.isDone) {
    call.model.budget.renew();
    display.window = shown?.window ?? display.window;
    if (shown?.image) call.model.of(Execution).gpu.present(shown.image.gpu);
  }
  call.program.pause();
  if (++display.presents > display.frames + FRAMES_OF_GRACE)
    throw new Halt({
      id: FRAME_LIMIT,
      message: `The window wanted to close after ${count(display.frames, "frame")}, and the program has presented ${FRAMES_OF_GRACE.toLocaleString("en-US")} more, so the playground stops it here.`,
      fix: "End the loop when `glfwWindowShouldClose` says so, and the clean-up is checked too.",
    });
}

export const SWAPCHAIN_COMMANDS: Handlers = {
  vkCreateSwapchainKHR(call, { pCreateInfo, pSwapchain }) {
    const info = target(pCreateInfo);
    if (info) store(pSwapchain, 0, createSwapchain(call, info).handle);
  },

  vkDestroySwapchainKHR(call, values) {
    const swapchain = call.find("VkSwapchainKHR", values.swapchain);
    if (!swapchain) return;
    for (const { handle, gpu } of swapchain.images) {
      destroy(call, "VkImage", handle, "vkDestroySwapchainKHR-swapchain-01282");
      gpu.destroyed = true;
    }
    swapchain.destroyedOn = call.line;
    swapchain.surface?.swapchains.delete(swapchain);
  },

  vkGetSwapchainImagesKHR(call, { swapchain, pSwapchainImageCount, pSwapchainImages }) {
    const images = call.find("VkSwapchainKHR", swapchain)?.images ?? [];
    return enumerate(
      pSwapchainImageCount,
      pSwapchainImages,
      images.map(({ handle }) => handle),
    );
  },

  vkAcquireNextImageKHR: (call, values) => acquire(call, values, values.pImageIndex),
  vkAcquireNextImage2KHR(call, { pAcquireInfo, pImageIndex }) {
    const info = target(pAcquireInfo);
    if (info && info.deviceMask !== 1)
      call.tolerate(
        `VkAcquireNextImageInfoKHR-deviceMask-${info.deviceMask ? "01290" : "01291"}`,
        `\`deviceMask\` is ${info.deviceMask}.`,
        "Use 1, for the one physical device.",
      );
    return info && acquire(call, info, pImageIndex);
  },

  vkQueuePresentKHR(call, { queue, pPresentInfo }) {
    const info = target(pPresentInfo);
    const handles = info ? elements(info.pSwapchains, info.swapchainCount) : [];
    const indices = info ? elements(info.pImageIndices, info.swapchainCount) : [];
    const presented = indices.flatMap((index, at) => {
      const swapchain = call.find("VkSwapchainKHR", handles[at] ?? 0);
      if (!swapchain) return [];
      if (handles.indexOf(swapchain.handle) < at) {
        call.report(
          "VkPresentInfoKHR-pSwapchain-09231",
          `${capitalized(nameOf(swapchain))} is in \`pSwapchains\` twice.`,
          "Present one image of it at a time.",
        );
        return [];
      }
      const status = troubleOf(swapchain) ?? 0;
      store(info?.pResults ?? null, at, status);
      return [{ window: swapchain.window, image: release(call, swapchain, index), status }];
    });
    const waits = info ? elements(info.pWaitSemaphores, info.waitSemaphoreCount) : [];
    presentImages(
      call,
      queue,
      waits,
      presented.flatMap(({ image }) => image ?? []),
    );
    countFrame(
      call,
      presented.find(({ status }) => !status),
    );
    return presented.find(({ status }) => status)?.status;
  },
};
