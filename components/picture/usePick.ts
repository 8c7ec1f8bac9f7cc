import { useMemo, useState } from "react";
import { type Probe, primitiveAt, probe } from "../../engine/explain/probe";
import { drawOf, inspect, type PrimitiveFacts } from "../../engine/gpu/geometry/inspect";
import type { Pixel } from "../../engine/gpu/geometry/rect";
import { drawsOnScreen, type Scene } from "../../engine/gpu/geometry/scene";

export interface Pick {
  /** The chosen primitive or, while nothing is chosen, the one under the pointer. */
  facts?: PrimitiveFacts;
  probe?: Probe;
  /** It stays when the pointer leaves. */
  pinned: boolean;
  /** Primitives to choose from. */
  count: number;
  hover(pixel: Pixel, reach: number): void;
  /** Shows a primitive as pointing at it would. */
  preview(primitive?: number): void;
  choosePixel(pixel: Pixel, reach: number): void;
  /** Wraps around at both ends. */
  choose(primitive: number): void;
  /** Lists a pixel and keeps the chosen primitive. */
  examine(pixel: Pixel): void;
  close(): void;
}

/** A choice is kept by number, so it follows the primitive through edits. */
export function usePick(scene: Scene, step: number | undefined): Pick {
  const [hovered, setHovered] = useState<number>();
  const [chosen, setChosen] = useState<{ primitive?: number; pixel?: Pixel }>();
  const draws = useMemo(() => drawsOnScreen(scene, step), [scene, step]);
  const count = draws.at(-1)?.end ?? 0;
  const primitive = chosen ? chosen.primitive : hovered;
  // An edit may have made the picture smaller.
  const pixel =
    chosen?.pixel && chosen.pixel.x < scene.width && chosen.pixel.y < scene.height ? chosen.pixel : undefined;

  const facts = useMemo(() => {
    if (primitive === undefined) return undefined;
    const draw = drawOf(draws, primitive);
    return draw && inspect(scene, draw, primitive);
  }, [scene, draws, primitive]);

  return {
    facts,
    probe: useMemo(() => pixel && probe(scene, pixel, step), [scene, pixel, step]),
    pinned: chosen !== undefined,
    count,
    hover: (at, reach) => setHovered(chosen ? undefined : primitiveAt(scene, at, reach, step)),
    preview: setHovered,
    choosePixel: (at, reach) => setChosen({ pixel: at, primitive: primitiveAt(scene, at, reach, step) }),
    choose: (next) => count > 0 && setChosen({ pixel, primitive: (next + count) % count }),
    examine: (at) => setChosen({ pixel: at, primitive }),
    close() {
      setChosen(undefined);
      setHovered(undefined);
    },
  };
}
