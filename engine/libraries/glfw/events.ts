// What someone does to a window in Play, and what the page must know of that window.

/** Keys, buttons, actions and modifiers are GLFW's constants. Places are in the window's pixels. */
export type WindowEvent =
  | { kind: "key"; key: number; action: number; mods: number }
  | { kind: "button"; button: number; action: number; mods: number }
  | { kind: "text"; codepoint: number; mods: number }
  /** A captured cursor has no place, so the window then goes by `dx` and `dy`. */
  | { kind: "move"; x: number; y: number; dx: number; dy: number }
  | { kind: "scroll"; x: number; y: number }
  | { kind: "enter"; entered: boolean }
  | { kind: "focus"; focused: boolean }
  | { kind: "resize"; width: number; height: number }
  | { kind: "close" };

export interface WindowManners {
  resizable: boolean;
  /** As CSS names it. */
  cursor: string;
  /** The program wants the pointer's movement without its place, as for turning a camera. */
  capturesCursor: boolean;
}
