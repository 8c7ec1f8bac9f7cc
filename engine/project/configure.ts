// What a project's own build would tell the compiler.
import { type ForcedInclude, folderOf, nameOf, type Project } from "../files";
import { lineIn } from "../lines";
import { isInside } from "./paths";
import { entryOf, sourcesOf } from "./programs";

const WORD = /(?:"(?:\\.|[^"\\])*"|\\.|[^\s"\\])+/gs;
const COMMAND = /^[ \t]*(\w+)[ \t]*\(((?:"(?:\\.|[^"\\])*"|[^()"]){0,4000})/gm;
const VISIBILITY = /^(PRIVATE|PUBLIC|INTERFACE|BEFORE)$/;
const FOLDERS = /^(CMAKE_(CURRENT_)?(SOURCE|BINARY|LIST|RUNTIME_OUTPUT)|PROJECT_(SOURCE|BINARY))_DIR(ECTORY)?$/;

/** Quotes around a whole word are CMake's; those inside it, and escaped ones, reach the compiler. */
const unquoted = (word: string) => word.replace(/^"(.*)"$/s, "$1").replace(/\\(["\\])/g, "$1");

interface Command {
  name: string;
  words: string[];
  /** In its script. */
  line: number;
}

/** Only what holds on every machine: nothing under an `if`. A variable that is not known stays as it is written. */
function commandsOf(script: string, variables: Map<string, string>): Command[] {
  const expand = (word: string) =>
    word.replace(/\$\{(\w+)\}/g, (whole, name) => variables.get(name) ?? (FOLDERS.test(name) ? "." : whole));
  const text = script.replace(/^[ \t]*#.*|[ \t]#[^"\n]*$/gm, "");
  const commands: Command[] = [];
  let [depth, line, counted] = [0, 1, 0];
  for (const { 1: written, 2: list, index } of text.matchAll(COMMAND)) {
    const name = written.toLowerCase();
    const words = (list.match(WORD) ?? []).map((word) => expand(unquoted(word)).slice(0, 1000));
    for (; counted < index; counted++) if (text[counted] === "\n") line++;
    if (/^(if|function|macro|foreach)$/.test(name)) depth++;
    else if (/^end(if|function|macro|foreach)$/.test(name)) depth--;
    else if (depth > 0) continue;
    else if (name === "set" && words.length === 2) variables.set(words[0], words[1]);
    else if (!name.startsWith("target_")) commands.push({ name, words, line });
    else commands.push({ name, words: words.slice(1).filter((word) => !VISIBILITY.test(word)), line });
  }
  return commands;
}

function definesIn({ name, words }: Command): [string, string][] {
  const flags = name === "add_definitions" ? words.filter((word) => word.startsWith("-D")) : [];
  return (/^(add|target)_compile_definitions$/.test(name) ? words : flags).flatMap((word) => {
    const [, macro, value = "1"] = word.match(/^(?:-D)?([A-Za-z_]\w*)(?:=([^$\n]*))?$/) ?? [];
    // The window system is the playground's own.
    return macro && !/^(VK_USE_PLATFORM|GLFW_EXPOSE)_/.test(macro) ? [[macro, value]] : [];
  });
}

/** As they are written: `pch.h`, `<vector>`, `"pch.h"` or `[["pch.h"]]`. */
function headersIn({ name, words }: Command): string[] {
  if (name === "target_precompile_headers") {
    const forCxx = (word: string) =>
      word.replace(/^\$<\$<COMPILE_LANGUAGE:CXX>:(.*)>$/, "$1").replace("$<ANGLE-R>", ">");
    return words[0] === "REUSE_FROM" ? [] : words.map(forCxx);
  }
  if (!/^((add|target)_compile_options|add_definitions)$/.test(name)) return [];
  const flags = words.join(" ").replaceAll("SHELL:", "");
  return Array.from(flags.matchAll(/(?:^| )(?:-include[ =]?|[/-]FI ?)(\S+)/g), ([, header]) => header);
}

const forcedIncludesIn = (command: Command, index: number): ForcedInclude[] =>
  headersIn(command)
    .filter((header) => !header.includes("$"))
    .map((header) => ({
      path: header.replace(/^(\[\[)?[<"]|[>"](\]\])?$/g, ""),
      quoted: !header.startsWith("<"),
      line: lineIn(index, command.line),
    }));

/** The project with its entry, its translation units, and what each CMakeLists.txt in the entry's folder or above it adds. */
export function configure(project: Project): Project {
  const entry = entryOf(project);
  const variables = new Map<string, string>();
  const commands = project.files
    .map((file, index) => ({ ...file, index }))
    .filter(({ path }) => nameOf(path) === "CMakeLists.txt" && isInside(entry ?? "", folderOf(path)))
    .sort((a, b) => a.path.length - b.path.length)
    .flatMap(({ content, index }) =>
      typeof content === "string" ? commandsOf(content, variables).map((command) => ({ command, index })) : [],
    );
  const forced = commands.flatMap(({ command, index }) => forcedIncludesIn(command, index));
  return {
    ...project,
    entry,
    units: sourcesOf(project),
    defines: Object.fromEntries(commands.flatMap(({ command }) => definesIn(command))),
    // Several targets may name the same header, which need not have a guard.
    forcedIncludes: forced.filter(({ path }, at) => forced.findIndex((other) => other.path === path) === at),
  };
}
