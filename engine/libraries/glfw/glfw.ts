// GLFW for one run: one monitor, its windows, and a clock that moves with the frames.
import type { Callback, HostResult, HostValue, Pointer } from "../../language/library";
import type { Call } from "../../vulkan/core/call";
import { invoke } from "../../vulkan/core/dispatch";
import { result } from "../../vulkan/core/enumerate";
import { store } from "../../vulkan/core/pointers";
import { code, list } from "../../vulkan/core/words";
import { WINDOW_EXTENSIONS } from "../../vulkan/device/extensions";
import { Display } from "../../vulkan/present/display";
import { createSurface } from "../../vulkan/present/surface";
import { GLFW } from "./constants";
import { glfwHeader } from "./header";
import { INPUT_FUNCTIONS } from "./input";
import {
  exchange,
  type Functions,
  fail,
  type GlfwWindow,
  give,
  type Output,
  SCREEN,
  sessionOf,
  windowOf,
} from "./session";
import { WINDOW_FUNCTIONS } from "./windows";

const VIDEO_MODE = {
  width: SCREEN.width,
  height: SCREEN.height,
  redBits: 8,
  greenBits: 8,
  blueBits: 8,
  refreshRate: 60,
};
const MONITORS = [SCREEN.handle];
const TICKS_PER_SECOND = 1e9;
const WORKS_BEFORE_INIT = /^glfw(Init|InitHint|Terminate|GetVersion\w*|GetError|SetErrorCallback)$/;

const secondsOf = (call: Call) => call.model.of(Display).readClock();

function listOf(count: Output, items: readonly HostResult[]): HostResult {
  store(count, 0, items.length);
  return items.length ? items : null;
}

function createWindowSurface(
  call: Call,
  handle: number,
  windowHandle: number,
  allocator: Pointer | null,
  surface: Output,
): number {
  const window = windowOf(call, windowHandle);
  const instance = call.find("VkInstance", handle);
  if (allocator) call.notModelled("An allocator of your own", "Pass `nullptr` for it.");
  store(surface, 0, 0);
  if (!instance) {
    call.error(
      "PG-glfw",
      `The instance ${call.model.objects.fault("VkInstance", handle)}.`,
      "Create the instance before the surface.",
    );
    return result("ERROR_INITIALIZATION_FAILED");
  }
  if (window.settings.get(GLFW.CLIENT_API) !== GLFW.NO_API) {
    fail(
      call,
      "INVALID_VALUE",
      "The window has an OpenGL context, so Vulkan cannot present to it.",
      `Call \`glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API)\` after \`glfwInit\` and before line ${window.line}.`,
    );
    return result("ERROR_NATIVE_WINDOW_IN_USE_KHR");
  }
  // Any system's surface will do, so that a program that names its own runs as it is.
  if (!instance.extensions.some((name) => /^VK_[A-Z]+_\w+_surface$/.test(name))) {
    fail(
      call,
      "API_UNAVAILABLE",
      `The instance has not enabled ${list(WINDOW_EXTENSIONS.filter((name) => !instance.enabled.enables(name)).map(code), "and")}.`,
      `Create the instance on line ${instance.creation?.span.line} with all that \`glfwGetRequiredInstanceExtensions\` returns.`,
    );
    return result("ERROR_EXTENSION_NOT_PRESENT");
  }
  const created = createSurface(call, instance, window);
  if (surface) created.home = { pointer: surface, index: 0 };
  store(surface, 0, created.handle);
  return result("SUCCESS");
}

function needContext(call: Call, window: GlfwWindow): void {
  if (window.settings.get(GLFW.CLIENT_API) === GLFW.NO_API)
    fail(
      call,
      "NO_WINDOW_CONTEXT",
      "It is for OpenGL, and this window has no OpenGL context.",
      "Remove the call: Vulkan presents through its swapchain.",
    );
}

const setCallback = (call: Call, callback: Callback | null) => exchange(sessionOf(call).callbacks, call.name, callback);

/** What is not here has no effect on a picture in a page, and returns 0 or null. */
const FUNCTIONS: Functions = {
  ...WINDOW_FUNCTIONS,
  ...INPUT_FUNCTIONS,
  glfwInit(call) {
    sessionOf(call).initialized = true;
    return GLFW.TRUE;
  },
  glfwTerminate(call) {
    const session = sessionOf(call);
    for (const window of session.windows.values()) window.destroyedOn ??= call.line;
    session.hints.clear();
    session.initialized = false;
    session.terminatedOn = call.line;
  },
  glfwGetVersion: (_, ...outputs: Output[]) =>
    give(outputs, GLFW.VERSION_MAJOR, GLFW.VERSION_MINOR, GLFW.VERSION_REVISION),
  glfwGetVersionString: () => `${GLFW.VERSION_MAJOR}.${GLFW.VERSION_MINOR}.${GLFW.VERSION_REVISION} vkplay`,
  glfwGetError(call, description: Pointer | null) {
    const session = sessionOf(call);
    const { lastError } = session;
    session.lastError = undefined;
    description?.set(0, lastError?.description ?? null);
    return lastError?.error;
  },
  glfwSetErrorCallback: setCallback,
  glfwSetMonitorCallback: setCallback,
  glfwSetJoystickCallback: setCallback,

  glfwGetMonitors: (_, count: Output) => listOf(count, MONITORS),
  glfwGetPrimaryMonitor: () => SCREEN.handle,
  glfwGetMonitorPos: (_, _monitor: number, ...outputs: Output[]) => give(outputs),
  glfwGetMonitorWorkarea: (_, _monitor: number, ...outputs: Output[]) =>
    give(outputs, 0, 0, SCREEN.width, SCREEN.height),
  glfwGetMonitorPhysicalSize: (_, _monitor: number, ...outputs: Output[]) => give(outputs, 508, 286),
  glfwGetMonitorContentScale: (_, _monitor: number, ...outputs: Output[]) => give(outputs, 1, 1),
  glfwGetMonitorName: () => "vkplay",
  glfwGetVideoMode: () => VIDEO_MODE,
  glfwGetVideoModes: (_, _monitor: number, count: Output) => listOf(count, [VIDEO_MODE]),

  glfwGetJoystickAxes: (_, _joystick: number, count: Output) => listOf(count, []),
  glfwGetJoystickButtons: (_, _joystick: number, count: Output) => listOf(count, []),

  glfwGetTime: (call) => secondsOf(call) + sessionOf(call).timeOffset,
  glfwSetTime(call, time: number) {
    sessionOf(call).timeOffset = time - secondsOf(call);
  },
  glfwGetTimerValue: (call) => Math.floor(secondsOf(call) * TICKS_PER_SECOND),
  glfwGetTimerFrequency: () => TICKS_PER_SECOND,

  glfwMakeContextCurrent: (call, handle: number | null) => handle && needContext(call, windowOf(call, handle)),
  glfwSwapBuffers: needContext,

  glfwVulkanSupported: () => GLFW.TRUE,
  glfwGetRequiredInstanceExtensions: (_, count: Output) => listOf(count, WINDOW_EXTENSIONS),
  glfwGetInstanceProcAddress: (call, instance: number, pName: Pointer<number>) =>
    invoke(call, "vkGetInstanceProcAddr", { instance, pName }),
  glfwGetPhysicalDevicePresentationSupport: (call, _instance: number, _device: number, family: number) =>
    Number(family < call.model.physical.families.length),
  glfwCreateWindowSurface: createWindowSurface,
};

function failUninitialized(call: Call, values: readonly HostValue[]): HostResult {
  const { terminatedOn } = sessionOf(call);
  if (terminatedOn)
    fail(
      call,
      "NOT_INITIALIZED",
      "GLFW has been shut down.",
      `Make this call before \`glfwTerminate\` on line ${terminatedOn}.`,
    );
  else fail(call, "NOT_INITIALIZED", "GLFW has not been initialized.", "Call `glfwInit` first.");
  if (call.name === "glfwGetRequiredInstanceExtensions") store(values[0] as Output, 0, 0);
  return call.name === "glfwCreateWindowSurface" ? result("ERROR_INITIALIZATION_FAILED") : 0;
}

export function callGlfw(call: Call, values: readonly HostValue[]): HostResult {
  if (!sessionOf(call).initialized && !WORKS_BEFORE_INIT.test(call.name)) return failUninitialized(call, values);
  const declared = glfwHeader.lookup(call.name);
  const takesWindow =
    declared?.kind === "function" && declared.parameters[0]?.name === "window" && call.name !== "glfwDestroyWindow";
  const given = takesWindow ? [windowOf(call, values[0] as number), ...values.slice(1)] : values;
  return (FUNCTIONS[call.name]?.(call, ...(given as never[])) ?? 0) as HostResult;
}
