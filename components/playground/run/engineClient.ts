import type { RunResult } from "@/engine/result";
import { WorkerClient } from "./WorkerClient";

export type EngineClient = WorkerClient<string, RunResult>;

export function createEngineClient(): EngineClient {
  return new WorkerClient(() => new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module" }));
}
