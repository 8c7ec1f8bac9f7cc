import { type StoredFormat, storageKey, writeStored } from "../storage/storage";

type Theme = "light" | "dark";

const KEY = "theme";
const FORMAT: StoredFormat<Theme> = { version: 1, isValid: (value) => value === "light" || value === "dark" };

/** Runs in <head>, before the first paint. */
export const APPLY_STORED_THEME = `try{var t=JSON.parse(localStorage.getItem("${storageKey(KEY)}")).value;if(t==="light"||t==="dark")document.documentElement.dataset.theme=t}catch(e){}`;

const systemIsDark = () => matchMedia("(prefers-color-scheme: dark)");

export function currentTheme(): Theme {
  const chosen = document.documentElement.dataset.theme;
  if (FORMAT.isValid(chosen)) return chosen;
  return systemIsDark().matches ? "dark" : "light";
}

export function switchTheme() {
  const theme = currentTheme() === "dark" ? "light" : "dark";
  document.documentElement.dataset.theme = theme;
  writeStored(KEY, FORMAT, theme);
}

export function onThemeChange(listener: () => void) {
  new MutationObserver(listener).observe(document.documentElement, { attributeFilter: ["data-theme"] });
  systemIsDark().addEventListener("change", listener);
}
