// The overlays' building blocks. Each is light on a dark casing, so that it shows on any picture.
import { clamp, type Point } from "../../engine/gpu/geometry/clip";
import { type Label, type Size, toward } from "./marks";
import styles from "./Overlay.module.css";

export function CasedPath({ d, className = "" }: { d: string; className?: string }) {
  return (
    <g className={className}>
      <path d={d} className={styles.casing} />
      <path d={d} className={styles.stroke} />
    </g>
  );
}

/** The two barbs of an arrow that reaches `tip` from the direction of `from`. */
export function arrowHead(from: Point, tip: Point, size: number): string {
  const [x, y] = toward(tip, from, size);
  const [dx, dy] = [(y - tip[1]) * 0.6, (tip[0] - x) * 0.6];
  return `M${x + dx} ${y + dy}L${tip[0]} ${tip[1]}L${x - dx} ${y - dy}`;
}

export function arrow(from: Point, tip: Point, unit: number): string {
  return `M${from[0]} ${from[1]}L${tip[0]} ${tip[1]}${arrowHead(from, tip, 6 * unit)}`;
}

interface TagProps {
  at: Point;
  text: string;
  kind: Label["kind"] | "picked";
  picture: Size;
  unit: number;
}

export function Tag({ at, text, kind, picture, unit }: TagProps) {
  const width = Math.max(text.length * 7 + 8, 18);
  const within = (center: number, extent: number, room: number) => {
    const margin = (extent / 2 + 3) * unit;
    return clamp(center, margin, room - margin);
  };
  return (
    <g
      className={styles[kind]}
      data-label={kind}
      transform={`translate(${within(at[0], width, picture.width)} ${within(at[1], 18, picture.height)}) scale(${unit})`}
    >
      <rect x={-width / 2} y={-9} width={width} height={18} rx={kind === "primitive" || kind === "culled" ? 3 : 9} />
      <text y={4}>{text}</text>
    </g>
  );
}
