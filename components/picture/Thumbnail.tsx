"use client";

import { useEffect, useEffectEvent, useRef } from "react";
import type { Scene } from "../../engine/gpu/geometry/scene";
import { FRAMEBUFFER_SIZE } from "../../engine/gpu/operations";
import { paintSoon, showPixels } from "./pixels";
import styles from "./Thumbnail.module.css";

interface ThumbnailProps {
  scene: Scene;
  step?: number;
  label: string;
  /** In CSS pixels. Without it, the picture fills its parent's width. */
  size?: number;
  onDrawn?(scene: Scene): void;
}

/** A plain picture, painted on the CPU, so that a page can show many. */
export function Thumbnail({ scene, step, label, size, onDrawn }: ThumbnailProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const report = useEffectEvent((drawn: Scene) => onDrawn?.(drawn));
  useEffect(
    () =>
      paintSoon(scene, step, (pixels) => {
        if (canvas.current) showPixels(canvas.current, pixels);
        report(scene);
      }),
    [scene, step],
  );
  return (
    <canvas
      ref={canvas}
      className={styles.thumbnail}
      style={{ width: size }}
      width={FRAMEBUFFER_SIZE}
      height={FRAMEBUFFER_SIZE}
      role="img"
      aria-label={label}
    />
  );
}
