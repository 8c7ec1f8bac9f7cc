"use client";

import { X } from "lucide-react";
import { type ReactNode, useEffect, useId, useRef } from "react";
import { Button } from "./Button";
import styles from "./Dialog.module.css";

interface DialogProps {
  title: ReactNode;
  onClose(): void;
  wide?: boolean;
  children: ReactNode;
}

/** A modal dialog, open while it is mounted. Escape, its button and a click outside close it. */
export function Dialog({ title, onClose, wide, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useEffect(() => {
    const element = dialog.current;
    const opener = document.activeElement;
    const closeOnBackdrop = (event: MouseEvent) => {
      if (event.target !== element) return;
      event.preventDefault();
      element?.close();
    };
    if (!element?.open) element?.showModal();
    element?.addEventListener("mousedown", closeOnBackdrop);
    return () => {
      element?.removeEventListener("mousedown", closeOnBackdrop);
      // The browser gives the focus back only when the dialog closes, not when it is removed.
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    };
  }, []);

  return (
    <dialog ref={dialog} className={styles.dialog} data-wide={wide} aria-labelledby={titleId} onClose={onClose}>
      <div className={styles.head}>
        <h2 id={titleId}>{title}</h2>
        <Button variant="quiet" square aria-label="Close" onClick={() => dialog.current?.close()}>
          <X size={18} />
        </Button>
      </div>
      <div className={styles.body}>{children}</div>
    </dialog>
  );
}
