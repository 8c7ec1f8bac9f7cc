import type { Rect } from "./drawState";
import { firstPlane } from "./images/planes";
import type { Plane } from "./resources";
import type { Draw, RenderTarget } from "./work";

/** A render target by its planes. */
export interface Attachments {
  colors: (Plane | undefined)[];
  depth?: Plane;
  stencil?: Plane;
  all: Plane[];
  /** The pixels that all of them have. */
  size: Rect;
  samples: number;
}

const known = new WeakMap<RenderTarget, Attachments>();

function gather(target: RenderTarget): Attachments {
  const colors = Array.from(target.colors, (view) => view && firstPlane(view, "color"));
  const [depth, stencil] = (["depth", "stencil"] as const).map((aspect) => {
    const view = target[aspect];
    return view?.image.format[aspect] && firstPlane(view, aspect);
  });
  const all = [...colors, depth, stencil].filter((plane) => plane !== undefined);
  const { x, y, width, height } = target.area;
  const sizes = all.length > 0 ? all : [{ width: x + width, height: y + height }];
  const least = (side: "width" | "height") => Math.min(...sizes.map((size) => size[side]));
  const size = { x: 0, y: 0, width: least("width"), height: least("height") };
  return { colors, depth, stencil, all, size, samples: all[0]?.image.samples ?? 1 };
}

/** The attachments that a draw can touch. */
export function touchedBy(draw: Pick<Draw, "target" | "state">): Plane[] {
  const { all, depth, stencil } = attachmentsOf(draw);
  const { depthTestEnable, stencilTestEnable } = draw.state;
  if ((depthTestEnable || !depth) && (stencilTestEnable || !stencil)) return all;
  return all.filter((plane) => (plane === depth ? depthTestEnable : plane !== stencil || stencilTestEnable));
}

export function attachmentsOf({ target }: { target: RenderTarget }): Attachments {
  let attachments = known.get(target);
  if (!attachments) {
    attachments = gather(target);
    known.set(target, attachments);
  }
  return attachments;
}
