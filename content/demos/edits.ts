// Small changes to a program's text. Each throws where it finds nothing to change.
import { facts } from "../../engine/registry/registry";

export type Edit = (text: string) => string;

/** In `words`, a space stands for any white space and `…` for any text. */
const pattern = (words: string) =>
  words
    .replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")
    .replaceAll(" ", "\\s+")
    .replaceAll("…", "[^]*?");

function change(text: string, what: string, find: RegExp, replacement: (found: string, ...groups: string[]) => string) {
  if (!text.match(find)) throw new Error(`the program has no \`${what}\``);
  return text.replace(find, replacement);
}

/** A whole statement that starts with `start`, and its indentation. */
const statement = (start: string, flags = "") => new RegExp(`^( *)${pattern(start)}[^;]*;`, `m${flags}`);
const indented = (indent: string, lines: string[]) => lines.map((line) => indent + line).join("\n");

export const all =
  (...edits: Edit[]): Edit =>
  (text) =>
    edits.reduce((edited, edit) => edit(edited), text);

/** Replaces the first `find`. */
export const swap =
  (find: string, replacement: string): Edit =>
  (text) =>
    change(text, find, new RegExp(pattern(find)), () => replacement);

/** Comments out every statement that starts with `start`. */
export const drop =
  (start: string): Edit =>
  (text) =>
    change(text, start, statement(start, "g"), (found) =>
      found.replace(new RegExp(`^ {0,${found.search(/[^ ]/)}}`, "gm"), "$&// "),
    );

/** Deletes the first statement that starts with `start`, or puts `lines` in its place. */
export const instead =
  (start: string, ...lines: string[]): Edit =>
  (text) =>
    change(text, start, new RegExp(`${statement(start).source}${lines.length ? "" : "\\n?"}`, "m"), (_, indent) =>
      indented(indent, lines),
    );

export const before =
  (start: string, ...lines: string[]): Edit =>
  (text) =>
    change(text, start, statement(start), (found, indent) => `${indented(indent, lines)}\n${found}`);

export const after =
  (start: string, ...lines: string[]): Edit =>
  (text) =>
    change(text, start, statement(start), (found, indent) => `${found}\n${indented(indent, lines)}`);

export const repeat =
  (start: string): Edit =>
  (text) =>
    change(text, start, statement(start), (found) => `${found}\n${found}`);

export const first =
  (...lines: string[]): Edit =>
  (text) =>
    `${lines.join("\n")}\n${text}`;

/** Up to the comma or the brace that ends it. */
const VALUE = "(?:\\{(?:[^{}]|\\{[^{}]*\\})*\\}|\\([^()]*\\)|[^,(){}])+";

/** Gives `variable.member` a value: in the variable's initializer if it names the member, or else just after it. */
export const set =
  (path: string, value: string | number): Edit =>
  (text) => {
    const [, variable, member] = /^(\w+)(.*)/.exec(path) as string[];
    const declared = new RegExp(`^( *)\\w+ ${variable}(\\[\\d*\\])?(?: =|\\{)[^;]*;`, "m");
    return change(text, variable, declared, (declaration, indent, isArray) => {
      const designator = new RegExp(`([{,]\\s*${pattern(member)} = )${VALUE}`);
      return !isArray && designator.test(declaration)
        ? declaration.replace(designator, (_, start) => `${start}${value}`)
        : `${declaration}\n${indent}${path} = ${value};`;
    });
  };

/** Moves a statement, given in full, ahead of the first one that starts with `start`. */
export const moved = (whole: string, start: string): Edit => all(instead(whole.slice(0, -1)), before(start, whole));

/** Changes arguments of the first call of `command`, by the names of its parameters. */
export const pass =
  (command: string, values: Record<string, string | number>): Edit =>
  (text) =>
    change(text, command, new RegExp(`\\b${command}\\(([^;]*)\\);`), (_, list) => {
      const words = list.split(/,(?![^(]*\))/);
      for (const [name, value] of Object.entries(values)) {
        const index = facts.commands[command].parameters.findIndex((parameter) => parameter.name === name);
        if (index < 0) throw new Error(`${command} has no parameter \`${name}\``);
        words[index] = words[index].replace(/\S.*/s, String(value));
      }
      return `${command}(${words.join(",")});`;
    });
