import { decode } from "fast-png";
import { judge, type Task } from "@/content/judge/judge";
import type { RunResult } from "@/engine/result";
import { serve } from "../playground/run/serve";

export interface JudgeRequest {
  task: Task;
  /** Of the solution's picture. */
  targetUrl: string;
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

serve(async ({ task, targetUrl, result }: JudgeRequest) =>
  judge(task, result, targets.get(targetUrl) ?? (await fetchTarget(targetUrl))),
);
