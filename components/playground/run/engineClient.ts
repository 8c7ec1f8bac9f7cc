import type { Project } from "@/engine/files";
import { type Packet, SceneReceiver } from "@/engine/gpu/transport";
import type { RunResult } from "@/engine/result";
import { createSender } from "./delta";
import { WorkerClient } from "./WorkerClient";

export interface RunAnswer {
  result: Omit<RunResult, "scene">;
  packet: Packet;
}

export const spawnEngine = () => new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module" });

export const createEngineClient = () =>
  new WorkerClient<Project, RunResult>(spawnEngine, () => {
    const receiver = new SceneReceiver();
    return {
      encode: createSender(),
      decode: ({ result, packet }: RunAnswer) => ({ ...result, scene: receiver.unpack(packet) }),
    };
  });
