import { localLine, placeOf } from "../../engine/lines";
import { inspectProject } from "../../engine/rerun";
import { casesIn, runPrepared } from "../projects/cases";

const CASES = new Map(casesIn("projects").map(([name, project]) => [name, project]));

export const caseNamed = (name) => CASES.get(name);

/** `answer` is an Inspection's or a Player's. Everything goes through structured cloning, as from a worker. */
export function asking(answer) {
  return (name, ...args) => {
    const { value, refusal } = structuredClone(answer({ name, args }));
    if (refusal) throw new Error(refusal);
    return value;
  };
}

export async function inspected(given) {
  const project = typeof given === "string" ? caseNamed(given) : given;
  const result = await runPrepared(project);
  const inspection = inspectProject(project);
  const ask = asking((query) => inspection.answer(query));
  const outline = ask("outline");
  const { steps } = result.timeline;
  const sourceOf = (line) =>
    project.files.find(({ path }) => path === placeOf(result.paths, line).file).content.split("\n")[
      localLine(line) - 1
    ];
  return {
    result,
    ask,
    outline,
    sourceOf,
    /** The source of each line that a text names. */
    sourcesIn: (text) => [...text.matchAll(/(?:line |@)(\d+)/g)].map(([, line]) => sourceOf(Number(line))),
    stepsOf(title, command) {
      const { start, end } = outline.sections.find((section) => section.title === title);
      return [...steps.keys()].slice(start, end).filter((step) => steps[step].command.startsWith(command));
    },
  };
}

export const factOf = ({ facts }, label) => facts.find(([each]) => each === label)?.[1];
