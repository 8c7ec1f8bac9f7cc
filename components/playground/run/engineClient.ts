import type { Project } from "@/engine/files";
import type { RunResult } from "@/engine/result";
import { createSender } from "./delta";
import { WorkerClient } from "./WorkerClient";

export function createEngineClient(): WorkerClient<Project, RunResult> {
  const spawn = () => new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module" });
  return new WorkerClient(spawn, createSender);
}
