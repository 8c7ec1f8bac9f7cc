import { Maximize2, Minimize2 } from "lucide-react";
import { useEffect } from "react";
import styles from "./Picture.module.css";

/** The button in the picture's corner. Escape also shrinks the picture, as does the focus going to a pane under it. */
export function Enlarge({ enlarged, onChange }: { enlarged: boolean; onChange(enlarged: boolean): void }) {
  useEffect(() => {
    if (!enlarged) return;
    const life = new AbortController();
    const { signal } = life;
    const isCovered = (target: EventTarget | null) =>
      target instanceof Element && target.matches("main *") && !target.closest("[data-enlarged]");
    addEventListener("keydown", ({ key }) => key === "Escape" && onChange(false), { signal });
    addEventListener("focusin", ({ target }) => isCovered(target) && onChange(false), { signal });
    return () => life.abort();
  }, [enlarged, onChange]);

  const label = enlarged ? "Shrink the picture" : "Enlarge the picture";
  const Icon = enlarged ? Minimize2 : Maximize2;
  return (
    <button
      type="button"
      className={styles.enlarge}
      aria-label={label}
      title={label}
      onClick={() => onChange(!enlarged)}
    >
      <Icon size={15} />
    </button>
  );
}
