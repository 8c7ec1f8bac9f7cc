"use client";

import { useEffect, useEffectEvent, useRef } from "react";
import { paintInSlices } from "../../engine/gpu/fragments/paint";
import type { Scene } from "../../engine/gpu/geometry/scene";
import type { Problem } from "../../engine/problem";
import { inSlices, showPixels } from "./pixels";
import styles from "./Thumbnail.module.css";

interface ThumbnailProps {
  scene: Scene;
  step?: number;
  label: string;
  /** In CSS pixels. Without it, the picture fills its parent's width. */
  size?: number;
  /** With a problem, the painting has stopped at it. */
  onDrawn?(scene: Scene, problem?: Problem): void;
}

/** A plain picture, painted on the CPU, so that a page can show many. */
export function Thumbnail({ scene, step, label, size, onDrawn }: ThumbnailProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const report = useEffectEvent((drawn: Scene, problem?: Problem) => onDrawn?.(drawn, problem));
  useEffect(
    () =>
      inSlices(paintInSlices(scene, step), (pixels, problem) => {
        if (canvas.current && pixels) showPixels(canvas.current, scene, pixels);
        report(scene, problem);
      }),
    [scene, step],
  );
  return (
    <canvas
      ref={canvas}
      className={styles.thumbnail}
      style={{ width: size }}
      width={scene.width}
      height={scene.height}
      role="img"
      aria-label={label}
    />
  );
}
