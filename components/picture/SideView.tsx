import { Eye } from "lucide-react";
import { type KeyboardEvent, type PointerEvent, useEffect, useRef, useState } from "react";
import { clamp } from "../../engine/gpu/geometry/clip";
import type { Scene } from "../../engine/gpu/geometry/scene";
import type { Orbit, SidePainter } from "../../engine/gpu/webgl/sidePainter";
import { ARROWS } from "./PickSurface";
import styles from "./Picture.module.css";
import { useGlPainter } from "./useGlPainter";

const DEGREES_PER_KEY = 10;
const DEGREES_PER_PIXEL = 0.5;
export const FIRST_ORBIT: Orbit = { yaw: 115, pitch: 20 };

const loadPainter = async () => (await import("../../engine/gpu/webgl/sidePainter")).SidePainter;

/** Turns the scene as if it were dragged by so many degrees. */
function turned({ yaw, pitch }: Orbit, right: number, down: number): Orbit {
  return {
    yaw: ((Math.round(yaw - right) % 360) + 360) % 360 || 0,
    pitch: clamp(Math.round(pitch + down), -89, 89) || 0,
  };
}

interface SideViewProps {
  scene: Scene;
  step?: number;
  orbit: Orbit;
  /** In CSS pixels. */
  size: number;
  onOrbit(orbit: Orbit): void;
}

export function SideView({ scene, step, orbit, size, onOrbit }: SideViewProps) {
  const host = useRef<HTMLDivElement>(null);
  const status = useGlPainter<SidePainter>(host, loadPainter);
  const [eye, setEye] = useState<ReturnType<SidePainter["draw"]>>();
  // While dragging, the orbit stays here, so that the rest of the page does not render at every move.
  const [drag, setDrag] = useState<{ x: number; y: number; orbit: Orbit }>();
  const { yaw, pitch } = drag?.orbit ?? turned(orbit, 0, 0);

  useEffect(
    () => setEye(status.painter?.draw(scene, step, { yaw, pitch }, size)),
    [status, scene, step, yaw, pitch, size],
  );

  const grab = ({ currentTarget, pointerId, clientX, clientY, button }: PointerEvent) => {
    if (button !== 0) return;
    currentTarget.setPointerCapture(pointerId);
    setDrag({ x: clientX, y: clientY, orbit });
  };
  const move = ({ clientX, clientY }: PointerEvent) => {
    if (!drag) return;
    setDrag({
      ...drag,
      orbit: turned(orbit, (clientX - drag.x) * DEGREES_PER_PIXEL, (clientY - drag.y) * DEGREES_PER_PIXEL),
    });
  };
  const release = () => {
    if (drag) onOrbit(drag.orbit);
    setDrag(undefined);
  };
  const press = (event: KeyboardEvent) => {
    const arrow = ARROWS[event.key];
    if (event.altKey || !(arrow || event.key === "Home")) return;
    event.preventDefault();
    onOrbit(arrow ? turned(orbit, arrow[0] * DEGREES_PER_KEY, arrow[1] * DEGREES_PER_KEY) : FIRST_ORBIT);
  };

  return (
    <>
      <div ref={host} className={styles.canvas} />
      <div
        className={styles.orbit}
        role="slider"
        tabIndex={0}
        aria-label="Orbit the side view"
        aria-valuemin={0}
        aria-valuemax={359}
        aria-valuenow={yaw}
        aria-valuetext={`${yaw} degrees around, ${pitch} degrees up`}
        onPointerDown={grab}
        onPointerMove={move}
        onLostPointerCapture={release}
        onKeyDown={press}
      />
      {eye && (
        <span className={styles.eye} style={{ left: `${eye.x * 100}%`, top: `${eye.y * 100}%` }}>
          <Eye size={13} /> {eye.perspective ? "eye" : "viewer"}
        </span>
      )}
      <span className={styles.legend}>
        {status.state === "missing" || status.state === "lost"
          ? "The side view needs WebGL 2."
          : "Solid: drawn · Hatched: culled · Drag to orbit"}
      </span>
    </>
  );
}
