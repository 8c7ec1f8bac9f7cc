import { FilePlus2 } from "lucide-react";
import { type ComponentType, useState } from "react";
import { usePlaygroundContext } from "../../playground/context";
import styles from "../EditorPane.module.css";
import { Tool } from "../Tool";

export function NewButton() {
  const { store } = usePlaygroundContext();
  const [open, setOpen] = useState<{ NewDialog: ComponentType<{ onClose(): void }> }>();
  const show = () =>
    import("./NewDialog").then(setOpen, () =>
      store.set({
        notice: { message: "The new programs could not be downloaded. Check your connection.", tone: "error" },
      }),
    );
  return (
    <>
      <Tool label="New" title="Start a new program" square={false} aria-haspopup="dialog" onClick={show}>
        <FilePlus2 size={15} />
        <span className={styles.label}>New</span>
      </Tool>
      {open && <open.NewDialog onClose={() => setOpen(undefined)} />}
    </>
  );
}
