import { clamp, type Point } from "../../engine/gpu/geometry/clip";
import type { PrimitiveFacts } from "../../engine/gpu/geometry/inspect";
import type { Pixel } from "../../engine/gpu/geometry/rect";
import { centerOf, isInPicture, outlineOf, type Size, toward, viewBoxOf } from "./marks";
import styles from "./Overlay.module.css";
import { arrowHead, CasedPath, Tag } from "./Shapes";

/** Three quarters of a circle that turns the way the polygon winds. */
function windingArrow({ shape, area }: PrimitiveFacts, unit: number): string {
  const [x, y] = centerOf(shape);
  const perimeter = shape.reduce((sum, [px, py], i) => {
    const [qx, qy] = shape[(i + 1) % shape.length];
    return sum + Math.hypot(qx - px, qy - py);
  }, 0);
  const radius = clamp((1.1 * Math.abs(area)) / perimeter, 9 * unit, 22 * unit);
  // With y pointing down, angles grow clockwise.
  const turn = area > 0 ? -1 : 1;
  const at = (angle: number): Point => [x + radius * Math.cos(turn * angle), y + radius * Math.sin(turn * angle)];
  const end = 1.6 * Math.PI;
  const arc = `M${at(0).join(" ")}A${radius} ${radius} 0 1 ${turn > 0 ? 1 : 0} ${at(end).join(" ")}`;
  return arc + arrowHead(at(end - (6 * unit) / radius), at(end), 6 * unit);
}

function PickedPrimitive({ facts, picture, unit }: { facts: PrimitiveFacts; picture: Size; unit: number }) {
  const { shape, kind, area, vertices } = facts;
  const center = centerOf(shape);
  return (
    <g className={styles.picked}>
      <path d={outlineOf(shape)} className={styles.wash} />
      <CasedPath d={outlineOf(shape)} />
      {kind === "point" && <circle cx={center[0]} cy={center[1]} r={5 * unit} className={styles.stroke} />}
      {kind === "line" && <CasedPath d={arrowHead(shape[0], center, 8 * unit)} />}
      {area !== 0 && (
        <g data-winding={area > 0 ? "counter-clockwise" : "clockwise"}>
          <CasedPath d={windingArrow(facts, unit)} />
        </g>
      )}
      {vertices.map(({ screen, outside, element, index }) => {
        if (!screen || outside || !isInPicture(picture, screen)) return null;
        const at = toward(screen, center, -19 * unit);
        return <Tag key={element} at={at} text={`${index}`} kind="picked" picture={picture} unit={unit} />;
      })}
    </g>
  );
}

function crosshair({ x, y }: Pixel, unit: number): string {
  const [near, length] = [3 * unit, 6 * unit];
  const [cx, cy] = [x + 0.5, y + 0.5];
  return `M${cx + near} ${cy}h${length}M${cx - near} ${cy}h${-length}M${cx} ${cy + near}v${length}M${cx} ${cy - near}v${-length}`;
}

interface HighlightProps {
  facts?: PrimitiveFacts;
  pixel?: Pixel;
  picture: Size;
  unit: number;
}

export function Highlight({ facts, pixel, picture, unit }: HighlightProps) {
  return (
    <svg className={styles.layer} viewBox={viewBoxOf(picture)} aria-hidden="true">
      {facts && facts.shape.length > 0 && <PickedPrimitive facts={facts} picture={picture} unit={unit} />}
      {pixel && <CasedPath d={crosshair(pixel, unit)} />}
    </svg>
  );
}
