import { useEffect, useState } from "react";
import { usePlaygroundContext } from "../playground/context";
import styles from "./EditorPane.module.css";
import { openFile } from "./files";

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
      const [file] = event.dataTransfer.files;
      if (event.type === "drop" && file) openFile(playground, file);
    }
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, onDrag, { capture: true, signal: life.signal });
    }
    return () => life.abort();
  }, [playground]);

  return hovering && <div className={styles.drop}>Drop a .cpp file to open it</div>;
}
