// The browser's keys, buttons and modifiers, as GLFW numbers them.
import { isCpp, type Project } from "@/engine/files";
import { GLFW } from "@/engine/libraries/glfw/constants";

const RENAMED: Record<string, string> = {
  Quote: "APOSTROPHE",
  Backquote: "GRAVE_ACCENT",
  IntlBackslash: "WORLD_1",
  ContextMenu: "MENU",
};
const MAX_TOUCH_KEYS = 16;

/** Both name a key by its place on an American keyboard. */
export function keyOf(code: string): number {
  const name = code
    .replace(/^(Key|Digit|Arrow)/, "")
    .replace(/^Numpad/, "KP_")
    .replace(/^Meta/, "Super")
    .replace(/^(.+)(Left|Right)$/, "$2_$1")
    .replace(/([a-z])([A-Z])/, "$1_$2");
  return GLFW[`KEY_${RENAMED[code] ?? name.toUpperCase()}`] ?? GLFW.KEY_UNKNOWN;
}

/** By the browser's number, which has the middle button before the right one. */
export const BUTTONS = [0, 2, 1, 3, 4];

const MODIFIERS = ["Shift", "Control", "Alt", "Meta", "CapsLock", "NumLock"];

export const modsOf = (event: KeyboardEvent | MouseEvent): number =>
  MODIFIERS.reduce((mods, name, bit) => mods | (Number(event.getModifierState(name)) << bit), 0);

/** The keys that a program names, and whether it takes text. A phone needs buttons for those. */
export function inputNamedIn({ files }: Project): { keys: string[]; text: boolean } {
  const code = files.flatMap(({ path, content }) => (isCpp(path) && typeof content === "string" ? content : [])).join();
  const names = [...code.matchAll(/(?<!#define\s+)\bGLFW_KEY_(?!LAST|UNKNOWN)(\w+)/g)].map(([, name]) => name);
  const keys = [...new Set(names)].filter((name) => `KEY_${name}` in GLFW).slice(0, MAX_TOUCH_KEYS);
  return { keys, text: /\bglfwSetChar(Mods)?Callback\b/.test(code) };
}
