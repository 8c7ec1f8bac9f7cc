// The small controls of the inspector's views.
import { ChevronLeft, ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "../../ui/Button";
import styles from "./views.module.css";

interface NumberFieldProps {
  label: string;
  value: number;
  min?: number;
  max: number;
  onChange(value: number): void;
}

/** What is typed stays until the focus leaves, so that the field can be emptied on the way to another number. */
export function NumberField({ label, value, min = 0, max, onChange }: NumberFieldProps) {
  const [typed, setTyped] = useState<string>();
  return (
    <label className={styles.field}>
      {label}
      <input
        type="number"
        min={min}
        max={max}
        value={typed ?? value}
        style={{ width: `calc(${String(max).length}ch + 30px)` }}
        onBlur={() => setTyped(undefined)}
        onChange={({ currentTarget: { value: text, valueAsNumber } }) => {
          const within = Math.max(min, Math.min(max, Math.round(valueAsNumber)));
          setTyped(within === valueAsNumber ? undefined : text);
          if (!Number.isNaN(within)) onChange(within);
        }}
      />
    </label>
  );
}

interface ChoiceProps<T> {
  label: string;
  value: T;
  options: readonly (readonly [value: T, label: string])[];
  onChange(value: T): void;
}

export function Choice<T>({ label, value, options, onChange }: ChoiceProps<T>) {
  return (
    <label className={styles.field}>
      {label}
      <select
        value={options.findIndex(([each]) => each === value)}
        onChange={(change) => onChange(options[change.currentTarget.selectedIndex][0])}
      >
        {options.map(([each, text], index) => (
          <option key={String(each)} value={index}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

interface PagerProps {
  /** Plural. */
  noun: string;
  from: number;
  size: number;
  count: number;
  onChange(from: number): void;
}

export function Pager({ noun, from, size, count, onChange }: PagerProps) {
  if (count <= size) return null;
  return (
    <span className={styles.pager}>
      <NumberField
        label={`${noun[0].toUpperCase()}${noun.slice(1)} from`}
        value={from}
        max={count - 1}
        onChange={onChange}
      />
      <span>of {count.toLocaleString("en")}</span>
      <Button size="small" square aria-label={`Earlier ${noun}`} onClick={() => onChange(Math.max(0, from - size))}>
        <ChevronLeft size={14} />
      </Button>
      <Button
        size="small"
        square
        aria-label={`Later ${noun}`}
        onClick={() => from + size < count && onChange(from + size)}
      >
        <ChevronRight size={14} />
      </Button>
    </span>
  );
}

/** A table that may be wider than its pane. */
export function Scroller({ label, children }: { label: string; children: ReactNode }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and so needs the keyboard
    <section className={styles.scroller} tabIndex={0} aria-label={label}>
      {children}
    </section>
  );
}
