// Turns what happens on the picture into the events of the program's window.
import { GLFW } from "@/engine/libraries/glfw/constants";
import type { WindowEvent } from "@/engine/libraries/glfw/events";
import { BUTTONS, keyOf, modsOf } from "./keys";

/** One notch of a wheel, in pixels, lines and pages. GLFW counts notches, upwards. */
const NOTCH = [100, 3, 1];
/** How far two fingers part for one notch. */
const PINCH_PIXELS = 30;

interface Listener {
  send(event: WindowEvent): void;
  /** The window as it is now. */
  window(): { width: number; height: number; capturesCursor: boolean };
}

function listenToKeys(surface: HTMLElement, { send }: Listener, signal: AbortSignal): void {
  const onKey = (event: KeyboardEvent) => {
    // Tab is the page's, so that the keyboard can always leave.
    if (event.key === "Tab") return;
    const isDown = event.type === "keydown";
    const mods = modsOf(event);
    send({ kind: "key", key: keyOf(event.code), action: isDown ? GLFW.PRESS : GLFW.RELEASE, mods });
    const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
    if (isDown && !isShortcut && [...event.key].length === 1)
      send({ kind: "text", codepoint: event.key.codePointAt(0) ?? 0, mods });
    // The browser keeps its own keys, and the page's shortcuts hear none of the others.
    if (isShortcut || /^(F\d+|Escape)$/.test(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  surface.addEventListener("keydown", onKey, { signal });
  surface.addEventListener("keyup", onKey, { signal });
  surface.addEventListener("focus", () => send({ kind: "focus", focused: true }), { signal });
  const onBlur = () => {
    send({ kind: "focus", focused: false });
    if (document.pointerLockElement === surface) document.exitPointerLock();
  };
  surface.addEventListener("blur", onBlur, { signal });
}

/** One finger is the left button, and two that part are the wheel. */
function listenToPointers(surface: HTMLElement, { send, window }: Listener, signal: AbortSignal): void {
  const on = <Type extends keyof HTMLElementEventMap>(type: Type, hear: (event: HTMLElementEventMap[Type]) => void) =>
    surface.addEventListener(type, hear, { signal, passive: false });
  const fingers = new Map<number, PointerEvent>();
  let last: MouseEvent | undefined;

  function move(event: MouseEvent) {
    const box = surface.getBoundingClientRect();
    const { width, height, capturesCursor } = window();
    const scale = width / box.width;
    const isLocked = document.pointerLockElement === surface;
    const from = last ?? event;
    const [dx, dy] = isLocked
      ? [event.movementX, event.movementY]
      : [(event.clientX - from.clientX) * scale, (event.clientY - from.clientY) * scale];
    last = event;
    // A pointer that only passes over the picture should not turn a camera.
    if (capturesCursor && !isLocked && !event.buttons) return;
    send({
      kind: "move",
      x: (event.clientX - box.left) * scale,
      y: ((event.clientY - box.top) * height) / box.height,
      dx,
      dy,
    });
  }
  const press = (event: MouseEvent, action: number) =>
    send({ kind: "button", button: BUTTONS[event.button] ?? 0, action, mods: modsOf(event) });
  function spread() {
    const [a, b] = fingers.values();
    return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
  }

  on("pointerdown", (event) => {
    surface.focus({ preventScroll: true });
    if (event.pointerType === "mouse" && window().capturesCursor) {
      // The browser may refuse, as just after Escape. Dragging then does the same.
      if (!document.pointerLockElement) surface.requestPointerLock()?.catch(() => undefined);
    } else if (!document.pointerLockElement) surface.setPointerCapture(event.pointerId);
    if (event.pointerType !== "mouse") fingers.set(event.pointerId, event);
    if (fingers.size > 1) return press(event, GLFW.RELEASE);
    last = undefined;
    move(event);
    press(event, GLFW.PRESS);
  });
  on("pointermove", (event) => {
    if (fingers.size > 1 && fingers.has(event.pointerId)) {
      const before = spread();
      fingers.set(event.pointerId, event);
      last = undefined;
      return send({ kind: "scroll", x: 0, y: (spread() - before) / PINCH_PIXELS });
    }
    if (fingers.has(event.pointerId)) fingers.set(event.pointerId, event);
    move(event);
    // While one button is held, the others come and go as movements.
    if (event.button >= 0) press(event, event.buttons & (1 << BUTTONS[event.button]) ? GLFW.PRESS : GLFW.RELEASE);
  });
  for (const type of ["pointerup", "pointercancel"] as const)
    on(type, (event) => {
      fingers.delete(event.pointerId);
      press(event, GLFW.RELEASE);
    });
  on("pointerenter", () => {
    last = undefined;
    send({ kind: "enter", entered: true });
  });
  on("pointerleave", () => send({ kind: "enter", entered: false }));
  on("contextmenu", (event) => event.preventDefault());
  on("wheel", (event) => {
    // The page scrolls past a picture that nobody has chosen.
    if (document.activeElement !== surface) return;
    event.preventDefault();
    const notch = NOTCH[event.deltaMode];
    send({ kind: "scroll", x: -event.deltaX / notch || 0, y: -event.deltaY / notch || 0 });
  });
}

/** Returns what ends it. */
export function listen(surface: HTMLElement, listener: Listener): () => void {
  const life = new AbortController();
  listenToKeys(surface, listener, life.signal);
  listenToPointers(surface, listener, life.signal);
  return () => {
    life.abort();
    if (document.pointerLockElement === surface) document.exitPointerLock();
  };
}
