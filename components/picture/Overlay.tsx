import { memo, useId, useMemo } from "react";
import { drawsOnScreen, type Scene } from "../../engine/gpu/geometry/scene";
import { ghostsOf } from "./ghosts";
import { labelsOf, markersOf, viewBoxOf } from "./marks";
import styles from "./Overlay.module.css";
import { arrow, CasedPath, Tag } from "./Shapes";

interface OverlayProps {
  scene: Scene;
  step?: number;
  culled: boolean;
  provoking: boolean;
  numbers: boolean;
  /** One CSS pixel, in framebuffer pixels. */
  unit: number;
}

export const Overlay = memo(function Overlay({ scene, step, culled, provoking, numbers, unit }: OverlayProps) {
  const pattern = useId();
  const draws = useMemo(() => drawsOnScreen(scene, step), [scene, step]);
  const ghosts = useMemo(() => (culled ? ghostsOf(scene, draws) : undefined), [scene, draws, culled]);
  const marked = provoking ? markersOf(scene, draws, unit) : undefined;
  const numbered = numbers ? labelsOf(scene, draws, culled, unit) : undefined;
  return (
    <>
      <svg className={styles.layer} viewBox={viewBoxOf(scene)} aria-hidden="true">
        {ghosts && (
          <g data-overlay="culled">
            <pattern
              id={pattern}
              width={9}
              height={9}
              patternUnits="userSpaceOnUse"
              patternTransform={`rotate(45) scale(${unit})`}
            >
              <rect width={1} height={9} fill="#fff" opacity={0.36} />
              <rect x={1} width={1} height={9} fill="#000" opacity={0.14} />
            </pattern>
            <path d={ghosts.hatch} fill={`url(#${pattern})`} />
            <mask id={`${pattern}-mask`}>
              <rect width="100%" height="100%" fill="#fff" />
              <path d={ghosts.covered} fill="#404040" />
            </mask>
            <g mask={`url(#${pattern}-mask)`}>
              <CasedPath d={ghosts.edges} className={styles.ghost} />
            </g>
          </g>
        )}
        {marked?.markers.map(({ primitive, at, tip }) => tip && <CasedPath key={primitive} d={arrow(at, tip, unit)} />)}
        {marked?.markers.map(({ primitive, at, color }) => (
          <g key={primitive} data-overlay="provoking" transform={`translate(${at[0]} ${at[1]}) scale(${unit})`}>
            <circle r={8.5} fill="#000" opacity={0.75} />
            <circle r={6.25} fill={color} stroke="#fff" strokeWidth={2} />
          </g>
        ))}
        {numbered?.labels.map(({ key, ...label }) => (
          <Tag key={key} {...label} picture={scene} unit={unit} />
        ))}
      </svg>
      {(marked?.thinned || numbered?.thinned) && (
        <span className={styles.thinned}>Dense mesh: some marks left out</span>
      )}
    </>
  );
});
