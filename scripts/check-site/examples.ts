import { readContent } from "@/content/load/document";
import { readReference } from "@/content/load/reference";
import { TOPICS } from "@/content/load/topics";
import { run } from "@/engine/run";

interface Example {
  /** Where to look for it. */
  name: string;
  program: string;
  /** The ids of the problems that it is meant to have. */
  remarks?: string[];
}

export function listExamples(): Example[] {
  return [
    ...["home.cpp", "play.cpp"].map((file) => ({ name: `content/${file}`, program: readContent(file) })),
    ...[...TOPICS.keys()]
      .filter((name) => readReference(name).example === name)
      .map((name) => ({ ...readReference(name), name: `content/reference/${name}.cpp` })),
  ];
}

export function exampleProblems({ name, program, remarks = [] }: Example): string[] {
  const { problems } = run(program);
  return [
    ...problems
      .filter(({ id }) => !remarks.includes(id))
      .map(({ id, severity, span, message }) => `${name}, line ${span.line}: ${severity} ${id}: ${message}`),
    ...remarks
      .filter((remark) => !problems.some(({ id }) => id === remark))
      .map((remark) => `${name}: it is meant to get ${remark}, but does not`),
  ];
}
