// One worker either runs each edit or plays. They are one script, so that Play downloads no second engine.
import { transferables } from "@/engine/gpu/geometry/scene";
import { SceneSender } from "@/engine/gpu/transport";
import type { Answer, Query } from "@/engine/inspect/inspection";
import { prepare, runProject } from "@/engine/run";
import type { InspectRequest } from "../../inspector/frame/messages";
import type { PlayAnswer, PlayRequest } from "../play/messages";
import { createReceiver, type Delta } from "./delta";
import type { RunAnswer } from "./engineClient";
import { serve } from "./serve";

const receive = createReceiver();
const sender = new SceneSender();

async function run(delta: Delta): Promise<RunAnswer> {
  const project = receive(delta);
  await prepare(project);
  const { scene, ...result } = runProject(project);
  return { result, packet: sender.pack(scene) };
}

let play: typeof import("../play/answer") | undefined;

serve<Delta | PlayRequest<Delta> | InspectRequest<Delta> | { query: Query }, RunAnswer | PlayAnswer | Answer>(
  async (request) => {
    if ("files" in request) return run(request);
    if ("run" in request) return (await import("../../inspector/frame/answer")).answer(request);
    play ??= await import("../play/answer");
    return "query" in request ? play.inspect(request.query) : play.answer(request);
  },
  (answer) => ("packet" in answer && answer.packet ? transferables(answer.packet.scene) : []),
);
