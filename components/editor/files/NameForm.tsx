import { Check, X } from "lucide-react";
import { useEffect, useId, useRef, useState } from "react";
import { nameOf } from "@/engine/files";
import { Message } from "../Message";
import { Tool } from "../Tool";
import styles from "./files.module.css";

interface NameFormProps {
  label: string;
  initial: string;
  /** Returns why the name will not do. */
  onSubmit(name: string): string | undefined;
  onDone(): void;
}

export function NameForm({ label, initial, onSubmit, onDone }: NameFormProps) {
  const input = useRef<HTMLInputElement>(null);
  const faultId = useId();
  const [fault, setFault] = useState<string>();

  useEffect(() => {
    const start = initial.length - nameOf(initial).length;
    input.current?.focus();
    input.current?.setSelectionRange(start, start + nameOf(initial).split(".")[0].length);
  }, [initial]);

  return (
    <form
      className={styles.form}
      onSubmit={(submit) => {
        submit.preventDefault();
        const found = onSubmit(input.current?.value.trim() ?? "");
        if (found) setFault(found);
        else onDone();
      }}
    >
      <input
        ref={input}
        type="text"
        aria-label={label}
        aria-invalid={fault !== undefined}
        aria-describedby={faultId}
        defaultValue={initial}
        placeholder="shaders/sky.frag"
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        onChange={() => setFault(undefined)}
        onKeyDown={({ key }) => key === "Escape" && onDone()}
      />
      <Tool label="Use this name" type="submit">
        <Check size={14} />
      </Tool>
      <Tool label="Cancel" onClick={onDone}>
        <X size={14} />
      </Tool>
      <p id={faultId} role="alert">
        {fault && <Message text={fault} />}
      </p>
    </form>
  );
}
