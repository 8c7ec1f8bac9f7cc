import type { Rect, Viewport } from "../drawState";
import { attachmentsOf } from "../targets";
import type { Draw } from "../work";

export interface Pixel {
  x: number;
  y: number;
}

export const pixelRect = ({ x, y }: Pixel): Rect => ({ x, y, width: 1, height: 1 });

export function rectBetween(left: number, top: number, right: number, bottom: number): Rect {
  if (!(right > left && bottom > top)) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function intersect(a: Rect, b: Rect): Rect {
  const right = Math.min(a.x + a.width, b.x + b.width);
  return rectBetween(Math.max(a.x, b.x), Math.max(a.y, b.y), right, Math.min(a.y + a.height, b.y + b.height));
}

export const sameRect = (a: Rect, b?: Rect): boolean =>
  a.x === b?.x && a.y === b.y && a.width === b.width && a.height === b.height;

export function overlap(a: Rect, b: Rect): boolean {
  return (
    Math.max(a.x, b.x) < Math.min(a.x + a.width, b.x + b.width) &&
    Math.max(a.y, b.y) < Math.min(a.y + a.height, b.y + b.height)
  );
}

export function union(a: Rect, b: Rect): Rect {
  if (a.width === 0) return b;
  if (b.width === 0) return a;
  const right = Math.max(a.x + a.width, b.x + b.width);
  return rectBetween(Math.min(a.x, b.x), Math.min(a.y, b.y), right, Math.max(a.y + a.height, b.y + b.height));
}

/** The pixels whose centers lie in the viewport. */
export function viewportPixels({ x, y, width, height }: Viewport): Rect {
  const edge = (value: number) => Math.ceil(value - 0.5);
  return rectBetween(edge(x), edge(Math.min(y, y + height)), edge(x + width), edge(Math.max(y, y + height)));
}

/** The pixels that a draw is allowed to write. */
export function writablePixels(draw: Pick<Draw, "state" | "target">): Rect {
  const { state, target } = draw;
  return intersect(
    intersect(viewportPixels(state.viewport), state.scissor),
    intersect(target.area, attachmentsOf(draw).size),
  );
}
