import { ScanSearch } from "lucide-react";
import { useEffect, useState } from "react";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { frameStart, stepIndex } from "../playground/selectors";
import { Button } from "../ui/Button";
import { Tabs } from "../ui/Tabs";
import styles from "./inspector.module.css";
import { StatePanel } from "./StatePanel";
import { StepControls } from "./StepControls";
import { StepList } from "./StepList";
import { followCursor, lastDraw } from "./stepping";
import { WhatIf } from "./WhatIf";

/** The frame inspector also fetches the picture of an earlier frame, for a step that is chosen here. */
function useFrameInspector() {
  const { store } = usePlaygroundContext();
  const isWanted = usePlaygroundState(
    (state) => state.inspecting !== undefined || (stepIndex(state) ?? Infinity) < frameStart(state),
  );
  const [module, setModule] = useState<typeof import("./frame/FrameInspector")>();
  useEffect(() => {
    if (!isWanted) return;
    const notice = { message: "The frame inspector could not be loaded.", tone: "error" } as const;
    import("./frame/FrameInspector").then(setModule, () =>
      store.set({ inspecting: undefined, step: undefined, notice }),
    );
  }, [isWanted, store]);
  return module?.FrameInspector;
}

export function Inspector() {
  const { store } = usePlaygroundContext();
  const step = usePlaygroundState(stepIndex);
  const isPlaying = usePlaygroundState((state) => state.play?.status === "playing");
  const timeline = usePlaygroundState((state) =>
    state.play?.status === "playing" ? undefined : state.pictured?.timeline,
  );
  const isWhole = usePlaygroundState((state) => state.pictured?.whole);
  const FrameInspector = useFrameInspector();
  const isOpen = usePlaygroundState((state) => state.inspecting !== undefined);
  const [tab, setTab] = useState("whatIf");
  // A link with a step opens on the timeline.
  if (tab === "whatIf" && step !== undefined && !isOpen) setTab("step");

  function choose(id: string) {
    // A control's effect shows only in the finished picture.
    if (id === "whatIf") store.set({ step: undefined });
    setTab(id);
  }

  useEffect(() => (tab === "whatIf" || isOpen ? undefined : followCursor(store)), [tab, isOpen, store]);

  const nothing = (timeline || isPlaying) && (
    <p className={styles.empty}>
      {isPlaying ? "Pause to step through a frame." : "The program has recorded no commands."}
    </p>
  );
  const stepPanel = timeline?.steps.length ? (
    <>
      <StepControls steps={timeline.steps} resting={timeline.steps.length - 1} />
      <StepList steps={timeline.steps} />
    </>
  ) : (
    nothing
  );
  const statePanel = timeline?.steps.length ? (
    <>
      <StepControls steps={timeline.steps} resting={lastDraw(timeline.steps)} />
      <StatePanel timeline={timeline} index={step ?? lastDraw(timeline.steps)} />
    </>
  ) : (
    nothing
  );

  return (
    <>
      {FrameInspector && <FrameInspector />}
      <div className={styles.small} hidden={isOpen && FrameInspector !== undefined}>
        <Tabs
          label="Inspector"
          className={styles.inspector}
          selected={tab}
          onSelect={choose}
          tabs={[
            { id: "whatIf", label: "What if", content: tab === "whatIf" && <WhatIf /> },
            { id: "step", label: "Step", content: tab === "step" && !isOpen && stepPanel },
            { id: "state", label: "State", content: tab === "state" && !isOpen && statePanel },
          ]}
        />
        {(isWhole || tab !== "whatIf") && (
          <Button
            size="small"
            variant="quiet"
            className={styles.open}
            data-opens-inspector
            onClick={() => store.set({ inspecting: { view: tab === "state" ? "state" : "images" } })}
          >
            <ScanSearch size={14} />
            Look inside
          </Button>
        )}
      </div>
    </>
  );
}
