import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../ui/Button";
import styles from "./Picture.module.css";
import { FIRST_ORBIT } from "./SideView";
import type { PictureView } from "./view";

const OVERLAYS = [
  { key: "culled", label: "Culled faces", title: "Hatch the gaps that culled triangles leave" },
  { key: "provoking", label: "Provoking vertex", title: "Mark the vertex that gives each primitive its flat color" },
  {
    key: "numbers",
    label: "Numbers",
    title: "Number the vertices, and the primitives (#) in the order of their drawing",
  },
] as const;

interface ControlsProps {
  view: PictureView;
  onViewChange(view: PictureView): void;
  /** Without WebGL there is none. */
  hasSideView: boolean;
  onDownload(): void;
  children?: ReactNode;
}

export function Controls({ view, onViewChange, hasSideView, onDownload, children }: ControlsProps) {
  const { side, ...overlays } = view;
  return (
    <div className={styles.controls}>
      {OVERLAYS.map(({ key, label, title }) => (
        <Button
          key={key}
          size="small"
          title={title}
          aria-pressed={view[key] && !side}
          onClick={() => onViewChange({ ...overlays, [key]: !view[key] || side !== undefined })}
        >
          {label}
        </Button>
      ))}
      <Button
        size="small"
        disabled={!hasSideView}
        aria-pressed={side !== undefined}
        onClick={() => onViewChange(side ? overlays : { ...view, side: FIRST_ORBIT })}
      >
        Side view
      </Button>
      {/* Play comes with the first result, and here it moves nothing. */}
      {children}
      <Button size="small" variant="quiet" square aria-label="Download PNG" title="Download PNG" onClick={onDownload}>
        <Download size={14} />
      </Button>
    </div>
  );
}
