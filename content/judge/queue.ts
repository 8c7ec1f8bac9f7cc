// What a program did with its queue. It needs the whole engine, so the judge loads this only for a lesson that asks.
import type { Project } from "../../engine/files";
import type { Flights } from "../../engine/inspect/facts";
import type { Answer, Questions } from "../../engine/inspect/inspection";
import { inspectProject } from "../../engine/rerun";
import type { RunResult } from "../../engine/result";
import { prepare } from "../../engine/run";
import type { QueueCounts } from "./check";

function answered<Name extends keyof Questions>(answer: Answer<Name>) {
  if ("refusal" in answer) throw new Error(answer.refusal);
  return answer.value;
}

/** How many frames the program has not waited for, just after its last submission. */
function framesInFlight({ rows, links }: Flights): number {
  const flights = links.filter(({ kind }) => kind === "flight");
  const last = flights.at(-1)?.from ?? 0;
  return new Set(flights.filter(({ to = Infinity }) => to > last).map(({ from }) => rows[from].section)).size;
}

export async function countQueueWork(project: Project, result: RunResult): Promise<QueueCounts | undefined> {
  if (result.status !== "finished") return undefined;
  await prepare(project);
  const inspection = inspectProject(project);
  const { sections, submissions } = answered<"outline">(inspection.answer({ name: "outline", args: [] }));
  const lastFrame = sections.findLastIndex(({ isFrame }) => isFrame);
  let invocations = 0;
  for (const [step, { command, submitted }] of result.timeline.steps.entries()) {
    if (!submitted || !command.startsWith("vkCmdDispatch")) continue;
    const { dispatch } = answered<"step">(inspection.answer({ name: "step", args: [step] }));
    if (dispatch) invocations += [...dispatch.groups, ...dispatch.size].reduce((product, each) => product * each);
  }
  const flights = answered<"flights">(inspection.answer({ name: "flights", args: [lastFrame] }));
  return {
    submissions: submissions.length,
    framesInFlight: framesInFlight(flights),
    leftInFlight: flights.links.filter(({ kind, to }) => kind === "flight" && to === undefined).length,
    invocations,
  };
}
