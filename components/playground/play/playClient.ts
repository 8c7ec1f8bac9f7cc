import type { Project } from "@/engine/files";
import type { Scene } from "@/engine/gpu/geometry/scene";
import { SceneReceiver } from "@/engine/gpu/transport";
import type { Answer, Query } from "@/engine/inspect/inspection";
import { createSender } from "../run/delta";
import { spawnEngine } from "../run/engineClient";
import { WorkerClient } from "../run/WorkerClient";
import type { PlayAnswer, PlayRequest } from "./messages";

export type Frame = Omit<PlayAnswer, "packet"> & { scene?: Scene };

/** An engine of its own, since a paused program shares its worker with no other run. */
export function createPlayClient() {
  const worker = new WorkerClient<PlayRequest<Project> | { query: Query }, Frame | Answer>(spawnEngine, () => {
    const [send, receiver] = [createSender(), new SceneReceiver()];
    return {
      encode: (request) =>
        "start" in request && request.start
          ? { ...request, start: { ...request.start, project: send(request.start.project) } }
          : request,
      decode: ({ packet, ...answer }: PlayAnswer) => ({ ...answer, scene: packet && receiver.unpack(packet) }),
    };
  });
  return {
    call: (request: PlayRequest<Project>) => worker.call(request) as Promise<Frame>,
    inspect: (query: Query) => worker.call({ query }) as Promise<Answer>,
    stop: () => worker.stop(),
  };
}
