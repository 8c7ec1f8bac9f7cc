import { edited, fixture, runPrepared } from "./cases";

const WINDOW = fixture("rules/window");

/** The program of fixtures/rules, with code at the places that its comments name, and at `top`. */
export function windowWith({ top = "", ...places }) {
  const edits = Object.entries(places).map(([place, code]) => ({
    file: "main.c",
    from: `// ${place}\n`,
    to: `${code}\n`,
  }));
  return edited(WINDOW, [...edits, { file: "main.c", from: "VkDevice device;", to: `VkDevice device; ${top}` }]);
}

export const runWindow = (places, options) => runPrepared(windowWith(places), options);

export const lineOf = (text) => WINDOW.files[0].content.split("\n").findIndex((line) => line.includes(text)) + 1;

export const idsOf = ({ problems }) => problems.map(({ id }) => id.replace("VUID-", ""));
