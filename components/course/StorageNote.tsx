"use client";

import { STORAGE_FAILURES } from "../storage/storage";
import styles from "./course.module.css";
import { useProgress } from "./useProgress";

export function StorageNote() {
  const { failure } = useProgress();
  if (!failure) return null;
  return (
    <p className={styles.warning} role="note">
      Your progress is not being saved: {STORAGE_FAILURES[failure]} The lessons work all the same.
    </p>
  );
}
