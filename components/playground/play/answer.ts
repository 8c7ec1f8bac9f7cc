// The worker's end of Play.
import { SceneSender } from "@/engine/gpu/transport";
import type { Answer, Query } from "@/engine/inspect/inspection";
import { type Player, playProject } from "@/engine/play";
import { prepare } from "@/engine/run";
import { createReceiver, type Delta } from "../run/delta";
import type { PlayAnswer, PlayRequest } from "./messages";

const receive = createReceiver();
const sender = new SceneSender();
let player: Player;

export const inspect = (query: Query): Answer => player.inspect(query);

export async function answer({ start, ...request }: PlayRequest<Delta>): Promise<PlayAnswer> {
  if (start) {
    const project = receive(start.project);
    await prepare(project);
    player = playProject(project, start.whole);
  }
  const { result: frame, presented, manners } = player.next(request);
  const { scene, ...result } = frame;
  return { result, manners, packet: presented ? sender.pack(scene) : undefined };
}
