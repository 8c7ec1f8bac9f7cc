import { useEffect, useState } from "react";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { stepIndex } from "../playground/selectors";
import { Tabs } from "../ui/Tabs";
import styles from "./inspector.module.css";
import { StatePanel } from "./StatePanel";
import { StepControls } from "./StepControls";
import { StepList } from "./StepList";
import { followCursor } from "./stepping";
import { WhatIf } from "./WhatIf";

export function Inspector() {
  const { store } = usePlaygroundContext();
  const step = usePlaygroundState(stepIndex);
  const timeline = usePlaygroundState((state) => state.pictured?.timeline);
  const [tab, setTab] = useState("whatIf");
  // A link with a step opens on the timeline.
  if (tab === "whatIf" && step !== undefined) setTab("step");

  function choose(id: string) {
    // A control's effect shows only in the finished picture.
    if (id === "whatIf") store.set({ step: undefined });
    setTab(id);
  }

  useEffect(() => (tab === "whatIf" ? undefined : followCursor(store)), [tab, store]);

  const nothingRecorded = timeline && <p className={styles.empty}>The program has recorded no commands.</p>;
  const stepPanel = timeline?.steps.length ? (
    <>
      <StepControls steps={timeline.steps} resting={timeline.steps.length - 1} />
      <StepList steps={timeline.steps} />
    </>
  ) : (
    nothingRecorded
  );
  const statePanel = timeline?.steps.length ? <StatePanel timeline={timeline} /> : nothingRecorded;

  return (
    <Tabs
      label="Inspector"
      className={styles.inspector}
      selected={tab}
      onSelect={choose}
      tabs={[
        { id: "whatIf", label: "What if", content: tab === "whatIf" && <WhatIf /> },
        { id: "step", label: "Step", content: tab === "step" && stepPanel },
        { id: "state", label: "State", content: tab === "state" && statePanel },
      ]}
    />
  );
}
