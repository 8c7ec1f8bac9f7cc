// Windows, and the loop that looks for their events. Only in Play does anybody touch one.
import { type Callback, Halt, type Pointer } from "../../language/library";
import type { Call } from "../../vulkan/core/call";
import { Display } from "../../vulkan/present/display";
import { GLFW } from "./constants";
import { WINDOW_EVENTS } from "./header";
import { deliverEvents } from "./input";
import {
  exchange,
  type Functions,
  type GlfwWindow,
  give,
  type Output,
  SCREEN,
  sessionOf,
  tell,
  windowOf,
} from "./session";
import { isPossibleSize } from "./sizes";

const FIRST_HANDLE = 0x400;
const MAX_WINDOWS = 64;
const MAX_TITLE_LENGTH = 200;
/** A loop that presents nothing ends after this many turns. */
const PATIENCE = 100;
const MAX_IDLE_POLLS = 10_000;
/** In Play, a loop that presents nothing pauses after this many questions and polls. */
const IDLE_TURNS = 4;

const DEFAULTS: [number, number][] = [
  ...["FOCUSED", "RESIZABLE", "VISIBLE", "DECORATED", "AUTO_ICONIFY", "FOCUS_ON_SHOW"].map((name): [number, number] => [
    GLFW[name],
    1,
  ]),
  [GLFW.CLIENT_API, GLFW.OPENGL_API],
  [GLFW.CURSOR, GLFW.CURSOR_NORMAL],
];

const titleOf = (title: Pointer | null) => title?.text().slice(0, MAX_TITLE_LENGTH) ?? "";

function resize(call: Call, window: GlfwWindow, width: number, height: number): void {
  if ((width === window.width && height === window.height) || !isPossibleSize(call, width, height)) return;
  Object.assign(window, { width, height, resized: true });
}

function isOver(call: Call, turns: number): boolean {
  const display = call.model.of(Display);
  if (display.isLive) {
    if (++sessionOf(call).idleTurns > IDLE_TURNS) call.program.pause();
    return false;
  }
  display.wasClosed ||= display.isDone || turns > PATIENCE + Math.max(0, display.presents - PATIENCE / 2);
  return display.wasClosed;
}

function pollEvents(call: Call): void {
  const session = sessionOf(call);
  const display = call.model.of(Display);
  if (++session.polled > MAX_IDLE_POLLS + display.presents * PATIENCE && !display.isLive)
    throw new Halt({
      id: "PG-waits-forever",
      message: "The program keeps waiting for events, and nobody touches the playground's window before Play.",
      fix: "End the loop when `glfwWindowShouldClose` says so.",
    });
  // A program that never asks whether to close waits to be told.
  const closes = (display.isLive || !session.asked) && isOver(call, session.polled);
  for (const window of session.windows.values()) {
    if (window.destroyedOn !== undefined) continue;
    if (window.resized) {
      window.resized = false;
      for (const event of ["FramebufferSize", "WindowSize"]) tell(window, event, window.width, window.height);
      tell(window, "WindowRefresh");
    }
    if (closes && !window.shouldClose) window.waiting.push({ kind: "close" });
    deliverEvents(window);
  }
}

const setting = (name: string, value: number) => (_: Call, window: GlfwWindow) =>
  void window.settings.set(GLFW[name], value);
const getSetting = (_: Call, window: GlfwWindow, key: number) => window.settings.get(key) ?? 0;
const setSetting = (_: Call, window: GlfwWindow, key: number, value: number) => void window.settings.set(key, value);
const getSize = (_: Call, { width, height }: GlfwWindow, ...outputs: Output[]) => give(outputs, width, height);

const callbackSetters = Object.keys(WINDOW_EVENTS).map((event) => [
  `glfwSet${event}Callback`,
  (_: Call, window: GlfwWindow, callback: Callback | null) => exchange(window.callbacks, event, callback),
]);

export const WINDOW_FUNCTIONS: Functions = {
  ...Object.fromEntries(callbackSetters),
  glfwDefaultWindowHints: (call) => sessionOf(call).hints.clear(),
  glfwWindowHint: (call, hint: number, value: number) => void sessionOf(call).hints.set(hint, value),

  glfwCreateWindow(call, width: number, height: number, title: Pointer | null, monitor: number | null) {
    const { windows, hints } = sessionOf(call);
    if (!isPossibleSize(call, width, height)) return null;
    if (windows.size >= MAX_WINDOWS)
      throw new Halt({
        id: "PG-limit-objects",
        message: `The program opens more than ${MAX_WINDOWS} windows, which is the playground's limit.`,
      });
    const window: GlfwWindow = {
      handle: FIRST_HANDLE + windows.size * 0x10,
      line: call.line,
      width,
      height,
      title: titleOf(title),
      settings: new Map([...DEFAULTS, ...hints]),
      callbacks: new Map(),
      position: [0, 0],
      sizeLimits: [],
      cursor: [width / 2, height / 2],
      warped: false,
      shape: 0,
      waiting: [],
      down: new Set(),
      stuck: new Set(),
      monitor: monitor ?? 0,
      userPointer: null,
      shouldClose: false,
      resized: false,
    };
    windows.set(window.handle, window);
    call.model.of(Display).window ??= window;
    return window.handle;
  },
  glfwDestroyWindow(call, handle: number | null) {
    if (handle) windowOf(call, handle).destroyedOn = call.line;
  },

  glfwWindowShouldClose: (call, window: GlfwWindow) =>
    Number(isOver(call, ++sessionOf(call).asked) || window.shouldClose),
  glfwSetWindowShouldClose(_, window: GlfwWindow, value: number) {
    window.shouldClose = value !== 0;
  },
  glfwSetWindowTitle(_, window: GlfwWindow, title: Pointer | null) {
    window.title = titleOf(title);
  },
  glfwSetWindowUserPointer(_, window: GlfwWindow, pointer: Pointer | null) {
    window.userPointer = pointer;
  },
  glfwGetWindowUserPointer: (_, window: GlfwWindow) => window.userPointer,

  glfwGetWindowSize: getSize,
  glfwGetFramebufferSize: getSize,
  glfwSetWindowSize: resize,
  glfwSetWindowSizeLimits(_, window: GlfwWindow, ...limits: number[]) {
    window.sizeLimits = limits;
  },
  glfwSetWindowAspectRatio(_, window: GlfwWindow, width: number, height: number) {
    window.aspect = width > 0 && height > 0 ? width / height : undefined;
  },
  glfwGetWindowPos: (_, window: GlfwWindow, ...outputs: Output[]) => give(outputs, ...window.position),
  glfwSetWindowPos(_, window: GlfwWindow, ...position: number[]) {
    window.position = position;
  },
  glfwGetWindowFrameSize: (_, _window: GlfwWindow, ...outputs: Output[]) => give(outputs),
  glfwGetWindowContentScale: (_, _window: GlfwWindow, ...outputs: Output[]) => give(outputs, 1, 1),
  glfwGetWindowOpacity: () => 1,
  glfwGetWindowMonitor: (_, window: GlfwWindow) => window.monitor,
  glfwSetWindowMonitor(
    call,
    window: GlfwWindow,
    monitor: number | null,
    _x: number,
    _y: number,
    width: number,
    height: number,
  ) {
    window.monitor = monitor ? SCREEN.handle : 0;
    resize(call, window, width, height);
  },
  glfwShowWindow: setting("VISIBLE", 1),
  glfwHideWindow: setting("VISIBLE", 0),
  glfwGetWindowAttrib: getSetting,
  glfwSetWindowAttrib: setSetting,
  glfwGetInputMode: getSetting,
  glfwSetInputMode: setSetting,

  glfwPollEvents: pollEvents,
  glfwWaitEvents: pollEvents,
  glfwWaitEventsTimeout: pollEvents,
};
