import { type KeyboardEvent, type MouseEvent, useId } from "react";
import type { Pixel } from "../../engine/explain/history";
import { coveredPixel } from "../../engine/gpu/fragments/coverage";
import { clamp } from "../../engine/gpu/geometry/clip";
import { WHOLE_FRAMEBUFFER } from "../../engine/gpu/geometry/rect";
import type { Scene } from "../../engine/gpu/geometry/scene";
import { FRAMEBUFFER_SIZE } from "../../engine/gpu/operations";
import { announce } from "./explain";
import { centerOf } from "./marks";
import styles from "./Picture.module.css";
import type { Pick } from "./usePick";

export const ARROWS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** How near to a line or point the pointer must come, in CSS pixels. */
const REACH = 7;
const PIXELS_PER_KEY = 4;

function pixelAt(x: number, y: number): Pixel {
  const within = (value: number) => clamp(Math.floor(value), 0, FRAMEBUFFER_SIZE - 1);
  return { x: within(x), y: within(y) };
}

function pixelUnder({ currentTarget, clientX, clientY }: MouseEvent): Pixel {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return pixelAt(((clientX - left) / width) * FRAMEBUFFER_SIZE, ((clientY - top) / height) * FRAMEBUFFER_SIZE);
}

/** Lies over the picture and takes the pointer and the keys. As a slider, it runs through the primitives. */
export function PickSurface({ scene, pick, unit }: { scene: Scene; pick: Pick; unit: number }) {
  const help = useId();
  const { facts, probe, count } = pick;

  const middle = (): Pixel => {
    if (!facts?.shape.length) return pixelAt(FRAMEBUFFER_SIZE / 2, FRAMEBUFFER_SIZE / 2);
    const [x, y] = centerOf(facts.shape);
    const thin = facts.kind !== "triangle" && coveredPixel(scene, facts.primitive, WHOLE_FRAMEBUFFER);
    return thin || pixelAt(x, y);
  };

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const arrow = ARROWS[event.key];
    const leap = Math.ceil(count / 10);
    const current = facts?.primitive ?? -1;
    const jump = { Home: 0, End: count - 1, PageUp: current - leap, PageDown: current + leap }[event.key];
    if (arrow && event.shiftKey) {
      const { x, y } = probe?.pixel ?? middle();
      pick.choosePixel(pixelAt(x + arrow[0] * PIXELS_PER_KEY, y + arrow[1] * PIXELS_PER_KEY), 0);
    } else if (arrow) pick.choose(facts ? current + arrow[0] + arrow[1] : 0);
    else if (jump !== undefined) pick.choose(clamp(jump, 0, count - 1));
    else if (event.key === "Enter" || event.key === " ") pick.examine(middle());
    else if (event.key === "Escape") pick.close();
    else return;
    event.preventDefault();
  };

  return (
    <>
      <div
        className={styles.surface}
        role="slider"
        tabIndex={0}
        aria-label="Pick a primitive"
        aria-describedby={help}
        aria-valuemin={0}
        aria-valuemax={Math.max(count - 1, 0)}
        aria-valuenow={facts?.primitive ?? 0}
        aria-valuetext={facts ? announce(facts) : "None picked"}
        onPointerMove={(event) => event.pointerType !== "touch" && pick.hover(pixelUnder(event), REACH * unit)}
        onPointerLeave={() => pick.preview()}
        onClick={(event) => pick.choosePixel(pixelUnder(event), REACH * unit)}
        onFocus={(event) => !pick.pinned && event.target.matches(":focus-visible") && pick.preview(0)}
        onBlur={() => pick.preview()}
        onKeyDown={onKeyDown}
      />
      <span id={help} className={styles.keys}>
        Arrows: next primitive · Enter: its pixel · Shift+arrows: move · Esc: close
      </span>
    </>
  );
}
