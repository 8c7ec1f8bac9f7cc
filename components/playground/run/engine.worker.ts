import { transferables } from "@/engine/gpu/geometry/scene";
import { run } from "@/engine/run";
import { serve } from "./serve";

serve(run, (result) => transferables(result.scene));
