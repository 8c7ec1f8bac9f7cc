import { runChecked } from "@/content/load/checked";
import { readReference } from "@/content/load/reference";
import { TOPICS } from "@/content/load/topics";
import type { Problem } from "@/engine/problem";

interface Example {
  /** Its path under content/. */
  name: string;
  /** The ids of the problems that it is meant to have. */
  remarks: string[];
}

/** Each program once, however many pages show it. */
export function listExamples(): Example[] {
  const examples = new Map<string, string[]>([
    ["home", []],
    ["play", []],
  ]);
  for (const page of TOPICS.keys()) {
    const { opened, remarks } = readReference(page);
    const name = opened.name as string;
    examples.set(name, [...(examples.get(name) ?? []), ...remarks]);
  }
  return Array.from(examples, ([name, remarks]) => ({ name, remarks }));
}

export function exampleProblems({ name, remarks }: Example, problems: readonly Problem[]): string[] {
  return [
    ...problems
      .filter(({ id }) => !remarks.includes(id))
      .map(
        ({ id, severity, file, span, message }) =>
          `content/${name}, ${file} line ${span.line}: ${severity} ${id}: ${message}`,
      ),
    ...remarks
      .filter((remark) => !problems.some(({ id }) => id === remark))
      .map((remark) => `content/${name}: it is meant to get ${remark}, but does not`),
  ];
}

export async function checkExamples(examples: Example[]): Promise<string[]> {
  const found: string[] = [];
  for (const example of examples) found.push(...exampleProblems(example, (await runChecked(example.name)).problems));
  return found;
}
