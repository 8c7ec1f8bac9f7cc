import { ChevronLeft, ChevronRight } from "lucide-react";
import { useState } from "react";
import type { Outline } from "@/engine/inspect/facts";
import type { Step } from "@/engine/timeline";
import { usePlaygroundContext } from "../../playground/context";
import { useLineNames } from "../../playground/useLineNames";
import { Button } from "../../ui/Button";
import { goToStep } from "../stepping";
import styles from "./FrameInspector.module.css";
import { Choice } from "./fields";
import { counterpart, hasSteps } from "./place";

const STRIDES = [
  ["command", "Command"],
  ["draw or dispatch", "Draw or dispatch"],
  ["pass", "Pass"],
  ["submission", "Submission"],
] as const;

interface NavigatorProps {
  steps: Step[];
  outline: Outline;
  section: number;
  step: number;
}

/** Passes and submissions are looked at once they have ended. */
export function Navigator({ steps, outline: { sections, submissions }, section, step }: NavigatorProps) {
  const playground = usePlaygroundContext();
  const { nameLine } = useLineNames();
  const [stride, setStride] = useState<(typeof STRIDES)[number][0]>("command");
  const { start, end } = sections[section];
  const go = (wanted: number) => goToStep(playground, steps, wanted);

  function move(by: 1 | -1) {
    const ends = new Set(submissions.map((submission) => submission.end - 1));
    const pattern = {
      command: /./,
      "draw or dispatch": /^vkCmd(Draw|Dispatch)/,
      pass: /^vkCmd(EndRender|NextSubpass)/,
    };
    for (let at = step + by; at >= 0 && at < steps.length; at += by)
      if (stride === "submission" ? ends.has(at) : pattern[stride].test(steps[at].command)) return go(at);
  }

  return (
    <div className={styles.navigator}>
      <Choice
        label="Show"
        value={section}
        options={sections.flatMap((each, index) => (hasSteps(each) ? [[index, each.title] as const] : []))}
        onChange={(index) => go(counterpart(steps, sections[section], step, steps, sections[index]))}
      />
      <Choice label="Step by" value={stride} options={STRIDES} onChange={setStride} />
      <span className={styles.slider}>
        <Button size="small" square aria-label={`Previous ${stride}`} onClick={() => move(-1)}>
          <ChevronLeft size={15} />
        </Button>
        <Button size="small" square aria-label={`Next ${stride}`} onClick={() => move(1)}>
          <ChevronRight size={15} />
        </Button>
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={`${step - start + 1} of ${end - start}: ${steps[step].command}, ${nameLine(steps[step].line)}`}
          min={start}
          max={end - 1}
          value={step}
          onChange={(change) => go(change.currentTarget.valueAsNumber)}
        />
        <span>
          {(step - start + 1).toLocaleString("en")} of {(end - start).toLocaleString("en")}
        </span>
      </span>
    </div>
  );
}
