import { ArrowUpRight } from "lucide-react";
import { OFFICIAL } from "./hits";
import styles from "./search.module.css";
import type { Hit } from "./types";

export function HitText({ title, kind, detail }: Hit) {
  return (
    <>
      <span className={styles.title} data-code={!title.includes(" ") || undefined}>
        {title}
      </span>
      <span className={styles.kind}>
        {kind}
        {kind === OFFICIAL && <ArrowUpRight size={12} />}
      </span>
      <span className={styles.detail}>{detail}</span>
    </>
  );
}
