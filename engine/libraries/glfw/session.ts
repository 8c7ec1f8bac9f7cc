// What GLFW remembers during one run.
import { type Callback, Halt, type HostResult, type Pointer } from "../../language/library";
import type { Call } from "../../vulkan/core/call";
import { store } from "../../vulkan/core/pointers";
import { code } from "../../vulkan/core/words";
import type { Window } from "../../vulkan/present/display";
import { GLFW } from "./constants";
import type { WindowEvent } from "./events";

export interface GlfwWindow extends Window {
  handle: number;
  line: number;
  /** Its attributes and its input modes, by GLFW's constant. */
  settings: Map<number, number>;
  /** By the middle of the setter's name, such as "FramebufferSize". */
  callbacks: Map<string, Callback | null>;
  position: number[];
  /** The least width and height, then the greatest. */
  sizeLimits: number[];
  aspect?: number;
  cursor: number[];
  /** The program has set the cursor's place. */
  warped: boolean;
  /** One of GLFW's standard cursors. */
  shape: number;
  /** The events that no poll has delivered yet. */
  waiting: WindowEvent[];
  /** The keys and buttons that are held, and those that stick until the program has asked for them. */
  down: Set<number>;
  stuck: Set<number>;
  monitor: number;
  userPointer: Pointer | null;
  shouldClose: boolean;
  /** Its callbacks have not heard of its new size. */
  resized: boolean;
}

/** Each takes the arguments that header.ts gives it; a first one that is a window arrives as a GlfwWindow. */
export type Functions = Record<string, (call: Call, ...values: never[]) => unknown>;

export const SCREEN = { handle: 0x300, width: 1920, height: 1080 };

export class Session {
  initialized = false;
  terminatedOn?: number;
  readonly hints = new Map<number, number>();
  readonly windows = new Map<number, GlfwWindow>();
  /** Those that belong to no window, by their setter. */
  readonly callbacks = new Map<string, Callback | null>();
  lastError?: { error: number; description: string };
  /** How often the program has asked whether to close, and how often it has looked for events. */
  asked = 0;
  polled = 0;
  /** In Play: how often it has done either since it last paused. */
  idleTurns = 0;
  timeOffset = 0;
  clipboard = "";
}

export const sessionOf = (call: Call): Session => call.model.of(Session);

/** Sets a callback, and gives the one before it. */
export function exchange(callbacks: Session["callbacks"], name: string, callback: Callback | null): Callback | null {
  const previous = callbacks.get(name) ?? null;
  callbacks.set(name, callback);
  return previous;
}

export function tell(window: GlfwWindow, event: string, ...values: number[]): void {
  if (window.destroyedOn === undefined) window.callbacks.get(event)?.call([window.handle, ...values]);
}

/** GLFW's own errors: the call fails, the program's callback hears of it, and the run goes on. */
export function fail(call: Call, error: string, description: string, fix: string): void {
  const session = sessionOf(call);
  call.remark("warning", "PG-glfw", `${code(call.name)} fails with ${code(`GLFW_${error}`)}. ${description}`, fix);
  session.lastError = { error: GLFW[error], description: description.replaceAll("`", "") };
  session.callbacks.get("glfwSetErrorCallback")?.call([GLFW[error], session.lastError.description]);
}

/** Real GLFW would crash on a window that is none. */
export function windowOf(call: Call, handle: number | null): GlfwWindow {
  const window = sessionOf(call).windows.get(handle ?? 0);
  if (window && window.destroyedOn === undefined) return window;
  const fault = window
    ? `a window that line ${window.destroyedOn} destroyed`
    : handle
      ? "a pointer to no window"
      : "a null window";
  throw new Halt({
    id: "PG-glfw",
    message: `${code(call.name)} gets ${fault}.`,
    fix: window
      ? "Destroy the window after its last use."
      : "Pass what `glfwCreateWindow` returned, and check that it is not null.",
  });
}

export type Output = Pointer<number> | null;

/** GLFW lets any of its output pointers be null. */
export function give(outputs: Output[], ...values: number[]): HostResult {
  for (const [index, output] of outputs.entries()) store(output, 0, values[index] ?? 0);
  return undefined;
}
