import { type RefObject, useEffect, useState } from "react";

interface Painter {
  dispose(): void;
}

/** A new object for each change, so that effects draw again after a restore. */
export type GlStatus<T> =
  { state: "loading" | "missing" | "lost"; painter?: undefined } | { state: "ready"; painter: T };

/** Loads a painter and gives it a canvas inside `host`. `load` must not change. */
export function useGlPainter<T extends Painter>(
  host: RefObject<HTMLElement | null>,
  load: () => Promise<{ create(canvas: HTMLCanvasElement): T | undefined }>,
): GlStatus<T> {
  const [status, setStatus] = useState<GlStatus<T>>({ state: "loading" });
  useEffect(() => {
    // A canvas keeps its context for life, so each painter gets a new one.
    const canvas = document.createElement("canvas");
    const mounted = new AbortController();
    const { signal } = mounted;
    load()
      .then((type) => {
        if (signal.aborted) return;
        const painter = type.create(canvas);
        if (!painter) return setStatus({ state: "missing" });
        canvas.addEventListener("webglcontextlost", () => setStatus({ state: "lost" }), { signal });
        canvas.addEventListener("webglcontextrestored", () => setStatus({ state: "ready", painter }), { signal });
        signal.addEventListener("abort", () => painter.dispose());
        host.current?.append(canvas);
        setStatus({ state: "ready", painter });
      })
      .catch(() => setStatus({ state: "missing" }));
    return () => {
      mounted.abort();
      canvas.remove();
    };
  }, [host, load]);
  return status;
}
