import { ChevronLeft, ChevronRight, X } from "lucide-react";
import { visitText } from "@/engine/explain/trace/lineValues";
import { localLine } from "@/engine/lines";
import type { Visit } from "@/engine/shaders/trace/notes";
import { ALL_DIGITS } from "@/engine/shaders/trace/words";
import { Button } from "../../ui/Button";
import { Message } from "../Message";
import styles from "./trace.module.css";

const QUIET = { variant: "quiet", size: "small", square: true } as const;

interface TraceBarProps {
  title: string;
  /** In a problem's notation, for a reader of the file `path`. */
  message: string;
  path: string;
  /** How many of the visits have been made. */
  step: number;
  visits: Visit[];
  onStep(step: number): void;
  /** Undefined where the values stand in the editor itself. */
  editing?: boolean;
  onEditing(editing: boolean): void;
  onClose(): void;
}

/** Monaco's notes are not read aloud, so the slider says each step. */
function spoken(visit: Visit): string {
  const { did, read } = visitText(visit, ALL_DIGITS);
  return `Line ${localLine(visit.line)}: ${did}${read && `, from ${read}`}`;
}

export function TraceBar({ title, message, path, step, visits, onStep, editing, onEditing, onClose }: TraceBarProps) {
  const count = visits.length;
  const go = (next: number) => onStep(Math.min(Math.max(next, 1), count));
  return (
    <section className={styles.bar} aria-label="Shader trace" onKeyDown={({ key }) => key === "Escape" && onClose()}>
      <p role="status">
        <b>{title}</b> <Message text={message} path={path} />
      </p>
      {count > 1 && (
        <div className={styles.steps}>
          <Button {...QUIET} aria-label="Previous line" onClick={() => go(step - 1)}>
            <ChevronLeft size={16} />
          </Button>
          <input
            type="range"
            min={1}
            max={count}
            value={step}
            aria-label="Step of the shader"
            aria-valuetext={spoken(visits[step - 1])}
            onChange={(event) => go(event.currentTarget.valueAsNumber)}
          />
          <Button {...QUIET} aria-label="Next line" onClick={() => go(step + 1)}>
            <ChevronRight size={16} />
          </Button>
          <small style={{ minWidth: `${2 * String(count).length + 2}ch` }}>
            {step} / {count}
          </small>
        </div>
      )}
      <div className={styles.end}>
        {editing !== undefined && (
          <Button size="small" onClick={() => onEditing(!editing)}>
            {editing ? "Values" : "Edit"}
          </Button>
        )}
        <Button {...QUIET} aria-label="Close the trace" onClick={onClose}>
          <X size={16} />
        </Button>
      </div>
    </section>
  );
}
