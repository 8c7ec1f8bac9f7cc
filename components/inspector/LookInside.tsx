// Leads from a problem's row to the view of the frame inspector that shows it.
import { ScanSearch } from "lucide-react";
import { useMemo } from "react";
import type { Problem } from "@/engine/problem";
import type { Step } from "@/engine/timeline";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { Button } from "../ui/Button";
import type { InspectorRequest } from "./request";
import { lineOfProblem } from "./stepping";

type View = InspectorRequest["view"];

const OF_FLIGHTS =
  /^(SYNC-HAZARD|PG-waits-forever|PG-in-flight)|^VUID-vk(Queue|Acquire|ResetFences)\w*-(p?[fF]ence|p?\w*[sS]emaphore|pCommandBuffers-00071)/;
const OF_VERTICES = /^PG-(blank-(clipped|zero-area|between-pixels|too-few)|vertex-)/;
const OF_STATE = /^PG-(inside-out|blank-(culled|scissor|viewport|write-mask|rasterizer-discard|sample-mask|blend))/;
const OF_IMAGES = /^PG-blank-(depth-test|stencil-test|cleared|same-color|unused-target)/;
const HAS_DATA = /^vkCmd(Draw|Dispatch|PipelineBarrier|BeginRender|Copy|Blit|Resolve)/;

const LABELS: Record<View, string> = {
  flights: "Show in the diagram",
  vertices: "See its vertices",
  state: "See its state",
  images: "See its images",
  data: "Look inside this command",
};

function viewOf(id: string, line: number, steps: Step[]): View | undefined {
  if (OF_FLIGHTS.test(id)) return "flights";
  if (!steps.some((step) => step.line === line && HAS_DATA.test(step.command))) return undefined;
  if (OF_STATE.test(id)) return "state";
  return OF_VERTICES.test(id) ? "vertices" : OF_IMAGES.test(id) ? "images" : "data";
}

export function LookInside({ problem, className }: { problem: Problem; className?: string }) {
  const { store } = usePlaygroundContext();
  const result = usePlaygroundState((state) => state.result);
  const line = usePlaygroundState((state) => lineOfProblem(problem, state));
  const view = useMemo(() => {
    // A snippet's rows stay short, but for a hazard, which is hard to picture without the diagram.
    const isOffered = result && (result.whole || problem.id.startsWith("SYNC-HAZARD"));
    return isOffered ? viewOf(problem.id, line, result.timeline.steps) : undefined;
  }, [problem, line, result]);
  return (
    view && (
      <Button size="small" className={className} onClick={() => store.set({ inspecting: { view, problem } })}>
        <ScanSearch size={13} />
        {LABELS[view]}
      </Button>
    )
  );
}
