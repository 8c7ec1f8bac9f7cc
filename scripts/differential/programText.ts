// Facts read from a program's text, without the engine. They suit straight-line programs; in doubt they say no.

/** The lines before `line`, without comments. */
export const textBefore = (text: string, line: number) =>
  text
    .split("\n", line - 1)
    .join("\n")
    .replace(/\/\/.*/g, "");

export const lineAt = (text: string, line: number) => text.split("\n")[line - 1] ?? "";

const lastMatch = (text: string, pattern: RegExp) => [...text.matchAll(new RegExp(pattern, "g"))].at(-1);

/** Where the pattern last matches, or -1. */
export const lastIndexOf = (text: string, pattern: RegExp) => lastMatch(text, pattern)?.index ?? -1;

/** What a member was last given, by a designator or an assignment. */
export const lastValueOf = (text: string, member: string) =>
  lastMatch(text, new RegExp(`\\.${member} = ([^,;}]+)`))?.[1].trim();

/** The same as a number. What is never given is 0, and what is no literal is NaN. */
export const lastNumberOf = (text: string, member: string) => Number.parseFloat(lastValueOf(text, member) ?? "0");

export const usesShaderObjects = (before: string) =>
  lastIndexOf(before, /vkCmdBindShadersEXT\(/) > lastIndexOf(before, /vkCmdBindPipeline\(/);

function dynamicStatesOf(before: string, pipeline: string): string {
  const byHelper = lastMatch(before, new RegExp(`\\b${pipeline} = pgCreatePipeline\\(([^;]*);`));
  if (byHelper) return byHelper[1];
  const created = lastIndexOf(before, new RegExp(`vkCreateGraphicsPipelines\\(.*&${pipeline}\\b`));
  const earlier = before.slice(0, Math.max(created, 0));
  return earlier.slice(Math.max(lastIndexOf(earlier, /vkCreateGraphicsPipelines\(|pgCreatePipeline\(/), 0));
}

/** The next draw takes `state` from `command`, and no such command still holds. */
export function lacksDynamicState(before: string, state: string, command: string): boolean {
  const isDynamic = (pipeline: string) => dynamicStatesOf(before, pipeline).includes(state);
  const binds = [...before.matchAll(/vkCmdBindPipeline\(.*, (\w+)\)/g)];
  const bound = binds.at(-1)?.[1];
  if (!usesShaderObjects(before) && !(bound && isDynamic(bound))) return false;
  const set = lastIndexOf(before, new RegExp(`\\b${command}(EXT)?\\(`));
  const lost = lastIndexOf(before, /(vkBeginCommandBuffer|pgBeginFrame|pgBeginSecondary|vkCmdExecuteCommands)\(/);
  return set <= lost || binds.some((bind) => bind.index > set && !isDynamic(bind[1]));
}
