import { useEffect, useState } from "react";
import { usePlaygroundContext } from "../../playground/context";
import styles from "../EditorPane.module.css";
import { droppedBy } from "./picked";
import { startOpening } from "./startOpening";

/** A file may be dropped anywhere: left to the browser, a near miss would replace the page. */
export function DropTarget() {
  const playground = usePlaygroundContext();
  const [hovering, setHovering] = useState(false);

  useEffect(() => {
    const life = new AbortController();
    function onDrag(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      setHovering(event.type === "dragover");
      if (event.type === "drop") startOpening(playground, droppedBy(event.dataTransfer));
    }
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, onDrag, { capture: true, signal: life.signal });
    }
    return () => life.abort();
  }, [playground]);

  return hovering && <div className={styles.drop}>Drop files, a folder or a zip to open them</div>;
}
