import { decode } from "fast-png";
import { needsQueueCounts } from "@/content/judge/check";
import { judge, type Task } from "@/content/judge/judge";
import type { Project } from "@/engine/files";
import type { RunResult } from "@/engine/result";
import { serve } from "../playground/run/serve";

export interface JudgeRequest {
  task: Task;
  /** Of the solution's picture. */
  targetUrl: string;
  project: Project;
  result: RunResult;
}

const targets = new Map<string, Uint8Array>();

async function fetchTarget(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error("the target could not be downloaded");
  const { width, height, channels, data } = decode(await response.arrayBuffer());
  const rgba = new Uint8Array(width * height * 4);
  for (let byte = 0; byte < rgba.length; byte++) rgba[byte] = data[(byte >> 2) * channels + Math.min(byte & 3, 2)];
  targets.set(url, rgba);
  return rgba;
}

serve(async ({ task, targetUrl, project, result }: JudgeRequest) => {
  const target = targets.get(targetUrl) ?? (await fetchTarget(targetUrl));
  const queue = needsQueueCounts(task.checks)
    ? await (await import("@/content/judge/queue")).countQueueWork(project, result)
    : undefined;
  return judge(task, { result, target, queue });
});
