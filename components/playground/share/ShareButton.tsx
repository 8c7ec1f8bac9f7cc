import { Share2 } from "lucide-react";
import { useId, useRef, useState } from "react";
import { Button } from "../../ui/Button";
import { SharePanel } from "./SharePanel";
import styles from "./share.module.css";

/** One click copies the link; the panel that opens offers the other forms. */
export function ShareButton() {
  const id = useId();
  const panel = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);

  function placeBelow(button: HTMLElement) {
    const { bottom, right } = button.getBoundingClientRect();
    panel.current?.style.setProperty("--top", `${bottom + 6}px`);
    panel.current?.style.setProperty("--right", `${document.documentElement.clientWidth - right}px`);
  }

  return (
    <>
      <Button
        variant="primary"
        size="small"
        className={styles.button}
        popoverTarget={id}
        onClick={(click) => placeBelow(click.currentTarget)}
      >
        <Share2 size={14} />
        Share
      </Button>
      <div
        ref={panel}
        id={id}
        popover="auto"
        role="dialog"
        aria-label="Share this program"
        className={styles.panel}
        onBeforeToggle={(event) => setOpen(event.newState === "open")}
      >
        {open && <SharePanel />}
      </div>
    </>
  );
}
