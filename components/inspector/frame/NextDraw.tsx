import type { ReactNode } from "react";
import type { Step } from "@/engine/timeline";
import { usePlaygroundContext } from "../../playground/context";
import { Button } from "../../ui/Button";
import { goToStep } from "../stepping";
import styles from "./views.module.css";

interface NextDrawProps {
  steps: Step[];
  step: number;
  /** Of the commands that the view has something to say about. */
  pattern: RegExp;
  children: ReactNode;
}

export function NextDraw({ steps, step, pattern, children }: NextDrawProps) {
  const playground = usePlaygroundContext();
  const next = steps.findIndex(({ command }, at) => at > step && pattern.test(command));
  const nearest = next < 0 ? steps.findLastIndex(({ command }) => pattern.test(command)) : next;
  return (
    <p className={styles.note}>
      {children}{" "}
      {nearest >= 0 && (
        <Button size="small" onClick={() => goToStep(playground, steps, nearest)}>
          Go to the {next < 0 ? "last" : "next"} one
        </Button>
      )}
    </p>
  );
}
