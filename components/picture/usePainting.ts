import { type RefObject, useEffect, useEffectEvent, useState } from "react";
import { paintInSlices } from "../../engine/gpu/fragments/paint";
import { EMPTY_SCENE, type Scene } from "../../engine/gpu/geometry/scene";
import type { GlPainter } from "../../engine/gpu/webgl/glPainter";
import type { Problem } from "../../engine/problem";
import { saveFile } from "../ui/saveFile";
import { inSlices, toPng } from "./pixels";
import { useGlPainter } from "./useGlPainter";

/** The check for endless loops paints once more, so it waits until the typing has paused. */
const CHECK_DELAY = 400;

const loadPainter = async () => (await import("../../engine/gpu/webgl/glPainter")).GlPainter;

interface Painted {
  scene?: Scene;
  step?: number;
  /** "cpu": it had a part in the draws. */
  painter: "webgl" | "cpu";
  problem?: Problem;
}

/** Keeps the canvas in `host` showing the scene after `step`. */
export function usePainting(
  host: RefObject<HTMLElement | null>,
  result: Scene | undefined,
  step: number | undefined,
  onShown?: (scene: Scene) => void,
  playing = false,
) {
  const scene = result ?? EMPTY_SCENE;
  const status = useGlPainter<GlPainter>(host, loadPainter);
  const [painted, setPainted] = useState<Painted>();
  const current = painted?.scene === result && painted?.step === step ? painted : undefined;

  const report = (painter: Painted["painter"], problem?: Problem) => {
    setPainted({ scene: result, step, painter, problem });
    if (result) onShown?.(result);
  };
  const onPainted = useEffectEvent(report);
  useEffect(() => {
    const { painter } = status;
    if (!painter) return;
    painter.isPlaying = playing;
    return inSlices(painter.draw(result ?? EMPTY_SCENE, step), (byWebGl, problem) => {
      onPainted(byWebGl ? "webgl" : "cpu", problem);
    });
  }, [status, result, step, playing]);
  useEffect(() => {
    const { painter } = status;
    if (!painter || !current || current.problem || playing) return;
    let cancel: (() => void) | undefined;
    const timer = setTimeout(() => {
      cancel = inSlices(painter.check(), (_, found) => found && onPainted("cpu", found));
    }, CHECK_DELAY);
    return () => {
      clearTimeout(timer);
      cancel?.();
    };
  }, [status, current, playing]);

  const save = async (pixels?: Uint8Array) => {
    const png = pixels && (await toPng(scene, pixels));
    if (png) saveFile("vkplay.png", png);
  };
  return {
    status,
    painter: current?.painter,
    problem: current?.problem,
    /** For the picture that stands in while there is no WebGL. */
    onDrawn: (_: Scene, problem?: Problem) => report("cpu", problem),
    download() {
      if (current && !current.problem && status.painter && !status.painter.lost) save(status.painter.read());
      else inSlices(paintInSlices(scene, step), save);
    },
  };
}
