// Keys, the mouse and the wheel: the events that wait for a poll, and the state that they leave.
import type { Pointer } from "../../language/library";
import type { Model } from "../../vulkan/core/model";
import { Display } from "../../vulkan/present/display";
import { GLFW } from "./constants";
import type { WindowEvent, WindowManners } from "./events";
import { type Functions, type GlfwWindow, give, type Output, Session, sessionOf, tell } from "./session";
import { allowedSize } from "./sizes";

/** Of a program that never polls. */
const MAX_WAITING = 1000;
/** With more events than this, a poll holds none back. */
const MAX_HELD_BACK = 32;
const LOCK_MODS = GLFW.MOD_CAPS_LOCK | GLFW.MOD_NUM_LOCK;

/** A cursor's handle is its shape, so that nothing needs remembering. */
const CSS_CURSORS: Record<number, string> = {
  [GLFW.IBEAM_CURSOR]: "text",
  [GLFW.CROSSHAIR_CURSOR]: "crosshair",
  [GLFW.HAND_CURSOR]: "pointer",
  [GLFW.HRESIZE_CURSOR]: "ew-resize",
  [GLFW.VRESIZE_CURSOR]: "ns-resize",
};

const shownWindow = (model: Model) =>
  [...model.of(Session).windows.values()].find((window) => window === model.of(Display).window);

const isCaptured = ({ settings, warped }: GlfwWindow) =>
  settings.get(GLFW.CURSOR) === GLFW.CURSOR_DISABLED || (warped && settings.get(GLFW.CURSOR) === GLFW.CURSOR_HIDDEN);

export function mannersOf(model: Model): WindowManners | undefined {
  const window = shownWindow(model);
  if (!window) return undefined;
  const { settings, shape } = window;
  return {
    resizable: settings.get(GLFW.RESIZABLE) !== 0,
    cursor: settings.get(GLFW.CURSOR) === GLFW.CURSOR_HIDDEN ? "none" : (CSS_CURSORS[shape] ?? "default"),
    capturesCursor: isCaptured(window),
  };
}

/** For the window that is shown. As on a desktop, its size changes at once, and its callbacks hear of that later. */
export function postEvents(model: Model, events: readonly WindowEvent[]): void {
  const window = shownWindow(model);
  if (!window) return;
  for (const event of events) {
    if (event.kind !== "resize") window.waiting.push(event);
    else if (window.settings.get(GLFW.RESIZABLE) !== 0) {
      const size = allowedSize(window, event);
      if (size.width !== window.width || size.height !== window.height) Object.assign(window, size, { resized: true });
    }
  }
  window.waiting.splice(0, window.waiting.length - MAX_WAITING);
}

/** Keys and buttons share one set, since their numbers do not meet. */
function switched(window: GlfwWindow, code: number, action: number, mods: number): void {
  const isKey = code < 0 || code > GLFW.MOUSE_BUTTON_LAST;
  const wasDown = window.down.has(code);
  if (action === GLFW.RELEASE && !wasDown) return;
  if (action === GLFW.RELEASE) window.down.delete(code);
  else window.down.add(code);
  if (action === GLFW.RELEASE && window.settings.get(isKey ? GLFW.STICKY_KEYS : GLFW.STICKY_MOUSE_BUTTONS))
    window.stuck.add(code);
  if (isKey) tell(window, "Key", code, code, action && (wasDown ? GLFW.REPEAT : GLFW.PRESS), mods);
  else tell(window, "MouseButton", code, action, mods);
}

function deliver(window: GlfwWindow, event: WindowEvent): void {
  const { settings } = window;
  const mods = "mods" in event ? event.mods & (settings.get(GLFW.LOCK_KEY_MODS) ? ~0 : ~LOCK_MODS) : 0;
  switch (event.kind) {
    case "key":
      switched(window, event.key, event.action, mods);
      break;
    case "button":
      switched(window, event.button, event.action, mods);
      break;
    case "text":
      tell(window, "CharMods", event.codepoint, mods);
      tell(window, "Char", event.codepoint);
      break;
    case "move": {
      const [x, y] = window.cursor;
      window.cursor = isCaptured(window) || window.warped ? [x + event.dx, y + event.dy] : [event.x, event.y];
      tell(window, "CursorPos", ...window.cursor);
      break;
    }
    case "scroll":
      tell(window, "Scroll", event.x, event.y);
      break;
    case "enter":
      // The page cannot move the pointer, so the two part where the program sets it, and meet again here.
      if (!isCaptured(window)) window.warped = false;
      settings.set(GLFW.HOVERED, Number(event.entered));
      tell(window, "CursorEnter", Number(event.entered));
      break;
    case "focus":
      if (settings.get(GLFW.FOCUSED) !== Number(event.focused)) {
        settings.set(GLFW.FOCUSED, Number(event.focused));
        tell(window, "WindowFocus", Number(event.focused));
      }
      if (!event.focused) for (const code of [...window.down]) switched(window, code, GLFW.RELEASE, 0);
      break;
    case "close":
      window.shouldClose = true;
      tell(window, "WindowClose");
  }
}

/** A release waits for the poll after its press: frames may be slow here, and a program that asks must see each tap. */
export function deliverEvents(window: GlfwWindow): void {
  const { waiting } = window;
  const pressed = new Set<number>();
  while (waiting.length > 0 && window.destroyedOn === undefined) {
    const [event] = waiting;
    if (event.kind === "key" || event.kind === "button") {
      const code = event.kind === "key" ? event.key : event.button;
      if (event.action !== GLFW.RELEASE) pressed.add(code);
      else if (pressed.has(code) && waiting.length <= MAX_HELD_BACK) return;
    }
    waiting.shift();
    deliver(window, event);
  }
}

const stateOf = (window: GlfwWindow, code: number) => Number(window.stuck.delete(code) || window.down.has(code));

export const INPUT_FUNCTIONS: Functions = {
  glfwGetKey: (_, window: GlfwWindow, key: number) => (key > GLFW.MOUSE_BUTTON_LAST ? stateOf(window, key) : 0),
  glfwGetMouseButton: (_, window: GlfwWindow, button: number) =>
    button >= 0 && button <= GLFW.MOUSE_BUTTON_LAST ? stateOf(window, button) : 0,
  glfwGetKeyName(_, key: number, scancode: number) {
    const code = key === GLFW.KEY_UNKNOWN ? scancode : key;
    return code > GLFW.KEY_SPACE && code <= GLFW.KEY_GRAVE_ACCENT ? String.fromCharCode(code).toLowerCase() : null;
  },
  glfwGetKeyScancode: (_, key: number) => key,

  glfwRawMouseMotionSupported: () => GLFW.TRUE,
  glfwGetCursorPos: (_, window: GlfwWindow, ...outputs: Output[]) => give(outputs, ...window.cursor),
  glfwSetCursorPos(_, window: GlfwWindow, ...cursor: number[]) {
    Object.assign(window, { cursor, warped: true });
  },
  glfwCreateCursor: () => GLFW.ARROW_CURSOR,
  glfwCreateStandardCursor: (_, shape: number) => (shape in CSS_CURSORS ? shape : GLFW.ARROW_CURSOR),
  glfwSetCursor(_, window: GlfwWindow, cursor: number | null) {
    window.shape = cursor ?? 0;
  },

  glfwGetClipboardString: (call) => sessionOf(call).clipboard,
  glfwSetClipboardString(call, _window: number, text: Pointer | null) {
    sessionOf(call).clipboard = text?.text() ?? "";
  },
};
