import { type KeyboardEvent, type MouseEvent, useEffect, useId, useLayoutEffect, useRef, useState } from "react";
import type { Step } from "@/engine/timeline";
import { usePlaygroundContext, usePlaygroundState } from "../playground/context";
import { frameStart, stepIndex } from "../playground/selectors";
import { useLineNames } from "../playground/useLineNames";
import styles from "./StepList.module.css";
import { goToStep } from "./stepping";

const ROW_HEIGHT = 28;
const SPARE_ROWS = 8;

interface RowProps {
  id: string;
  step: Step;
  index: number;
  count: number;
  chosen?: number;
}

function Row({ id, step, index, count, chosen }: RowProps) {
  const { line, file } = useLineNames().split(step.line);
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
      data-secondary={step.depth > 0}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
      title={`${step.command}(${step.commandBuffer}${step.summary && ", "}${step.summary})`}
    >
      <span className={styles.line}>
        <span className="visually-hidden">line </span>
        {line}
      </span>
      <code className={styles.command}>{step.command}</code>
      <span className={styles.detail}>{step.helper ? `in ${step.helper}` : step.summary}</span>
      {file && <span className={styles.file}>{file}</span>}
      {step.depth > 0 && <span className="visually-hidden">in a secondary command buffer</span>}
      {step.invalid && <span className={styles.invalid}>invalid</span>}
      {!step.submitted && <span className={styles.unsubmitted}>not submitted</span>}
    </div>
  );
}

/** Only the rows in sight are in the DOM, since a program may record 100,000 commands. */
export function StepList({ steps }: { steps: Step[] }) {
  const playground = usePlaygroundContext();
  const chosen = usePlaygroundState(stepIndex);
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

  const start = usePlaygroundState(frameStart);
  useLayoutEffect(() => {
    if (list.current && start > 0) list.current.scrollTop = start * ROW_HEIGHT;
  }, [start]);

  useEffect(() => {
    const element = list.current;
    if (!element || chosen === undefined) return;
    const rowTop = chosen * ROW_HEIGHT;
    element.scrollTop = Math.min(rowTop, Math.max(element.scrollTop, rowTop + ROW_HEIGHT - element.clientHeight));
    setTop(element.scrollTop);
  }, [chosen]);

  function onKeyDown(event: KeyboardEvent) {
    const page = Math.max(1, Math.floor(height / ROW_HEIGHT) - 1);
    const move = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -steps.length, End: steps.length }[
      event.key
    ];
    if (move) goToStep(playground, steps, (chosen ?? (move > 0 ? start - 1 : steps.length)) + move);
    else if (event.key === "Enter" && chosen !== undefined) playground.actions.revealLine(steps[chosen].line);
    else return;
    event.preventDefault();
  }

  function onClick({ target, currentTarget }: MouseEvent<HTMLElement>) {
    const position = target instanceof Element && target.closest("[role=option]")?.getAttribute("aria-posinset");
    if (position) goToStep(playground, steps, Number(position) - 1);
    // A row leaves the DOM when it scrolls away, and would take the focus with it.
    currentTarget.focus();
  }

  const first = Math.max(0, Math.min(Math.floor(top / ROW_HEIGHT), steps.length) - SPARE_ROWS);
  const end = Math.min(steps.length, Math.ceil((top + height) / ROW_HEIGHT) + SPARE_ROWS);
  const rows = Array.from({ length: end - first }, (_, offset) => first + offset);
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
      <div style={{ height: steps.length * ROW_HEIGHT }} />
      {rows.map((index) => (
        <Row key={index} id={prefix + index} step={steps[index]} index={index} count={steps.length} chosen={chosen} />
      ))}
    </div>
  );
}
