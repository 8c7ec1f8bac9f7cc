// The worker's end of a Connection to a checked run.
import type { Answer, Inspection } from "@/engine/inspect/inspection";
import { inspectProject } from "@/engine/rerun";
import { prepare } from "@/engine/run";
import { createReceiver, type Delta } from "../../playground/run/delta";
import type { InspectRequest } from "./messages";

const receive = createReceiver();
let latest: { run: number; inspection: Inspection } | undefined;

export async function answer({ project: delta, run, query }: InspectRequest<Delta>): Promise<Answer> {
  const project = receive(delta);
  if (latest?.run !== run) {
    latest = undefined;
    await prepare(project);
    latest = { run, inspection: inspectProject(project) };
  }
  return latest.inspection.answer(query);
}
