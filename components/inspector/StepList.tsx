import {
  type KeyboardEvent,
  type MouseEvent,
  useEffect,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import type { Stretch, Submission } from "@/engine/inspect/facts";
import type { Step } from "@/engine/timeline";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { frameStart, stepIndex } from "../playground/selectors";
import { useLineNames } from "../playground/useLineNames";
import styles from "./StepList.module.css";
import { goToStep } from "./stepping";

const ROW_HEIGHT = 28;
const SPARE_ROWS = 8;

/** A step, or the heading of a submission's steps. */
type Entry = { step: number; inPass: boolean; submission?: undefined } | { submission: Submission };

function entriesOf(steps: Step[], { start, end }: Stretch, submissions: Submission[]): Entry[] {
  const starts = new Map(submissions.map((submission) => [submission.start, submission]));
  const entries: Entry[] = [];
  for (let step = start, inPass = false; step < end; step++) {
    const submission = starts.get(step);
    const { command } = steps[step];
    if (submission) entries.push({ submission });
    if (submission || command.startsWith("vkCmdEndRender")) inPass = false;
    entries.push({ step, inPass: inPass && !command.startsWith("vkCmdNextSubpass") });
    if (command.startsWith("vkCmdBeginRender") && submissions.length > 0) inPass = true;
  }
  return entries;
}

function Line({ line }: { line: number }) {
  return (
    <span className={styles.line}>
      <span className="visually-hidden">line </span>
      {useLineNames().split(line).line}
    </span>
  );
}

function StepCells({ step }: { step: Step }) {
  const { file } = useLineNames().split(step.line);
  return (
    <>
      <Line line={step.line} />
      <code className={styles.command}>{step.command}</code>
      <span className={styles.detail}>{step.helper ? `in ${step.helper}` : step.summary}</span>
      {file && <span className={styles.file}>{file}</span>}
      {step.depth > 0 && <span className="visually-hidden">in a secondary command buffer</span>}
      {step.invalid && <span className={styles.invalid}>invalid</span>}
      {!step.submitted && <span className={styles.unsubmitted}>not submitted</span>}
    </>
  );
}

interface RowProps {
  id: string;
  steps: Step[];
  entry: Entry;
  index: number;
  count: number;
  chosen?: number;
}

function Row({ id, steps, entry, index, count, chosen }: RowProps) {
  const { submission } = entry;
  const step = submission ? undefined : steps[entry.step];
  return (
    <div
      id={id}
      role="option"
      tabIndex={-1}
      aria-selected={index === chosen}
      aria-posinset={index + 1}
      aria-setsize={count}
      className={styles.row}
      data-ahead={chosen !== undefined && index > chosen}
      data-secondary={step && step.depth > 0}
      data-submission={submission && true}
      data-in-pass={!entry.submission && entry.inPass}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
      title={step && `${step.command}(${step.commandBuffer}${step.summary && ", "}${step.summary})`}
    >
      {step && <StepCells step={step} />}
      {submission && (
        <>
          <Line line={submission.line} />
          <code className={styles.command}>{submission.command}</code>
          <span className={styles.detail}>{submission.commandBuffers}</span>
        </>
      )}
    </div>
  );
}

const NO_SUBMISSIONS: Submission[] = [];

interface StepListProps {
  steps: Step[];
  /** Without one, all steps. */
  stretch?: Stretch;
  submissions?: Submission[];
}

/** Only the rows in sight are in the DOM, since a program may record 100,000 commands. */
export function StepList({ steps, stretch, submissions = NO_SUBMISSIONS }: StepListProps) {
  const playground = usePlaygroundContext();
  const { start = 0, end = steps.length } = stretch ?? {};
  const entries = useMemo(() => entriesOf(steps, { start, end }, submissions), [steps, start, end, submissions]);
  const step = usePlaygroundState(stepIndex);
  const found = useMemo(() => entries.findIndex((entry) => !entry.submission && entry.step === step), [entries, step]);
  const chosen = found < 0 ? undefined : found;
  const prefix = useId();
  const list = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [height, setHeight] = useState(0);

  useLayoutEffect(() => {
    const element = list.current;
    if (!element) return;
    const observer = new ResizeObserver(() => setHeight(element.clientHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  const resting = usePlaygroundState((state) => (stepIndex(state) === undefined ? frameStart(state) : 0));
  useLayoutEffect(() => {
    if (list.current && resting > 0) list.current.scrollTop = resting * ROW_HEIGHT;
  }, [resting]);

  useEffect(() => {
    const element = list.current;
    if (!element || chosen === undefined || !height) return;
    const rowTop = chosen * ROW_HEIGHT;
    element.scrollTop = Math.min(rowTop, Math.max(element.scrollTop, rowTop + ROW_HEIGHT - height));
    setTop(element.scrollTop);
  }, [chosen, height]);

  function onKeyDown(event: KeyboardEvent) {
    const page = Math.max(1, Math.floor(height / ROW_HEIGHT) - 1);
    const move = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -steps.length, End: steps.length }[
      event.key
    ];
    if (move) {
      const wanted = (step ?? (move > 0 ? resting - 1 : end)) + move;
      goToStep(playground, steps, Math.max(start, Math.min(end - 1, wanted)));
    } else if (event.key === "Enter" && step !== undefined) playground.actions.revealLine(steps[step].line);
    else return;
    event.preventDefault();
  }

  function onClick({ target, currentTarget }: MouseEvent<HTMLElement>) {
    const position = target instanceof Element && target.closest("[role=option]")?.getAttribute("aria-posinset");
    const entry = position ? entries[Number(position) - 1] : undefined;
    if (entry?.submission) {
      playground.store.set({ step: entry.submission.end - 1 });
      playground.actions.revealLine(entry.submission.line, { focus: false });
    } else if (entry) goToStep(playground, steps, entry.step);
    // A row leaves the DOM when it scrolls away, and would take the focus with it.
    currentTarget.focus();
  }

  const first = Math.max(0, Math.min(Math.floor(top / ROW_HEIGHT), entries.length) - SPARE_ROWS);
  const last = Math.min(entries.length, Math.ceil((top + height) / ROW_HEIGHT) + SPARE_ROWS);
  const rows = Array.from({ length: last - first }, (_, offset) => first + offset);
  if (chosen !== undefined && !rows.includes(chosen)) rows.push(chosen);

  return (
    <div
      ref={list}
      role="listbox"
      tabIndex={0}
      aria-label="Recorded commands"
      aria-activedescendant={chosen === undefined ? undefined : prefix + chosen}
      className={styles.list}
      onScroll={(scroll) => setTop(scroll.currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
      onClick={onClick}
    >
      <div style={{ height: entries.length * ROW_HEIGHT }} />
      {rows.map((index) => (
        <Row
          key={index}
          id={prefix + index}
          steps={steps}
          entry={entries[index]}
          index={index}
          count={entries.length}
          chosen={chosen}
        />
      ))}
    </div>
  );
}
