import { type ReactNode, useRef } from "react";
import { usePlaygroundContext } from "../../playground/context";
import { pickedOf } from "./picked";
import { startOpening } from "./startOpening";

interface PickerProps {
  /** Files or a zip to open, a folder to open, or files to add to the project. */
  kind: "open" | "folder" | "add";
  /** The button, given what it must call. */
  children(pick: () => void): ReactNode;
}

const ATTRIBUTES = { open: { "data-open": "" }, folder: { webkitdirectory: "" }, add: {} };

export function Picker({ kind, children }: PickerProps) {
  const playground = usePlaygroundContext();
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        {...ATTRIBUTES[kind]}
        onChange={({ currentTarget }) => {
          if (!currentTarget.files?.length) return;
          startOpening(playground, pickedOf(currentTarget.files), kind === "add");
          // Otherwise choosing the same file again would be no change.
          currentTarget.value = "";
        }}
      />
      {children(() => input.current?.click())}
    </>
  );
}
