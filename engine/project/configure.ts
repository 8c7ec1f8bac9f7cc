// What a project's own build would tell the compiler.
import { folderOf, nameOf, type Project } from "../files";
import { isInside } from "./paths";
import { entryOf, sourcesOf } from "./programs";

const WORD = /(?:"(?:\\.|[^"\\])*"|\\.|[^\s"\\])+/gs;
const COMMAND = /^[ \t]*(\w+)[ \t]*\(((?:"(?:\\.|[^"\\])*"|[^()"]){0,4000})/gm;
const FOLDERS = /^(CMAKE_(CURRENT_)?(SOURCE|BINARY|LIST|RUNTIME_OUTPUT)|PROJECT_(SOURCE|BINARY))_DIR(ECTORY)?$/;

/** Quotes around a whole word are CMake's; those inside it, and escaped ones, reach the compiler. */
const unquoted = (word: string) => word.replace(/^"(.*)"$/s, "$1").replace(/\\(["\\])/g, "$1");

/** Only what holds on every machine: nothing under an `if`, and nothing that rests on a variable that is not known. */
function cmakeDefines(script: string, variables: Map<string, string>): string[] {
  const expand = (word: string) =>
    word.replace(/\$\{(\w+)\}/g, (whole, name) => variables.get(name) ?? (FOLDERS.test(name) ? "." : whole));
  const defines: string[] = [];
  let depth = 0;
  for (const [, name, list] of script.replace(/^[ \t]*#.*|[ \t]#[^"\n]*$/gm, "").matchAll(COMMAND)) {
    const command = name.toLowerCase();
    const words = (list.match(WORD) ?? []).map((word) => expand(unquoted(word)).slice(0, 1000));
    if (/^(if|function|macro|foreach)$/.test(command)) depth++;
    else if (/^end(if|function|macro|foreach)$/.test(command)) depth--;
    else if (depth > 0) continue;
    else if (command === "set" && words.length === 2) variables.set(words[0], words[1]);
    else if (command === "add_compile_definitions") defines.push(...words);
    else if (command === "add_definitions") defines.push(...words.filter((word) => word.startsWith("-D")));
    else if (command === "target_compile_definitions")
      defines.push(...words.slice(1).filter((word) => !/^(PRIVATE|PUBLIC|INTERFACE)$/.test(word)));
  }
  return defines;
}

/** The macros of each CMakeLists.txt in the entry's folder or above it. */
function definesOf(project: Project): Record<string, string> {
  const entry = entryOf(project) ?? "";
  const variables = new Map<string, string>();
  const words = project.files
    .filter(({ path }) => nameOf(path) === "CMakeLists.txt" && isInside(entry, folderOf(path)))
    .sort((a, b) => a.path.length - b.path.length)
    .flatMap(({ content }) => (typeof content === "string" ? cmakeDefines(content, variables) : []));
  return Object.fromEntries(
    words.flatMap((word) => {
      const [, name, value = "1"] = word.match(/^(?:-D)?([A-Za-z_]\w*)(?:=([^$\n]*))?$/) ?? [];
      // The window system is the playground's own.
      return name && !/^(VK_USE_PLATFORM|GLFW_EXPOSE)_/.test(name) ? [[name, value]] : [];
    }),
  );
}

/** The project with its entry, its translation units and its macros filled in. */
export const configure = (project: Project): Project => ({
  ...project,
  entry: entryOf(project),
  units: sourcesOf(project),
  defines: definesOf(project),
});
