import { transferables } from "@/engine/gpu/geometry/scene";
import { prepare, runProject } from "@/engine/run";
import { createReceiver, type Delta } from "./delta";
import { serve } from "./serve";

const receive = createReceiver();

serve(
  async (delta: Delta) => {
    const project = receive(delta);
    await prepare(project);
    return runProject(project);
  },
  (result) => transferables(result.scene),
);
