import type { Project } from "@/engine/files";
import type { Scene } from "@/engine/gpu/geometry/scene";
import { SceneReceiver } from "@/engine/gpu/transport";
import { createSender } from "../run/delta";
import { spawnEngine } from "../run/engineClient";
import { WorkerClient } from "../run/WorkerClient";
import type { PlayAnswer, PlayRequest } from "./messages";

export type Frame = Omit<PlayAnswer, "packet"> & { scene?: Scene };

/** An engine of its own, since a paused program shares its worker with no other run. */
export const createPlayClient = () =>
  new WorkerClient<PlayRequest<Project>, Frame>(spawnEngine, () => {
    const [send, receiver] = [createSender(), new SceneReceiver()];
    return {
      encode: ({ start, ...request }) => ({ ...request, start: start && { ...start, project: send(start.project) } }),
      decode: ({ packet, ...answer }: PlayAnswer) => ({ ...answer, scene: packet && receiver.unpack(packet) }),
    };
  });
