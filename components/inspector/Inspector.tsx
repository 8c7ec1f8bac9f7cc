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
  const [chosen, setChosen] = useState<string>();
  // A link with a step opens on the timeline.
  if (chosen === undefined && step !== undefined) setChosen("step");
  const tab = chosen ?? "whatIf";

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
      onSelect={setChosen}
      tabs={[
        { id: "whatIf", label: "What if", content: tab === "whatIf" && <WhatIf /> },
        {
          id: "step",
          label: (
            <>
              Step
              {step !== undefined && (
                <span className={styles.badge} aria-hidden="true">
                  {step + 1}
                </span>
              )}
            </>
          ),
          content: tab === "step" && stepPanel,
        },
        { id: "state", label: "State", content: tab === "state" && statePanel },
      ]}
    />
  );
}
