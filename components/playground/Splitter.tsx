"use client";

// react-resizable-panels is 20 kB gzipped, of the 32 kB that a page's script budget leaves beside Next.
import { type KeyboardEvent, type PointerEvent, useEffect, useRef, useState } from "react";
import styles from "./Workbench.module.css";

const MIN_PERCENT = 20;
const MAX_PERCENT = 75;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -2,
  ArrowUp: -2,
  ArrowRight: 2,
  ArrowDown: 2,
  Home: -100,
  End: 100,
};

interface SplitterProps {
  label: string;
  /** The CSS variable that sizes the pane before the splitter. It is set on <html>, so it outlasts the page. */
  variable: string;
  orientation: "vertical" | "horizontal";
}

/** How far a point lies across the splitter's parent, in percent. */
function percentAt(splitter: Element, { x, y }: { x: number; y: number }, orientation: SplitterProps["orientation"]) {
  const box = (splitter.parentElement ?? splitter).getBoundingClientRect();
  return 100 * (orientation === "vertical" ? (x - box.x) / box.width : (y - box.y) / box.height);
}

export function Splitter({ label, variable, orientation }: SplitterProps) {
  const element = useRef<HTMLHRElement>(null);
  const [percent, setPercent] = useState<number>();

  // Until it is moved, the style sheet decides where the splitter stands.
  useEffect(() => {
    if (percent !== undefined || !element.current) return;
    setPercent(percentAt(element.current, element.current.getBoundingClientRect(), orientation));
  }, [percent, orientation]);

  function moveTo(wanted: number) {
    const clamped = Math.min(MAX_PERCENT, Math.max(MIN_PERCENT, wanted));
    document.documentElement.style.setProperty(variable, `${clamped}%`);
    setPercent(clamped);
  }

  function onPointerMove({ currentTarget, pointerId, nativeEvent }: PointerEvent) {
    if (currentTarget.hasPointerCapture(pointerId)) moveTo(percentAt(currentTarget, nativeEvent, orientation));
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = KEY_STEPS[event.key];
    if (!step || percent === undefined) return;
    event.preventDefault();
    moveTo(percent + step);
  }

  return (
    <hr
      ref={element}
      className={styles.splitter}
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuemin={MIN_PERCENT}
      aria-valuemax={MAX_PERCENT}
      aria-valuenow={Math.round(percent ?? 50)}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
      onDoubleClick={() => {
        document.documentElement.style.removeProperty(variable);
        setPercent(undefined);
      }}
    />
  );
}
