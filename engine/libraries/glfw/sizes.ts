// The sizes that a window may have.
import { Halt } from "../../language/library";
import type { Call } from "../../vulkan/core/call";
import { LIMITS } from "../../vulkan/device/limits";
import { fail, type GlfwWindow } from "./session";

interface Size {
  width: number;
  height: number;
}

const LARGEST = LIMITS.maxFramebufferSize;

export function isPossibleSize(call: Call, width: number, height: number): boolean {
  if (width > LARGEST || height > LARGEST)
    throw new Halt({
      id: "PG-limit-picture",
      message: `The window would be ${width} × ${height}, and the playground's limit is ${LARGEST} × ${LARGEST}.`,
      fix: "Ask for a smaller window.",
    });
  if (width > 0 && height > 0) return true;
  fail(call, "INVALID_VALUE", `The window would be ${width} × ${height}.`, "Give it a width and a height above 0.");
  return false;
}

/** A limit below 1 is GLFW_DONT_CARE. */
const within = (size: number, least = 0, most = 0) =>
  Math.min(Math.max(Math.round(size) || 1, least, 1), most > 0 ? most : LARGEST, LARGEST);

/** What a window manager makes of the size that someone drags the window to. */
export function allowedSize({ sizeLimits, aspect }: GlfwWindow, { width, height }: Size): Size {
  const [minWidth, minHeight, maxWidth, maxHeight] = sizeLimits;
  const fitted = aspect ? Math.min(width, height * aspect) : width;
  return {
    width: within(fitted, minWidth, maxWidth),
    height: within(aspect ? fitted / aspect : height, minHeight, maxHeight),
  };
}
