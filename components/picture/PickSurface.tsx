import { type KeyboardEvent, type MouseEvent, use, useId } from "react";
import { coveredPixel } from "../../engine/gpu/fragments/coverage";
import { clamp } from "../../engine/gpu/geometry/clip";
import type { Pixel } from "../../engine/gpu/geometry/rect";
import { pictureRect, type Scene } from "../../engine/gpu/geometry/scene";
import { announce } from "./explain";
import { SourceContext } from "./LineLink";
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

function pixelAt({ width, height }: Scene, x: number, y: number): Pixel {
  return { x: clamp(Math.floor(x), 0, width - 1), y: clamp(Math.floor(y), 0, height - 1) };
}

function pixelUnder(scene: Scene, { currentTarget, clientX, clientY }: MouseEvent): Pixel {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return pixelAt(scene, ((clientX - left) / width) * scene.width, ((clientY - top) / height) * scene.height);
}

/** Lies over the picture and takes the pointer and the keys. As a slider, it runs through the primitives. */
export function PickSurface({ scene, pick, unit }: { scene: Scene; pick: Pick; unit: number }) {
  const help = useId();
  const { paths } = use(SourceContext);
  const { facts, probe, count } = pick;

  const middle = (): Pixel => {
    if (!facts?.shape.length) return pixelAt(scene, scene.width / 2, scene.height / 2);
    const [x, y] = centerOf(facts.shape);
    const thin = facts.kind !== "triangle" && coveredPixel(scene, facts.draw, facts.primitive, pictureRect(scene));
    return thin || pixelAt(scene, x, y);
  };

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const arrow = ARROWS[event.key];
    const leap = Math.ceil(count / 10);
    const current = facts?.primitive ?? -1;
    const jump = { Home: 0, End: count - 1, PageUp: current - leap, PageDown: current + leap }[event.key];
    if (arrow && event.shiftKey) {
      const { x, y } = probe?.pixel ?? middle();
      pick.choosePixel(pixelAt(scene, x + arrow[0] * PIXELS_PER_KEY, y + arrow[1] * PIXELS_PER_KEY), 0);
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
        aria-valuetext={facts ? announce(facts, paths) : "None picked"}
        onPointerMove={(event) => event.pointerType !== "touch" && pick.hover(pixelUnder(scene, event), REACH * unit)}
        onPointerLeave={() => pick.preview()}
        onClick={(event) => pick.choosePixel(pixelUnder(scene, event), REACH * unit)}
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
